//! The messages in the manual are the real ones.

const MANUAL: &str = include_str!("../../../docs/conflicts.md");
const README: &str = include_str!("../../../README.md");

/// The findings of the `grammar!` call in `code`, as the compiler lays them out.
fn messages(code: &str) -> String {
    let (_, body) = code.split_once("ll1::grammar! {\n").expect("a grammar");
    let (body, _) = body.split_once("\n}\n").expect("the end of the grammar");
    let findings = ll1_analysis::analyse(body.parse().unwrap()).findings;
    let show = |finding: &ll1_analysis::findings::Finding| {
        let heading = if finding.is_error() { "error: " } else { "warning: " };
        let indent = format!("\n{}", " ".repeat(heading.len()));
        format!("{heading}{}\n", finding.message().replace('\n', &indent))
    };
    findings.iter().map(show).collect()
}

#[test]
fn each_grammar_gives_the_message_under_it_or_else_none() {
    let fenced = MANUAL.split("```").skip(1).step_by(2);
    let mut blocks = fenced.map(|block| block.split_once('\n').unwrap()).peekable();
    let mut compared = 0;
    while let Some((language, code)) = blocks.next() {
        assert!(language.starts_with("rust"), "a message with no grammar:\n{code}");
        let message = blocks.next_if(|(language, _)| *language == "text").map(|(_, text)| text);
        assert_eq!(messages(code), message.unwrap_or_default());
        compared += usize::from(message.is_some());
    }
    assert!(compared >= 10);
}

#[test]
fn the_readme_shows_the_conflict_that_it_describes() {
    let changed = README.replacen(r#""(" sum ")";"#, r#""(" sum ")" | NUM "%";"#, 1);
    assert!(README.contains(&format!("```text\n{}```", messages(&changed))));
}
