//! What a parser of outside tokens can do besides: own them.

use super::{Fail, Parsed, Parser};
use crate::grammar::Grammar;
use crate::source::{Source, Stream, Tokens};
use crate::Span;

impl<G: Grammar, T, I: Tokens<T, G::Error>> Parser<G, Stream<G, T, I>> {
    /// Takes for good the token whose kind was just asked for.
    #[inline]
    pub fn take(&mut self) -> Option<(T, Span)> {
        self.source.take()
    }

    /// Identifies the next token for [`held`](Self::held).
    pub fn position(&self) -> usize {
        self.source.position()
    }

    /// A token that the peek under way has moved past.
    pub fn held(&self, position: usize) -> Parsed<&T> {
        self.source.held(position).ok_or(Fail)
    }
}
