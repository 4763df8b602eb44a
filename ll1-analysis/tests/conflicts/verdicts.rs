//! One cause is one error, and all causes come at once.

use crate::{assert_clean, only, titles};

#[test]
fn twenty_tokens_are_one_error() {
    let tokens: Vec<_> = (0..20).map(|index| format!("\"t{index}\"")).collect();
    let grammar = format!(r#"pub rule a = t "x" | t "y"; rule t = {};"#, tokens.join(" | "));
    assert!(only(&grammar).title.ends_with(r#""t4", "t5" or 14 more"#));
}

#[test]
fn alternatives_that_overlap_are_one_error_and_unrelated_ones_another() {
    let grammar = r#"pub rule a = "x" "1" | "y" "1" | "x" "2" | "y" "2" | "x" "3";"#;
    let expected = [
        r#"first/first conflict in `a`: three alternatives can start with "x""#,
        r#"first/first conflict in `a`: two alternatives can start with "y""#,
    ];
    assert_eq!(titles(grammar), expected);
}

#[test]
fn many_readings_are_counted() {
    let alternatives: Vec<_> = (0..9).map(|index| format!(r#""x" "t{index}""#)).collect();
    let finding = only(&format!("pub rule a = {};", alternatives.join(" | ")));
    assert_eq!(finding.notes, ["4 more are not shown"]);
}

#[test]
fn copies_of_a_construct_are_one_error() {
    only(r#"pub rule a = (&("g" "h") "g" "h" | "g" | "x" "y" | "x" "z")+;"#);
    only(r#"pub rule s = list<"a"> list<"b">; rule list<X> = X ("," "x" | "," "y");"#);
    only(
        r#"pub rule s = "1" a | "2" b;
        #[left_recursive] rule a = b "x" | "y" "p" | "y" "q";
        #[left_recursive] rule b = a "z";"#,
    );
}

#[test]
fn each_use_of_a_template_is_checked_by_itself() {
    let finding = only(r#"pub rule s = opt<"a"> ";" opt<"b">; rule opt<X> = X? "b";"#);
    assert!(finding.title.starts_with(r#"first/follow conflict in `opt<"b">`"#));
}

#[test]
fn a_fault_is_not_reported_again_as_its_effects() {
    for grammar in [
        r#"pub rule e = e "+" e | e "*" e | "-" e | "n";"#,
        r#"pub rule a = a "x" | ();"#,
        r#"pub rule a = "!"? a "x" | "y";"#,
        r#"pub rule a = a | "x";"#,
        r#"pub rule a = a "x";"#,
        r#"pub rule a = a;"#,
        r#"pub rule a = &(a) "x" | "y";"#,
    ] {
        assert!(only(grammar).message().contains("left recursion"), "{grammar}");
    }
    only(r#"pub rule a = ("x"? "y"?)*;"#);
    only(r#"pub rule a = b+; rule b = "x"*;"#);
    only(r#"pub rule s = a "y"; rule a = "(" b ")"; rule b = "[" a "]";"#);
}

#[test]
fn causes_of_every_kind_come_in_one_build() {
    let grammar = r#"pub rule s = "1" a | "2" b "x" | "3" c | "4" d | "5" e | "6" f;
        rule a = "x" | "x" "y";
        rule b = "x"?;
        rule c = "x"? | "y"?;
        rule d = ("x"?)*;
        rule e = e "x" "1" | e "x" "2" | "y";
        rule f = "(" f;"#;
    let expected = [
        r#"first/first conflict in `a`: two alternatives can start with "x""#,
        r#"first/follow conflict in `b`: "x" can start `"x"?`, and can also follow it"#,
        "conflict in `c`: two alternatives can be empty",
        r#"conflict in `d`: `("x"?)*` repeats something that can be empty"#,
        "left recursion in `e`: e → e",
        r#"first/first conflict in `e`: two alternatives can go on after `e` with "x""#,
        "`f` can never finish: every alternative needs `f` again",
    ];
    assert_eq!(titles(grammar), expected);
}

fn errors(declarations: &str) -> Vec<String> {
    let analysis = ll1_analysis::analyse(format!("mod g; {declarations}").parse().unwrap());
    analysis.findings.into_iter().map(|finding| finding.title).collect()
}

#[test]
fn a_mistake_in_one_place_hides_no_conflict_in_another() {
    let conflict = r#"first/first conflict in `a`: two alternatives can start with "x""#;
    for mistake in [
        "rule b = unknown;",
        r#"rule b = "y" |;"#,
        r#"rule b(3) = "y";"#,
        r#"token b = ".";"#,
        r#"rule b = c<"y">; rule c = "y";"#,
    ] {
        let errors = errors(&format!(r#"pub rule a = "x" b | "x"; {mistake}"#));
        assert_eq!(errors[1..], [conflict], "{mistake}");
    }
}

#[test]
fn a_mistake_is_not_reported_again_as_a_conflict() {
    for grammar in [
        r#"pub rule a = unknown* "x" | "y";"#,
        r#"pub rule a = unknown a | "y";"#,
        r#"pub rule a = b* "x"; rule b = "y" |;"#,
        r#"#[gredy] pub rule a = "if" a ("else" a)? | "x";"#,
        r#"#[left_recursive] pub rule e = #[left(1)] ee "+" e | #[left(2)] e "*" e | "n";"#,
        r#"#[backtrack] pub rule a = unknown "x" | "y";"#,
        r#"pub rule a = b "x" | c; #[greedy] rule b = "x"*; rule c = "c" b "y" |;"#,
    ] {
        assert_eq!(errors(grammar).len(), 1, "{grammar}: {:?}", errors(grammar));
    }
}

#[test]
fn a_mark_that_cannot_be_honoured_says_why() {
    for (rules, reason) in [
        (r#"a = {} a "x" | "y";"#, "the block before `a`"),
        (r#"a = (a "x" | "y") "z" | #[left(1)] a "+" a;"#, "inside a group"),
        (r#"a = (a "x")* "z";"#, "inside a list"),
        (r#"a = &("y" "x") a "x" | "y";"#, "a peek stands before `a`"),
        (r#"a(n: u8) = a(n + 1) "x" | "y";"#, "doesn't pass its own parameters"),
        (r#"a = b "x" | "y"; #[left_recursive] #[no_skip] rule b = a;"#, "only one of `a` and `b`"),
        (r#"a = b "x" | "y"; rule b = a "z";"#, "every rule on the cycle needs"),
    ] {
        let finding = only(&format!("#[left_recursive] pub rule {rules}"));
        assert!(finding.notes[0].contains(reason), "{}", finding.message());
    }
}

#[test]
fn a_block_is_not_shared_if_a_format_string_in_it_means_different_values() {
    let grammar = |text| {
        let group = format!(r#"("z" {{ format!({text:?}) }})"#);
        format!(r#"#[factor] pub rule s = a:"x" "y" {group} "1" | "x" a:"y" {group} "2";"#)
    };
    for text in ["{a}", "{{{a:?}}}", "{:>a$}", "{b:0a$.c$}", "{:.a$}"] {
        assert!(only(&grammar(text)).title.contains("conflict"), "{text}");
    }
    for text in ["a", "{{a}}", "{ab}", "{b:a>9}"] {
        assert_clean(&grammar(text));
    }
}

#[test]
fn factoring_says_that_precedence_is_in_its_way() {
    let grammar = r#"#[left_recursive] #[factor]
        pub rule e = #[left(2)] e ">" ">" e | #[left(1)] e ">" e | "n";"#;
    assert!(only(grammar).notes.iter().any(|note| note.contains("different precedence")));
}

#[test]
fn recursion_on_both_sides_is_ambiguous_only_if_it_is_a_whole_operand() {
    let grammar = r#"#[left_recursive] pub rule e = sum END | "n";
        #[left_recursive] rule sum = e "+" e;"#;
    assert_clean(&grammar.replace("END", r#"";""#));
    assert!(only(&grammar.replace("END", "")).notes[0].contains("ambiguous"));
}

#[test]
fn precedence_marks_must_fit() {
    for (alternatives, title) in [
        (r#"#[prec(1)] e "+" e"#, r#"`e "+" e` is infix, so its mark must say how it groups"#),
        (r#"#[left(1)] e "!""#, r#"`e "!"` has one operand, so it has no side to group to"#),
        (r#"e "!" | #[prec(1)] "(" e ")""#, r#"`"(" e ")"` is not an operator"#),
        (
            r#"#[left(1)] e "+" e | #[right(1)] e "-" e"#,
            "conflict: the operators of level 1 group in different ways",
        ),
        (
            r#"#[left(1)] e "+" e | e "!""#,
            r#"conflict in `e`: `e "!"` has no precedence, and others do"#,
        ),
    ] {
        assert_eq!(
            titles(&format!(r#"#[left_recursive] pub rule e = {alternatives} | "n";"#)),
            [title]
        );
    }
}

#[test]
fn the_other_side_is_labelled() {
    let labels =
        |grammar| only(grammar).labels.into_iter().map(|label| label.1).collect::<Vec<_>>();
    assert_eq!(labels(r#"pub rule a = "x" | "x" "y";"#), ["so can this one"]);
    assert_eq!(labels(r#"pub rule a = b "x"; rule b = "x"?;"#), [r#""x" follows it here"#]);
}
