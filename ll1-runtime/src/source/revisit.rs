//! What recovery asks of a source: to read far ahead, and to move over input that isn't parsed.

use super::{Checkpoint, Cursor, Source, Stream, Text};
use crate::error::BOM;
use crate::grammar::Grammar;
use crate::lexicon::{Kind, Lexeme, Lexicon, END, INVALID, NOWHERE};
use crate::recovery::{Token, Tokens};
use crate::Span;

/// What is read this far in vain is set aside whole, or reading on could take quadratic time.
const FAR: usize = 256;

/// A source that can go on after an error. Its positions are those of [`Tokens`].
pub trait Revisit<G: Grammar>: Source<G::Error> + Tokens {
    /// See [`Lexicon::SOLE_RUN`].
    const SOLE_RUN: Option<Kind> = None;

    /// The position after the last token.
    fn last(&mut self) -> usize;
    /// Takes for good the token whose kind was just asked for.
    fn commit(&mut self) -> Span;
    /// Moves on to the position `to`, until the source is rewound.
    fn look_from(&mut self, to: usize);
    /// Moves on to the position `to` for good, and gives the span from the first token passed.
    fn pass_to(&mut self, to: usize) -> Span;
    /// Where the input ends, once the source stands after its last token.
    fn length(&self) -> usize;

    /// The kind of the next token, where the `allowed` contextual tokens compete.
    fn kind_among(&mut self, _allowed: G::Set) -> Kind {
        self.kind()
    }

    /// Whether text is skipped before the next token.
    #[inline]
    fn skips(&self) -> bool {
        !self.checkpoint().in_tight_gap
    }

    /// Stays where it is, but skips text as the rule did that stood at `entry`.
    fn skip_as(&mut self, entry: Checkpoint) {
        self.rewind(Checkpoint { in_tight_rule: entry.in_tight_rule, ..self.checkpoint() });
        self.renew_gap();
    }

    /// Gives the gap before the next token to the rule being parsed.
    fn renew_gap(&mut self) {}

    /// The skipped text at the offset `at`. Its kind is [`INVALID`] if no skip stands for it.
    fn trivia(&self, _at: usize) -> Option<Lexeme> {
        None
    }
}

impl<G: Grammar, L: Lexicon<Text: Text>> Tokens for Cursor<'_, G, L> {
    fn read(&mut self, at: usize, skips: bool, allowed: &[u64]) -> Token {
        let start = if skips { L::skip_in(self.text(), at, allowed) } else { at };
        let Lexeme { kind, end } = L::token_in(self.text(), start, allowed);
        Token { kind, start, end }
    }

    fn stray(&mut self, at: usize, skips: bool, contextual: &[u64]) -> Token {
        let token = match self.read(at, skips, &[]) {
            Token { start: NOWHERE, .. } => {
                let start = failed_skip::<L>(self.text(), at);
                return Token { kind: INVALID, start, end: self.text().as_ref().len() };
            }
            Token { kind: INVALID, start, .. } => self.read(start, false, contextual),
            token => token,
        };
        let text = self.text();
        let end = match token.kind {
            END => None,
            INVALID => Some(garbage::<L>(text, token.start, contextual)),
            _ => opening::<L>(text, token),
        };
        // Further on, a comment is met at its first byte.
        let end = match token.kind != END && token.start == at && at == self.end() {
            true => rest_of_comment::<G, L>(text, at).or(end),
            false => end,
        };
        end.map_or(token, |end| Token { kind: INVALID, end, ..token })
    }
}

/// Where the text at `start` ends, which is no token.
fn garbage<L: Lexicon<Text: Text>>(text: &L::Text, start: usize, contextual: &[u64]) -> usize {
    let bytes = text.as_ref();
    match (L::broken(text, start, contextual), L::trivia(text, start)) {
        (Some(broken), _) if broken.end > start => past_closing_quote(bytes, start, broken.end),
        (_, Some(skip)) => skip.end.min(bytes.len()),
        _ if L::Text::HAS_ENCODING => past_character(bytes, start),
        _ => start + 1,
    }
}

/// Where the comment ends that `token` opens: an unclosed one, or a long one where none is skipped.
fn opening<L: Lexicon<Text: Text>>(text: &L::Text, token: Token) -> Option<usize> {
    let comment = L::broken(text, token.start, &[]).or_else(|| L::trivia(text, token.start))?;
    let end = comment.end.min(text.as_ref().len());
    (end > token.end && is_unclosed(text.as_ref(), token.end, end)).then_some(end)
}

