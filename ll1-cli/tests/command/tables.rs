//! `ll1 sets` and `ll1 table` beyond the textbook grammars.

use crate::support::{ll1, rust, shown, EXPRESSION};

#[test]
fn why_follows_a_shortest_chain() {
    let why = |rule, token| shown(&["sets", "-", "--why", rule, token], EXPRESSION);
    let follow = "+ is not in FIRST(T')
+ is in FOLLOW(T'):
  T → F T'     what follows T follows T'
  E → T E'     E' can come after T
  E' → + T E'  E' can start with +
+ predicts T' → ε, which can be empty, and it is in FOLLOW(T')
";
    assert_eq!(why("T'", "+"), follow);
    let first = "id is in FIRST(T):
  T → F T'  T can start with F
  F → id    F can start with id
id is not in FOLLOW(T)
id predicts T → F T', which can start with it
";
    assert_eq!(why("T", "\"id\""), first);
    assert!(why("F", "$").contains("since T' can be empty"));
    assert!(why("F", "$").contains("E is a start symbol"));
}

#[test]
fn json_has_the_rules_as_written_and_spells_tokens_as_errors_do() {
    let grammar = rust(r#"#[name = "a number"] token N = r"\d+"; pub rule list = N* % "," "$"?;"#);
    let first = serde_json::json!(["\"$\"", "a number"]);
    let expected = serde_json::json!({ "rules": [{
        "name": "list", "nullable": true, "first": first, "follow": ["$"],
        "alternatives": [{ "predict": ["\"$\"", "a number", "$"] }],
    }]});
    let json = shown(&["sets", "-", "--json"], grammar);
    assert_eq!(serde_json::from_str::<serde_json::Value>(&json).unwrap(), expected);
}

#[test]
fn a_conflict_takes_a_line_for_each_production() {
    let expected = "   a          b      $
S  ! S → a    S → b
   ! S → a b

! marks 1 cell with a conflict: the grammar is not LL(1).
";
    assert_eq!(shown(&["table", "-"], "S -> a | a b | b"), expected);
}

#[test]
fn a_settled_cell_is_no_conflict() {
    let grammar = rust(r#"#[factor] pub rule s = "a" | "a" t; rule t = "b" | "b" "c";"#);
    ll1(&["table", "-"], &grammar).says(0, "~ s → a t").says(0, "! t → b c");
    let applied = ll1(&["table", "-", "--applied"], &grammar);
    assert!(!applied.says(0, "s → a s'").says(0, "! t → b c").out.contains('~'));
}

#[test]
fn markdown_keeps_bars_and_backticks_in_their_cells() {
    let table = shown(&["table", "-", "--format", "markdown"], "S -> '|' | ` | ` x");
    let row = r#"| `S` | `S → "\|"` | **! conflict**<br>`` S → ` ``<br>`` S → ` x `` |  |  |"#;
    assert_eq!(table.lines().nth(2), Some(row));
}

#[test]
fn no_csv_cell_starts_as_a_formula() {
    let expected = r#"rule,"""=""","""+""","""@x""",""",""",$
S,"S -> ""=""","conflict: S -> ""+"" | S -> ""+"" ""@x""",,"S -> "",""",S -> ()
"#;
    let csv = shown(&["table", "-", "--format", "csv"], "S -> = | + | + '@x' | , | ε");
    assert_eq!(csv, expected.replace('\n', "\r\n"));
}

#[test]
fn a_wide_table_becomes_a_list() {
    let keywords: Vec<_> = (0..30).map(|number| format!("keyword{number}")).collect();
    let grammar = format!("S -> {}", keywords.join(" | "));
    ll1(&["table", "-"], &grammar).says(0, "M[S, keyword29]  S → keyword29");
    ll1(&["sets", "-"], &grammar).says(0, "  S → keyword29\n    PREDICT  keyword29");
}
