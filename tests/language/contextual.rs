//! Tokens that compete only where the parser could accept them.

use crate::{at, failure};

ll1::grammar! {
    mod g;
    skip " ";
    skip r"//[^\n]*";
    token NAME = r"[a-zA-Z]+";
    #[contextual] token "kind";
    #[contextual] token "limit";
    #[contextual] token ">>";
    #[contextual] token REGEX = r"/[^/]+/";
    #[contextual] token REST = r"[^\n]+";

    pub rule soft -> &str = "kind" NAME;
    pub rule either -> u8 = &("kind" NAME) "kind" NAME { 1 } | NAME "=" NAME { 2 };
    pub rule other_way -> u8 = &(NAME "=") NAME "=" NAME { 2 } | "kind" NAME { 1 };

    pub rule type = NAME arguments?;
    rule arguments = "<" type ">";
    pub rule shift = operand (">>" operand | ">" operand)*;
    rule operand = NAME "!"?;

    pub rule division -> Vec<&str> = (NAME | REGEX)+ % "/";
    pub rule line -> (&str, &str) = NAME ":" (REST { text!() });

    #[greedy]
    rule alias -> Option<&str> = NAME?;
    pub rule aliased -> (Option<&str>, Option<&str>) = "*" alias "limit"?;
}

#[test]
fn a_soft_keyword_is_a_name_elsewhere() {
    assert_eq!(g::soft("kind kind"), Ok("kind"));
    assert_eq!(failure(g::soft("kinder x")), at(0, r#""kind""#));
}

#[test]
fn a_peek_settles_a_keyword_against_a_name() {
    for parse in [g::either, g::other_way] {
        assert_eq!((parse("kind x"), parse("kind = x"), parse("x = kind")), (Ok(1), Ok(2), Ok(2)));
    }
}

#[test]
fn only_this_call_site_counts() {
    assert_eq!(g::r#type("A<B<C>>"), Ok(()));
    assert_eq!(g::shift("a >> b > c"), Ok(()));
    assert_eq!(failure(g::shift("a > > b")), at(4, "NAME"));
    assert_eq!(g::division("a / /b/ / c"), Ok(vec!["a", "/b/", "c"]));
}

#[test]
fn it_competes_with_skips() {
    assert_eq!(g::line("a: // b"), Ok(("a", " // b")));
}

#[test]
fn greedy_takes_its_own_token() {
    assert_eq!(g::aliased("* limit limit"), Ok((Some("limit"), Some("limit"))));
}
