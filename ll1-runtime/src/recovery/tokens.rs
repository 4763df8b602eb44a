//! Reads tokens at any position, without moving the parser.

use super::map::Place;
use crate::lexicon::Kind;
use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

/// A token between two positions: offsets in a text, or indices in a stream.
#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub(crate) kind: Kind,
    pub(crate) start: usize,
    pub(crate) end: usize,
}

/// The input from the parser's position on.
pub trait Tokens {
    /// The token after `at`, where the `allowed` contextual tokens compete.
    fn read(&mut self, at: usize, skips: bool, allowed: &[u64]) -> Token;
    /// What to set aside after `at`: a token, or else the whole of what is no token. It is empty
    /// only at the end.
    fn stray(&mut self, at: usize, skips: bool, contextual: &[u64]) -> Token;
}

/// A position, whether text is skipped there, and the index of the contextual tokens that compete.
type Key = (usize, bool, usize);

/// [`Tokens`] with a cache, as a search reads the same few again and again, however long they are.
pub(super) struct Reader<'a> {
    tokens: &'a mut dyn Tokens,
    contextual: &'static [u64],
    contexts: Vec<Vec<u64>>,
    known: BTreeMap<Key, Token>,
}

/// How many reads are kept. Every run starts at the same few positions, so the first ones matter.
const REMEMBERED: usize = 256;

impl<'a> Reader<'a> {
    pub(super) fn new(tokens: &'a mut dyn Tokens, contextual: &'static [u64]) -> Self {
        let contexts = vec![vec![0; contextual.len()]];
        Self { tokens, contextual, contexts, known: BTreeMap::new() }
    }

    /// Stands for the contextual tokens that any of `places` can take.
    pub(super) fn context<'p>(&mut self, places: impl Iterator<Item = &'p Place>) -> usize {
        if self.contextual.is_empty() {
            return 0;
        }
        let mut allowed = vec![0; self.contextual.len()];
        for place in places {
            let offered = place.first.iter().zip(self.contextual);
            allowed.iter_mut().zip(offered).for_each(|(word, (first, all))| *word |= first & all);
        }
        self.contexts.iter().position(|known| *known == allowed).unwrap_or_else(|| {
            self.contexts.push(allowed);
            self.contexts.len() - 1
        })
    }

    pub(super) fn read(&mut self, at: usize, skips: bool, context: usize) -> Token {
        let key = (at, skips, context);
        if let Some(&token) = self.known.get(&key) {
            return token;
        }
        let token = self.tokens.read(at, skips, &self.contexts[context]);
        if self.known.len() < REMEMBERED {
            self.known.insert(key, token);
        }
        token
    }

    pub(super) fn stray(&mut self, at: usize, skips: bool) -> Token {
        self.tokens.stray(at, skips, self.contextual)
    }
}
