//! `#[no_skip]`.

use crate::{at, failure};

ll1::grammar! {
    mod g;
    skip r"\s+";
    skip r"//[^\n]*";
    token NAME = r"[a-z]+";
    #[contextual] token TEXT = r#"[^"{]+"#;

    pub rule values -> Vec<String> = value*;
    rule value -> String = string | path;
    #[no_skip]
    pub rule string -> String = "\"" parts:(t:TEXT { t.to_owned() } | hole)* "\"" { parts.concat() };
    rule hole -> String = "{" v:value "}" { format!("<{v}>") };
    #[no_skip]
    rule path -> String = NAME ("." name)* { text!().to_owned() };
    rule name = NAME;
    #[no_skip]
    pub rule tagged = "#" spaced "!";
    rule spaced = NAME NAME;
}

#[test]
fn nothing_is_skipped_between_its_items() {
    assert_eq!(g::string(r#"  " a {  b } // c"  "#).unwrap(), " a <b> // c");
    assert_eq!(g::string(r#""{ " {x} " }""#).unwrap(), "< <x> >");
}

#[test]
fn a_gap_belongs_to_the_innermost_rule_that_holds_both_tokens() {
    assert_eq!(g::values(" a.b  c ").unwrap(), ["a.b", "c"]);
    assert_eq!(failure(g::values("a. b")), at(2, "NAME"));
    assert_eq!(g::tagged("#a b!"), Ok(()));
    assert_eq!(failure(g::tagged("# a b!")), at(1, "NAME"));
    assert_eq!(failure(g::tagged("#a b !")), at(4, r#""!""#));
}

#[test]
fn what_may_only_touch_is_not_expected_after_a_gap() {
    assert_eq!(failure(g::values("a .b")), at(2, r#""\"" NAME end of input"#));
    assert_eq!(failure(g::values("a}")), at(1, r#""." "\"" NAME end of input"#));
}
