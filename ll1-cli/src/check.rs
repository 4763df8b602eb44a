//! `ll1 check`: what the macro would report, and what only the command has room to say.

use crate::args::{self, Notation};
use crate::console::{Console, Failure, Outcome, Status};
use crate::diagnostic::{Diagnostic, Level};
use crate::input::{self, Reading, Source, Written};
use crate::layout::counted;
use ll1_analysis::lexer::Lexer;
use ll1_analysis::model::{Grammar, TokenId};
use std::io::Write;
use std::path::Path;

pub fn run(args: &args::Check, console: &mut Console) -> Outcome {
    for path in &args.files {
        match check_file(path, args.name.as_deref(), console) {
            Err(failure @ Failure::Message(..)) => console.fail(failure),
            outcome => outcome?,
        }
    }
    Ok(())
}

fn check_file(path: &Path, wanted: Option<&str>, console: &mut Console) -> Outcome {
    let source = Source::read(path)?;
    for (name, reading) in input::grammars(&source, wanted)? {
        let diagnostics = reading.as_ref().map_or_else(Vec::clone, diagnostics);
        if diagnostics.iter().any(|diagnostic| diagnostic.level != Level::Note) {
            console.raise(Status::Findings);
        }
        console.show(&source, &diagnostics)?;
        let subject = if name.is_empty() { "the file".to_owned() } else { format!("`{name}`") };
        let verdict = verdict(reading.as_ref().ok().map(|written| &written.grammar), &diagnostics);
        writeln!(console.out, "{}: {subject} {verdict}", source.name)?;
        if suggests_marks(&reading, &diagnostics) {
            let advice =
                "marks and peeks belong to `grammar!`; `ll1 rewrite` mends left recursion \
                          and shared prefixes without them";
            writeln!(console.out, "note: {advice}")?;
        }
    }
    Ok(())
}

/// All there is to say about a grammar.
pub fn diagnostics(written: &Written) -> Vec<Diagnostic> {
    let (plan, findings) = written.analyse();
    let lexer =
        plan.map_or_else(|| Lexer::build(&written.grammar, &mut Vec::new()), |plan| plan.lexer);
    let risks = lexer
        .quadratic_risks(&written.grammar)
        .into_iter()
        .map(|token| quadratic_risk(written, token));
    written.doubts.iter().cloned().chain(findings).chain(risks).collect()
}

/// What completes a sentence about the grammar: `is LL(1): 5 rules`.
pub fn verdict(grammar: Option<&Grammar>, diagnostics: &[Diagnostic]) -> String {
    let count = |level| diagnostics.iter().filter(|each| each.level == level).count();
    let (errors, warnings) = (count(Level::Error), count(Level::Warning));
    let (verdict, first) = match grammar {
        Some(grammar) if errors == 0 => {
            let verdict = if has_marks(grammar) { "is LL(1) with its marks" } else { "is LL(1)" };
            (verdict, counted(grammar.rules.len(), "rule"))
        }
        _ => ("gives no parser", counted(errors, "error")),
    };
    match warnings {
        0 => format!("{verdict}: {first}"),
        _ => format!("{verdict}: {first}, {}", counted(warnings, "warning")),
    }
}

pub fn has_marks(grammar: &Grammar) -> bool {
    let flow = ll1_analysis::lower::as_written(grammar);
    flow.choice_ids().any(|id| crate::table::is_marked(grammar, flow.choice(id)))
}

fn suggests_marks(reading: &Reading, diagnostics: &[Diagnostic]) -> bool {
    let mut helps = diagnostics.iter().flat_map(|diagnostic| &diagnostic.helps);
    reading.as_ref().is_ok_and(|written| written.notation == Notation::Bnf)
        && helps.any(|help| help.contains("#[") || help.contains("&("))
}

fn quadratic_risk(written: &Written, token: TokenId) -> Diagnostic {
    let token = written.grammar.token(token);
    let subject = if token.is_named { format!("`{}`", token.name) } else { "this skip".to_owned() };
    let title = format!("scanning for {subject} can take quadratic time");
    let mut note = Diagnostic::new(Level::Note, &written.range(token.at), title);
    note.notes.push(
        "a near-match can run to the end of the input, fall back on a shorter token, and start \
         again just after that"
            .to_owned(),
    );
    note.help(
        "if input is untrusted, limit its size, or match only the opening and find the end `with` \
         a scanner",
    )
}
