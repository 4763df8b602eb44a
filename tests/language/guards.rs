//! Peeks and conditions.

use crate::{at, failure};

ll1::grammar! {
    mod g(types: &[&str]);
    skip " ";
    token NAME = r"[a-z]+";

    pub rule statement -> &str = &(NAME "=") NAME "=" NAME { "set" } | NAME "(" ")" { "call" };
    pub rule named -> (Option<&str>, &str) = (&(NAME ":") NAME ":")? NAME;
    pub rule all_but_last -> Vec<&str> = (!(NAME ";") NAME)* _:NAME ";";
    pub rule some_but_last -> Vec<&str> = (!(NAME ";") NAME)+ _:NAME ";";
    pub rule before_dots -> Vec<&str> = NAME+ % (&("," NAME) ",") "," "...";
    pub rule keyed -> Vec<&str> = (&(NAME ":") NAME ":")* % "," _:NAME;
    pub rule declaration -> &str =
        | &(n:NAME &{ types.contains(&n) }) NAME "*" NAME { "pointer" }
        | NAME "*" NAME { "product" };
    pub rule by_text -> bool = &(NAME NAME &{ text!() == "a b" }) NAME NAME { true } | NAME NAME { false };
    pub rule gated = &{ !types.is_empty() } "unsafe" | "safe";
    pub rule tag = "<" open:NAME ">" (&("/" close:NAME &{ close == open }) "/" NAME | "/" NAME "?");
    pub rule counted -> usize = n:{ types.len() } (&{ n > 0 } "x" { n } | "x" { 100 });
    pub rule not_x = !("x") ("x" | "y") | "z";
}

#[test]
fn a_peek_picks_an_alternative() {
    assert_eq!(g::statement("a = b", &[]), Ok("set"));
    assert_eq!(g::statement("a ( )", &[]), Ok("call"));
    assert_eq!(failure(g::statement("a b", &[])), at(2, r#""(" "=""#));
}

#[test]
fn a_guard_in_an_optional_or_a_list_decides_whether_it_goes_on() {
    assert_eq!(g::named("a: b", &[]), Ok((Some("a"), "b")));
    assert_eq!(g::named("b", &[]), Ok((None, "b")));
    assert_eq!(g::all_but_last("a b c;", &[]), Ok(vec!["a", "b"]));
    assert_eq!(g::some_but_last("a b c;", &[]), Ok(vec!["a", "b"]));
    assert_eq!(g::before_dots("a, b, ...", &[]), Ok(vec!["a", "b"]));
    assert_eq!(g::keyed("a:, b: c", &[]), Ok(vec!["a", "b"]));
    assert_eq!(g::keyed("c", &[]), Ok(vec![]));
}

#[test]
fn conditions_see_tokens_state_and_values() {
    assert_eq!(g::declaration("t * p", &["t"]), Ok("pointer"));
    assert_eq!(g::declaration("u * p", &["t"]), Ok("product"));
    assert_eq!((g::by_text("a b", &[]), g::by_text("a c", &[])), (Ok(true), Ok(false)));
    assert_eq!((g::tag("<a>/a", &[]), g::tag("<a>/b?", &[])), (Ok(()), Ok(())));
    assert_eq!((g::counted("x", &["t"]), g::counted("x", &[])), (Ok(1), Ok(100)));
}

#[test]
fn what_a_guard_rules_out_is_not_expected() {
    assert_eq!(failure(g::gated("unsafe", &[])), at(0, r#""safe""#));
    assert_eq!(failure(g::gated("", &["t"])), at(0, r#""safe" "unsafe""#));
    assert_eq!(failure(g::not_x("x", &[])), at(0, r#""y" "z""#));
}

ll1::grammar! {
    mod tags;
    token NAME = r"[a-z]+";
    pub rule element -> usize = "<" name:NAME ">" inside:children(name) { inside + 1 };
    rule children(open: &'input str) -> usize =
        | &("</" name:NAME &{ name == open }) "</" NAME ">" { 0 }
        | first:element rest:children(open) { first + rest };
}

#[test]
fn a_rules_own_peek_sees_its_parameters() {
    assert_eq!(tags::element("<a><b></b></a>"), Ok(2));
    assert!(tags::element("<a><b></a></b>").is_err());
}

#[test]
fn a_name_is_not_expected_where_a_peek_allows_only_some_of_its_tokens() {
    ll1::grammar! {
        mod named;
        #[name = "a value"] rule value = "1" | "[";
        pub rule start = &("1") value | "x";
    }
    assert_eq!(failure(named::start("[")), at(0, r#""1" "x""#));
}

#[test]
fn a_condition_may_read_a_token_through_a_format_string() {
    ll1::grammar! {
        mod formatted;
        type Token = u8;
        token BYTE = _;
        pub rule is_seven -> bool = &(n:BYTE &{ format!("{n:02}") == "07" }) BYTE { true } | BYTE { false };
    }
    assert_eq!([[7], [0]].map(formatted::is_seven), [Ok(true), Ok(false)]);
}
