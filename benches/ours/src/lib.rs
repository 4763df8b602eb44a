//! ll1's side of each race, written as a user would write it.

pub mod expr;
pub mod json;
pub mod lossless;
pub mod lua;
pub mod toml;
