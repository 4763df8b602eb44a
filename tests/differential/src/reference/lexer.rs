//! Longest match, by trying every token.

use crate::random::tokens::{members, Set, ALL, END};

#[derive(Clone, Copy)]
pub struct Lexeme {
    /// `None` if no token stands here.
    pub token: Option<usize>,
    pub start: usize,
    pub end: usize,
}

/// What comes after `start`, where the tokens of `competing` compete with the skips.
pub fn next(text: &str, mut start: usize, competing: Set, may_skip: bool) -> Lexeme {
    loop {
        let rest = &text[start..];
        if rest.is_empty() {
            return Lexeme { token: Some(END), start, end: start };
        }
        let lengths = members(competing).filter_map(|token| Some((length(token, rest)?, token)));
        let best = lengths.max_by_key(|&(length, token)| (length, END - token));
        let length = best.map_or(0, |(length, _)| length);
        match skipped(rest) {
            Some(skip) if may_skip && skip > length => start += skip,
            _ => return Lexeme { token: best.map(|(_, token)| token), start, end: start + length },
        }
    }
}

/// The tokens of `text`, and a lexeme for each character that starts none.
pub fn all(text: &str, tokens: Set) -> Vec<Lexeme> {
    let after = |end| {
        let next = next(text, end, tokens, true);
        let first = text[next.start..].chars().next()?;
        Some(Lexeme { end: next.end.max(next.start + first.len_utf8()), ..next })
    };
    std::iter::successors(after(0), |last| after(last.end)).collect()
}

/// The length of the skip that `text` starts with.
pub fn skipped(text: &str) -> Option<usize> {
    run(text, |c| c == ' ').or_else(|| quoted(text, '#'))
}

fn length(token: usize, text: &str) -> Option<usize> {
    match ALL[token].name {
        "NAME" => run(text, |c| c.is_ascii_lowercase()),
        "NUM" => run(text, |c| c.is_ascii_digit()),
        "STR" => quoted(text, '\''),
        "PAD" => text.trim_start_matches(' ').strip_prefix('~').map(|rest| text.len() - rest.len()),
        literal => text.starts_with(literal).then_some(literal.len()),
    }
}

fn run(text: &str, belongs: fn(char) -> bool) -> Option<usize> {
    Some(text.len() - text.trim_start_matches(belongs).len()).filter(|&length| length > 0)
}

fn quoted(text: &str, quote: char) -> Option<usize> {
    let inside = text.strip_prefix(quote)?.trim_start_matches(|c: char| c.is_ascii_lowercase());
    Some(text.len() - inside.strip_prefix(quote)?.len())
}
