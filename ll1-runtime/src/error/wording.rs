//! Words an error, once it is shown. A program that shows none has none of this code.

use super::terminal::Quoted;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

/// How many of the expected tokens a message lists.
const MOST_LISTED: usize = 24;

/// All that a message says, besides the expected tokens.
#[derive(Clone, PartialEq, Eq)]
pub enum Wording {
    /// The words themselves.
    Ready(String),
    /// What stands there, by its name.
    Found(&'static str),
    /// The start of the text that stands there, which is empty at the end, and what breaks off.
    Text(Vec<u8>, Option<Break>),
    /// A limit on nesting, and its unit.
    TooDeep(usize, &'static str),
}

/// A token or a skip that starts well, and where it ends badly.
#[derive(Clone, PartialEq, Eq)]
pub struct Break {
    pub(super) name: &'static str,
    pub(super) line_and_column: (usize, usize),
    /// The character that it can't go on with.
    pub(super) next: Vec<u8>,
    /// Whether it could have stood there, so that nothing else is wrong.
    pub(super) suffices: bool,
}

impl Wording {
    pub(super) fn words(&self, expected: &[&str]) -> Cow<'_, str> {
        Cow::Owned(match self {
            Self::Ready(words) => return Cow::Borrowed(words),
            Self::Found(name) => expected_found(expected, name),
            Self::Text(_, Some(broken)) if broken.suffices => broken.words(),
            Self::Text(text, Some(broken)) => unexpected(text, expected) + "; " + &broken.words(),
            Self::Text(text, None) => unexpected(text, expected),
            Self::TooDeep(limit, unit) => {
                format!("the input nests too deep: the limit is {limit} {unit}")
            }
        })
    }
}

impl Break {
    fn words(&self) -> String {
        let Self { name, line_and_column: (line, column), .. } = self;
        let (state, reason) = match &self.next[..] {
            [] => ("is unfinished", "the input ends".into()),
            b"\n" | b"\r" => ("is unfinished", "the line ends".into()),
            next => ("breaks off", format!("it can't go on with {}", Quoted(next))),
        };
        format!("{name} {state} at {line}:{column}, where {reason}")
    }
}

fn unexpected(text: &[u8], expected: &[&str]) -> String {
    if text.is_empty() {
        return expected_found(expected, "end of input");
    }
    let text = Quoted(text).to_string();
    // A guard can refuse a token that is expected, and to say "expected x, found x" is no help.
    let others: Vec<_> = expected.iter().copied().filter(|name| *name != text).collect();
    expected_found(&others, &text)
}

fn expected_found(expected: &[&str], found: &str) -> String {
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
