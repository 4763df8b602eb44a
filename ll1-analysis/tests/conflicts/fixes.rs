//! Which fixes are offered, and which are held back.

use crate::{only, Case};

/// The helps of the only finding, each on one line.
fn helps(grammar: &str) -> Vec<String> {
    let one_line = |help: &String| help.split_whitespace().collect::<Vec<_>>().join(" ");
    only(grammar).helps.iter().map(one_line).collect()
}

#[track_caller]
fn assert_offers(grammar: &str, ending: &str) {
    let helps = helps(grammar);
    assert!(helps.iter().any(|help| help.ends_with(ending)), "{helps:#?}");
}

#[track_caller]
fn assert_withholds(grammar: &str, word: &str) {
    let helps = helps(grammar);
    assert!(helps.iter().all(|help| !help.contains(word)), "{helps:#?}");
}

#[test]
fn a_shared_prefix_is_written_once() {
    let grammar = r#"pub rule a = "x" "y" "1" | "z" | "x" "y" "2" | "x";"#;
    assert_offers(grammar, r#"pub rule a = "x" ("y" ("1" | "2"))? | "z";"#);
    assert_offers(grammar, "to parse the shared prefix once, and decide after it");
}

#[test]
fn factoring_is_not_offered_if_it_only_moves_the_conflict() {
    assert_withholds(r#"pub rule s = a "b"; rule a = "a" "b" | "a";"#, "factor");
    assert_withholds(r#"pub rule a = "x" b | "x" "y" "z"; rule b = "y";"#, "factor");
    assert_withholds(r#"pub rule a = { f(); } "x" "y" | { g(); } "x";"#, "#[factor]");
}

#[test]
fn left_recursion_is_written_as_a_list() {
    let indirect = r#"pub rule a = b "x" | "y"; rule b = a "z" | "w";"#;
    assert_offers(indirect, r#"and remove `b`: pub rule a = ("w" "x" | "y") ("z" "x")*;"#);
    assert_offers(indirect, "on `a` and `b` to parse it as a loop that groups to the left");
    let nested = r#"pub rule a = (a ",")? "x";"#;
    assert_offers(nested, r#"or rewrite the rule: pub rule a = "x" ("," "x")*;"#);
    assert_offers(nested, "on `a` to parse it as a loop that groups to the left");
}

#[test]
fn operators_get_their_customary_levels() {
    assert_offers(
        r#"pub rule e = e "^" e | e "-" e | "-" e | e "+" e | e "[" e "]" | "n";"#,
        r#"| #[right(2)] e "^" e | #[left(1)] e "-" e | #[prec(3)] "-" e | #[left(1)] e "+" e | #[prec(4)] e "[" e "]" | "n";"#,
    );
}

#[test]
fn a_trailing_separator_becomes_part_of_the_list() {
    assert_offers(r#"pub rule a = "[" "x"* % "," ","? "]";"#, r#": "[" "x"* %% "," "]""#);
    let by_hand = r#"pub rule a = "k" "v" ("," "k" "v")* ","?;"#;
    assert_offers(by_hand, r#": ("k" "v")+ %% ",""#);
    assert_withholds(r#"pub rule a = "x"+ % "," "," "...";"#, "%%");
}

#[test]
fn a_peek_has_the_fewest_tokens() {
    let rules = r#"rule b = "x" "y" "2" "3";"#;
    assert_offers(
        &format!(r#"pub rule a = "x" "y" "1" "3" | b; {rules}"#),
        r#"look two tokens further: &("x" "y" "1") "x" "y" "1" "3""#,
    );
    let longer_is_later = r#"pub rule a = b | "x" "y"; rule b = "x";"#;
    assert_offers(longer_is_later, r#"further: &("x" "y") "x" "y""#);
}

#[test]
fn a_peek_keeps_the_inputs_that_were_never_in_conflict() {
    let grammar = r#"pub rule a = b | c; rule b = "x" "1" | "p"; rule c = "x" ("2" | "3") | "q";"#;
    assert_offers(grammar, r#"further: !("x" "1") c"#);
}

#[test]
fn a_peek_goes_where_the_decision_is() {
    assert_offers(r#"pub rule a = "x"+ % "," "," "...";"#, r#""x"+ % (&("," "x") ",") "," "...""#);
    assert_offers(
        r#"#[left_recursive] pub rule e = #[left(1)] e "<" "<" e | #[left(2)] e "<" e | "n";"#,
        r#"e (&("<" "<") "<") "<" e"#,
    );
    assert_offers(
        r#"pub rule s = a "b"; #[factor] rule a = "a" "b" | "a";"#,
        r#"further: "a" (&("b" "b") "b")"#,
    );
}

#[test]
fn backtracking_is_the_last_resort() {
    let rules = r#"rule b = "(" b ")" | "n"; rule c = "(" c ")" | "n";"#;
    let unbounded = format!(r#"pub rule a = b "x" | c "y"; {rules}"#);
    assert_eq!(
        helps(&unbounded),
        ["put `#[backtrack]` on `a` to take the first reading that matches whole"]
    );
    assert_withholds(&format!(r#"pub rule a = b | c; {rules}"#), "backtrack");
    assert_withholds(r#"pub rule a = "x" "y" | "x";"#, "backtrack");
}

#[test]
fn backtracking_comes_with_an_order_that_loses_no_example() {
    let rules = r#"rule b = "(" b ")" | "n"; rule c = "(" c ")" | "n";"#;
    assert_offers(
        &format!(r#"pub rule a = b | "z" | c "y"; {rules}"#),
        r#"have it try the longer readings first: pub rule a = c "y" | "z" | b;"#,
    );
}

#[test]
fn greed_is_not_offered_if_it_rejects_an_example_of_another_conflict() {
    let harmless = r#"pub rule a = "x"? "x"? ";""#;
    assert_offers(&format!("{harmless};"), r#"so that the first reading wins: take "x""#);
    let findings = Case::of(&format!(r#"{harmless} "y"? "y";"#)).findings();
    assert_eq!(findings.len(), 2);
    assert!(findings.iter().all(|finding| !finding.message().contains("greedy")));
}

#[test]
fn what_can_be_empty_is_taken_out_of_a_list() {
    assert_offers(r#"pub rule a = ("x"? "y"*)+;"#, r#"write ("x" | "y")*"#);
    assert_offers(r#"pub rule a = ("x"*)?;"#, r#"write "x"*"#);
    assert_offers(r#"pub rule a = f* % ","; rule f = "x"?;"#, r#"write f+ % ",""#);
}
