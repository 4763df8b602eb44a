//! Random token sets, compared with a naive longest-match lexer on `regex-automata`.
//!
//! For a longer run, set `LL1_TOKEN_SETS` (interpreted) and `LL1_COMPILED_TOKEN_SETS` (through the
//! macro) to the number of sets.
#![cfg(test)]

mod compiled;
mod interpreted;
mod oracle;
mod sets;
