//! `#[recover]` and `recovering::`.

use crate::support::all_inputs;
use ll1::ErrorKind;

ll1::grammar! {
    mod lets;
    skip " ";
    token NAME = r"[a-z]+";
    token NUM = r"[0-9]+";

    pub rule program -> Vec<String> = stmt*;
    rule stmt -> String =
        | "let" name:NAME "=" value:value ";" { format!("{name}={value}") }
        | "{" inner:stmt* "}"                 { format!("{{{}}}", inner.join(" ")) }
        | #[recover]                          { format!("«{}»", text!()) };
    rule value -> u8 = "true" { 1 } | n:NUM { n.parse()? } | "(" value ")";

    pub rule values -> Vec<u8> = value* % ",";

    #[left_recursive]
    pub rule expr -> String =
        | #[left(1)] a:expr "+" b:expr { format!("({a}+{b})") }
        | #[left(2)] a:expr "*" b:expr { format!("({a}*{b})") }
        | n:NUM                        { n.parse::<u8>()?.to_string() }
        | "(" expr ")"
        | #[recover]                   { format!("«{}»", text!()) };

    pub rule total -> u32 = sum(0);
    rule sum(so_far: u32) -> u32 = "+" n:value sum(so_far + u32::from(n)) | "." { so_far } | #[recover] { so_far };
}

#[track_caller]
fn assert_program(input: &str, statements: &str, errors: usize) {
    let (value, found) = lets::recovering::program(input);
    assert_eq!((value.unwrap().join(" ").as_str(), found.len()), (statements, errors));
    assert_eq!(found.first(), lets::program(input).err().as_ref());
}

#[test]
fn a_rule_that_lacks_a_value_gives_its_stand_in() {
    assert_program("let a = 1; let b = 2;", "a=1 b=2", 0);
    assert_program("let a = 1; let = 2; let c = 3;", "a=1 «let = 2;» c=3", 1);
    assert_program("let a = ; let b = ?; let c = 3;", "«let a = ;» «let b = ?;» c=3", 2);
    assert_program("let a = 1; b = 2; let c = 3;", "a=1 «b = 2;» c=3", 1);
    assert_program("{ let = 1; let b = 2; } let c =", "{«let = 1;» b=2} «let c =»", 2);
}

#[test]
fn missing_punctuation_and_stray_text_cost_no_value() {
    assert_program("let a = 1 let b = (2; let c 3; } let d = 4;", "a=1 b=2 c=3 d=4", 4);
}

#[test]
fn failed_actions_are_collected() {
    assert_program(
        "let a = (256); let b = 2; let c = 999;",
        "«let a = (256);» b=2 «let c = 999;»",
        2,
    );
    let (_, errors) = lets::recovering::program("let a = (256 ; let b = 2;");
    let kinds: Vec<_> = errors.iter().map(|error| error.kind()).collect();
    assert!(matches!(kinds[..], [ErrorKind::Action(_), ErrorKind::Unexpected]));
}

#[test]
fn without_a_stand_in_there_is_no_value_but_all_errors() {
    let (value, errors) = lets::recovering::values("1,, 2, (3, 4");
    assert_eq!((value, errors.len()), (None, 2));
}

#[test]
fn an_operand_fails_by_itself() {
    let expr = |input| {
        let (value, errors) = lets::recovering::expr(input);
        (value.unwrap(), errors.len())
    };
    assert_eq!(expr("1 * ? + 2"), ("((1*«?»)+2)".into(), 1));
    assert_eq!(expr("300 + 2 * 400"), ("(«300»+(2*«400»))".into(), 2));
    assert_eq!(expr("(1 + ) * 2"), ("((1+«»)*2)".into(), 1));
}

#[test]
fn a_stand_in_sees_the_arguments_of_the_call_that_failed() {
    assert_eq!(lets::recovering::total("+ 1 + 2 + 300 + 4 .").0, Some(3));
}

