//! Parsers that follow the manual, and use nothing of ll1's.

mod choices;
pub mod earley;
pub mod interpreter;
pub mod lexer;
mod paths;
pub mod sets;
