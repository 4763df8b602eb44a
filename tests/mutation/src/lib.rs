//! What must hold for any input. The tests here check it on seeded mutants, and fuzz/ on whatever
//! libFuzzer finds.

mod front_end;
mod mutate;
mod parsers;
mod seeds;

// Neither a macro crate nor a program can be linked to, so their modules are compiled here again.
// They name each other from the crate's root.
#[allow(dead_code, unused_imports)]
#[path = "../../../ll1-cli/src"]
mod command {
    pub mod args;
    pub mod console;
    pub mod diagnostic;
    pub mod input;
    pub mod layout;
    pub mod names;
}
#[path = "../../../ll1-macros/src"]
mod macros {
    pub mod diagnostics;
    pub mod emit;
}
use command::{args, console, diagnostic, input, layout, names};
use macros::{diagnostics, emit};

pub use mutate::mutate;

/// Something that takes any bytes.
pub struct Target {
    /// The name of its fuzz target.
    pub name: &'static str,
    /// Panics if something is wrong. Says whether the input is valid.
    pub check: fn(&[u8]) -> bool,
    /// Inputs from the project's own files.
    pub seeds: fn() -> Vec<Vec<u8>>,
}

/// The body of a `grammar!` call, through every stage of the macro.
pub const GRAMMAR: Target =
    Target { name: "grammar", check: front_end::grammar, seeds: seeds::grammars };
/// A file in either notation, as `ll1 check` reads it and reports on it.
pub const FILE: Target = Target { name: "file", check: front_end::file, seeds: seeds::files };
/// The JSON example.
pub const JSON: Target = Target { name: "json", check: parsers::json, seeds: seeds::json };
/// The TOML example.
pub const TOML: Target = Target { name: "toml", check: parsers::toml, seeds: seeds::toml };
/// The Lua example.
pub const LUA: Target = Target { name: "lua", check: parsers::lua, seeds: seeds::lua };
