//! An expression language with twelve precedence levels, keywords and Unicode names.
#![allow(clippy::duplicate_mod)]

/// The parsers, building a tree.
#[path = "."]
pub mod tree {
    use trees::expr::tree::{Binding, Expr};

    pub mod lalrpop;
    pub mod peg;
    pub mod winnow;
}

/// The parsers, folding to a number.
#[path = "."]
pub mod folded {
    use trees::expr::folded::{Binding, Expr};

    pub mod lalrpop;
    pub mod peg;
    pub mod winnow;
}

#[inline]
fn starts_name(c: char) -> bool {
    c.is_ascii_alphabetic() || c == '_' || !c.is_ascii() && unicode_ident::is_xid_start(c)
}

#[inline]
fn continues_name(c: char) -> bool {
    unicode_ident::is_xid_continue(c)
}

#[inline]
fn is_keyword(word: &str) -> bool {
    matches!(
        word,
        "let" | "if" | "then" | "else" | "end" | "and" | "or" | "not" | "nil" | "true" | "false"
    )
}
