//! Runs the automata over a text, with the same results as the generated code. Scanners are Rust
//! functions that analysis can't call, so their tokens end with the opening.

use super::{Automaton, Lexer};
use crate::bitset::TokenSet;
use crate::model::TokenId;
use std::cmp::Reverse;

/// A token, and where it ends.
type Match = (TokenId, usize);

impl Lexer {
    /// The best token at `at` and where it ends. The `allowed` contextual tokens compete, and skips
    /// don't. At the end of the text it is [`TokenId::END`].
    pub fn token_at(&self, text: &[u8], at: usize, allowed: &TokenSet) -> Option<(TokenId, usize)> {
        if at == text.len() {
            return Some((TokenId::END, at));
        }
        self.token_match(text, at, allowed)
    }

    /// The position after the skips at `at`, for as long as one beats every token.
    pub fn skip_at(&self, text: &[u8], mut at: usize, allowed: &TokenSet) -> usize {
        while let Some((_, end)) = self.next_skip(text, at, allowed) {
            at = end;
        }
        at
    }

    /// The skip at `at` and where it ends, if one beats every token.
    pub fn next_skip(&self, text: &[u8], at: usize, allowed: &TokenSet) -> Option<Match> {
        let skip = self.longest(&self.skips, text, at)?;
        let best = self.best(self.token_match(text, at, allowed).into_iter().chain([skip]));
        best.filter(|&best| best == skip)
    }

    pub(super) fn token_match(&self, text: &[u8], at: usize, allowed: &TokenSet) -> Option<Match> {
        let contextuals = self.contextuals.iter().filter(|(token, _)| allowed.contains(*token));
        let automata = contextuals.map(|(_, own)| own).chain([&self.ordinary, &self.keyword_trie]);
        self.best(automata.filter_map(|automaton| self.longest(automaton, text, at)))
    }

    /// The winner among matches that start at one place.
    pub(super) fn best(&self, matches: impl Iterator<Item = Match>) -> Option<Match> {
        matches
            .min_by_key(|&(token, end)| (!self.has_scanner(token), Reverse(end), self.rank(token)))
    }

    /// The longest match of one automaton.
    pub(super) fn longest(&self, automaton: &Automaton, text: &[u8], at: usize) -> Option<Match> {
        let (mut state, mut end, mut last) = (Automaton::START, at, None);
        while let Some((atom, width)) = text.get(end..).and_then(|rest| self.alphabet.read(rest)) {
            let Some(next) = automaton.step(state, atom) else { break };
            (state, end) = (next, end + width);
            last = automaton.states[state].accept.map(|token| (token, end)).or(last);
        }
        last
    }
}
