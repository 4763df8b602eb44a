//! `lua FILE...`: checks the syntax of Lua 5.4 files. `--ast` prints their syntax trees.
//! `--tree` prints their lossless trees, and all their syntax errors.
//!
//! It takes any source file that Lua loads. It leaves out the checks that depend on scope: whether
//! a `goto` has a label, a `break` a loop and a `...` a vararg function, the rules on `<const>` and
//! `<close>` variables, and the limits of Lua's own compiler.

#[path = "../support/mod.rs"]
mod support;
mod syntax;

use std::process::ExitCode;

use support::{Operand, Program};

fn main() -> ExitCode {
    let sample = include_str!("sample.lua");
    let print_ast = support::has_flag("--ast");
    Program { name: "lua", flags: &["--ast", "--tree"], operand: Operand::Files, sample }.run(
        |input, out| {
            if support::has_flag("--tree") {
                return input.outline(&syntax::lua::tree::chunk(&input.bytes), out);
            }
            let chunk = syntax::lua::chunk(&input.bytes).map_err(|error| input.reject(&error))?;
            if print_ast {
                chunk.iter().try_for_each(|statement| writeln!(out, "{statement}"))?;
            } else {
                writeln!(out, "{}: valid Lua, top-level statements: {}", input.name, chunk.len())?;
            }
            Ok(())
        },
    )
}
