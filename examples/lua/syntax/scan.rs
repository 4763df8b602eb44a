//! Scanners for the tokens that a regular expression can't finish.

/// Finds the `]==]` that has as many `=` as the opening `[==[`.
pub fn long_bracket_end(opening: &[u8], rest: &[u8]) -> Option<usize> {
    let level = opening.iter().filter(|&&byte| byte == b'=').count();
    let mut at = 0;
    loop {
        at += rest[at..].iter().position(|&byte| byte == b']')? + 1;
        let signs = rest[at..].iter().take_while(|&&byte| byte == b'=').count();
        at += signs;
        if signs == level && rest.get(at) == Some(&b']') {
            return Some(at + 1);
        }
    }
}

/// Lua doesn't split `3x` or `1..2` into tokens: a numeral that touches more is malformed.
pub fn numeral_end(_numeral: &[u8], rest: &[u8]) -> Option<usize> {
    match rest.first() {
        Some(b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' | b'_' | b'.') => None,
        _ => Some(0),
    }
}
