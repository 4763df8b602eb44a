//! Texts that are read as a given token, for examples and generated inputs.

use super::{Automaton, Edge, Lexer};
use crate::bitset::TokenSet;
use crate::model::TokenId;

/// How many random walks may end in another token before the shortest text is used instead.
const ATTEMPTS: usize = 8;

/// A random walk heads straight for its goal after fewer steps than this.
const DETOUR: usize = 8;

impl Lexer {
    /// A short, pleasant text that is read as `token`. Of a token with a scanner it is the opening.
    pub fn sample(&self, token: TokenId) -> Option<String> {
        String::from_utf8(self.shortest(token)?).ok()
    }

    /// A short text that is skipped, to put between samples.
    pub fn separator(&self) -> Option<String> {
        let usual = [" ", "\n", "\t"].map(String::from);
        let skips = self.skips.winners();
        let others = skips.iter().filter(|&skip| !self.has_scanner(skip));
        let others = others.filter_map(|skip| self.sample(skip));
        let is_skipped = |text: &String| {
            self.skip_at(text.as_bytes(), 0, &TokenSet::new()) == text.len()
                && !self.runs_on(text.as_bytes())
        };
        let mut candidates = usual.into_iter().chain(others);
        candidates.find(is_skipped)
    }

    /// A random text that is read as `token`. `random(n)` must give a number below `n`.
    pub fn random_sample(
        &self,
        token: TokenId,
        random: &mut dyn FnMut(usize) -> usize,
    ) -> Option<Vec<u8>> {
        let home = self.home(token);
        let distances = home.distances(|accepted| accepted == token);
        let distances: Vec<_> = distances.iter().map(|found| found.map(|found| found.0)).collect();
        let mut walks = (0..ATTEMPTS).filter_map(|_| self.wander(home, &distances, random));
        walks.find(|text| self.is_read_as(token, text)).or_else(|| self.shortest(token))
    }

    fn shortest(&self, token: TokenId) -> Option<Vec<u8>> {
        let as_written = self.entrants[token.0].literal.clone();
        as_written
            .filter(|text| self.is_read_as(token, text))
            .or_else(|| self.winning_text(token).ok()?)
    }

    /// Whether the skip `text` could swallow the start of a token after it, as a line comment would.
    fn runs_on(&self, text: &[u8]) -> bool {
        let letter_after = [text, b"a"].concat();
        self.longest(&self.skips, &letter_after, 0).is_some_and(|(_, end)| end > text.len())
    }

    fn is_read_as(&self, token: TokenId, text: &[u8]) -> bool {
        let as_token = self.token_match(text, 0, &TokenSet::of(token));
        let as_skip = self.longest(&self.skips, text, 0);
        self.best(as_token.into_iter().chain(as_skip)) == Some((token, text.len()))
    }

    /// A random path from the start to a state at distance zero.
    fn wander(
        &self,
        automaton: &Automaton,
        distances: &[Option<usize>],
        random: &mut dyn FnMut(usize) -> usize,
    ) -> Option<Vec<u8>> {
        let (mut state, mut text, mut detour) = (Automaton::START, Vec::new(), random(DETOUR));
        loop {
            let distance = distances[state]?;
            let leads_there =
                |edge: &&Edge| distances[edge.target].is_some_and(|d| detour > 0 || d < distance);
            let edges: Vec<_> = automaton.states[state].edges.iter().filter(leads_there).collect();
            if edges.is_empty() {
                return Some(text);
            }
            let edge = edges[random(edges.len())];
            let atom = edge.atoms.iter().nth(random(edge.atoms.len()))?;
            text.extend(self.alphabet.pick(atom, random));
            (state, detour) = (edge.target, detour.saturating_sub(1));
        }
    }
}
