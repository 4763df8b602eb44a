//! Input that is mostly wrong, or too deep.

use crate::support::{checked, json};
use ll1::ErrorKind;

#[test]
fn after_a_hundred_errors_it_says_so_and_keeps_the_text() {
    let input = format!("[{}1]", "1, ?, 2, ".repeat(500));
    let tree = checked!(json::value, &input);
    let (last, others) = tree.errors().split_last().unwrap();
    assert_eq!((others.len(), last.kind()), (100, &ErrorKind::TooMany));
    assert_eq!(last.message().to_string(), "too many errors: stopped after 100");
    let rest = tree.leaves().next_back().unwrap();
    assert!(rest.is_error() && rest.span().start == last.span().start);
}

#[test]
fn exactly_a_hundred_errors_are_not_too_many() {
    let input = format!("[{}1]", "1, ?, 2, ".repeat(100));
    assert_eq!(checked!(json::value, &input).errors().len(), 100);
}

#[test]
fn too_deep_a_nesting_is_one_error() {
    for input in ["[".repeat(100_000), "[".repeat(5000) + &"]".repeat(5000)] {
        let tree = json::tree::value(&input);
        let kinds: Vec<_> = tree.errors().iter().map(|error| error.kind()).collect();
        assert_eq!(kinds, [&ErrorKind::TooDeep]);
        assert_eq!(tree.leaves().map(|leaf| leaf.text()).collect::<String>(), input);
    }
}

/// Work that is quadratic in the garbage would not end on these.
#[test]
fn long_garbage_ends() {
    for piece in ["?", ": ", "/* ", "\"", "\"\\q", "\"\\q\\", "}", "1 ", "]["] {
        let input = format!("[1 {}", piece.repeat(100_000));
        assert!((1..=101).contains(&checked!(json::value, &input).errors().len()));
    }
}

fn bracket_end(_: &str, rest: &str) -> Option<usize> {
    rest.find("]]").map(|at| at + 2)
}

ll1::grammar! {
    #![tree]
    mod unclosed;
    skip r"\s+";
    skip r"/\*(?s:.)*?\*/";
    skip r"\(:[^\n]*?:\)";
    skip r"--\[\[" with bracket_end;
    token LONG = r"\[\[" with bracket_end;

    pub rule sums = (sum ";")*;
    rule sum = atom+ % ("/" | "*" | "-");
    rule atom = "1" | LONG | "(" sum ")" | "[" sum "]" | #[recover] {};
}

/// Each piece opens what is never closed, though it may also be read as short tokens.
#[test]
fn an_unclosed_comment_or_string_is_set_aside_whole() {
    for piece in ["/* ", "1 /* ", "; /* ", "(: ", "? (: ", "--[[ ", "[[ ", "1 [[ ", "? [[ "] {
        for (before, after) in [("", ""), ("? ", "\n1;"), ("1 1 ", "\n")] {
            let input = format!("{before}{}{after}", piece.repeat(2000));
            let tree = checked!(unclosed::sums, &input);
            let values = unclosed::recovering::sums(&input);
            assert!(tree.leaves().count() < 20, "after {before:?} and {piece:?}");
            assert!(
                tree.errors().len() <= 3 && values.1.len() <= 3,
                "after {before:?} and {piece:?}"
            );
        }
    }
}
