//! How generated parsers behave, by topic.

mod actions;
mod backtracking;
mod contextual;
mod depth;
mod errors;
mod factoring;
mod guards;
mod hygiene;
mod left_recursion;
mod moves;
mod no_skip;
mod outside_tokens;
mod precedence;
mod state;
mod templates;
mod textbook;
mod types;
mod values;

use ll1::ParseError;
use std::fmt::Debug;

/// Where a parse failed, and what it expected there.
#[track_caller]
fn failure<T: Debug, E>(result: Result<T, ParseError<E>>) -> (usize, String) {
    match result {
        Ok(value) => panic!("parsed as {value:?}"),
        Err(error) => (error.span().start, error.expected().join(" ")),
    }
}

/// The right side of a comparison with [`failure`].
fn at(offset: usize, expected: &str) -> (usize, String) {
    (offset, expected.to_owned())
}
