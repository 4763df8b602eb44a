//! Tokens, skips and fragments.

use super::Location;
use proc_macro2::{Group, Span, TokenStream};

/// A token or a skip.
#[derive(Clone, Debug)]
pub struct Token {
    /// The name as a grammar spells it: `NUM`, or `"+"` with its quotes.
    /// A skip with no name is `skip`, and the end is `end of input`.
    pub name: String,
    /// Whether `name` is an identifier that the user chose.
    pub is_named: bool,
    /// `#[name = "..."]`.
    pub label: Option<String>,
    /// Where it competes.
    pub role: Role,
    /// What it matches.
    pub matcher: Matcher,
    /// `with function`.
    pub scanner: Option<Scanner>,
    /// The name in its declaration, or else its first use.
    pub at: Location,
}

impl Token {
    /// How `expected()` spells it.
    pub fn spelling(&self) -> &str {
        self.label.as_deref().unwrap_or(&self.name)
    }
}

/// Where a token competes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Nowhere: it is the end of input.
    End,
    /// Everywhere.
    Ordinary,
    /// Only where the parser could accept it.
    Contextual,
    /// Between tokens, and the parser never sees it.
    Skip,
}

/// What a token matches.
#[derive(Clone, Debug)]
pub enum Matcher {
    /// The end of input.
    End,
    /// These bytes, which are UTF-8 unless the input is bytes, and empty only after an error.
    Literal(Vec<u8>),
    /// A regular expression.
    Pattern {
        /// Its text, with `(?&fragment)` still in it.
        regex: String,
        /// The string literal that holds it.
        span: Span,
    },
    /// A token of an outside lexer.
    Outside {
        /// The Rust pattern.
        pattern: TokenStream,
        /// The pattern's `if` and condition, or nothing.
        guard: TokenStream,
        /// The type after `->`, and the block that gives the value.
        value: Option<(TokenStream, Group)>,
    },
}

/// The function that finds the end of a token whose opening has matched.
#[derive(Clone, Debug)]
pub struct Scanner {
    /// Its path.
    pub path: TokenStream,
    /// Where the path stands.
    pub at: Location,
}

/// A named part of patterns.
#[derive(Clone, Debug)]
pub struct Fragment {
    /// Its name.
    pub name: String,
    /// Where its name is declared.
    pub at: Location,
    /// Its text, which may use other fragments.
    pub regex: String,
    /// The string literal that holds the text.
    pub span: Span,
    /// Whether it is marked `#[allow(unused)]`.
    pub may_be_unused: bool,
}
