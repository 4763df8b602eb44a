//! Words a syntax error.

use super::terminal::Quoted;
use super::Place;
use crate::lexicon::Lexeme;
use crate::Span;
use alloc::format;
use alloc::string::{String, ToString};

/// How many of the expected tokens a message lists.
const MOST_LISTED: usize = 24;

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

    pub(crate) fn describe(
        self,
        start: usize,
        found: Found,
        expected: &[&str],
        broken: Option<Broken>,
    ) -> String {
        let unexpected = || match found {
            Found::End => expected_found(expected, "end of input"),
            _ => self.describe_text(start, found, expected),
        };
        let Some(Broken { name, at, suffices }) = broken else { return unexpected() };
        match suffices {
            true => format!("{name} {}", self.breaks_off(at)),
            false => format!("{}; {name} {}", unexpected(), self.breaks_off(at)),
        }
    }

    fn describe_text(self, start: usize, found: Found, expected: &[&str]) -> String {
        let text = Quoted(&self.text[start..self.span(start, found).end]).to_string();
        // A guard can refuse a token that is expected, and to say "expected x, found x" is no help.
        let others: alloc::vec::Vec<_> =
            expected.iter().copied().filter(|name| *name != text).collect();
        expected_found(&others, &text)
    }

    fn breaks_off(self, at: usize) -> String {
        let (line, column) = self.line_and_column(at);
        match &self.text[at..self.after_character(at)] {
            [] => format!("is unfinished at {line}:{column}, where the input ends"),
            b"\n" | b"\r" => format!("is unfinished at {line}:{column}, where the line ends"),
            next => {
                format!("breaks off at {line}:{column}, where it can't go on with {}", Quoted(next))
            }
        }
    }
}

pub(crate) fn expected_found(expected: &[&str], found: &str) -> String {
    if expected.is_empty() {
        return format!("unexpected {found}");
    }
    let mut message = String::from("expected ");
    for (index, name) in expected.iter().enumerate() {
        if index == MOST_LISTED && index + 1 < expected.len() {
            message += &format!(" or {} more", expected.len() - index);
            break;
        }
        if index > 0 {
            message += if index + 1 == expected.len() { " or " } else { ", " };
        }
        message += name;
    }
    message + ", found " + found
}
