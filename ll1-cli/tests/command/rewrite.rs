//! `ll1 rewrite`.

use crate::support::{ll1, rounds, rust, shown, EXPRESSION};
use fastrand::Rng;
use std::collections::{BTreeMap, BTreeSet};

#[test]
fn the_expression_grammar_becomes_the_textbook_one() {
    let rewritten = shown(&["rewrite", "-"], "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id");
    assert_eq!(rewritten, format!("{EXPRESSION}\n// The result is LL(1).\n"));
}

#[test]
fn indirect_recursion_is_substituted() {
    let expected = "B  -> n B'\nB' -> . x B' | ε\n\n// The result is LL(1).\n";
    assert_eq!(shown(&["rewrite", "-"], "%start B\nA -> B .\nB -> A x | n"), expected);
}

#[test]
fn left_corners_are_turned_where_substitution_leaves_a_conflict() {
    let expected =
        "S   -> b S' | S''\nS'  -> d S'' | ε\nS'' -> a S' | c S''\n\n// The result is LL(1).\n";
    assert_eq!(shown(&["rewrite", "-"], "S -> A a | b\nA -> A c | S d | ε"), expected);
}

#[test]
fn prefixes_are_factored_even_inside_other_rules() {
    let dangling = "S -> i E t S | i E t S e S | a\nE -> b";
    ll1(&["rewrite", "-"], dangling)
        .says(0, "S  -> i E t S S' | a\nS' -> e S | ε")
        .says(0, "first/follow");
    let hidden = "stmt -> id = id | call\ncall -> id ( )";
    ll1(&["rewrite", "-"], hidden)
        .says(0, "stmt  -> id stmt'\nstmt' -> = id | ( )\n\n// The result is LL(1).");
    let lists = rust(r#"pub rule s = "x"* "a" | "x"* "b";"#);
    ll1(&["rewrite", "-"], lists).says(0, "The result is LL(1).");
}

#[test]
fn a_grammar_with_no_ll1_form_is_left_alone() {
    let grammar = "S -> A | B\nA -> a A b | 0\nB -> a B b b | 1\n";
    ll1(&["rewrite", "-"], grammar).says(0, grammar).says(0, "not LL(1)");
    ll1(&["rewrite", "-"], "S -> S a").says(1, "`S` never finishes");
}

mod pasted {
    include!("pasted.txt");
}

#[test]
fn the_macro_form_compiles() {
    let grammar = "%token NUM '[0-9]+' DOT '.'\n<a sum> ::= <a sum> - self | self\nself ::= NUM | NUM DOT NUM";
    assert_eq!(shown(&["rewrite", "-", "--format", "macro"], grammar), include_str!("pasted.txt"));
    assert_eq!(pasted::stdin::a_sum("1 - 2.5 - 3"), Ok(()));
    assert!(pasted::stdin::a_sum("1 - .5").is_err());
}

#[test]
fn tokens_survive_textbook_form() {
    let grammar = r#"grammar! { mod g; fragment d = r"[0-9]"; token N = r"(?x) '(?&d)+ # feet
        "; token ANY = r"."; pub rule s = list<N> "|" "\u{1}" ANY; rule list<X> = X+ % ";"; }"#;
    let rewritten = shown(&["rewrite", "-", "--format", "bnf"], grammar);
    ll1(&["trace", "-", "'1;'22|\u{1}x"], &rewritten).says(0, "6 matches");
    ll1(&["trace", "-", "'1 |\u{1}x"], &rewritten).says(1, "rejected at 1:3");
}

#[test]
fn what_is_lost_is_named() {
    let grammar = rust(r#"#[contextual] token "k"; pub rule s = &{ f() } "k" | "x";"#);
    ll1(&["rewrite", "-"], &grammar).says(0, "may differ: the guards in `s`");
    ll1(&["rewrite", "-", "--format", "bnf"], &grammar).says(0, r#"#[contextual] on `"k"`"#);
}

/// The sentences of up to five letters, by brute force. Each word of `bnf` stands apart.
fn language(bnf: &str) -> BTreeSet<String> {
    let text = bnf.split("//").next().unwrap().replace("\n ", " ");
    let rules = text.lines().filter_map(|line| line.split_once("->"));
    let rules: Vec<_> = rules.map(|(name, body)| (name.trim(), body)).collect();
    let mut known: BTreeMap<_, _> =
        rules.iter().map(|&(name, _)| (name, BTreeSet::new())).collect();
    loop {
        let before = known.clone();
        for (name, body) in &rules {
            let sentences: Vec<_> = body.split('|').flat_map(|row| joined(row, &known)).collect();
            known.get_mut(name).unwrap().extend(sentences);
        }
        if known == before {
            return before[rules[0].0].clone();
        }
    }
}

fn joined(row: &str, known: &BTreeMap<&str, BTreeSet<String>>) -> BTreeSet<String> {
    row.split_whitespace().fold(BTreeSet::from([String::new()]), |starts, word| {
        let letter = BTreeSet::from([word.replace('ε', "")]);
        let ends = known.get(word).unwrap_or(&letter);
        let pairs = starts.iter().flat_map(|start| ends.iter().map(move |end| (start, end)));
        pairs.filter(|(a, b)| a.len() + b.len() <= 5).map(|(a, b)| format!("{a}{b}")).collect()
    })
}

fn random_grammar(rng: &mut Rng) -> String {
    let names = &["S", "A", "B"][..rng.usize(1..=3)];
    let symbols = [names, &["a", "b"]].concat();
    let mut rule = |name| {
        let rows = (0..rng.usize(2..=3)).map(|_| {
            let words = (0..rng.usize(..=3)).map(|_| symbols[rng.usize(..symbols.len())]);
            words.collect::<Vec<_>>().join(" ")
        });
        format!("{name} -> {}\n", rows.collect::<Vec<_>>().join(" | "))
    };
    names.iter().map(&mut rule).collect()
}

#[test]
fn random_grammars_keep_their_language_and_lose_their_left_recursion() {
    let (mut rng, mut compared) = (Rng::with_seed(1), 0);
    for _ in 0..rounds(40) {
        let grammar = random_grammar(&mut rng);
        let (rewritten, sentences) = (ll1(&["rewrite", "-"], &grammar), language(&grammar));
        if sentences.is_empty() && rewritten.err.contains("never finishes") {
            continue;
        }
        assert_eq!(rewritten.status, 0, "{grammar}{}", rewritten.err);
        assert_eq!(language(&rewritten.out), sentences, "{grammar}{}", rewritten.out);
        assert!(!rewritten.out.contains("left recursion"), "{grammar}{}", rewritten.out);
        compared += 1;
    }
    assert!(compared > rounds(20));
}
