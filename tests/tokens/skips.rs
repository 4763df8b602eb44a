//! Whitespace and comments.

ll1::grammar! {
    mod code;
    skip r"\s+";
    skip r#"//[^\n]*|/\*(?s:.)*?\*/"#;
    token NAME = r"[a-z]+";
    token STRING = r#""([^"\\]|\\.)*""#;
    pub rule all -> Vec<&'input str> = (NAME | STRING | "/" | "*" | "//=" | "\n\n")*;
}

#[test]
fn a_lazy_comment_ends_at_its_first_closing() {
    assert_eq!(code::all("/***/ a /* b */"), Ok(vec!["a"]));
}

#[test]
fn a_greedy_part_of_a_lazy_pattern_stays_greedy() {
    assert_eq!(code::all("// x = 1\na"), Ok(vec!["a"]));
}

#[test]
fn a_last_comment_needs_no_newline() {
    assert_eq!(code::all("a // b"), Ok(vec!["a"]));
}

#[test]
fn an_unclosed_comment_falls_back_to_tokens() {
    assert_eq!(code::all("/* a"), Ok(vec!["/", "*", "a"]));
}

#[test]
fn a_token_beats_a_skip_only_if_it_is_as_long() {
    assert_eq!(code::all("//=\n//= a\n b\n\nc\n\n\n"), Ok(vec!["//=", "b", "\n\n", "c"]));
}

#[test]
fn long_tokens_and_many_skips_use_no_stack() {
    let string = format!("\"{}\"", r"abc\n".repeat(200_000));
    assert_eq!(code::all(&string), Ok(vec![string.as_str()]));
    assert_eq!(code::all(&"/* a */ // b\n".repeat(100_000)), Ok(vec![]));
}
