//! `ll1 trace`: parses an input with an explicit stack, and shows how.

mod backtrack;
mod predictive;
mod run;
mod show;
mod stack;
mod text;
mod tree;

pub use predictive::parse;
pub use run::Verdict;
pub use stack::is_tight;
pub use text::Text;

use crate::args;
use crate::console::{Console, Failure, Outcome, Status};
use crate::diagnostic::Diagnostic;
use crate::input::{self, Written};
use crate::layout::printable;
use crate::view::View;
use ll1_analysis::cycles::Cycles;
use ll1_analysis::flow::ChoiceId;
use ll1_analysis::model::{Grammar, Input, Part, RuleId};
use ll1_analysis::plan::Plan;
use ll1_analysis::{graph, rust};
use show::Shown;
use std::io::Write;
use std::path::Path;
use tree::Tree;

pub fn run(args: &args::Trace, written: &Written, console: &mut Console) -> Outcome {
    let (grammar, start) = (&written.grammar, written.starting_at(args.start.as_deref())?);
    let by_name = args.tokens || grammar.header.input.is_outside();
    let bytes = read_input(args, by_name || matches!(grammar.header.input, Input::Text))?;
    let plan = (!args.backtrack).then(|| plan(written, console)).transpose()?;
    let (view, lexer) = match &plan {
        Some(plan) => {
            (View::new(grammar, plan.flow.clone(), plan.sets.clone())?, plan.lexer.clone())
        }
        None => (view_for_backtracking(grammar, start, console)?, written.lexer(console)?),
    };
    let names = String::from_utf8_lossy(&bytes);
    let text =
        if by_name { Text::named(&names, &view)? } else { Text::lexed(&bytes, grammar, &lexer) };
    let run = match &plan {
        Some(plan) => parse(plan, &text, start),
        None => backtrack::parse(&view, &text, start, args.max_steps),
    };
    print(args, &Shown { view: &view, plan: plan.as_ref(), text: &text, run: &run }, console)
}

fn read_input(args: &args::Trace, is_text: bool) -> Outcome<Vec<u8>> {
    let bytes = match (input::is_stdin(&args.input), input::is_stdin(&args.grammar.file)) {
        (false, _) => args.input.as_encoded_bytes().to_vec(),
        (true, false) => input::read_bytes(Path::new("-"))?,
        (true, true) => {
            return Err(Failure::usage("the grammar and the input can't both be standard input"))
        }
    };
    Ok(if is_text { input::decode(bytes, "the input")?.into_bytes() } else { bytes })
}

fn plan(written: &Written, console: &mut Console) -> Outcome<Plan> {
    let (plan, mut diagnostics) = written.analyse();
    plan.ok_or_else(|| {
        diagnostics.retain(Diagnostic::is_error);
        console.remark(written.source, &diagnostics);
        Failure::grammar(
            "the grammar gives no predictive parser; --backtrack runs one with conflicts, and \
             `ll1 rewrite` removes left recursion",
        )
    })
}

fn view_for_backtracking<'g>(
    grammar: &'g Grammar,
    start: RuleId,
    console: &mut Console,
) -> Outcome<View<'g>> {
    let view = View::as_written(grammar)?;
    let reached = graph::reachable([ChoiceId::body(start)], |id| view.flow.successors(id));
    let cycles = Cycles::find(grammar, &view.sets);
    let mut recursive = cycles.list.iter().map(|cycle| cycle.rules[0]);
    if let Some(rule) = recursive.find(|&rule| reached.contains(ChoiceId::body(rule))) {
        return Err(Failure::grammar(format!(
            "left recursion in `{}` would make recursive descent go on for ever; `ll1 rewrite` \
             removes it",
            grammar.rule(rule).name,
        )));
    }
    if reached.iter().any(|id| view.is_narrowed(id)) {
        console.note(
            "full backtracking sets peeks, #[greedy] and #[backtrack] aside, so it may accept more \
             than the generated parser",
        );
    }
    Ok(view)
}

fn print(args: &args::Trace, shown: &Shown, console: &mut Console) -> Outcome {
    let status = match shown.run.verdict {
        Verdict::Accepted => Status::Success,
        Verdict::Rejected(_) | Verdict::TooDeep => Status::Findings,
        _ => Status::Trouble,
    };
    console.raise(status);
    let out = &mut console.out;
    if status == Status::Success && (args.derivation || args.tree) {
        let tree = Tree::of(shown.view, shown.run);
        if args.derivation {
            tree.write_derivation(out).and_then(|()| writeln!(out))?;
        }
        if args.tree {
            tree.write_outline(shown.text, out).and_then(|()| writeln!(out))?;
        }
    } else if !args.quiet {
        shown.write_steps(out).and_then(|()| writeln!(out))?;
    }
    writeln!(out, "{}", printable(&shown.verdict()))?;
    if !args.quiet && has_failing_actions(shown.view.grammar) {
        console.note("no action is run, and one of them could end the parse with an error");
    }
    Ok(())
}

/// Whether some action can reject an input that the rules accept.
pub fn has_failing_actions(grammar: &Grammar) -> bool {
    let mut may_fail = false;
    for rule in &grammar.rules {
        rule.walk(&mut |part| {
            may_fail |= matches!(part, Part::Code(code) if rust::may_fail(&code.stream()));
        });
    }
    may_fail
}
