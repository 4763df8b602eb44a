//! The transcripts in the manual show what the command prints. `...` stands for lines left out.

use crate::support::{command, file, finish, path};

fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    let opening = format!("```{language}\n");
    page.split(&opening).skip(1).map(|rest| rest.split("```").next().unwrap()).collect()
}

#[test]
fn the_transcripts_are_true() {
    let page = std::fs::read_to_string(path("../docs/command.md")).unwrap();
    for (name, grammar) in ["expr.bnf", "sum.bnf"].into_iter().zip(blocks(&page, "bnf")) {
        file(name, grammar);
    }
    let transcripts = blocks(&page, "console").concat();
    let runs: Vec<_> = transcripts.split("$ ll1 ").skip(1).collect();
    assert!(runs.len() > 5);
    for (line, expected) in runs.iter().map(|run| run.split_once('\n').unwrap()) {
        let mut command = command(&line.split(' ').collect::<Vec<_>>());
        let out = finish(command.current_dir(env!("CARGO_TARGET_TMPDIR")), "").out;
        match expected.split_once("...\n") {
            Some((start, end)) => assert!(out.starts_with(start) && out.ends_with(end), "{out}"),
            None => assert_eq!(out, expected),
        }
    }
}
