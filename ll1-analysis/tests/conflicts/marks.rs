//! Marks that settle nothing, and marks that leave an alternative no input.

use crate::{assert_clean, only, titles};

#[track_caller]
fn assert_idle(grammar: &str, mark: &str) {
    let finding = only(grammar);
    assert!(!finding.is_error() && finding.title.contains(mark), "{}", finding.message());
    assert!(finding.title.contains("settles nothing"));
}

#[test]
fn a_peek_that_its_own_alternative_contradicts_gets_a_warning() {
    let finding = only(r#"pub rule a = &("let" "x") "x" "=" | "y";"#);
    assert!(!finding.is_error() && finding.title.contains("never taken"));
    assert_clean(r#"pub rule a = "x" (";" | &("}") ()) ("}" | "y");"#);
    assert_clean(r#"#[contextual] token ">>"; pub rule a = &(">>") ">" ">" | "y";"#);
    assert_clean(r#"pub rule a = t<"x"> t<"y">; rule t<X> = &("x" "!") X "!" | X;"#);
}

#[test]
fn a_mark_on_a_rule_with_no_conflict_is_idle() {
    for mark in ["#[greedy]", "#[factor]", "#[backtrack]", "#[left_recursive]"] {
        assert_idle(&format!(r#"{mark} pub rule a = "x" "y"? | "z";"#), mark);
    }
}

#[test]
fn a_mark_is_idle_if_another_does_its_work() {
    assert_idle(r#"#[factor] #[backtrack] pub rule a = "x" "y" | "x";"#, "#[backtrack]");
    assert_idle(
        r#"#[factor] pub rule a = &("x" "1" | "x" "2") "x" ("1" | "2") | "x";"#,
        "#[factor]",
    );
}

#[test]
fn a_mark_is_needed_if_one_use_needs_it() {
    let template = r#"#[greedy] rule opt<X> = X?; pub rule s = opt<"a"> opt<"b">"#;
    assert_clean(&format!(r#"{template} "b"?;"#));
    assert_idle(&format!("{template};"), "#[greedy]");
    assert_clean(r#"#[left_recursive] #[greedy] pub rule e = #[left(1)] e "+" e | e "!" | "n";"#);
}

#[test]
fn a_peek_is_idle_only_if_it_is_positive_plain_and_overlaps_nothing() {
    assert_idle(r#"pub rule a = &("x" "y") "x" "y" | "z";"#, "peek");
    assert_idle(r#"pub rule a = (&("x" "y") "x" "y")+;"#, "peek");
    assert_clean(r#"pub rule a = ("x" (";" | &("}") ()))* "}";"#);
    assert_clean(r#"pub rule a = !("x" "y") "x" "y"? "z" | "z";"#);
    assert_clean(r#"pub rule a = &(b) "x" | "z"; rule b = &{ ready() } "x";"#);
    assert_clean(r#"pub rule a = &("x" "y") "x" "y" | &("x" "z") "x" "z";"#);
    assert_clean(r#"pub rule a = (&("x" "y") "x" "y")+ "x";"#);
}

#[test]
fn greed_excuses_neither_first_first_conflicts_nor_left_recursion() {
    let finding = only(r#"#[greedy] pub rule a = "x" | "x" "y";"#);
    assert_eq!(finding.notes, ["`#[greedy]` settles only first/follow conflicts"]);
    assert_eq!(titles(r#"#[greedy] pub rule a = a "x" | "y";"#), ["left recursion in `a`: a → a"]);
}

const NESTED: &str = r#"rule e = "(" e ")" | "n";"#;

#[test]
fn an_alternative_that_is_always_pre_empted_is_an_error() {
    for rule in [
        r#"#[backtrack] pub rule a = "x" | "x" "y";"#,
        r#"#[backtrack] pub rule a = e | e "=" e;"#,
        r#"#[backtrack] pub rule a = "x" "y"* | "x" "y" "z";"#,
        r#"#[backtrack] pub rule a = ("x" | "y") | "y" "z";"#,
        r#"#[backtrack] pub rule a = ("x" | "x" "y")* ";";"#,
        r#"pub rule a = &("x") "x" "z" | "x" "y";"#,
        r#"pub rule a = &(e) e | e "=" e;"#,
        r#"pub rule a = !("x" "z") "x" | "x" "y";"#,
        r#"pub rule a = &("n") e "!" | &("n" "?") e "?";"#,
    ] {
        let grammar = format!("{rule} {NESTED}");
        assert!(only(&grammar).title.contains("can never be taken"), "{rule}");
    }
}

#[test]
fn an_alternative_that_some_input_reaches_is_not() {
    for rule in [
        r#"#[backtrack] pub rule a = "x" "y" | "x";"#,
        r#"#[backtrack] pub rule a = e "=" e | e;"#,
        r#"#[backtrack] pub rule a = "x" | ("x" | "z") "y";"#,
        // The first commits to its optional, and then fails.
        r#"#[backtrack] pub rule a = "x" ("y" "z")? | "x" "y" "w";"#,
        r#"#[backtrack] pub rule a = b | "x" "y"; rule b = &{ ready() } "x";"#,
        r#"#[backtrack] pub rule a = b | "x" "y" "z"; #[no_skip] rule b = "x" "y";"#,
        r#"pub rule a = &{ ready() } "x" | "x" "y";"#,
        r#"pub rule a = &(e "=") e "=" e | e;"#,
        r#"pub rule a = &("x" | "y") "x" | ("x" | "y") "z";"#,
    ] {
        assert_clean(&format!("{rule} {NESTED}"));
    }
}

#[test]
fn greed_that_leaves_a_rule_nothing_to_accept_is_an_error() {
    let nothing = ["with `#[greedy]`, `a` accepts nothing"];
    assert_eq!(titles(r#"#[greedy] pub rule a = "x"* "x";"#), nothing);
    assert_clean(r#"#[greedy] pub rule a = "x"? "x";"#);
    assert_clean(r#"#[greedy] pub rule a = "x"* ("x" | "y");"#);
}
