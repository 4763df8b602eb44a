//! `logos FILE`: adds up durations such as `3 * (1h 30m + 45s)`.
//!
//! It shows a grammar over the tokens of an outside lexer, here one from Logos, and one error type
//! for both the lexer and the actions.

mod support;

use std::fmt;
use std::process::ExitCode;

use logos::{Lexer, Logos};
use support::{Operand, Program};

#[derive(Logos)]
#[logos(error = Mistake, skip r"[\s\u{FEFF}]+")]
enum Token {
    #[token("+")]
    Plus,
    #[token("*")]
    Times,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[regex("[0-9]+", |lexer| lexer.slice().parse().map_err(|_| Mistake::TooLarge))]
    Count(u64),
    #[regex("[0-9]+h", |lexer| seconds(lexer, 3600))]
    #[regex("[0-9]+m", |lexer| seconds(lexer, 60))]
    #[regex("[0-9]+s", |lexer| seconds(lexer, 1))]
    Seconds(u64),
}

fn seconds(lexer: &Lexer<Token>, unit: u64) -> Result<u64, Mistake> {
    let count = lexer.slice().trim_end_matches(['h', 'm', 's']).parse().ok();
    count.and_then(|count| unit.checked_mul(count)).ok_or(Mistake::TooLarge)
}

#[derive(Clone, Debug, Default, PartialEq)]
enum Mistake {
    #[default]
    UnknownCharacter,
    TooLarge,
}

impl fmt::Display for Mistake {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Mistake::UnknownCharacter => "unknown character; the units are h, m and s",
            Mistake::TooLarge => "this doesn't fit in 64 bits",
        })
    }
}

ll1::grammar! {
    mod durations;
    type Token = Token;
    type Error = Mistake;

    token "+" = Token::Plus;
    token "*" = Token::Times;
    token "(" = Token::Open;
    token ")" = Token::Close;
    #[name = "a count"]    token COUNT -> u64 = Token::Count(count) { count };
    #[name = "a duration"] token SECONDS -> u64 = Token::Seconds(seconds) { seconds };

    pub rule sum -> u64 = terms:term+ % "+" { total(&terms)? };

    rule term -> u64 =
        | parts:SECONDS+          { total(&parts)? }
        | count:COUNT "*" of:term { count.checked_mul(of).ok_or(Mistake::TooLarge)? }
        | "(" sum ")";
}

fn total(parts: &[u64]) -> Result<u64, Mistake> {
    parts.iter().try_fold(0, |sum, part| part.checked_add(sum)).ok_or(Mistake::TooLarge)
}

fn main() -> ExitCode {
    let sample = "3 * (1h 30m + 45s) + 15m";
    Program { name: "logos", flags: &[], operand: Operand::File, sample }.run(|input, out| {
        let seconds = input.parse(|text| durations::sum(Token::lexer(text).spanned()))?;
        Ok(writeln!(out, "{}h {}m {}s", seconds / 3600, seconds / 60 % 60, seconds % 60)?)
    })
}
