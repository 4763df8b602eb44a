//! Reads tokens straight from text.
//!
//! Skips are passed over as soon as a token is taken, so that a decision only has to look at one
//! byte. A decision that needs the whole token lexes it once, and later ones reuse that.

use super::{Checkpoint, Source};
use crate::error::{self, Broken, Found, ParseError, Place, Wording};
use crate::grammar::{Bits, Grammar};
use crate::lexicon::{holds, Kind, Lexeme, Lexicon, END, INVALID, NOWHERE};
use crate::{ErrorKind, Span};
use alloc::vec::Vec;
use core::marker::PhantomData;
use core::ops::{Index, Range};

/// `str` or `[u8]`.
pub trait Text: AsRef<[u8]> + Index<Range<usize>, Output = Self> {
    /// Whether a byte-order mark is passed over by default.
    const HAS_ENCODING: bool;
}

impl Text for str {
    const HAS_ENCODING: bool = true;
}

impl Text for [u8] {
    const HAS_ENCODING: bool = false;
}

/// A position in a text.
pub struct Cursor<'input, G: Grammar, L: Lexicon> {
    text: &'input L::Text,
    at: Checkpoint,
    /// The token that was lexed last, and where it starts.
    ahead: Lexeme,
    ahead_start: usize,
    /// The offset at which `ahead` is the best ordinary token.
    lexed_at: usize,
    /// The position at which `ahead` is the best token among these contextual ones.
    lexed_in: (usize, G::Set),
    lexicon: PhantomData<L>,
}

const NOT_LEXED: usize = usize::MAX;

impl<'input, G: Grammar, L: Lexicon<Text: Text>> Cursor<'input, G, L> {
    /// Stands before the first token of `text`.
    #[inline]
    pub fn new(text: &'input L::Text) -> Self {
        let passes_bom = L::Text::HAS_ENCODING && !G::KEEPS_BOM;
        let end =
            if passes_bom && text.as_ref().starts_with(error::BOM) { error::BOM.len() } else { 0 };
        Self {
            text,
            at: Checkpoint { end, next: L::skip(text, end), ..Checkpoint::default() },
            ahead: Lexeme { kind: INVALID, end },
            ahead_start: end,
            lexed_at: NOT_LEXED,
            lexed_in: (NOT_LEXED, G::Set::EMPTY),
            lexicon: PhantomData,
        }
    }