#[test]
fn limits_hold() {
    let (value, errors) = lets::recovering::program(&"let a = 1; let b = 300;".repeat(300));
    assert_eq!((errors.len(), errors[100].kind()), (101, &ErrorKind::TooMany));
    assert_eq!(value.unwrap()[0], "a=1");
    let (value, errors) = lets::recovering::program(&"{".repeat(100_000));
    assert_eq!((value, errors.len(), errors[0].kind()), (None, 1, &ErrorKind::TooDeep));
}

ll1::grammar! {
    mod scoped(known: &mut Vec<String>);
    skip " ";
    token NAME = r"[a-z]+";

    pub rule program -> Vec<usize> = stmt*;
    rule stmt -> usize =
        | "def" name:NAME ";" { known.push(name.to_owned()); 0 }
        | &(n:NAME &{ known.iter().any(|it| it == n) }) name:NAME ";"
            { 1 + known.iter().position(|it| it == name).unwrap() }
        | #[recover] { 99 };
}

#[test]
fn an_action_never_runs_behind_a_guard_that_failed() {
    let (value, errors) = scoped::recovering::program("def a; b; a; def b; b;", &mut Vec::new());
    assert_eq!((value, errors.len()), (Some(vec![0, 99, 1, 0, 2]), 1));
}

#[test]
fn short_inputs_agree_with_the_strict_parser() {
    for input in all_inputs(&["let a ", "=", "1 ", "300 ", ";", "{", "}"], 4) {
        let ((value, errors), strict) = (lets::recovering::program(&input), lets::program(&input));
        assert_eq!(errors.first(), strict.as_ref().err(), "in {input:?}");
        assert!(strict.is_err() || value == strict.ok(), "in {input:?}");
    }
    for input in all_inputs(&["1 ", "300 ", "+", "*", "(", ")"], 4) {
        let (value, errors) = lets::recovering::expr(&input);
        assert_eq!(errors.first(), lets::expr(&input).err().as_ref(), "in {input:?}");
        assert!(value.is_some(), "in {input:?}");
    }
}

ll1::grammar! {
    mod ratios;
    skip " ";
    token NUM = r"[0-9]+";

    #[left_recursive]
    pub rule ratio -> u8 =
        | #[left(1)] a:ratio "/" b:ratio { a.checked_div(b).ok_or("division by zero")? }
        | n:NUM                          { n.parse()? }
        | #[recover]                     { 1 };

    pub rule texts -> Vec<&'input str> = "[" numbers* % "," "]";
    rule numbers -> &'input str = "<" NUM* { text!() };
    pub rule tagged -> &'input str = ">" numbers;
}

#[test]
fn an_action_that_ends_before_a_bad_token_fails_first() {
    let (_, errors) = ratios::recovering::ratio("1 / 0 ?");
    assert_eq!(errors[0], ratios::ratio("1 / 0 ?").unwrap_err());
    assert_eq!((errors.len(), errors[1].kind()), (2, &ErrorKind::InvalidToken));
}

#[test]
fn a_bracket_that_ends_the_input_too_soon_loses_no_value() {
    let (texts, errors) = ratios::recovering::texts("[<1], <2, <3, <4 ?]");
    assert_eq!((texts.unwrap(), errors.len()), (vec!["<1", "<2", "<3", "<4"], 2));
}

#[test]
fn a_span_neither_starts_nor_ends_with_stray_text() {
    assert_eq!(ratios::recovering::texts("[<1 ? 2 ?, <3]").0.unwrap(), ["<1 ? 2", "<3"]);
    assert_eq!(ratios::recovering::tagged("> ? <1").0, Some("<1"));
}

#[test]
fn an_operator_that_fails_before_its_first_token_is_passed_over() {
    ll1::grammar! {
        mod early;
        #[left_recursive]
        pub rule count -> u8 =
            | n:count next:{ n.checked_add(1).ok_or("too many")? } "+" { next }
            | "x" { 254 }
            | #[recover] { 0 };
    }
    let (count, errors) = early::recovering::count("x++++");
    assert_eq!((count, errors.len()), (Some(2), 1));
}
