//! The classic examples of top-down parsing, with their sets and verdicts.

use crate::{assert_clean, examples, only, titles, Case};
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::flow::ChoiceId;
use ll1_analysis::lower;
use ll1_analysis::model::TokenId;
use ll1_analysis::sets::Sets;

/// Each row is `rule | can be empty | FIRST | FOLLOW | PREDICT of each alternative`.
#[track_caller]
fn assert_sets(declarations: &str, rows: &[&str]) {
    let grammar = Case::of(declarations).grammar;
    let flow = lower::as_written(&grammar);
    let sets = Sets::of(&grammar, &flow);
    let show = |set: &TokenSet| {
        let tokens = set.iter().filter(|&token| token != TokenId::END);
        let mut names: Vec<_> = tokens.map(|id| grammar.token(id).name.trim_matches('"')).collect();
        names.sort_unstable();
        names.extend(set.contains(TokenId::END).then_some("$"));
        names.join(" ")
    };
    let row = |rule| {
        let id = ChoiceId::body(rule);
        let arms = flow.choice(id).arms.iter();
        let predict: Vec<_> = arms.map(|arm| show(&sets.predict(id, &arm.symbols))).collect();
        let empty = if sets.is_nullable(id) { "yes" } else { "no" };
        let (name, first, follow) = (&grammar.rule(rule).name, sets.first(id), sets.follow(id));
        format!("{name} | {empty} | {} | {} | {}", show(first), show(follow), predict.join(" ; "))
    };
    assert_eq!(grammar.rule_ids().map(row).collect::<Vec<_>>(), rows);
}

/// The declarations with `mark` on each of `rules`.
fn marked(declarations: &str, mark: &str, rules: &[&str]) -> String {
    let mark_one = |declaration: &str| {
        let name = declaration.split('=').next().unwrap().split_whitespace().last();
        let mark = name.filter(|name| rules.contains(name)).map(|_| mark);
        format!("{} {declaration}", mark.unwrap_or_default())
    };
    declarations.split_inclusive(';').map(mark_one).collect()
}

#[test]
fn expression() {
    let grammar = r#"pub rule E = T E2;
        rule E2 = "+" T E2 | ();
        rule T = F T2;
        rule T2 = "*" F T2 | ();
        rule F = "(" E ")" | "id";"#;
    assert_sets(
        grammar,
        &[
            "E | no | ( id | ) $ | ( id",
            "E2 | yes | + | ) $ | + ; ) $",
            "T | no | ( id | ) + $ | ( id",
            "T2 | yes | * | ) + $ | * ; ) + $",
            "F | no | ( id | ) * + $ | ( ; id",
        ],
    );
    assert_clean(grammar);
}

#[test]
fn balanced() {
    let grammar = r#"pub rule S = () | "a" S "b";"#;
    assert_sets(grammar, &["S | yes | a | b $ | b $ ; a"]);
    assert_clean(grammar);
}

#[test]
fn factored() {
    let grammar = r#"pub rule E = T A;
        rule A = "+" E | ();
        rule T = F B;
        rule B = "*" T | ();
        rule F = "x" | "(" E ")";"#;
    assert_sets(
        grammar,
        &[
            "E | no | ( x | ) $ | ( x",
            "A | yes | + | ) $ | + ; ) $",
            "T | no | ( x | ) + $ | ( x",
            "B | yes | * | ) + $ | * ; ) + $",
            "F | no | ( x | ) * + $ | x ; (",
        ],
    );
    assert_clean(grammar);
}

#[test]
fn addition() {
    let grammar = r#"pub rule addition = "n" more;
        rule more = "+" "n" more | ();"#;
    assert_sets(grammar, &["addition | no | n | $ | n", "more | yes | + | $ | + ; $"]);
    assert_clean(grammar);
}

