//! The scanner of long strings and comments, whose ends no regular expression can find.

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
