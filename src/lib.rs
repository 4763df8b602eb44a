//! A parser generator: you write a grammar in [`grammar!`], and get a recursive-descent parser.
//!
//! The grammar is checked as you compile. Where one token can't decide between two readings, the
//! error shows an input for each, and a fix. The parser is a function for each rule, with no parse
//! table and no `unsafe`.
//!
//! ```
//! ll1::grammar! {
//!     mod version;
//!     token NUM = r"[0-9]+";
//!     pub rule parts -> Vec<u32> = (n:NUM { n.parse()? })+ % ".";
//! }
//!
//! fn main() {
//!     assert_eq!(version::parts("1.82.0"), Ok(vec![1, 82, 0]));
//!     let error = version::parts("1..2").unwrap_err();
//!     assert_eq!(error.to_string(), r#"1:3: expected NUM, found ".""#);
//! }
//! ```
//!
//! [`grammar!`] has the reference. The crate is `no_std`, and needs `alloc`.
//!
//! | Feature | Adds |
//! |---|---|
//! | `miette` | `miette::Diagnostic` for [`ParseError`] |
//! | `rowan` | conversion of a tree to a `rowan` tree |
#![no_std]

#[doc = include_str!("../docs/language.md")]
pub use ll1_macros::grammar;
#[doc(hidden)]
pub use ll1_runtime::__private;
pub use ll1_runtime::{tree, ErrorKind, ParseError, Span, Tree};

/// Runs the code in the manual as tests.
#[cfg(doctest)]
mod manual {
    macro_rules! pages {
        ($($name:ident: $path:literal,)*) => { $(#[doc = include_str!($path)] mod $name {})* };
    }

    pages! {
        conflicts: "../docs/conflicts.md",
        errors: "../docs/errors.md",
        limits: "../docs/limits.md",
        migrating: "../docs/migrating.md",
        readme: "../README.md",
        recovery: "../docs/recovery.md",
        tokens: "../docs/tokens.md",
        tutorial: "../docs/tutorial.md",
    }
}
