//! A grammar as the user wrote it, with names resolved and templates expanded.

mod find;
mod header;
mod print;
mod rule;
mod token;
mod walk;

pub use find::Written;
pub use header::{Generic, Header, Import, Input, Options, Param};
pub use print::Printer;
pub use rule::{
    Alternative, Assoc, Binding, Guard, Item, ItemKind, Mark, Marks, Precedence, Rule, Separator,
    Signature, Site, Symbol,
};
pub use token::{Fragment, Matcher, Role, Scanner, Token};
pub use walk::Part;

use crate::bitset::index_type;
use proc_macro2::Span;

index_type! {
    /// An index into [`Grammar::tokens`], and the token's kind at run time.
    TokenId
}

index_type! {
    /// An index into [`Grammar::rules`].
    RuleId
}

impl TokenId {
    /// The end of input, which every grammar has as its first token.
    pub const END: Self = Self(0);
}

/// A whole grammar.
#[derive(Clone, Debug)]
pub struct Grammar {
    /// The module, its options, and what it parses.
    pub header: Header,
    /// The end of input, the declared tokens and skips in order, then the undeclared literals.
    pub tokens: Vec<Token>,
    /// The named parts of patterns.
    pub fragments: Vec<Fragment>,
    /// The rules in order, then one rule for each distinct use of a template.
    pub rules: Vec<Rule>,
}

impl Grammar {
    /// The token with this id.
    pub fn token(&self, id: TokenId) -> &Token {
        &self.tokens[id.0]
    }

    /// The rule with this id.
    pub fn rule(&self, id: RuleId) -> &Rule {
        &self.rules[id.0]
    }

    /// Every token's id, the end of input and skips included.
    pub fn token_ids(&self) -> impl Iterator<Item = TokenId> {
        (0..self.tokens.len()).map(TokenId)
    }

    /// Every rule's id.
    pub fn rule_ids(&self) -> impl Iterator<Item = RuleId> {
        (0..self.rules.len()).map(RuleId)
    }

    /// Whether some rule has a `#[recover]` alternative.
    pub fn recovers(&self) -> bool {
        self.rules.iter().any(|rule| rule.recover.is_some())
    }

    /// The `pub` rules.
    pub fn entries(&self) -> impl Iterator<Item = RuleId> + '_ {
        self.rule_ids().filter(|&id| self.rule(id).signature.is_entry())
    }
}

/// A stretch of the grammar's source. Stable Rust can't join spans, so both ends are kept.
#[derive(Clone, Copy, Debug)]
pub struct Location {
    /// The first Rust token.
    pub first: Span,
    /// The last Rust token.
    pub last: Span,
}

impl Location {
    /// From the start of this location to the end of `other`.
    pub fn to(self, other: impl Into<Self>) -> Self {
        Self { first: self.first, last: other.into().last }
    }
}

impl From<Span> for Location {
    fn from(span: Span) -> Self {
        Self { first: span, last: span }
    }
}
