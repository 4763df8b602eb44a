//! The values of TOML's numbers and strings. The grammar has already checked their spelling.

use std::borrow::Cow;

pub fn integer(digits: &str, radix: u32) -> Result<i64, &'static str> {
    i64::from_str_radix(&without('_', digits), radix)
        .map_err(|_| "this integer doesn't fit in 64 bits with a sign")
}

pub fn float(token: &str) -> Result<f64, &'static str> {
    match without('_', token).parse::<f64>() {
        Ok(float) if float.is_finite() => Ok(float),
        _ => Err("this float is too large for 64 bits"),
    }
}

pub fn literal_string(token: &str) -> Cow<'_, str> {
    Cow::Borrowed(&token[1..token.len() - 1])
}

pub fn basic_string(token: &str) -> Result<Cow<'_, str>, String> {
    unescape(literal_string(token))
}

/// Drops a line break right after the opening quotes, and gives the others as `\n`.
pub fn long_literal_string(token: &str) -> Cow<'_, str> {
    let body = &token[3..token.len() - 3];
    without('\r', body.strip_prefix('\n').or(body.strip_prefix("\r\n")).unwrap_or(body))
}

pub fn long_basic_string(token: &str) -> Result<Cow<'_, str>, String> {
    unescape(long_literal_string(token))
}

fn without(unwanted: char, text: &str) -> Cow<'_, str> {
    if text.contains(unwanted) {
        Cow::Owned(text.replace(unwanted, ""))
    } else {
        Cow::Borrowed(text)
    }
}

fn unescape(body: Cow<'_, str>) -> Result<Cow<'_, str>, String> {
    if !body.contains('\\') {
        return Ok(body);
    }
    let mut text = String::with_capacity(body.len());
    let mut rest = &*body;
    while let Some((plain, escape)) = rest.split_once('\\') {
        text.push_str(plain);
        let (character, length) = match escape.as_bytes()[0] {
            b'b' => ('\u{8}', 1),
            b't' => ('\t', 1),
            b'n' => ('\n', 1),
            b'f' => ('\u{C}', 1),
            b'r' => ('\r', 1),
            b'u' => (scalar_value(&escape[..5])?, 5),
            b'U' => (scalar_value(&escape[..9])?, 9),
            itself @ (b'"' | b'\\') => (char::from(itself), 1),
            // A backslash at the end of a line joins it to the next text.
            _ => {
                rest = escape.trim_start_matches([' ', '\t', '\n']);
                continue;
            }
        };
        text.push(character);
        rest = &escape[length..];
    }
    Ok(Cow::Owned(text + rest))
}

/// Decodes `uXXXX` or `UXXXXXXXX`.
fn scalar_value(escape: &str) -> Result<char, String> {
    let character = u32::from_str_radix(&escape[1..], 16).ok().and_then(char::from_u32);
    character.ok_or_else(|| format!("`\\{escape}` is not a Unicode scalar value"))
}
