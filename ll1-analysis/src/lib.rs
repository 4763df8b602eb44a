//! What ll1 knows about a grammar.

pub mod bitset;
pub mod findings;
pub mod lexer;
pub mod model;
