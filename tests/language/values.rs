//! What items and alternatives match, and the values that they give.

use crate::{at, failure};

ll1::grammar! {
    mod g;
    skip r"\s+";
    token NUM = r"[0-9]+";
    token NAME = r"[a-z]+";

    pub rule sum -> i64 = first:atom rest:("+" atom)* { first + rest.iter().sum::<i64>() };
    rule atom -> i64 = | n:NUM { n.parse()? } | '(' sum ")";

    pub rule pair -> (&'input str, i64) = (NAME ":" atom);
    pub rule operator -> &str = ("+" | "-");
    pub rule maybe -> Option<&str> = "!"? unit;
    rule unit = NAME;
    pub rule bound -> (i64, &str) = _:NUM mut n:atom { n += 1 } atom:(NAME) { (n, atom) };
    pub rule around -> &str = _:NUM NAME _:NUM;
    pub rule plus -> Vec<&str> = NUM+;
    pub rule commas -> Vec<&str> = NUM+ % ",";
    pub rule any_commas -> Vec<&str> = NUM* % ("," | ";");
    pub rule trailing -> Vec<&str> = NUM+ %% ",";
    pub rule any_trailing -> Vec<&str> = NUM* %% ",";
    pub rule fields -> Vec<Option<&str>> = NAME?+ % ",";
    pub rule loose -> Vec<&str> = NUM+ % ","?;
    pub rule nothing -> u8 = "x" { 1 } | () { 0 };
    pub rule dropped = NUM { "a value of one type" } | NAME { 1 };
    pub rule type = else+;
    rule else = "else";
}

#[test]
fn a_rule_gives_its_block() {
    assert_eq!(g::sum("1 + (2 + 3)"), Ok(6));
    assert_eq!(g::nothing(""), Ok(0));
    assert_eq!(g::nothing("x"), Ok(1));
}

#[test]
fn without_a_block_the_value_comes_from_the_items() {
    assert_eq!(g::pair("a: 1"), Ok(("a", 1)));
    assert_eq!(g::operator("-"), Ok("-"));
    assert_eq!(g::maybe("! a"), Ok(Some("!")));
    assert_eq!(g::maybe("a"), Ok(None));
    assert_eq!(g::around("1 a 2"), Ok("a"));
    assert_eq!(g::dropped("a"), Ok(()));
}

#[test]
fn a_binding_is_seen_by_what_follows() {
    assert_eq!(g::bound("0 1 a"), Ok((2, "a")));
}

#[test]
fn lists() {
    assert_eq!(g::plus("1 2"), Ok(vec!["1", "2"]));
    assert_eq!(failure(g::plus("")), at(0, "NUM"));
    assert_eq!(g::any_commas(""), Ok(vec![]));
    assert_eq!(g::any_commas("1,2;3"), Ok(vec!["1", "2", "3"]));
    assert_eq!(g::fields(",a,"), Ok(vec![None, Some("a"), None]));
    assert_eq!(g::loose("1 2, 3"), Ok(vec!["1", "2", "3"]));
}

#[test]
fn only_a_double_percent_allows_a_trailing_separator() {
    assert_eq!(failure(g::commas("1,")), at(2, "NUM"));
    assert_eq!(g::trailing("1,"), Ok(vec!["1"]));
    assert_eq!(g::any_trailing("1,2,"), Ok(vec!["1", "2"]));
    assert_eq!(failure(g::any_trailing(",")), at(0, "NUM end of input"));
    assert_eq!(failure(g::trailing("1,,")), at(2, "NUM end of input"));
}

#[test]
fn keywords_name_rules() {
    assert_eq!(g::r#type("else else"), Ok(()));
}

#[test]
fn a_prefix_ends_with_its_last_token() {
    assert_eq!(g::prefix::sum(" 1 + 2  ) x"), Ok((3, 6)));
    assert_eq!(g::prefix::sum("1 @"), Ok((1, 1)));
    assert_eq!(failure(g::prefix::sum("1 + )")), at(4, r#""(" NUM"#));
}

#[test]
fn a_prefix_stops_before_a_token_that_breaks_off() {
    ll1::grammar! {
        mod strings;
        skip " ";
        token STRING = r#""[^"]*""#;
        pub rule all -> Vec<&str> = STRING*;
    }
    assert_eq!(strings::prefix::all(r#""a" "b"#), Ok((vec![r#""a""#], 3)));
}

ll1::grammar! {
    mod shared_byte;
    token QUOTED = r"'[a-z]*'";
    token TAG = r"<[a-z]+>";
    pub rule item -> &str = text | "!";
    rule text -> &str = QUOTED | TAG | "<";
}

#[test]
fn a_branch_keeps_the_tokens_that_their_first_byte_does_not_give_away() {
    for input in ["'a'", "<a>", "<", "!"] {
        assert_eq!(shared_byte::item(input), Ok(input));
    }
}
