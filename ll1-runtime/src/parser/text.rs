//! What a parser of text can do besides: lex as it decides.

use super::{Parsed, Parser};
use crate::grammar::{Bits, Grammar};
use crate::lexicon::{Kind, Lexeme, Lexicon};
use crate::source::{Cursor, Text};
use crate::Span;

impl<'input, G: Grammar, L: Lexicon<Text: Text>> Parser<G, Cursor<'input, G, L>> {
    /// The first byte of the next token.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn byte(&self) -> Option<u8> {
        self.source.text().as_ref().get(self.source.offset()).copied()
    }

    /// Takes the one-byte token that [`byte`](Self::byte) has shown.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn bump_byte(&mut self) -> Span {
        self.source.advance_to(self.source.offset() + 1)
    }

    /// Takes the next token, which must be `kind`: the only one that starts with `byte`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn expect_byte(&mut self, byte: u8, kind: Kind) -> Parsed<Span> {
        match self.byte() == Some(byte) {
            true => Ok(self.bump_byte()),
            false => Err(self.missing(kind)),
        }
    }

    /// Takes the next token, which must be `kind`: the one that `scan` finds the end of.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scan(
        &mut self,
        kind: Kind,
        scan: impl FnOnce(&L::Text, usize) -> Option<usize>,
        expected: &G::Set,
    ) -> Parsed<Span> {
        let end = match self.source.lexed_end(kind) {
            None => scan(self.source.text(), self.source.offset()),
            known => known,
        };
        match end {
            Some(end) => Ok(self.source.advance_to(end)),
            None => Err(self.unexpected(expected)),
        }
    }

    /// The kind of the next token. `lex` gives the best token for the byte that stands there.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn kind_by(&mut self, lex: impl FnOnce(&L::Text, usize) -> Lexeme) -> Kind {
        self.source.kind_by(lex)
    }

    /// [`kind_by`](Self::kind_by), without asking whether the token is known.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn lex(&mut self, lex: impl FnOnce(&L::Text, usize) -> Lexeme) -> Kind {
        self.source.lex(lex)
    }

    /// The kind of the next token, where the `allowed` contextual tokens compete.
    #[inline]
    pub fn kind_in(&mut self, allowed: G::Set) -> Kind {
        self.source.kind_in(allowed)
    }

    /// Takes the next token, which must be the contextual token `kind`.
    #[inline]
    pub fn expect_contextual(&mut self, kind: Kind) -> Parsed<Span> {
        match self.kind_in(G::Set::single(kind)) == kind {
            true => Ok(self.bump()),
            false => Err(self.missing(kind)),
        }
    }

    /// The text of `span`.
    #[inline(always)]
    pub fn text(&self, span: Span) -> &'input L::Text {
        &self.source.text()[span.into()]
    }

    /// Enters a rule that skips if its caller doesn't, or the other way round.
    #[inline]
    pub fn switch_skipping(&mut self) -> usize {
        self.source.switch_skipping()
    }

    /// Leaves that rule. `entered_at` is what entering it gave.
    #[inline]
    pub fn restore_skipping(&mut self, entered_at: usize) {
        self.source.restore_skipping(entered_at);
    }
}
