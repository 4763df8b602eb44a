//! Takes from a text what the message of a syntax error needs.

use super::terminal::QUOTED_BYTES;
use super::wording::{Break, Wording};
use super::Place;
use crate::lexicon::Lexeme;
use crate::Span;

/// What stands in a text where it can't.
#[derive(Clone, Copy)]
pub(crate) enum Found {
    End,
    Token(Lexeme),
    /// A token that starts well, up to the character that breaks it.
    Broken(Lexeme),
    /// A character that starts no token.
    Garbage,
}

/// A token or a skip that starts well, at or just before an error.
pub(crate) struct Broken {
    pub(crate) name: &'static str,
    /// The character that it can't go on with.
    pub(crate) at: usize,
    /// Whether it could have stood there, so that nothing else is wrong.
    pub(crate) suffices: bool,
}

impl Place<'_> {
    pub(crate) fn span(self, start: usize, found: Found) -> Span {
        let end = match found {
            Found::End => start,
            Found::Token(token) | Found::Broken(token) if token.end > start => token.end,
            _ => self.after_character(start),
        };
        Span { start, end }
    }

    pub(crate) fn describe(self, span: Span, broken: Option<Broken>) -> Wording {
        let text = &self.text[span.start..span.end.min(span.start + QUOTED_BYTES)];
        let broken = broken.map(|Broken { name, at, suffices }| Break {
            name,
            line_and_column: self.line_and_column(at),
            next: self.text[at..self.after_character(at)].to_vec(),
            suffices,
        });
        Wording::Text(text.to_vec(), broken)
    }
}
