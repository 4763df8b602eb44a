//! The values of Rust literals.

use super::cursor::Cursor;
use super::{Literal, Parsed};
use proc_macro2::TokenTree;
use syn::Lit;

/// Takes a string, character or byte literal, if one is next.
pub(super) fn eat_quoted(cursor: &mut Cursor) -> Option<Literal> {
    let Some(TokenTree::Literal(token)) = cursor.peek(0) else { return None };
    let literal = Lit::new(token.clone());
    let (bytes, is_bytes) = match &literal {
        _ if !literal.suffix().is_empty() => return None,
        Lit::Str(text) => (text.value().into_bytes(), false),
        Lit::Char(char) => (char.value().to_string().into_bytes(), false),
        Lit::ByteStr(bytes) => (bytes.value(), true),
        Lit::Byte(byte) => (vec![byte.value()], true),
        _ => return None,
    };
    let is_raw = token.to_string().trim_start_matches('b').starts_with('r');
    let at = token.span().into();
    cursor.next();
    Some(Literal { bytes, is_bytes, is_raw, at })
}

/// Whether a character or byte literal is next.
pub(super) fn is_char(cursor: &Cursor) -> bool {
    matches!(cursor.peek(0), Some(TokenTree::Literal(token)) if token.to_string().ends_with('\''))
}

pub(super) fn string(cursor: &mut Cursor, wanted: &str) -> Parsed<String> {
    let error = cursor.expected(wanted);
    eat_quoted(cursor).and_then(|literal| String::from_utf8(literal.bytes).ok()).ok_or(error)
}

pub(super) fn number(cursor: &mut Cursor, wanted: &str) -> Parsed<u32> {
    let error = cursor.expected(wanted);
    match cursor.next() {
        Some(TokenTree::Literal(token)) => match Lit::new(token) {
            Lit::Int(number) => number.base10_parse().map_err(|_| error),
            _ => Err(error),
        },
        _ => Err(error),
    }
}

/// Takes a number as sizes are written: `4096`, `64 * 1024` or `1 << 20`. One too big is no limit.
pub(super) fn size(cursor: &mut Cursor, wanted: &str) -> Parsed<usize> {
    let mut size = number(cursor, wanted)?;
    while cursor.eat_punct('*') {
        size = size.saturating_mul(number(cursor, wanted)?);
    }
    if cursor.is_punct(1, '<') && cursor.eat_punct('<') && cursor.eat_punct('<') {
        size = size.saturating_mul(2_u32.saturating_pow(number(cursor, wanted)?));
    }
    Ok(size as usize)
}

/// The one spelling of a literal token, however it was quoted.
pub fn spell_literal(bytes: &[u8]) -> String {
    match std::str::from_utf8(bytes) {
        Ok(text) => format!("{text:?}"),
        Err(_) => format!("b\"{}\"", bytes.escape_ascii()),
    }
}
