//! The values of JSON's tokens. The grammar has already checked their spelling.

use std::borrow::Cow;

pub fn number(token: &str) -> Result<f64, &'static str> {
    let finite = token.parse().ok().filter(|number: &f64| number.is_finite());
    finite.ok_or("this number is too large for a 64-bit float")
}

/// Takes off the quotes and decodes the escapes.
pub fn string(token: &str) -> Result<Cow<'_, str>, String> {
    let mut rest = &token[1..token.len() - 1];
    if !rest.contains('\\') {
        return Ok(Cow::Borrowed(rest));
    }
    let mut text = String::with_capacity(rest.len());
    while let Some(backslash) = rest.find('\\') {
        let (character, length) = escape(&rest[backslash..])?;
        text.push_str(&rest[..backslash]);
        text.push(character);
        rest = &rest[backslash + length..];
    }
    Ok(Cow::Owned(text + rest))
}

/// The character that the escape at the start of `text` stands for, and the escape's length.
fn escape(text: &str) -> Result<(char, usize), String> {
    let character = match text.as_bytes()[1] {
        b'u' => return unicode_escape(text),
        b'b' => '\u{8}',
        b'f' => '\u{C}',
        b'n' => '\n',
        b'r' => '\r',
        b't' => '\t',
        itself => char::from(itself),
    };
    Ok((character, 2))
}

/// A `\uXXXX` is one UTF-16 code unit, so a character takes one or two of them.
fn unicode_escape(text: &str) -> Result<(char, usize), String> {
    const LENGTH: usize = r"\uXXXX".len();
    let unit_at = |start: usize| {
        let digits = text.get(start..start + LENGTH)?.strip_prefix(r"\u")?;
        u16::from_str_radix(digits, 16).ok()
    };
    match char::decode_utf16([0, LENGTH].into_iter().map_while(unit_at)).next() {
        Some(Ok(character)) => Ok((character, character.len_utf16() * LENGTH)),
        _ => Err(format!("`{}` is half of a surrogate pair, without the other", &text[..LENGTH])),
    }
}
