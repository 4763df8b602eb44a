//! Bytes, scanners and outside tokens.

use ll1::{ErrorKind, Span};

fn comment_end(_: &[u8], rest: &[u8]) -> Option<usize> {
    rest.iter().position(|&byte| byte == b'}').map(|at| at + 1)
}

ll1::grammar! {
    #![tree]
    mod bytes;
    type Input = [u8];
    skip " ";
    skip r"\{" with comment_end;
    token WORD = r"[a-z\xFF]+";

    pub rule words = WORD* % ",";
}

#[test]
fn bytes_that_are_no_text() {
    let input = b"a\xFF, \x80\xFE b {c} , d {e";
    let tree = bytes::tree::words(input);
    assert_eq!(tree.leaves().flat_map(|leaf| leaf.text()).copied().collect::<Vec<_>>(), input);
    assert_eq!(tree.errors()[0], bytes::words(input).unwrap_err());
    let errors: Vec<_> = tree.leaves().filter(|it| it.is_error()).map(|it| it.text()).collect();
    assert_eq!(errors, [&b"\x80\xFE"[..], b"{e"]);
    assert_eq!(tree.errors().len(), 2);
    assert!(tree.to_string().contains(r#"WORD 0..2 "a\xff""#));
}

#[test]
fn a_bad_byte_does_not_take_the_next_for_the_rest_of_its_character() {
    ll1::grammar! {
        #![tree]
        mod high;
        type Input = [u8];
        token BYTE = r"[\x80-\xBF]";
        pub rule bytes = BYTE*;
    }
    let tree = high::tree::bytes(b"\xC3\x80\x81");
    assert_eq!(Vec::from_iter(tree.leaves().map(|leaf| leaf.name())), ["error", "BYTE", "BYTE"]);
}

/// Named like the generated enum, which must not shadow it.
#[derive(Debug)]
enum Kind {
    Number(i32),
    Comma,
    Open,
    Close,
    Unknown,
}

#[derive(Debug, PartialEq)]
struct BadCharacter(char);

ll1::grammar! {
    #![tree]
    mod outside;
    type Token = Kind;
    type Error = BadCharacter;
    token NUM -> i32 = Kind::Number(n) { n };
    token "," = Kind::Comma;
    token "(" = Kind::Open;
    token ")" = Kind::Close;

    pub rule list -> Vec<i32> = "(" item* % "," ")";
    rule item -> i32 = &(NUM NUM) a:NUM b:NUM { a * b } | NUM | #[recover] { -1 };
}

fn lex(
    text: &str,
) -> impl Iterator<Item = (Result<Kind, BadCharacter>, std::ops::Range<usize>)> + '_ {
    text.char_indices().filter(|&(_, it)| it != ' ').map(|(at, character)| {
        let token = match character {
            ',' => Ok(Kind::Comma),
            '(' => Ok(Kind::Open),
            ')' => Ok(Kind::Close),
            '_' => Ok(Kind::Unknown),
            _ => character
                .to_digit(10)
                .map(|n| Kind::Number(n as i32))
                .ok_or(BadCharacter(character)),
        };
        (token, at..at + 1)
    })
}

#[test]
fn outside_tokens_give_leaves_with_spans() {
    let tree = outside::tree::list(lex(" (1 ? _,2"));
    let outline = r#"list 0..9
  skip 0..1
  "(" 1..2
  item 2..3
    NUM 2..3
  skip 3..4
  error 4..7
  "," 7..8
  item 8..9
    NUM 8..9
"#;
    assert_eq!(tree.to_string(), outline);
    let errors: Vec<_> = tree.errors().iter().map(|error| (error.kind(), error.span())).collect();
    let bad = ErrorKind::Action(BadCharacter('?'));
    assert_eq!(errors, [(&bad, Span::from(4..5)), (&ErrorKind::Unexpected, Span::from(9..9))]);
}

#[test]
fn outside_tokens_give_values() {
    let (items, errors) = outside::recovering::list(lex("(1, 2 3, ?, 4"));
    assert_eq!((items, errors.len()), (Some(vec![1, 6, -1, 4]), 2));
    let (items, errors) =
        outside::recovering::list([Kind::Open, Kind::Number(7), Kind::Comma, Kind::Close]);
    assert_eq!((items, errors[0].span()), (Some(vec![7, -1]), Span::from(3..4)));
}

#[test]
fn outside_tokens_agree_with_the_strict_parser() {
    for input in crate::support::all_inputs(&["1", ",", "(", ")", "?", " _"], 4) {
        let (tree, strict) = (outside::tree::list(lex(&input)), outside::list(lex(&input)).err());
        assert_eq!(tree.errors().first(), strict.as_ref(), "in {input:?}");
        assert_eq!(outside::recovering::list(lex(&input)).1.first(), strict.as_ref());
        assert_eq!(
            tree.leaves()
                .map(|leaf| &input[std::ops::Range::from(leaf.span())])
                .collect::<String>(),
            input
        );
    }
}