    #[inline(always)]
    pub(crate) fn text(&self) -> &'input L::Text {
        self.text
    }

    #[inline(always)]
    pub(crate) fn offset(&self) -> usize {
        self.at.next
    }

    /// Where the next token ends, if a decision has lexed it as `kind`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn lexed_end(&self, kind: Kind) -> Option<usize> {
        let start = if L::HAS_CONTEXTUAL { self.ahead_start } else { self.lexed_at };
        match G::LEXES_AHEAD && start == self.at.next && self.ahead.kind == kind {
            true => Some(self.ahead.end),
            false => None,
        }
    }

    /// Takes the token that starts at the offset and ends at `end`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn advance_to(&mut self, end: usize) -> Span {
        let start = self.at.next;
        self.at.end = end;
        self.open_gap();
        Span { start, end }
    }

    /// Gives the gap after the last token to the rule being parsed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn open_gap(&mut self) {
        if G::HAS_NO_SKIP {
            self.at.in_tight_gap = self.at.in_tight_rule;
        }
        self.at.next = if self.is_tight() { self.at.end } else { L::skip(self.text, self.at.end) };
    }

    #[inline(always)]
    fn is_tight(&self) -> bool {
        G::HAS_NO_SKIP && self.at.in_tight_gap
    }

    /// Enters a rule that skips if its caller doesn't, or the other way round.
    #[inline]
    pub(crate) fn switch_skipping(&mut self) -> usize {
        self.at.in_tight_rule ^= true;
        self.at.end
    }

    /// Leaves such a rule. If it took a token, the gap after that is now its caller's.
    #[inline]
    pub(crate) fn restore_skipping(&mut self, entered_at: usize) {
        if self.switch_skipping() != entered_at {
            self.open_gap();
        }
    }

    /// The kind of the next token, which `lex` finds unless it is known.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn kind_by(&mut self, lex: impl FnOnce(&L::Text, usize) -> Lexeme) -> Kind {
        match self.lexed_at == self.at.next {
            true => self.ahead.kind,
            false => self.lex(lex),
        }
    }

    /// Finds the next token with `lex`, and gives its kind.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn lex(&mut self, lex: impl FnOnce(&L::Text, usize) -> Lexeme) -> Kind {
        self.ahead = lex(self.text, self.at.next);
        self.lexed_at = self.at.next;
        if L::HAS_CONTEXTUAL {
            (self.ahead_start, self.lexed_in.0) = (self.at.next, NOT_LEXED);
        }
        self.ahead.kind
    }

    /// The kind of the next token, where the `allowed` contextual tokens compete.
    #[inline]
    pub(crate) fn kind_in(&mut self, allowed: G::Set) -> Kind {
        if !L::HAS_CONTEXTUAL {
            return self.kind();
        }
        let (position, rivals) = self.lexed_in;
        // A winner stays one when only losers leave the contest.
        let only_losers_left = allowed.difference(rivals) == G::Set::EMPTY
            && !holds(rivals.difference(allowed).words(), self.ahead.kind);
        if position != self.position() || !only_losers_left {
            self.ahead_start = self.start_in(allowed.words());
            self.ahead = L::token_in(self.text, self.ahead_start, allowed.words());
            (self.lexed_at, self.lexed_in) = (NOT_LEXED, (self.position(), allowed));
        }
        self.ahead.kind
    }

    #[inline]
    fn start_in(&self, allowed: &[u64]) -> usize {
        match L::CONTEXT_STOPS_SKIP && !self.is_tight() {
            true => L::skip_in(self.text, self.at.end, allowed),
            false => self.at.next,
        }
    }

    /// What stands next, and where it starts.
    #[cold]
    fn found(&self, allowed: &[u64]) -> (usize, Found) {
        let mut start = self.start_in(allowed);
        if start == NOWHERE {
            start = self.at.end;
            while let Some(skip) = L::trivia(self.text, start) {
                if skip.end == NOWHERE {
                    return (
                        start,
                        Found::Broken(Lexeme { end: self.text.as_ref().len(), ..skip }),
                    );
                }
                start = skip.end;
            }
        }
        let unskipped = || L::trivia(self.text, start).filter(|skip| skip.end != NOWHERE);
        let found = match L::token_in(self.text, start, allowed) {
            Lexeme { kind: END, .. } => Found::End,
            Lexeme { kind: INVALID, .. } => match unskipped() {
                Some(skip) => Found::Token(skip),
                None => L::broken(self.text, start, allowed).map_or(Found::Garbage, Found::Broken),
            },
            token => Found::Token(token),
        };
        (start, found)
    }

    #[cold]
    fn broken(&self, start: usize, found: Found, allowed: &[u64]) -> Option<Broken> {
        let (token, suffices) = match found {
            Found::Broken(token) => {
                (token, holds(allowed, token.kind) || G::SKIPS.contains(&token.kind))
            }
            _ => (self.unfinished_skip(start)?, false),
        };
        let name = G::NAMES.get(usize::from(token.kind))?;
        (token.end > start).then_some(Broken { name, at: token.end, suffices })
    }

    /// The opening of an unclosed comment may pass for tokens, as `/*` does. The error is then at
    /// the first or the second of those.
    fn unfinished_skip(&self, start: usize) -> Option<Lexeme> {
        let before = self.text.as_ref().get(start.wrapping_sub(1));
        let touches = start == self.at.end && before.is_some_and(u8::is_ascii);
        (start - usize::from(touches)..=start).find_map(|from| {
            let broken = L::broken(self.text, from, &[])?;
            (G::SKIPS.contains(&broken.kind) && broken.end > from + 1).then_some(broken)
        })
    }

    fn place(&self) -> Place<'input> {
        Place { text: self.text.as_ref(), counts_bom: L::Text::HAS_ENCODING && G::KEEPS_BOM }
    }
}

impl<G: Grammar, L: Lexicon<Text: Text>> Source<G::Error> for Cursor<'_, G, L> {
    #[inline(always)]
    fn position(&self) -> usize {
        // What is expected right after a token differs from what is expected after a gap.
        match G::HAS_NO_SKIP {
            true => 2 * self.at.end + usize::from(self.at.next != self.at.end),
            false => self.at.end,
        }
    }

    #[inline(always)]
    fn checkpoint(&self) -> Checkpoint {
        self.at
    }

    #[inline(always)]
    fn rewind(&mut self, to: Checkpoint) {
        self.at = to;
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn kind(&mut self) -> Kind {
        self.kind_by(L::token)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bump(&mut self) -> Span {
        Span { start: self.start(), ..self.advance_to(self.ahead.end) }
    }

    #[inline(always)]
    fn start(&mut self) -> usize {
        match L::CONTEXT_STOPS_SKIP && self.lexed_in.0 == self.position() {
            true => self.ahead_start,
            false => self.at.next,
        }
    }

    #[inline(always)]
    fn end(&self) -> usize {
        self.at.end
    }

    #[inline(always)]
    fn is_done(&mut self) -> bool {
        self.at.next == self.text.as_ref().len()
    }

    fn next_span(&mut self) -> Span {
        let (start, found) = self.found(&[]);
        self.place().span(start, found)
    }

    fn unexpected(&mut self, allowed: &[u64], expected: Vec<&'static str>) -> ParseError<G::Error> {
        let (start, found) = self.found(allowed);
        let span = self.place().span(start, found);
        let wording = self.place().describe(span, self.broken(start, found, allowed));
        let kind = match found {
            Found::End | Found::Token(_) => ErrorKind::Unexpected,
            Found::Broken(_) | Found::Garbage => ErrorKind::InvalidToken,
        };
        self.error(kind, span, wording).expecting(expected)
    }

    fn error(
        &self,
        kind: ErrorKind<G::Error>,
        span: Span,
        wording: Wording,
    ) -> ParseError<G::Error> {
        ParseError::new(kind, span, self.place().line_and_column(span.start), wording)
    }
}
