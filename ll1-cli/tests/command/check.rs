//! `ll1 check`, and how grammars are found in a Rust file.

use crate::support::{file, ll1, path, rust, shown, EXPRESSION};

const TWO: &str = r#"
// ll1::grammar! { mod comment; }
const TEXT: &str = "grammar! { mod string; }";
ll1::grammar! { mod good; pub rule a = "a"; }
fn inner() { grammar!( pub mod bad; pub rule b = "é" "x" | "é" "y"; ); }
"#;

#[test]
fn every_call_is_checked_unless_one_is_picked() {
    ll1(&["check", "-"], TWO).says(1, "`good` is LL(1)").says(1, "`bad` gives no parser: 1 error");
    assert_eq!(
        shown(&["check", "-", "--grammar", "good"], TWO),
        "<stdin>: `good` is LL(1): 1 rule\n"
    );
    ll1(&["check", "-", "--grammar", "other"], TWO).says(2, "only: good, bad");
    ll1(&["sets", "-"], TWO).says(2, "pick one with --grammar: good, bad");
}

#[test]
fn both_sides_of_a_conflict_are_underlined() {
    let underlined = |grammar: &str| {
        let report = ll1(&["check", "-"], grammar).out;
        let lines: Vec<_> = report.lines().collect();
        let marked = lines.windows(2).filter_map(|pair| {
            let (start, end) = (pair[1].find(['^', '-'])?, pair[1].rfind(['^', '-'])?);
            let is_underline = pair[1][..start].trim() == "|";
            is_underline.then(|| pair[0].chars().skip(start).take(end + 1 - start).collect())
        });
        marked.collect::<Vec<String>>()
    };
    assert_eq!(underlined("S -> é a b\nT -> t\nS -> é c T"), ["é a b", "é c T"]);
    assert_eq!(
        underlined(&rust("pub rule s = \"é\" \"a\"\n | \"é\" \"b\";")),
        [r#""é" "a""#, r#""é" "b""#]
    );
}

#[test]
fn a_warning_is_a_finding() {
    let grammar = rust(r#"pub rule a = "a"; rule b = "b";"#);
    ll1(&["check", "-"], grammar).says(1, "warning: rule `b` is never used").says(1, "1 warning");
}

#[test]
fn a_quadratic_risk_is_only_a_note() {
    let grammar = rust(r#"skip COMMENT = r"/\*(?s:.)*?\*/"; pub rule a = ("/" | "*")*;"#);
    ll1(&["check", "-"], grammar).says(0, "note: scanning for `COMMENT` can take quadratic time");
}

#[test]
fn one_bad_file_hides_no_other() {
    let (good, empty) =
        (file("check-good.bnf", EXPRESSION), file("check-empty.rs", "fn main() {}"));
    let output = ll1(&["check", "missing.rs", &empty, &good], "");
    output.says(2, "can't read missing.rs").says(2, "has no `grammar!` call").says(2, "5 rules");
}

#[test]
fn unreadable_rust_is_placed() {
    ll1(&["check", "-"], "\ngrammar! { mod g; rule a = (; }")
        .says(1, "can't be read as Rust")
        .says(1, ":2:");
    ll1(&["sets", "-"], rust("pub rule a = b;")).says(1, "`b`").says(1, ":4:14");
    ll1(&["check", "-"], "grammar! {}").says(1, ":1:10");
    ll1(&["check", "-"], "grammar! { mod $name; }").says(1, "expands no macro");
}

#[test]
fn the_examples_are_clean() {
    let examples =
        ["lua", "json", "toml"].map(|name| path(&format!("../examples/{name}/syntax/grammar.rs")));
    let report = shown(&["check", &examples[0], &examples[1], &examples[2]], "");
    assert_eq!(report.matches("is LL(1)").count(), 3);
    assert!(!report.contains("quadratic"), "{report}");
}
