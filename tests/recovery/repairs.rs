//! What recovery makes of common mistakes.

use crate::support::{checked, json, parsed};
use ll1::ErrorKind;

ll1::grammar! {
    #![tree]
    mod blocks;
    skip r"\s+";
    token NAME = r"[a-z]+";

    pub rule file = stmt*;
    rule stmt = "do" stmt* "end" | NAME "=" NAME ("(" NAME* % "," ")")? ";";
}

#[test]
fn a_missing_token_is_supposed() {
    assert_eq!(parsed!(json::value, "[1 2]"), ("value([ value(1) value(2) ])", 1));
    assert_eq!(parsed!(json::value, r#"{"a" 1}"#), (r#"value({ member("a" value(1)) })"#, 1));
    assert_eq!(parsed!(json::value, "[[1"), ("value([ value([ value(1)))", 1));
    assert_eq!(parsed!(json::value, "[1,]"), ("value([ value(1) , ])", 1));
    assert_eq!(parsed!(json::value, " "), ("value()", 1));
}

#[test]
fn stray_text_is_set_aside() {
    assert_eq!(parsed!(json::value, "[1 : , 2]"), ("value([ value(1) «:» , value(2) ])", 1));
    assert_eq!(
        parsed!(json::value, "[1, : : } : 2]"),
        ("value([ value(1) , «: : } :» value(2) ])", 1)
    );
    assert_eq!(parsed!(json::value, "] 1 "), ("value(«]» 1)", 1));
    assert_eq!(parsed!(json::value, "1 2 3"), ("value(1 «2 3»)", 1));
    assert_eq!(
        parsed!(blocks::file, "a=b; end c=d;"),
        ("file(stmt(a = b ;) «end» stmt(c = d ;))", 1)
    );
}

#[test]
fn a_list_is_left_for_a_token_of_what_encloses_it() {
    let expected = "file(stmt(do stmt(a = f ( x) end) stmt(b = c ;))";
    assert_eq!(parsed!(blocks::file, "do a = f(x end b = c;"), (expected, 1));
}

#[test]
fn a_bracket_that_ends_the_input_too_soon_loses_nothing() {
    let expected = "value([ value(1) «]» , value(2) , value(3) ])";
    assert_eq!(parsed!(json::value, "[1], 2, 3]"), (expected, 1));
    assert_eq!(parsed!(json::value, "1, 2, 3]"), ("value(value(1) , value(2) , value(3) ])", 1));
    assert_eq!(parsed!(json::value, "[1]]"), ("value([ value(1) ] «]»)", 1));
    assert_eq!(parsed!(json::value, "[1] : : : :"), ("value([ value(1) ] «: : : :»)", 1));
}

#[test]
fn nor_does_it_hide_a_later_mistake() {
    let expected = "value([ value(1) «]» , value(2) , value(3) , value(4) value(5) , value(6) ])";
    assert_eq!(parsed!(json::value, "[1], 2, 3, 4 5, 6]"), (expected, 2));
}

#[test]
fn what_is_no_token_is_set_aside_whole() {
    assert_eq!(parsed!(json::value, "[1, §€ 2]"), ("value([ value(1) , «§€» value(2) ])", 1));
    assert_eq!(
        parsed!(json::value, r#"["a\qb", "c"]"#),
        (r#"value([ «"a\qb"» , value("c") ])"#, 1)
    );
    assert_eq!(parsed!(json::value, "[\"a, 1\n, 2]"), ("value([ «\"a, 1» , value(2) ])", 1));
    assert_eq!(parsed!(json::value, "[1 /* , 2]"), ("value([ value(1) «/* , 2]»)", 1));
}

#[test]
fn each_mistake_is_one_error_with_what_was_expected_there() {
    let tree = checked!(blocks::file, "a = ;\ndo b c; end\nd = e(f g);\n? h = i;\nj = k");
    let errors: Vec<_> = tree.errors().iter().map(ToString::to_string).collect();
    assert_eq!(
        errors,
        [
            r#"1:5: expected NAME, found ";""#,
            r#"2:6: expected "=", found "c""#,
            r#"3:9: expected ")" or ",", found "g""#,
            r#"4:1: expected "do", NAME or end of input, found "?""#,
            r#"5:6: expected "(" or ";", found end of input"#,
        ]
    );
    assert_eq!(tree.errors()[3].kind(), &ErrorKind::InvalidToken);
}

#[test]
fn mistakes_close_together_are_all_reported() {
    assert_eq!(checked!(blocks::file, "a = ; b = ; c = ; d = e;").errors().len(), 3);
    assert_eq!(checked!(json::value, "[1,,2,,3]").errors().len(), 2);
}

#[test]
fn nor_does_one_after_a_list_in_a_rule_of_its_own() {
    ll1::grammar! {
        #![tree]
        mod nested;
        pub rule list = "[" items "]";
        rule items = "a" items | ();
    }
    let expected = "list([ items(a «]» items(a items(a items(a items())))) ])";
    assert_eq!(parsed!(nested::list, "[a]aaa]"), (expected, 1));
}
