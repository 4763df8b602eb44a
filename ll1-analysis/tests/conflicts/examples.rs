//! Examples are shortest, complete, and real text.

use crate::{examples, only, Case};

#[test]
fn both_readings_stand_in_the_shortest_context() {
    let finding = only(
        r#"token NAME = r"[a-z]+"; token NUM = r"[0-9]+";
        pub rule file = "mod" NAME block | block;
        rule block = "{" stmt* "}";
        rule stmt = NAME "=" NUM ";" | call ";";
        rule call = path "(" NUM* ")";
        rule path = NAME+ % ".";"#,
    );
    assert_eq!(examples(&finding), ["{ • a = 0 ; }", "{ • a ( ) ; }"]);
    assert_eq!(finding.details[2], r#"call ";"    (call → path → NAME)"#);
}

#[test]
fn an_empty_reading_is_shown_where_the_token_follows() {
    let finding = only(
        r#"pub rule s = a | "(" outer tail ")";
        rule outer = "o" a; rule a = "x"?; rule tail = "y"? word; rule word = "x" "!";"#,
    );
    assert_eq!(examples(&finding), ["( o • x x ! )", "( o • x ! )"]);
    let route = r#"leave out "x"    (after outer → a, s goes on with tail → word → "x")"#;
    assert_eq!(finding.details[2], route);
}

#[test]
fn the_token_with_the_shortest_examples_is_chosen() {
    let finding = only(r#"pub rule a = b "1" | b "2"; rule b = "(" "n" ")" | "n";"#);
    assert_eq!(examples(&finding), ["• n 1", "• n 2"]);
}

#[test]
fn a_shared_input_is_found_beyond_the_shortest_examples() {
    let finding = only(r#"pub rule a = b | c; rule b = "x" "y"*; rule c = "x" "y" "y" "z"?;"#);
    assert_eq!(finding.notes, ["the grammar is ambiguous: both readings fit `• x y y`"]);
    assert!(!only(r#"pub rule a = "x" | "x" "y";"#).message().contains("ambiguous"));
}

#[test]
fn gaps_are_what_the_grammar_skips() {
    let rules = r#"pub rule s = "<" a ">"; MARK rule a = "'" ("x" "!" | "x" "?") "'";"#;
    let shown = |header: &str, mark| {
        let findings =
            Case::whole(&format!("mod g; {header} {}", rules.replace("MARK", mark))).findings();
        examples(&findings[0])[0].to_owned()
    };
    assert_eq!(shown("", ""), "<'•x!'>");
    assert_eq!(shown(r#"skip "_";"#, ""), "<_'_•_x_!_'_>");
    assert_eq!(shown(r#"skip " ";"#, "#[no_skip]"), "< '•x!' >");
}

#[test]
fn a_line_break_stays_on_the_line() {
    let findings = Case::whole(r#"mod g; skip " "; pub rule a = "x" "\n" | "x";"#).findings();
    assert_eq!(examples(&findings[0]), [r"• x \n", "• x"]);
}

#[test]
fn outside_tokens_are_shown_by_name() {
    let grammar = r#"mod g; type Token = T; token "+" = T::Plus; token NUM = T::Num;
        pub rule a = NUM "+" NUM | NUM;"#;
    assert_eq!(examples(&Case::whole(grammar).findings()[0]), ["• NUM + NUM", "• NUM"]);
}

#[test]
fn a_contextual_clash_shows_the_text_that_is_both() {
    let finding = only(
        r#"token NAME = r"[a-z]+"; #[contextual] token "kind";
        pub rule a = "kind" NAME | NAME "=" NAME;"#,
    );
    assert_eq!(examples(&finding), ["• kind a", "• kind = a"]);
    assert_eq!(finding.helps, [r#"look one token further: &("kind" NAME) "kind" NAME"#]);
}

#[test]
fn the_start_is_named_unless_it_is_the_only_entry() {
    let note = |grammar| only(grammar).notes.concat();
    let input_for_b = "the examples are input for `b`";
    assert_eq!(note(r#"pub rule a = "a"; pub rule b = "x" | "x" "y";"#), input_for_b);
    assert_eq!(note(r#"pub rule a = "a"; rule b = "x" | "x" "y";"#), input_for_b);
    let in_peek = r#"pub rule a = &("x" "y"? "y") "x" "y"+ | "x";"#;
    assert_eq!(note(in_peek), "the examples show only what the peek reads");
}

#[test]
fn left_recursion_goes_once_round_its_cycle() {
    let finding = only(r#"pub rule a = b "x" | "y"; rule b = c "z" | "w"; rule c = a "v";"#);
    assert_eq!(finding.title, "left recursion in `a`: a → b → c → a");
    assert_eq!(examples(&finding), ["• y v z x", "• y"]);
}

#[test]
fn an_infix_operator_is_shown_with_its_last_operand() {
    let finding = only(r#"#[left_recursive] pub rule e = e ".." e? | "n";"#);
    assert_eq!(examples(&finding), ["n .. n • .."; 2]);
}
