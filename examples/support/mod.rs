//! The command line that all the examples share.
//!
//! With no operand a program reads its embedded sample, and `-` is standard input. It exits with 0
//! on good input, 1 on bad input, and 2 on a usage or I/O error.

#![allow(dead_code, reason = "each example uses a part of this module")]

mod input;

use std::env;
use std::ffi::OsString;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

pub use input::Input;

/// What a program takes on its command line.
#[derive(Clone, Copy, PartialEq)]
pub enum Operand {
    File,
    Files,
    Expression,
}

pub struct Program {
    pub name: &'static str,
    pub flags: &'static [&'static str],
    pub operand: Operand,
    pub sample: &'static str,
}

pub enum Failure {
    /// The input is at fault. This is the rendered error.
    BadInput(String),
    /// The command line is at fault, or the file that it names.
    CannotRun(String),
    Output(io::Error),
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Failure::Output(error)
    }
}

pub type Outcome = Result<(), Failure>;

impl Program {
    /// Calls `process` on each input, and exits with the status of the worst outcome.
    pub fn run(&self, process: impl Fn(&Input, &mut dyn Write) -> Outcome) -> ExitCode {
        let arguments: Vec<OsString> = env::args_os().skip(1).collect();
        if arguments.iter().any(|argument| argument == "--help" || argument == "-h") {
            return report(writeln!(io::stdout(), "{}", self.usage()).map_err(Into::into)).into();
        }
        let operands = match self.operands(&arguments) {
            Ok(operands) => operands,
            Err(failure) => return report(Err(failure)).into(),
        };
        let run_on = |input: Result<Input, Failure>| {
            let mut out = BufWriter::new(io::stdout().lock());
            let outcome = process(&input?, &mut out);
            outcome.and(out.flush().map_err(Into::into))
        };
        let statuses = operands.iter().map(|operand| report(run_on(self.read(operand))));
        statuses.max().unwrap_or_else(|| report(run_on(Ok(Input::sample(self.sample))))).into()
    }

    fn operands<'a>(&self, arguments: &'a [OsString]) -> Result<Vec<&'a OsString>, Failure> {
        let is_flag = |argument: &OsString| self.flags.iter().any(|flag| argument == flag);
        let operands: Vec<_> = arguments.iter().filter(|argument| !is_flag(argument)).collect();
        let misuse = |problem| Err(Failure::CannotRun(format!("{problem}\n{}", self.usage())));
        // An expression may well start with a minus sign.
        if self.operand != Operand::Expression {
            let is_option = |text: &[u8]| text.len() > 1 && text.starts_with(b"-");
            if let Some(option) = operands.iter().find(|o| is_option(o.as_encoded_bytes())) {
                return misuse(format!("unknown option {option:?}"));
            }
        }
        match operands.get(1) {
            Some(extra) if self.operand != Operand::Files => {
                misuse(format!("unexpected argument {extra:?}"))
            }
            _ => Ok(operands),
        }
    }

    fn read(&self, operand: &OsString) -> Result<Input, Failure> {
        match self.operand {
            _ if operand == "-" => Input::stdin(),
            Operand::Expression => Ok(Input::argument(operand)),
            Operand::File | Operand::Files => Input::file(operand.as_ref()),
        }
    }

    fn usage(&self) -> String {
        let flags: String = self.flags.iter().map(|flag| format!(" [{flag}]")).collect();
        let operand = match self.operand {
            Operand::File => "[FILE | -]",
            Operand::Files => "[FILE | -]...",
            Operand::Expression => "['EXPRESSION' | -]",
        };
        format!("usage: {}{flags} {operand}", self.name)
    }
}

/// Whether the command line holds `flag`, one of the program's `flags`.
pub fn has_flag(flag: &str) -> bool {
    env::args_os().skip(1).any(|argument| argument == flag)
}

/// Prints a failure and gives the exit status.
fn report(outcome: Outcome) -> u8 {
    let (status, message) = match outcome {
        Ok(()) => return 0,
        // A reader such as `head` has seen all that it wants.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => return 0,
        Err(Failure::BadInput(rendered)) => (1, rendered),
        Err(Failure::CannotRun(reason)) => (2, format!("error: {reason}")),
        Err(Failure::Output(error)) => (2, format!("error: cannot write the output: {error}")),
    };
    // If standard error is closed too, the status is all that is left to say.
    let _ = writeln!(io::stderr(), "{}", message.trim_end());
    status
}
