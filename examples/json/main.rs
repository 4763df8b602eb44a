//! `json FILE`: parses strict JSON (RFC 8259) into a value, and prints a summary of it.
//! `--tree` prints its lossless tree instead, and all its syntax errors.

mod summary;
#[path = "../support/mod.rs"]
mod support;
mod syntax;

use std::process::ExitCode;

use summary::Summary;
use support::{Operand, Program};

fn main() -> ExitCode {
    let sample = include_str!("sample.json");
    Program { name: "json", flags: &["--tree"], operand: Operand::File, sample }.run(
        |input, out| {
            if support::has_flag("--tree") {
                return input.outline(&syntax::json::tree::document(input.text()?), out);
            }
            let value = input.parse(syntax::json::document)?;
            Ok(writeln!(out, "{}", Summary::of(&value))?)
        },
    )
}
