//! Tokens from the user's own lexer.

use crate::{at, failure};
use ll1::{ErrorKind, Span};
use std::cell::Cell;

/// Neither `Clone` nor `PartialEq`.
enum Tok<'a> {
    Plus,
    Equals,
    Num(i64),
    Name(String),
    Word(&'a str),
    Other,
}

ll1::grammar! {
    mod g;
    type Token = Tok<'input>;
    token "+" = Tok::Plus;
    token "=" = Tok::Equals;
    token "let" = Tok::Word(word) if word.eq_ignore_ascii_case("let");
    token NUM -> i64 = Tok::Num(n) { n };
    token NAME -> String = Tok::Name(name) { name };
    token WORD -> &'input str = Tok::Word(word) { word };

    #[left_recursive]
    pub rule sum -> i64 = a:sum "+" b:NUM { a + b } | NUM;
    pub rule spanned -> Span = "let" (WORD WORD { span!() });
    #[backtrack]
    pub rule statement -> (String, i64) = NAME "=" sum | n:NAME { (n, 0) };
    pub rule tested -> bool = &(t:NUM &{ matches!(t, Tok::Num(0)) }) NUM { true } | NUM { false };
}

#[derive(Debug, PartialEq)]
struct Typed(u8);

impl From<u8> for Typed {
    fn from(code: u8) -> Self {
        Self(code)
    }
}

ll1::grammar! {
    mod typed;
    type Token = char;
    type Error = Typed;
    token DIGIT -> u32 = c @ '0'..='9' { c.to_digit(8).ok_or(8)? };
    pub rule digits -> Vec<u32> = DIGIT*;
}

#[test]
fn items_may_be_bare_spanned_or_results() {
    assert_eq!(g::sum([Tok::Num(1), Tok::Plus, Tok::Num(2)]), Ok(3));
    let words = [(Tok::Word("LET"), 0..3), (Tok::Word("a"), 4..5), (Tok::Word("b"), 7..8)];
    assert_eq!(g::spanned(words), Ok(Span { start: 4, end: 8 }));
    assert_eq!(g::prefix::sum([(Ok(Tok::Num(1)), 2..3), (Err(()), 4..5)]), Ok((1, 3)));
}

#[test]
fn errors() {
    assert_eq!(failure(g::sum([Tok::Num(1), Tok::Plus])), at(2, "NUM"));
    assert_eq!(g::sum([Tok::Equals]).unwrap_err().to_string(), r#"expected NUM, found "=""#);
    assert_eq!(g::sum([Tok::Other]).unwrap_err().to_string(), "expected NUM, found another token");
    let error = g::sum([(Ok(Tok::Num(1)), 0..1), (Err("bad"), 3..4)]).unwrap_err();
    assert_eq!((error.kind(), error.line(), error.column()), (&ErrorKind::InvalidToken, 0, 0));
    assert!(error.render("f", "1\n @").to_string().contains("f:2:2"));
}

#[test]
fn a_typed_error_takes_the_lexers() {
    let error = typed::digits([(Ok('1'), 0..1), (Err(7_u8), 1..2)]).unwrap_err();
    assert_eq!((error.kind(), error.span().start), (&ErrorKind::Action(Typed(7)), 1));
    let error = typed::digits("179".chars()).unwrap_err();
    assert_eq!((error.kind(), error.span().start), (&ErrorKind::Action(Typed(8)), 2));
}

#[test]
fn attempts_go_back_without_cloning() {
    let name = || Tok::Name("a".to_owned());
    assert_eq!(g::statement([name(), Tok::Equals, Tok::Num(4)]), Ok(("a".to_owned(), 4)));
    assert_eq!(g::statement([name()]), Ok(("a".to_owned(), 0)));
    assert_eq!(failure(g::statement([name(), Tok::Equals, Tok::Plus])), at(2, "NUM"));
    assert_eq!((g::tested([Tok::Num(0)]), g::tested([Tok::Num(1)])), (Ok(true), Ok(false)));
}

#[test]
fn the_stream_is_read_lazily() {
    let read = Cell::new(0);
    let endless = std::iter::repeat_with(|| Tok::Num(1)).inspect(|_| read.set(read.get() + 1));
    assert_eq!((g::prefix::sum(endless), read.get()), (Ok((1, 1)), 2));
}

/// Counts how many tokens exist at once.
struct Counted<'a>(&'a Cell<usize>);

