//! winnow as its performance guide advises: bytes, `dispatch!`, and an error of no size.

use trees::Json;
use winnow::ascii::digit1;
use winnow::combinator::{delimited, dispatch, empty, fail, opt, peek, separated, terminated};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::stream::{Accumulate, AsChar};
use winnow::token::{any, one_of, take_till, take_while};

type Input<'a> = &'a [u8];
type Result<T> = winnow::Result<T, EmptyError>;

/// Whether the text is one JSON value.
pub fn validate(text: &str) -> bool {
    delimited(space, check, space).parse(text.as_bytes()).is_ok()
}

/// The borrowed tree.
pub fn tree(text: &str) -> Option<Json<'_>> {
    delimited(space, value, space).parse(text.as_bytes()).ok()
}

fn check(input: &mut Input) -> Result<()> {
    dispatch! {peek(any);
        b'"' => string.void(),
        b'-' | b'0'..=b'9' => number.void(),
        b'[' => list(b'[', check, b']'),
        b'{' => list(b'{', (key, check).void(), b'}'),
        b'n' => b"null".void(),
        b't' => b"true".void(),
        b'f' => b"false".void(),
        _ => fail,
    }
    .parse_next(input)
}

fn value<'a>(input: &mut Input<'a>) -> Result<Json<'a>> {
    dispatch! {peek(any);
        b'"' => string.map(Json::String),
        b'-' | b'0'..=b'9' => number.map(Json::number),
        b'[' => list(b'[', value, b']').map(Json::Array),
        b'{' => list(b'{', (key, value), b'}').map(Json::Object),
        b'n' => b"null".map(|_| Json::Null),
        b't' => b"true".map(|_| Json::Bool(true)),
        b'f' => b"false".map(|_| Json::Bool(false)),
        _ => fail,
    }
    .parse_next(input)
}

fn list<'a, T, C: Accumulate<T>>(
    open: u8,
    item: impl Parser<Input<'a>, T, EmptyError>,
    close: u8,
) -> impl Parser<Input<'a>, C, EmptyError> {
    delimited((open, space), separated(0.., terminated(item, space), (b',', space)), close)
}

fn key<'a>(input: &mut Input<'a>) -> Result<&'a str> {
    terminated(string, (space, b':', space)).parse_next(input)
}

fn string<'a>(input: &mut Input<'a>) -> Result<&'a str> {
    delimited(b'"', string_body.take(), b'"').map(as_text).parse_next(input)
}

fn string_body(input: &mut Input) -> Result<()> {
    loop {
        take_till(0.., |byte| matches!(byte, b'"' | b'\\' | 0..=0x1F)).parse_next(input)?;
        if opt(b'\\').parse_next(input)?.is_none() {
            return Ok(());
        }
        dispatch! {any;
            b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't' => empty,
            b'u' => take_while(4, AsChar::is_hex_digit).void(),
            _ => fail,
        }
        .parse_next(input)?;
    }
}

fn number<'a>(input: &mut Input<'a>) -> Result<&'a str> {
    let whole = dispatch! {any;
        b'0' => empty,
        b'1'..=b'9' => take_while(0.., AsChar::is_dec_digit).void(),
        _ => fail,
    };
    let exponent = (one_of((b'e', b'E')), opt(one_of((b'+', b'-'))), digit1);
    (opt(b'-'), whole, opt((b'.', digit1)), opt(exponent)).take().map(as_text).parse_next(input)
}

fn space(input: &mut Input) -> Result<()> {
    take_while(0.., |byte| matches!(byte, b' ' | b'\t' | b'\r' | b'\n')).void().parse_next(input)
}

fn as_text(token: &[u8]) -> &str {
    // SAFETY: the input is a `str`, and strings and numbers are cut from it beside ASCII bytes.
    unsafe { std::str::from_utf8_unchecked(token) }
}
