//! `#[backtrack]`.

use crate::{at, failure};

ll1::grammar! {
    mod g(log: &mut Vec<&'static str>);
    skip " ";

    #[backtrack]
    pub rule nest =
        | "(" { log.push("open a") } nest ")" "a" { log.push("a") }
        | "(" { log.push("open b") } nest ")" "b" { log.push("b") }
        | "x";

    pub rule peeks = &("(" peeks ")" "a") "(" peeks ")" "a" | "(" peeks ")" "b" | "x";

    pub rule again = !(nest "!") nest | "?";

    #[left_recursive]
    pub rule less =
        | #[nonassoc(2)] less "<" less
        | #[prec(1)] less (&("<" "(" less ")" "!") "<") "(" less ")" "!"
        | "(" less ")"
        | "x";

    #[backtrack]
    pub rule far = "a" "b" "c" "d" | "a" "x";

    #[backtrack]
    pub rule optional -> bool = pair:("a" "b")? "a" "c" { pair.is_some() };

    #[backtrack]
    pub rule list -> usize = all:"a"+ % "," "," "b" { all.len() };

    #[backtrack]
    pub rule right = "a" "," right | "a";

    #[backtrack]
    #[left_recursive]
    pub rule generic -> u8 = n:generic "<" "a" ">" { n + 10 } | n:generic "<" "a" { n + 1 } | "a" { 0 };
}

fn nested(depth: usize) -> String {
    format!("{}x{}", "(".repeat(depth), ")b".repeat(depth))
}

#[test]
fn nesting_is_not_exponential_and_each_action_runs_once() {
    let mut log = Vec::new();
    assert_eq!(g::nest(&nested(60), &mut log), Ok(()));
    assert_eq!(log, [["open b"; 60], ["b"; 60]].concat());
    assert_eq!(g::peeks(&nested(60), &mut log), Ok(()));
}

#[test]
fn no_action_runs_when_no_alternative_matches() {
    let mut log = Vec::new();
    assert_eq!(failure(g::nest(&nested(60)[..100], &mut log)), at(100, r#""a" "b""#));
    assert!(log.is_empty());
}

#[test]
fn the_error_is_where_an_attempt_got_furthest() {
    assert_eq!(failure(g::far("a b c x", &mut Vec::new())), at(6, r#""d""#));
    assert_eq!(failure(g::far("a c", &mut Vec::new())), at(2, r#""b" "x""#));
}

#[test]
fn optionals_lists_and_operators_backtrack_too() {
    let log = &mut Vec::new();
    assert_eq!((g::optional("a b a c", log), g::optional("a c", log)), (Ok(true), Ok(false)));
    assert_eq!(g::list("a, a, b", log), Ok(2));
    assert_eq!(g::right("a, a, a", log), Ok(()));
    assert_eq!(g::generic("a<a><a", log), Ok(11));
}

#[test]
fn a_remembered_failure_keeps_what_it_expected() {
    assert_eq!(failure(g::again("((x)b)", &mut Vec::new())), at(6, r#""a" "b""#));
}

#[test]
fn looking_ahead_lifts_no_nonassoc_bar() {
    assert_eq!(g::less("x<x<(x<x)!", &mut Vec::new()), Ok(()));
    assert_eq!(failure(g::less("x<x<(x<x)", &mut Vec::new())), at(9, r#""!""#));
}
