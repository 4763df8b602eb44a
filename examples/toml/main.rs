//! `toml FILE`: decodes TOML 1.0.0, and prints it as the tagged JSON of the toml-test suite.
//! `--tree` prints its lossless tree instead, and all its syntax errors.

#[path = "../support/mod.rs"]
mod support;
mod syntax;
mod tagged;

use std::process::ExitCode;

use support::{Operand, Program};

fn main() -> ExitCode {
    let sample = include_str!("sample.toml");
    Program { name: "toml", flags: &["--tree"], operand: Operand::File, sample }.run(
        |input, out| {
            if support::has_flag("--tree") {
                return input.outline(&syntax::toml::tree::document(input.text()?), out);
            }
            Ok(tagged::write(&input.parse(syntax::parse)?, out)?)
        },
    )
}
