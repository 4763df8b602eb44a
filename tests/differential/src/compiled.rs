//! The parsers that the macro makes of the random grammars.
// Idle marks and unused tokens give warnings, and actions are written without care.
#![allow(deprecated, dead_code, unused_variables, clippy::all)]

use crate::actions::{Log, Show};
use crate::outline::Outline;
use crate::random::tokens::Set;
use crate::random::Grammar;
use crate::reference::lexer::{self, Lexeme};
use ll1::ParseError;
use std::ops::Range;

pub struct Case {
    pub seed: u64,
    /// Which drafts of its rules the analysis accepted.
    verdicts: &'static str,
    pub entries: &'static [Entry],
}

pub struct Entry {
    pub rule: usize,
    pub whole: fn(&str, &mut Log) -> Parsed,
    pub prefix: fn(&str, &mut Log) -> Parsed,
    pub tolerant: Option<Tolerant>,
}

/// The entry points that go on after an error.
pub struct Tolerant {
    pub tree: fn(&str, &mut Log) -> Outline,
    pub recovering: fn(&str, &mut Log) -> Recovered,
}

pub type Recovered = (Option<String>, Vec<ParseError>);

/// The value, and for a prefix, its length.
pub type Parsed = Result<(String, Option<usize>), ParseError>;

impl Case {
    pub fn grammar(&self) -> Grammar {
        let mut verdicts = self.verdicts.chars();
        Grammar::random(self.seed, |_| verdicts.next() == Some('y'))
    }
}

fn whole(parsed: Result<impl Show, ParseError>) -> Parsed {
    parsed.map(|value| (value.show(), None))
}

fn prefix(parsed: Result<(impl Show, usize), ParseError>) -> Parsed {
    parsed.map(|(value, used)| (value.show(), Some(used)))
}

fn recovered((value, errors): (Option<impl Show>, Vec<ParseError>)) -> Recovered {
    (value.map(|value| value.show()), errors)
}

/// A token of an outside lexer, and its text.
struct Outside<'a>(usize, &'a str);

impl Outside<'_> {
    fn len(&self) -> usize {
        self.1.len()
    }
}

type Lexed<'a> = (Result<Outside<'a>, ()>, Range<usize>);

fn lexed(text: &str, tokens: Set) -> std::vec::IntoIter<Lexed<'_>> {
    let lexed = |Lexeme { token, start, end }| {
        (token.map(|token| Outside(token, &text[start..end])).ok_or(()), start..end)
    };
    lexer::all(text, tokens).into_iter().map(lexed).collect::<Vec<_>>().into_iter()
}

include!(concat!(env!("OUT_DIR"), "/grammars.rs"));
