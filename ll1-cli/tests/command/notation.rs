//! How a `.bnf` file is read.

use crate::support::{ll1, shown, EXPRESSION};

/// The productions that the command reads in `grammar`.
fn productions(grammar: impl AsRef<[u8]>) -> Vec<String> {
    let sets = shown(&["sets", "-"], grammar);
    let lines = sets.lines().filter(|line| line.contains(" → "));
    lines.map(|line| line.trim().split("  ").next().unwrap().to_owned()).collect()
}

#[test]
fn every_spelling_is_the_same_grammar() {
    for spelling in [
        "S -> a S b | ε",
        "S → a S b | ϵ\n",
        "S ::= 'a' S \"b\" | ''",
        "<S> ::= a <S> b | <empty>",
        "S : a S b | ;",
        "%%\nS\n  : a S b\n  | %empty\n  ;\n%%\n",
        "%%\nS : a S b | ;\n%%\nint main() { return yyparse('); }\n",
        "S -> a S b\nS -> epsilon",
        "S -> a S b | λ ;",
        "S -> a S b ; S -> eps",
        "S -> a S\n       b\n| EMPTY",
        "S -> a S b\n  -> ε",
        "  S->a S b|",
        "# Balanced.\nS -> a /* one\n two */ S b // more\n\n  | ε\n",
        "S\u{A0}->\t‘a’ S “b” | ε",
    ] {
        assert_eq!(productions(spelling), ["S → a S b", "S → ε"], "{spelling}");
        assert_eq!(ll1(&["check", "-"], spelling).out, "<stdin>: `stdin` is LL(1): 1 rule\n");
    }
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    let grammar = format!("{EXPRESSION}F -> id !\n");
    let windows = format!("\u{FEFF}{}", grammar.replace('\n', "\r\n"));
    let wide =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let clean = ll1(&["check", "-"], &grammar);
    clean.says(1, "6 | F -> id !");
    for bytes in [
        windows.clone().into_bytes(),
        grammar.replace('\n', "\r").into_bytes(),
        wide(&windows, u16::to_le_bytes),
        wide(&windows, u16::to_be_bytes),
        wide(&grammar, u16::to_le_bytes),
        windows.chars().flat_map(|char| u32::from(char).to_le_bytes()).collect(),
    ] {
        assert_eq!(ll1(&["check", "-"], bytes), clean);
    }
    ll1(&["check", "-"], b"S -> a\nS -> caf\xE9").says(2, "line 2 has the byte 0xE9");
    ll1(&["check", "-"], b"\xFF\xFES\0 ").says(2, "looks like UTF-16");
}

#[test]
fn signs_need_no_spaces() {
    assert_eq!(
        productions("E->(E)|-E|id+id|a<=b"),
        ["E → ( E )", "E → - E", "E → id + id", "E → a <= b"]
    );
    assert_eq!(productions("<a>::=<b c>+<a>\n<b c>::=a"), [r"<a> → <b c> + <a>", "<b c> → a"]);
    assert_eq!(productions("A′ -> x A’ | y"), ["A' → x A'", "A' → y"]);
}

#[test]
fn a_semicolon_ends_rules_only_where_it_can_end_them_all() {
    let terminal = "S -> id = E ;\nE -> id";
    assert_eq!(productions(terminal)[0], r#"S → id = E ";""#);
    ll1(&["check", "-"], terminal).says(0, "this `;` is read as a terminal");
    assert_eq!(productions("S -> id = E ;\nE -> id ;")[0], "S → id = E");
    assert_eq!(productions("L -> x ; L | y"), [r#"L → x ";" L"#, "L → y"]);
    assert_eq!(productions("L -> x ; y : L | z")[0], r#"L → x ";" y ":" L"#);
    ll1(&["check", "-"], "S : a ; b").says(1, "this `;` ends the rule");
}

#[test]
fn a_word_for_empty_is_a_terminal_among_others() {
    assert_eq!(productions("E -> λ x . E | x"), [r#"E → "λ" x . E"#, "E → x"]);
    assert_eq!(productions("S -> empty\nempty -> x"), ["S → empty", "empty → x"]);
}

#[test]
fn a_final_dollar_is_the_end_of_input() {
    assert_eq!(productions("S -> E $\nE -> x"), ["S → E", "E → x"]);
    assert_eq!(productions("S -> E '$'\nE -> x"), [r#"S → E "$""#, "E → x"]);
}

#[test]
fn directives_declare_tokens_skips_and_the_start() {
    let grammar = "%token NUM '[0-9]+' PLUS '+'\n%token STOP\n%skip ' +' '#.*'\n%start sum
        more : PLUS NUM more | STOP ;\nsum : NUM more ;";
    ll1(&["trace", "-", "1 + 23 STOP # done"], grammar).says(0, "3 expansions, 4 matches");
    ll1(&["trace", "-", "a b"], "%skip none\nS -> a b").says(1, "the grammar has no `skip`");
    ll1(&["trace", "-", "a \n  b"], r"S -> a '\n' b").says(0, "3 matches");
}

#[test]
fn names_that_rust_lacks_are_kept() {
    let grammar = "self -> E' E2 if-stmt\nE' -> a\nE2 -> b\nif-stmt -> c\n1st' -> d";
    assert_eq!(productions(grammar)[..3], ["self → E' E2 if-stmt", "E' → a", "E2 → b"]);
    ll1(&["check", "-"], grammar).says(1, "rule `1st'` is never used");
}

#[test]
fn what_may_be_misread_is_pointed_out() {
    ll1(&["sets", "-"], "S -> aSb | ε").says(0, "write `a S b` for several symbols");
    ll1(&["check", "-"], "E -> x E'").says(1, "`E'` has no rule");
    ll1(&["check", "-"], "S -> a* b").says(1, "this notation has no EBNF");
    ll1(&["check", "-"], "S -> a # b").says(0, "this is read as a comment");
    ll1(&["check", "-"], "S ->\n | a\n | b").says(0, "no empty alternative is read");
}

#[test]
fn mistakes_are_shown_in_the_file() {
    for (grammar, message, place) in [
        ("", "this file has no rules", "<stdin>"),
        ("S -> T\nT = b", "expected a rule", ":2:1"),
        ("S -> 'a", "quote a terminal", ":1:6"),
        ("S -> a /* b", "a comment", ":1:8"),
        ("<s> ::= <t>", "`<t>` has no rule", ":1:9"),
        ("%left '+'\nS -> a", "no directive that ll1 knows", ":1:1"),
        ("%start T\nS -> a", "`T` has no rule", ":1:8"),
        ("S -> é N\n%token N 'x*'", "empty", ":2:10"),
        ("%token S\nS -> a", "`S`", ":2:1"),
    ] {
        ll1(&["check", "-"], grammar).says(1, message).says(1, place);
    }
}
