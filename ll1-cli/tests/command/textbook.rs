//! The classic grammars of top-down parsing and their sets, from both notations.

use crate::support::{ll1, rust, shown};
use serde_json::Value;

/// Each row is `rule: nullable: FIRST: FOLLOW: PREDICT; PREDICT`, in the order of the JSON.
fn check(bnf: &str, conflicts: &[&str], rows: &[&str]) {
    let mut tables = Vec::new();
    for grammar in [bnf.to_owned(), as_rust(bnf)] {
        let json: Value = serde_json::from_str(&shown(&["sets", "-", "--json"], &grammar)).unwrap();
        let found: Vec<_> = json["rules"].as_array().unwrap().iter().map(row).collect();
        assert_eq!(found, rows, "{grammar}");
        let report = ll1(&["check", "-"], &grammar);
        conflicts.iter().for_each(|title| _ = report.says(1, title));
        assert_eq!(report.status == 0, conflicts.is_empty(), "{}", report.out);
        let table = shown(&["table", "-"], &grammar);
        assert_eq!(table.contains("not LL(1)"), !conflicts.is_empty(), "{table}");
        tables.push((table, shown(&["sets", "-"], &grammar)));
    }
    assert_eq!(tables[0], tables[1]);
}

fn as_rust(bnf: &str) -> String {
    let rules: Vec<_> = bnf.lines().map(|line| line.trim().split_once(" -> ").unwrap()).collect();
    let word = |word: &str| match word {
        "ε" => "()".to_owned(),
        _ if word == "|" || rules.iter().any(|(name, _)| *name == word) => word.to_owned(),
        _ => format!("{word:?}"),
    };
    let rule = |(name, body): &(&str, &str)| {
        format!("rule {name} = {};", body.split(' ').map(word).collect::<Vec<_>>().join(" "))
    };
    rust(&format!("pub {}", rules.iter().map(rule).collect::<Vec<_>>().join("\n")))
}

fn row(rule: &Value) -> String {
    let set = |set: &Value| {
        let members = set.as_array().unwrap().iter().map(|member| member.as_str().unwrap());
        let bare = members.map(|member| match member {
            "$" => member,
            _ => member.strip_prefix('"').unwrap().strip_suffix('"').unwrap(),
        });
        bare.collect::<Vec<_>>().join(" ")
    };
    let alternatives = rule["alternatives"].as_array().unwrap().iter();
    let predict: Vec<_> = alternatives.map(|alternative| set(&alternative["predict"])).collect();
    let (name, nullable) = (rule["name"].as_str().unwrap(), &rule["nullable"]);
    let (first, follow) = (set(&rule["first"]), set(&rule["follow"]));
    format!("{name}: {nullable}: {first}: {follow}: {}", predict.join("; "))
}

#[test]
fn expression() {
    check(
        "E -> T E2
         E2 -> + T E2 | ε
         T -> F T2
         T2 -> * F T2 | ε
         F -> ( E ) | id",
        &[],
        &[
            "E: false: ( id: ) $: ( id",
            "E2: true: +: ) $: +; ) $",
            "T: false: ( id: ) + $: ( id",
            "T2: true: *: ) + $: *; ) + $",
            "F: false: ( id: ) * + $: (; id",
        ],
    );
}

#[test]
fn balanced() {
    check("S -> ε | a S b", &[], &["S: true: a: b $: b $; a"]);
}

#[test]
fn factored() {
    check(
        "E -> T A
         A -> + E | ε
         T -> F B
         B -> * T | ε
         F -> x | ( E )",
        &[],
        &[
            "E: false: ( x: ) $: ( x",
            "A: true: +: ) $: +; ) $",
            "T: false: ( x: ) + $: ( x",
            "B: true: *: ) + $: *; ) + $",
            "F: false: ( x: ) * + $: x; (",
        ],
    );
}

#[test]
fn addition() {
    check(
        "addition -> n more
         more -> + n more | ε",
        &[],
        &["addition: false: n: $: n", "more: true: +: $: +; $"],
    );
}

#[test]
fn nullables() {
    check(
        "S -> A B A | c C
         A -> ε | a
         B -> ε | b D
         C -> A D | b
         D -> a A | c",
        &["first/follow conflict in `A`"],
        &[
            "S: true: a b c: $: a b $; c",
            "A: true: a: a b c $: a b c $; a",
            "B: true: b: a $: a $; b",
            "C: false: a b c: $: a c; b",
            "D: false: a c: a $: a; c",
        ],
    );
}

#[test]
fn unfactored() {
    check(
        "E -> T | T + E
         T -> F | F * T
         F -> x | ( E )",
        &["first/first conflict in `E`", "first/first conflict in `T`"],
        &[
            "E: false: ( x: ) $: ( x; ( x",
            "T: false: ( x: ) + $: ( x; ( x",
            "F: false: ( x: ) * + $: x; (",
        ],
    );
}

#[test]
fn cad() {
    check(
        "S -> c A d
         A -> a b | a",
        &["first/first conflict in `A`"],
        &["S: false: c: $: c", "A: false: a: d: a; a"],
    );
}

#[test]
fn left_recursive() {
    check(
        "expr -> expr + term | expr - term | term
         term -> term * factor | term / factor | factor
         factor -> n | id",
        &["left recursion in `expr`", "left recursion in `term`"],
        &[
            "expr: false: id n: + - $: id n; id n; id n",
            "term: false: id n: * + - / $: id n; id n; id n",
            "factor: false: id n: * + - / $: n; id",
        ],
    );
}

#[test]
fn hidden_left_recursion() {
    check(
        "addition -> n | bang more
         bang -> ! | ε
         more -> addition + n",
        &["addition → more → addition"],
        &[
            "addition: false: ! n: + $: n; ! n",
            "bang: true: !: ! n: !; ! n",
            "more: false: ! n: + $: ! n",
        ],
    );
}

#[test]
fn follows_itself() {
    check(
        "addition -> more n
         more -> n + more | ε",
        &["first/follow conflict in `more`"],
        &["addition: false: n: $: n", "more: true: n: n: n; n"],
    );
}

#[test]
fn dangling_else() {
    check(
        "statement -> n | if n then statement otherwise
         otherwise -> else statement | ε",
        &["first/follow conflict in `otherwise`"],
        &["statement: false: if n: else $: n; if", "otherwise: true: else: else $: else; else $"],
    );
}
