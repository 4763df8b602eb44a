//! `ll1 sample`. That parsers accept the sentences is tested in `agreement`.

use crate::support::{ll1, rust, shown, EXPRESSION};
use std::collections::BTreeSet;

#[test]
fn the_seed_decides() {
    let sample = |seed| shown(&["sample", "-", "--seed", seed, "-n", "30"], EXPRESSION);
    assert_eq!(sample("1"), sample("1"));
    assert_ne!(sample("1"), sample("2"));
    assert_eq!(sample("1").lines().count(), 30);
    assert!(sample("1").lines().collect::<BTreeSet<_>>().len() > 15);
}

#[test]
fn size_steers_the_length_even_of_a_grammar_that_explodes() {
    let longest = |size| {
        let samples = shown(&["sample", "-", "--size", size], "S -> S S S | S S | S | a");
        samples.lines().map(|line| line.split(' ').count()).max().unwrap()
    };
    assert_eq!(longest("0"), 1);
    assert!((100..=400).contains(&longest("300")), "{}", longest("300"));
}

#[test]
fn tokens_that_would_run_together_are_not_printed() {
    let grammar = r#"grammar! { mod g; token N = r"[0-9]+"; pub rule s = N ","? N; }"#;
    assert!(shown(&["sample", "-"], grammar).lines().all(|line| line.contains(',')));
    ll1(&["sample", "-"], grammar.replace(r#"","?"#, "")).says(1, "run together");
}

#[test]
fn what_has_no_sentence_says_why() {
    ll1(&["sample", "-"], "S -> a S").says(1, "`S` has no sentence");
    let scanned = rust(r#"token RAW = r"<" with end; pub rule s = RAW "!";"#);
    ll1(&["sample", "-"], &scanned).says(2, "pass --tokens");
    assert_eq!(shown(&["sample", "-", "--tokens", "-n", "1"], &scanned), "RAW !\n");
    let tested = rust(r#"pub rule s = &{ f() } "a";"#);
    ll1(&["sample", "-"], tested).says(0, "a condition decides");
}
