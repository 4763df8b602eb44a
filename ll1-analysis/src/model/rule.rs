//! Rules and their parts. `S` is how an item refers to a token or a rule: by name as parsed,
//! and by [`Symbol`] once resolved.

use super::{Location, Param, RuleId, TokenId};
use crate::bitset::index_type;
use proc_macro2::{Group, Ident, Span, TokenStream};

index_type! {
    /// Identifies an item or an alternative in the source. All uses of a template share its sites.
    Site
}

/// A rule.
#[derive(Clone, Debug)]
pub struct Rule<S = Symbol> {
    /// Its name without any `r#`. For a use of a template, with the arguments: `list<value>`.
    pub name: String,
    /// What callers see.
    pub signature: Signature,
    /// The marks before it.
    pub marks: Marks,
    /// Its alternatives, less the one marked `#[recover]`.
    pub alternatives: Vec<Alternative<S>>,
    /// The block of its `#[recover]` alternative.
    pub recover: Option<Group>,
}

/// What the callers of a rule see.
#[derive(Clone, Debug)]
pub struct Signature {
    /// Its doc comments, as attributes.
    pub docs: TokenStream,
    /// Its lint levels, as attributes.
    pub attributes: TokenStream,
    /// Its visibility; empty unless it is an entry point.
    pub visibility: TokenStream,
    /// Its name as declared.
    pub ident: Ident,
    /// Its parameters.
    pub params: Vec<Param>,
    /// The type after `->`.
    pub output: Option<TokenStream>,
}

impl Signature {
    /// Whether the rule is `pub`.
    pub fn is_entry(&self) -> bool {
        !self.visibility.is_empty()
    }
}

/// The marks on a rule, each with its place.
#[derive(Clone, Debug, Default)]
pub struct Marks {
    /// `#[greedy]`.
    pub greedy: Option<Span>,
    /// `#[factor]`.
    pub factor: Option<Span>,
    /// `#[left_recursive]`.
    pub left_recursive: Option<Span>,
    /// `#[backtrack]`.
    pub backtrack: Option<Span>,
    /// `#[no_skip]`.
    pub no_skip: Option<Span>,
    /// `#[name = "..."]`.
    pub label: Option<String>,
}

/// A mark on a rule that settles conflicts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mark {
    /// `#[greedy]`.
    Greedy,
    /// `#[factor]`.
    Factor,
    /// `#[left_recursive]`.
    LeftRecursive,
    /// `#[backtrack]`.
    Backtrack,
}

impl Mark {
    pub(crate) const ALL: [Self; 4] =
        [Self::Greedy, Self::Factor, Self::LeftRecursive, Self::Backtrack];
}

impl Marks {
    /// Where `mark` stands, if the rule has it.
    pub fn get(&self, mark: Mark) -> Option<Span> {
        match mark {
            Mark::Greedy => self.greedy,
            Mark::Factor => self.factor,
            Mark::LeftRecursive => self.left_recursive,
            Mark::Backtrack => self.backtrack,
        }
    }

    pub(crate) fn set(&mut self, mark: Mark, at: Span) {
        match mark {
            Mark::Greedy => self.greedy = Some(at),
            Mark::Factor => self.factor = Some(at),
            Mark::LeftRecursive => self.left_recursive = Some(at),
            Mark::Backtrack => self.backtrack = Some(at),
        }
    }
}

/// One alternative of a rule, a group or a peek.
#[derive(Clone, Debug)]
pub struct Alternative<S = Symbol> {
    /// Which one it is.
    pub site: Site,
    /// Where it stands.
    pub at: Location,
    /// Its precedence mark.
    pub precedence: Option<Precedence>,
    /// The peeks and conditions at its start.
    pub guards: Vec<Guard<S>>,
    /// What it matches, in order.
    pub items: Vec<Item<S>>,
}

/// A precedence mark.
#[derive(Clone, Copy, Debug)]
pub struct Precedence {
    /// Higher binds tighter.
    pub level: u32,
    /// `None` for `#[prec(N)]`.
    pub assoc: Option<Assoc>,
    /// Where the mark stands.
    pub span: Span,
}

/// How operators of one level group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Assoc {
    /// `#[left(N)]`.
    Left,
    /// `#[right(N)]`.
    Right,
    /// `#[nonassoc(N)]`.
    Neither,
}

/// What must hold for an alternative to be taken.
#[derive(Clone, Debug)]
pub enum Guard<S = Symbol> {
    /// `&( ... )` or `!( ... )`.
    Peek {
        /// Whether the input must not match.
        negative: bool,
        /// What to look for.
        alternatives: Vec<Alternative<S>>,
        /// Where it stands.
        at: Location,
    },
    /// `&{ ... }`.
    Condition(Group),
}

/// One step of an alternative.
#[derive(Clone, Debug)]
pub struct Item<S = Symbol> {
    /// Which one it is.
    pub site: Site,
    /// Where it stands, without its binding.
    pub at: Location,
    /// The `name:` before it.
    pub binding: Option<Binding>,
    /// What it matches.
    pub kind: ItemKind<S>,
    /// Whether its value is part of the value of an alternative that ends in no block.
    /// Resolving sets this.
    pub yields: bool,
}

/// `name:`, `mut name:` or `_:`.
#[derive(Clone, Debug)]
pub struct Binding {
    /// Whether it is declared `mut`.
    pub mutable: bool,
    /// The name, which may be `_`.
    pub name: Ident,
}

/// What an item matches.
#[derive(Clone, Debug)]
pub enum ItemKind<S = Symbol> {
    /// A token or a rule.
    Symbol(S),
    /// `()`.
    Empty,
    /// `( a | b )`. A guard in the middle of a peek is a group that holds only that guard.
    Group(Vec<Alternative<S>>),
    /// `x?`.
    Optional(Box<Item<S>>),
    /// `x*` or `x+`, perhaps with a separator.
    Repeat {
        /// What is repeated.
        element: Box<Item<S>>,
        /// Whether it is `+`.
        at_least_one: bool,
        /// What stands between the elements.
        separator: Option<Separator<S>>,
    },
    /// `{ rust }`.
    Action(Group),
}

/// `% item` or `%% item`.
#[derive(Clone, Debug)]
pub struct Separator<S = Symbol> {
    /// What separates.
    pub item: Box<Item<S>>,
    /// Whether it may also end the list.
    pub trailing: bool,
}

/// A resolved use of a token or a rule.
#[derive(Clone, Debug)]
pub enum Symbol {
    /// A token.
    Token(TokenId),
    /// A rule, with the parentheses that hold its arguments.
    Call(RuleId, Option<Group>),
}