#[test]
fn nullables() {
    let grammar = r#"pub rule S = A B A | "c" C;
        rule A = () | "a";
        rule B = () | "b" D;
        rule C = A D | "b";
        rule D = "a" A | "c";"#;
    assert_sets(
        grammar,
        &[
            "S | yes | a b c | $ | a b $ ; c",
            "A | yes | a | a b c $ | a b c $ ; a",
            "B | yes | b | a $ | a $ ; b",
            "C | no | a b c | $ | a c ; b",
            "D | no | a c | a $ | a ; c",
        ],
    );
    let finding = only(grammar);
    assert!(finding.title.starts_with(r#"first/follow conflict in `A`: "a" "#));
    assert!(finding.notes[0].contains("ambiguous"));
    assert_eq!(finding.helps.len(), 1);
    assert!(finding.helps[0].starts_with("put `#[greedy]` on `A`"));
    assert_clean(&marked(grammar, "#[greedy]", &["A"]));
}

#[test]
fn unfactored() {
    let grammar = r#"pub rule E = T | T "+" E;
        rule T = F | F "*" T;
        rule F = "x" | "(" E ")";"#;
    assert_sets(
        grammar,
        &[
            "E | no | ( x | ) $ | ( x ; ( x",
            "T | no | ( x | ) + $ | ( x ; ( x",
            "F | no | ( x | ) * + $ | x ; (",
        ],
    );
    let expected = ["E", "T"].map(|rule| {
        format!(r#"first/first conflict in `{rule}`: two alternatives can start with "x" or "(""#)
    });
    assert_eq!(titles(grammar), expected);
    assert_clean(&marked(grammar, "#[factor]", &["E", "T"]));
}

#[test]
fn cad() {
    let grammar = r#"pub rule S = "c" A "d";
        rule A = "a" "b" | "a";"#;
    assert_sets(grammar, &["S | no | c | $ | c", "A | no | a | d | a ; a"]);
    let finding = only(grammar);
    assert!(finding.title.starts_with("first/first conflict in `A`"));
    assert_eq!(examples(&finding), ["c • a b d", "c • a d"]);
    assert_clean(&marked(grammar, "#[factor]", &["A"]));
    assert_clean(&marked(grammar, "#[backtrack]", &["A"]));
}

#[test]
fn left_recursive() {
    let grammar = r#"pub rule expr = expr "+" term | expr "-" term | term;
        rule term = term "*" factor | term "/" factor | factor;
        rule factor = "n" | "id";"#;
    assert_sets(
        grammar,
        &[
            "expr | no | id n | + - $ | id n ; id n ; id n",
            "term | no | id n | * + - / $ | id n ; id n ; id n",
            "factor | no | id n | * + - / $ | n ; id",
        ],
    );
    let expected =
        ["expr", "term"].map(|rule| format!("left recursion in `{rule}`: {rule} → {rule}"));
    assert_eq!(titles(grammar), expected);
    assert_clean(&marked(grammar, "#[left_recursive]", &["expr", "term"]));
}

#[test]
fn hidden_left_recursion() {
    let grammar = r#"pub rule addition = "n" | bang more;
        rule bang = "!" | ();
        rule more = addition "+" "n";"#;
    assert_sets(
        grammar,
        &[
            "addition | no | ! n | + $ | n ; ! n",
            "bang | yes | ! | ! n | ! ; ! n",
            "more | no | ! n | + $ | ! n",
        ],
    );
    for grammar in [grammar, &marked(grammar, "#[left_recursive]", &["addition", "more"])] {
        let finding = only(grammar);
        assert_eq!(finding.title, "left recursion in `addition`: addition → more → addition");
        assert!(finding.notes[0].starts_with("`bang` can be empty, so it doesn't break the cycle"));
    }
}

#[test]
fn follows_itself() {
    let grammar = r#"pub rule addition = more "n";
        rule more = "n" "+" more | ();"#;
    assert_sets(grammar, &["addition | no | n | $ | n", "more | yes | n | n | n ; n"]);
    let finding = only(grammar);
    assert!(finding.title.starts_with(r#"first/follow conflict in `more`: "n" "#));
    assert_eq!(finding.helps, [r#"look one token further: &("n" "+") "n" "+" more"#]);
    assert_clean(&grammar.replace("more = ", r#"more = &("n" "+") "#));
    let greedy = marked(grammar, "#[greedy]", &["more"]);
    assert_eq!(titles(&greedy), ["with `#[greedy]`, `more` accepts nothing"]);
}

#[test]
fn dangling_else() {
    let grammar = r#"pub rule statement = "n" | "if" "n" "then" statement otherwise;
        rule otherwise = "else" statement | ();"#;
    assert_sets(
        grammar,
        &[
            "statement | no | if n | else $ | n ; if",
            "otherwise | yes | else | else $ | else ; else $",
        ],
    );
    let finding = only(grammar);
    assert!(finding.title.starts_with(r#"first/follow conflict in `otherwise`: "else" "#));
    assert_eq!(examples(&finding), ["if n then if n then n • else n"; 2]);
    assert!(finding.helps[0].ends_with(r#"the first reading wins: "else" statement"#));
    assert_clean(&marked(grammar, "#[greedy]", &["otherwise"]));
}
