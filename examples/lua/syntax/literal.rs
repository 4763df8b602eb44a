//! The values of Lua's numerals and strings. The grammar has already checked their spelling.

use std::borrow::Cow;

use super::ast::ExprKind;

pub fn numeral(token: &[u8]) -> ExprKind<'static> {
    if let [b'0', b'x' | b'X', digits @ ..] = token {
        if digits.iter().all(u8::is_ascii_hexdigit) {
            // A hexadecimal integer wraps around, where a decimal one becomes a float.
            return ExprKind::Integer(wrapping_number(digits, 16) as i64);
        }
        return ExprKind::Float(hexadecimal_float(digits));
    }
    let text = std::str::from_utf8(token).expect("a numeral is ASCII");
    match text.parse() {
        Ok(integer) => ExprKind::Integer(integer),
        Err(_) => ExprKind::Float(text.parse().expect("Rust reads every decimal numeral of Lua")),
    }
}

fn wrapping_number(digits: &[u8], radix: u32) -> u64 {
    digit_values(digits, radix).fold(0, |sum, d| sum.wrapping_mul(radix.into()).wrapping_add(d))
}

/// The values of the digits in `text`, passing over any sign or point.
fn digit_values(text: &[u8], radix: u32) -> impl Iterator<Item = u64> + '_ {
    text.iter().filter_map(move |&byte| char::from(byte).to_digit(radix).map(u64::from))
}

/// Reads `1.8p3`, the part after the `0x`.
fn hexadecimal_float(text: &[u8]) -> f64 {
    let p = text.iter().position(|byte| b"pP".contains(byte));
    let (digits, power) = text.split_at(p.unwrap_or(text.len()));
    let size = digit_values(power, 10).fold(0, |sum, digit| (sum * 10 + digit).min(1 << 48)) as i64;
    let fraction = digits.iter().skip_while(|&&byte| byte != b'.').skip(1).count() as i64;
    let mut exponent = if power.contains(&b'-') { -size } else { size } - 4 * fraction;
    let mut mantissa = 0;
    for digit in digit_values(digits, 16) {
        if mantissa >> 60 == 0 {
            mantissa = mantissa << 4 | digit;
        } else {
            // A digit past a float's precision can only break a tie in rounding.
            mantissa |= u64::from(digit != 0);
            exponent += 4;
        }
    }
    nearest_float(mantissa, exponent.clamp(-1200, 1200) as i32)
}

/// Rounds `mantissa * 2^exponent` once, with ties to even.
fn nearest_float(mantissa: u64, exponent: i32) -> f64 {
    // The smallest floats are counts of 2^-1074, so they keep fewer bits than a cast rounds to.
    if let (shift @ 1.., wide) = (-1074 - exponent, u128::from(mantissa)) {
        let count = (wide + (1 << (shift - 1)) - 1 + ((wide >> shift) & 1)) >> shift;
        if count <= 1 << 52 {
            return f64::from_bits(count as u64);
        }
    }
    // Scale in two steps, because the power of two may be out of range when the result isn't.
    mantissa as f64 * 2_f64.powi(exponent / 2) * 2_f64.powi(exponent - exponent / 2)
}

/// Decodes `[==[text]==]`, which has no escapes and drops a line break right after its opening.
pub fn long_string(token: &[u8]) -> Cow<'_, [u8]> {
    let bracket = 2 + token[1..].iter().take_while(|&&byte| byte == b'=').count();
    let body = &token[bracket..token.len() - bracket];
    let mut rest = &body[line_break_length(body)..];
    if !rest.contains(&b'\r') {
        return Cow::Borrowed(rest);
    }
    let mut text = Vec::with_capacity(rest.len());
    while let Some(&first) = rest.first() {
        let line_break = line_break_length(rest);
        text.push(if line_break > 0 { b'\n' } else { first });
        rest = &rest[line_break.max(1)..];
    }
    Cow::Owned(text)
}

/// Decodes `"text"` or `'text'`.
pub fn short_string(token: &[u8]) -> Cow<'_, [u8]> {
    let mut rest = &token[1..token.len() - 1];
    if !rest.contains(&b'\\') {
        return Cow::Borrowed(rest);
    }
    let mut text = Vec::with_capacity(rest.len());
    while let Some(backslash) = rest.iter().position(|&byte| byte == b'\\') {
        text.extend_from_slice(&rest[..backslash]);
        rest = push_escape(&rest[backslash + 1..], &mut text);
    }
    text.extend_from_slice(rest);
    Cow::Owned(text)
}

/// Decodes the escape that `source` starts with, its backslash aside, and returns what follows.
fn push_escape<'a>(source: &'a [u8], text: &mut Vec<u8>) -> &'a [u8] {
    let run = |from: usize, test: fn(&u8) -> bool| {
        from + source[from..].iter().take_while(|byte| test(byte)).count()
    };
    let (byte, length) = match source[0] {
        b'a' => (0x07, 1),
        b'b' => (0x08, 1),
        b'f' => (0x0C, 1),
        b'n' => (b'\n', 1),
        b'r' => (b'\r', 1),
        b't' => (b'\t', 1),
        b'v' => (0x0B, 1),
        b'\n' | b'\r' => (b'\n', line_break_length(source)),
        b'x' => (wrapping_number(&source[1..3], 16) as u8, 3),
        b'0'..=b'9' => {
            let length = run(0, u8::is_ascii_digit).min(3);
            (wrapping_number(&source[..length], 10) as u8, length)
        }
        b'z' => return &source[run(1, |byte| matches!(byte, b' ' | b'\t'..=b'\r'))..],
        b'u' => {
            let brace = run(2, u8::is_ascii_hexdigit);
            push_utf8(wrapping_number(&source[2..brace], 16), text);
            return &source[brace + 1..];
        }
        itself => (itself, 1),
    };
    text.push(byte);
    &source[length..]
}

/// Lua keeps UTF-8's first design, which encodes any 31-bit number in up to six bytes.
fn push_utf8(code: u64, text: &mut Vec<u8>) {
    if code < 0x80 {
        return text.push(code as u8);
    }
    // With n continuation bytes there is room for 5n + 6 bits.
    let continuations = (code.ilog2() - 1) / 5;
    text.push(!(0x7F >> continuations) | (code >> (6 * continuations)) as u8);
    text.extend((0..continuations).rev().map(|n| 0x80 | ((code >> (6 * n)) as u8 & 0x3F)));
}

/// The length of the line break that `text` starts with, or 0.
fn line_break_length(text: &[u8]) -> usize {
    match text {
        [b'\r', b'\n', ..] | [b'\n', b'\r', ..] => 2,
        [b'\r' | b'\n', ..] => 1,
        _ => 0,
    }
}
