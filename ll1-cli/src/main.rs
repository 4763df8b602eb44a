//! The `ll1` command shows what the analysis behind `ll1::grammar!` knows about a grammar.
//!
//! [`input`] turns a file in either notation into the macro's own model, [`view`] reads that as
//! textbook productions, and each subcommand has a module that prints one aspect of it.

mod args;
mod check;
mod console;
mod diagnostic;
mod input;
mod layout;
mod names;
mod report;
mod rewrite;
mod sample;
mod sets;
mod table;
mod trace;
mod view;

use args::{Arguments, Command};
use clap::Parser;
use console::{Console, Failure, Outcome};
use std::process::ExitCode;

/// Peeks nest as deeply as a traced input does. Only the pages that are touched cost memory.
const STACK_BYTES: usize = 256 << 20;

fn main() -> ExitCode {
    let command = Arguments::parse().command;
    let worker = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
        let mut console = Console::new();
        let outcome = run(&command, &mut console);
        console.finish(outcome)
    });
    match worker {
        Ok(worker) => worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(error) => Console::new().finish(Err(Failure::usage(format!("can't start: {error}")))),
    }
}

fn run(command: &Command, console: &mut Console) -> Outcome {
    match command {
        Command::Check(args) => check::run(args, console),
        Command::Sets(args) => input::with_grammar(&args.grammar, args, console, sets::run),
        Command::Table(args) => input::with_grammar(&args.grammar, args, console, table::run),
        Command::Trace(args) => input::with_grammar(&args.grammar, args, console, trace::run),
        Command::Rewrite(args) => input::with_grammar(&args.grammar, args, console, rewrite::run),
        Command::Sample(args) => input::with_grammar(&args.grammar, args, console, sample::run),
        Command::Report(args) => input::with_grammar(&args.grammar, args, console, report::run),
    }
}
