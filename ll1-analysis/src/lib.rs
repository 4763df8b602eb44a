//! What ll1 knows about a grammar.

pub mod bitset;
pub mod findings;
pub mod model;
