//! Tokens that a function finishes.

use ll1::ErrorKind;

ll1::grammar! {
    mod long;
    skip r"\s+|--.*";
    skip r"--\[=*\[" with closing;
    token STRING = r"\[=*\[" with closing;
    token COUNTED = r"#[0-9]" with counted;
    token NAME = r"[a-z]+";
    pub rule all -> Vec<&'input str> = (STRING | COUNTED | NAME | "[" | "=" | "-")*;
}

fn closing(opening: &str, rest: &str) -> Option<usize> {
    let closing = opening.trim_start_matches('-').replace('[', "]");
    Some(rest.find(&closing)? + closing.len())
}

fn counted(opening: &str, _rest: &str) -> Option<usize> {
    opening[1..].parse().ok()
}

#[test]
fn a_scanner_finds_the_end() {
    assert_eq!(long::all("[=[ ]] ]=] [= #2é"), Ok(vec!["[=[ ]] ]=]", "[", "=", "#2é"]));
}

#[test]
fn an_opening_beats_a_longer_match() {
    assert_eq!(long::all("--[[ a ]] b --[ c\n- d"), Ok(vec!["b", "-", "d"]));
}

#[test]
fn a_failed_or_lying_scanner_is_an_invalid_token() {
    for text in ["a [[ b", "a --[[ b", "a #1é", "a #9b"] {
        let error = long::all(text).unwrap_err();
        assert_eq!((error.kind(), error.span().start), (&ErrorKind::InvalidToken, 2), "{text}");
    }
}
