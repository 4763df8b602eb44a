//! What a user expects of any command.

use crate::support::{command, file, finish, ll1, rust, shown, EXPRESSION};
use std::io::Read;

#[test]
fn every_help_has_examples() {
    assert!(shown(&["--help"], "").contains("Examples:"));
    for name in ["check", "sets", "table", "trace", "rewrite", "sample", "report"] {
        assert!(shown(&[name, "--help"], "").contains(&format!("Examples:\n  ll1 {name} ")));
    }
}

#[test]
fn misuse_exits_with_2() {
    ll1(&["sets"], "").says(2, "<FILE>");
    ll1(&["trace", "-", "-"], EXPRESSION).says(2, "can't both be standard input");
    ll1(&["sets", "-", "--why", "e", "+"], EXPRESSION).says(2, "did you mean `E`?");
    ll1(&["sets", "-", "--why", "E", "-"], EXPRESSION).says(2, "no token `-`");
    ll1(&["sample", "-", "--start", "T"], EXPRESSION).says(2, "`T` is no entry point");
}

#[test]
fn colour_is_for_terminals() {
    let has_colour = |variables: &[&str]| {
        let variables = variables.iter().map(|name| (name, "1"));
        finish(command(&["check", "-"]).envs(variables), "S -> a | a b").out.contains('\u{1B}')
    };
    assert!(!has_colour(&[]));
    assert!(has_colour(&["CLICOLOR_FORCE"]));
    assert!(!has_colour(&["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let grammar = file("pipe.bnf", EXPRESSION);
    let mut child = command(&["sample", &grammar, "-n", "1000000000"]).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &[][..]));
}

#[test]
fn no_control_character_reaches_the_terminal() {
    let grammar = rust("#[name = \"\\x1b[2J\"] token A = r\"a\"; pub rule s = A \"\x1b\" | \"b\";");
    for args in [&["trace", "-", "\x1b[2J"][..], &["sets", "-"], &["table", "-"], &["rewrite", "-"]]
    {
        let output = ll1(args, &grammar);
        assert!(!output.out.is_empty() && !output.out.contains('\x1b'), "{output:?}");
    }
    let report = ll1(&["check", "-"], grammar.replace("\"b\"", "A"));
    assert!(!report.says(1, "conflict").out.contains('\x1b'));
}
