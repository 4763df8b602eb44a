//! ll1's side of each race, written as a user would write it.
#![allow(clippy::duplicate_mod)]

pub mod json;
pub mod lossless;
pub mod lua;
pub mod lua_check;
pub mod toml;

/// The expression language, building a tree.
#[path = "."]
pub mod tree {
    use trees::expr::tree::{Binding, Expr};

    pub mod expr;
}

/// The expression language, folding to a number.
#[path = "."]
pub mod folded {
    use trees::expr::folded::{Binding, Expr};

    pub mod expr;
}
