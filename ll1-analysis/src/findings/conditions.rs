//! Conditions that need what isn't there when they are tested.

use super::Finding;
use proc_macro2::Ident;

pub(crate) fn value_while_looking_ahead(name: &Ident) -> Finding {
    Finding::error(
        name.span(),
        format!("this condition needs `{name}`, which has no value while peeking or backtracking"),
    )
    .note("no action runs then, so a condition sees only tokens and the grammar's state")
    .help("bind a token inside the peek and test that, or keep the value in the grammar's state")
}

pub(crate) fn param_while_looking_ahead(name: &Ident) -> Finding {
    Finding::error(
        name.span(),
        format!("this condition needs `{name}`, which has no value while peeking or backtracking"),
    )
    .note("a peek or an attempt calls this rule, and works out no arguments for it")
    .help("keep the value in the grammar's state, or peek at tokens instead of at this rule")
}

pub(crate) fn value_in_tree(name: &Ident) -> Finding {
    Finding::error(
        name.span(),
        format!("this condition needs `{name}`, which has no value in the tree parser"),
    )
    .note("`#![tree]` runs no actions, so a condition sees only tokens and the grammar's state")
    .help("bind a token inside a peek and test that, or keep the value in the grammar's state")
}