impl Drop for Counted<'_> {
    fn drop(&mut self) {
        self.0.set(self.0.get() - 1);
    }
}

ll1::grammar! {
    mod folded;
    type Token = Counted<'input>;
    token ANY = Counted(_);
    #[left_recursive]
    pub rule pairs -> usize = n:pairs (&(ANY ANY) ANY ANY) { n + 1 } | n:pairs ANY { n } | () { 0 };
}

#[test]
fn ten_million_tokens_are_folded_in_flat_memory() {
    let alive = Cell::new(0);
    let tokens = (0..10_000_000).map(|_| {
        assert!(alive.replace(alive.get() + 1) < 2);
        Counted(&alive)
    });
    assert_eq!(folded::pairs(tokens), Ok(5_000_000));
}

macro_rules! is_zero {
    ($token:expr) => {
        matches!($token, Tok::Num(0))
    };
}

ll1::grammar! {
    mod patterns(seen: &mut Vec<i64>);
    type Token = Tok<'input>;
    token "if" = Tok::Word(word) if word == "if";
    token LOUD -> String = Tok::Name(mut name) if name.len() > 1 { name.push('!'); name };
    token SMALL -> i64 = Tok::Num(n) if n < 10 { seen.push(n); n };
    token BYTE -> u8 = Tok::Num(n) { n.try_into()? };

    pub rule loud -> String = "if" LOUD;
    pub rule dropped = SMALL BYTE;
    pub rule zero -> bool = &(n:SMALL &{ is_zero!(n) }) SMALL { true } | SMALL { false };
}

#[test]
fn a_patterns_guard_sees_what_its_block_sees() {
    let tokens = |name: &str| [Tok::Word("if"), Tok::Name(name.to_owned())];
    assert_eq!(patterns::loud(tokens("ab"), &mut Vec::new()), Ok("ab!".to_owned()));
    assert_eq!(failure(patterns::loud(tokens("a"), &mut Vec::new())), at(1, "LOUD"));
}

#[test]
fn a_block_with_effects_runs_although_its_value_is_dropped() {
    let mut seen = Vec::new();
    let error = patterns::dropped([Tok::Num(1), Tok::Num(300)], &mut seen).unwrap_err();
    assert!(matches!(error.kind(), ErrorKind::Action(_)));
    assert_eq!((error.span().start, seen), (1, vec![1]));
}

#[test]
fn a_condition_on_a_token_may_call_a_macro() {
    let zero = |n| patterns::zero([Tok::Num(n)], &mut Vec::new());
    assert_eq!((zero(0), zero(1)), (Ok(true), Ok(false)));
}

ll1::grammar! {
    mod words;
    type Token = &'input str;
    token "+" = "+" | "plus";
    token WORD -> &str = word { word };
    pub rule sum -> Vec<&str> = WORD+ % "+";
}

#[test]
fn tokens_may_be_references() {
    assert_eq!(words::sum("a plus b + c".split(' ')), Ok(vec!["a", "b", "c"]));
}

#[derive(Debug)]
pub enum Piece {
    Word(String),
    Dot,
}

ll1::grammar! {
    #![tree]
    mod sharing;
    type Token = Piece;
    token WORD -> String = Piece::Word(word) { word };
    token "." = Piece::Dot;

    #[factor] #[backtrack]
    pub rule line -> String =
        | &{ true } "." { String::new() }
        | first:WORD "."+ second:WORD { first + &second }
        | only:WORD "."* { only };
}

#[test]
fn an_attempt_leaves_the_value_of_a_shared_token_alone() {
    let word = |text: &str| Piece::Word(text.to_owned());
    let spanned = |pieces: Vec<Piece>| pieces.into_iter().zip((0..).map(|at| at..at + 1));
    assert_eq!(sharing::line(spanned(vec![word("a"), Piece::Dot, word("b")])).unwrap(), "ab");
    assert_eq!(sharing::line(spanned(vec![word("a"), Piece::Dot])).unwrap(), "a");
    assert!(sharing::tree::line(spanned(vec![word("a"), Piece::Dot])).errors().is_empty());
}
