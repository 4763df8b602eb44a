//! The automata that find a grammar's tokens, and what they reveal about it.
//!
//! Patterns become one nondeterministic automaton over the atoms of an [`Alphabet`], and that
//! becomes several minimal deterministic ones: for the ordinary tokens, for the skips, and for each
//! contextual token. They run apart, and their matches are ranked by one rule: an opening with a
//! scanner first, then length, then the order of ties.

mod alphabet;
mod automaton;
mod blanks;
mod build;
mod determinize;
mod fragments;
mod fusion;
mod interpret;
mod keywords;
pub mod limits;
mod minimize;
mod nfa;
mod pattern;
mod product;
mod risks;
mod rivals;
mod samples;
#[cfg(test)]
mod tests;

pub use alphabet::{Alphabet, Atoms};
pub use automaton::{Automaton, Edge, State};
pub use fragments::plain_pattern;
pub use fusion::Fused;
pub use keywords::Keyword;

use crate::bitset::TokenSet;
use crate::model::{Matcher, Role, Token, TokenId};

/// Everything that is known about a grammar's tokens.
#[derive(Clone, Debug, Default)]
pub struct Lexer {
    entrants: Vec<Entrant>,
    alphabet: Alphabet,
    ordinary: Automaton,
    skips: Automaton,
    contextuals: Vec<(TokenId, Automaton)>,
    keywords: Vec<Keyword>,
    /// Matches the keywords. Only analysis runs it.
    keyword_trie: Automaton,
    contested_skips: TokenSet,
    context_stops_skip: bool,
    wide_families: usize,
}

/// One token or skip, as it takes part in the contest.
#[derive(Clone, Debug)]
struct Entrant {
    role: Role,
    literal: Option<Vec<u8>>,
    has_scanner: bool,
    /// The atoms that an ordinary token can start with.
    first: Atoms,
    /// The head of its family, if it is ordinary.
    family: Option<TokenId>,
    fused: Option<Fused>,
    clashes: TokenSet,
}

impl Entrant {
    fn new(token: &Token) -> Self {
        let literal = match &token.matcher {
            Matcher::Literal(text) => Some(text.clone()),
            _ => None,
        };
        let has_scanner = token.scanner.is_some();
        let (first, clashes) = (Atoms::new(), TokenSet::new());
        Self { role: token.role, literal, has_scanner, first, family: None, fused: None, clashes }
    }
}

impl Lexer {
    /// How to recognise an ordinary token by its first byte, if no other one can start with that.
    pub fn fused(&self, token: TokenId) -> Option<&Fused> {
        self.entrants[token.0].fused.as_ref()
    }

    /// The head of a token's family. Ordinary tokens that can start with the same byte are one
    /// family, and a fused token is alone in its own.
    pub fn family(&self, token: TokenId) -> TokenId {
        self.entrants[token.0].family.unwrap_or(token)
    }

    /// How many families can start with a byte beyond ASCII.
    pub fn wide_families(&self) -> usize {
        self.wide_families
    }

    /// The bytes that these ordinary tokens can start with, as sorted inclusive ranges.
    pub fn first_bytes(&self, tokens: impl IntoIterator<Item = TokenId>) -> Vec<(u8, u8)> {
        let mut atoms = Atoms::new();
        tokens.into_iter().for_each(|token| atoms.add_all(&self.entrants[token.0].first));
        self.alphabet.first_bytes(&atoms)
    }

    /// The ordinary tokens that win some whole text that this contextual token also matches.
    pub fn clashes(&self, contextual: TokenId) -> &TokenSet {
        &self.entrants[contextual.0].clashes
    }

    /// Whether they are one token, or a contextual and an ordinary one that clash.
    pub fn can_be_same_text(&self, a: TokenId, b: TokenId) -> bool {
        a == b || self.clashes(a).contains(b) || self.clashes(b).contains(a)
    }

    /// Whether some contextual token can beat some skip.
    pub fn context_stops_skip(&self) -> bool {
        self.context_stops_skip
    }

    /// The skips that an ordinary token can beat. The others need no second opinion.
    pub fn contested_skips(&self) -> &TokenSet {
        &self.contested_skips
    }

    /// What the edges of the automata are labelled with.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// Matches the ordinary tokens, less the [keywords](Self::keywords).
    pub fn ordinary(&self) -> &Automaton {
        &self.ordinary
    }

    /// Matches one skip.
    pub fn skips(&self) -> &Automaton {
        &self.skips
    }

    /// The contextual tokens with their automata. An earlier one wins a tie.
    pub fn contextuals(&self) -> &[(TokenId, Automaton)] {
        &self.contextuals
    }

    /// The literals that are matched by a pattern first, and told apart afterwards.
    pub fn keywords(&self) -> &[Keyword] {
        &self.keywords
    }

    fn has_scanner(&self, token: TokenId) -> bool {
        self.entrants[token.0].has_scanner
    }

    /// Of the tokens that match one and the same text, the one with the least rank wins.
    fn rank(&self, token: TokenId) -> impl Ord {
        let Entrant { role, literal, has_scanner, .. } = &self.entrants[token.0];
        (!has_scanner, *role != Role::Contextual, *role == Role::Skip, literal.is_none(), token)
    }

    /// The automaton in which `token` is accepted, if anywhere.
    fn home(&self, token: TokenId) -> &Automaton {
        if let Some((_, own)) = self.contextuals.iter().find(|(id, _)| *id == token) {
            own
        } else if self.entrants[token.0].role == Role::Skip {
            &self.skips
        } else if self.keywords.iter().any(|keyword| keyword.token == token) {
            &self.keyword_trie
        } else {
            &self.ordinary
        }
    }
}