/// Where an unclosed comment breaks off, if its first byte was the token before `at`, as in `/*`.
fn rest_of_comment<G: Grammar, L: Lexicon<Text: Text>>(text: &L::Text, at: usize) -> Option<usize> {
    let start = at.checked_sub(1).filter(|&start| text.as_ref()[start].is_ascii())?;
    let Lexeme { kind, end } = L::broken(text, start, &[])?;
    let is_comment = G::SKIPS.contains(&kind) && L::token(text, start).end == at;
    (is_comment && end > at && is_unclosed(text.as_ref(), at, end)).then_some(end)
}

fn is_unclosed(bytes: &[u8], from: usize, broken: usize) -> bool {
    broken == bytes.len() || broken > from + FAR
}

/// Where the skip starts whose scanner fails.
fn failed_skip<L: Lexicon>(text: &L::Text, mut at: usize) -> usize {
    while let Some(skip) = L::trivia(text, at).filter(|skip| skip.end != NOWHERE) {
        at = skip.end;
    }
    at
}

fn past_character(bytes: &[u8], start: usize) -> usize {
    let continues = |byte: &&u8| **byte & 0xC0 == 0x80;
    start + 1 + bytes[start + 1..].iter().take_while(continues).count()
}

/// A string that breaks in the middle, as at a bad escape, still ends at its quote on that line.
/// Otherwise that quote would open a string, and all on the line would be read inside out.
fn past_closing_quote(bytes: &[u8], start: usize, broken: usize) -> usize {
    let quote @ (b'"' | b'\'' | b'`') = bytes[start] else { return broken };
    let (mut at, mut is_escaped) = (broken, false);
    while let Some(&byte) = bytes.get(at).filter(|byte| !matches!(byte, b'\n' | b'\r')) {
        at += 1;
        if byte == quote && !is_escaped {
            return at;
        }
        is_escaped = byte == b'\\' && !is_escaped;
    }
    if at > broken + FAR {
        at
    } else {
        broken
    }
}

impl<G: Grammar, L: Lexicon<Text: Text>> Revisit<G> for Cursor<'_, G, L> {
    const SOLE_RUN: Option<Kind> = L::SOLE_RUN;

    fn last(&mut self) -> usize {
        self.length()
    }

    #[inline(always)]
    fn commit(&mut self) -> Span {
        self.bump()
    }

    fn look_from(&mut self, to: usize) {
        self.advance_to(to);
    }

    fn pass_to(&mut self, to: usize) -> Span {
        let start = match self.offset() {
            NOWHERE => failed_skip::<L>(self.text(), self.end()),
            offset => offset,
        };
        self.advance_to(to);
        Span { start: start.min(to), end: to }
    }

    fn length(&self) -> usize {
        self.text().as_ref().len()
    }

    #[inline]
    fn kind_among(&mut self, allowed: G::Set) -> Kind {
        self.kind_in(allowed)
    }

    fn renew_gap(&mut self) {
        if G::HAS_NO_SKIP {
            self.advance_to(self.end());
        }
    }

    #[inline]
    fn trivia(&self, at: usize) -> Option<Lexeme> {
        let has_bom = || L::Text::HAS_ENCODING && self.text().as_ref().starts_with(BOM);
        if at == 0 && !G::KEEPS_BOM && has_bom() {
            return Some(Lexeme { kind: INVALID, end: BOM.len() });
        }
        L::trivia(self.text(), at)
    }
}

impl<G: Grammar, T, I: super::Tokens<T, G::Error>> Stream<G, T, I> {
    /// All tokens before `index` must have been read.
    fn kind_at(&mut self, index: usize) -> Kind {
        let here = self.checkpoint();
        self.rewind(Checkpoint { next: index, ..here });
        let kind = self.kind();
        self.rewind(here);
        kind
    }
}

impl<G: Grammar, T, I: super::Tokens<T, G::Error>> Tokens for Stream<G, T, I> {
    fn read(&mut self, at: usize, _: bool, _: &[u64]) -> Token {
        let kind = self.kind_at(at);
        Token { kind, start: at, end: at + usize::from(kind != END) }
    }

    fn stray(&mut self, at: usize, skips: bool, contextual: &[u64]) -> Token {
        self.read(at, skips, contextual)
    }
}

impl<G: Grammar, T, I: super::Tokens<T, G::Error>> Revisit<G> for Stream<G, T, I> {
    fn last(&mut self) -> usize {
        let mut at = self.position();
        while self.kind_at(at) != END {
            at += 1;
        }
        at
    }

    #[inline]
    fn commit(&mut self) -> Span {
        let span = self.next_span();
        self.take();
        span
    }

    fn look_from(&mut self, to: usize) {
        while self.position() < to {
            self.bump();
        }
    }

    fn pass_to(&mut self, to: usize) -> Span {
        let start = self.start();
        while self.position() < to {
            self.take();
        }
        Span { start: start.min(self.end()), end: self.end() }
    }

    fn length(&self) -> usize {
        self.end()
    }
}
