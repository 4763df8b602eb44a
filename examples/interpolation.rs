//! `interpolation FILE`: prints strings that hold expressions, which hold strings in turn.
//!
//! Spaces count between the quotes, and don't between the braces. `#[no_skip]` says so for one rule,
//! and a contextual token matches plain text only there, so the lexer needs no modes.

mod support;

use std::process::ExitCode;

use support::{Operand, Program};

const SAMPLE: &str = r#"
"Hello, { upper("wor" + "ld") }!";
"  \"{ "nested { lower("TWICE") }" }\" has { length("nested twice") } characters, and \{this} is text";
"#;

ll1::grammar! {
    mod strings;

    skip r"\s+";
    #[name = "text"] #[contextual] token TEXT = r#"[^"\\{\r\n]+"#;
    #[name = "an escape"]          token ESCAPE = r#"\\["\\{n]"#;

    pub rule lines -> Vec<String> = expr* %% ";";

    rule expr -> String = terms:term+ % "+" { terms.concat() };

    rule term -> String =
        | string
        | "upper" "(" text:expr ")"  { text.to_uppercase() }
        | "lower" "(" text:expr ")"  { text.to_lowercase() }
        | "length" "(" text:expr ")" { text.chars().count().to_string() };

    #[no_skip]
    rule string -> String = '"' parts:part* '"' { parts.concat() };

    // The mark isn't inherited, so spaces are skipped again between this rule's braces.
    rule part -> String =
        | text:TEXT     { text.to_owned() }
        | escape:ESCAPE { escape[1..].replace('n', "\n") }
        | "{" expr "}";
}

fn main() -> ExitCode {
    let program =
        Program { name: "interpolation", flags: &[], operand: Operand::File, sample: SAMPLE };
    program.run(|input, out| {
        let lines = input.parse(strings::lines)?;
        Ok(lines.iter().try_for_each(|line| writeln!(out, "{line}"))?)
    })
}
