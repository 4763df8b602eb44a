//! Near-misses don't make scanning quadratic. On these inputs, quadratic work would take hours.

use ll1::ErrorKind;

const COPIES: usize = 300_000;

ll1::grammar! {
    #![tree]
    mod patterns;
    skip " ";
    skip COMMENT = r"/\*(?s:.)*?\*/";
    token NUMBER = r"[0-9]+(\.[0-9]+)?(e[0-9]+)?";
    token NAME = r"[a-z]+";
    token TAG = r"<[^>]*>";
    #[contextual] token FLOAT = r"[0-9]+f";
    pub rule items -> usize = all:item* { all.len() };
    rule item = NUMBER | NAME | TAG | FLOAT | "." | "(" item* ")" | #[recover] {};
}

ll1::grammar! {
    #![tree]
    mod scanned;
    skip " ";
    skip COMMENT = r"/\*" with comment_end;
    pub rule items = ("/" | "*" | "(" items ")")*;
}

fn comment_end(_opening: &str, rest: &str) -> Option<usize> {
    rest.as_bytes().windows(2).position(|pair| pair == b"*/").map(|at| at + 2)
}

#[test]
fn a_near_match_that_falls_back_is_not_read_again_and_again() {
    assert_eq!(patterns::items(&"1.e".repeat(COPIES)), Ok(3 * COPIES));
    assert_eq!(patterns::items(&"1e.".repeat(COPIES)), Ok(3 * COPIES));
    assert_eq!(patterns::items(&"1".repeat(COPIES)), Ok(1));
}

#[test]
fn recovery_does_not_read_each_unclosed_token_to_the_end() {
    for (start, piece) in [("", "/* "), ("", "<"), ("(", "a <"), ("((", "/* a < ) ")] {
        let input = start.to_owned() + &piece.repeat(COPIES);
        let tree = patterns::tree::items(&input);
        assert_eq!(tree.errors()[0].kind(), &ErrorKind::InvalidToken);
        assert_eq!(tree.root().text().len(), input.len());
        assert_eq!(patterns::recovering::items(&input).1[0], tree.errors()[0]);
    }
}

#[test]
fn a_scanner_never_falls_back() {
    for input in ["/* ", "( /* "].map(|piece| piece.repeat(COPIES)) {
        let error = scanned::items(&input).unwrap_err();
        assert_eq!(error.kind(), &ErrorKind::InvalidToken);
        assert_eq!(scanned::tree::items(&input).errors()[0], error);
    }
}
