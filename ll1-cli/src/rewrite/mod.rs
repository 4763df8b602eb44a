//! `ll1 rewrite`: the grammar without left recursion and shared prefixes.
//!
//! Every step keeps the language of the productions. What a notation can't carry over is named in
//! the output, and the verdict is what `ll1 check` says of the printed text.

mod as_bnf;
mod as_macro;
mod factor;
mod levels;
mod recursion;
mod rules;

use crate::args::{self, Notation};
use crate::check;
use crate::console::{Console, Outcome};
use crate::diagnostic::Diagnostic;
use crate::input::{self, Source, Written};
use crate::layout::printable;
use crate::view::View;
use ll1_analysis::bitset::BitSet;
use ll1_analysis::flow::{ChoiceId, Guard};
use ll1_analysis::graph;
use ll1_analysis::model::RuleId;
use rules::Rules;
use std::collections::BTreeSet;
use std::io::Write;

/// What the printed grammar lacks, so that its language may differ.
type Losses = BTreeSet<String>;

pub fn run(args: &args::Rewrite, written: &Written, console: &mut Console) -> Outcome {
    let notation = args.format.unwrap_or(written.notation);
    let (view, mut losses) = (View::as_written(&written.grammar)?, Losses::new());
    let rules = rewritten(&view, notation, &mut losses)?;
    let (name, text) = match notation {
        Notation::Bnf => ("rewritten.bnf", as_bnf::print(&rules, &mut losses)),
        Notation::Macro => ("rewritten.rs", as_macro::print(&rules, written, &mut losses)),
    };
    let source = Source { name: name.to_owned(), text };
    writeln!(console.out, "{}", source.text)?;
    let losses =
        losses.iter().map(|loss| format!("Not carried over, so the language may differ: {loss}."));
    for line in losses.chain(verdict(&source)?) {
        writeln!(console.out, "// {}", printable(&line))?;
    }
    Ok(())
}

fn rewritten<'v>(view: &'v View, notation: Notation, losses: &mut Losses) -> Outcome<Rules<'v>> {
    let cycles = recursion::cycles(&Rules::of(view, BitSet::new()));
    let owner = |id: ChoiceId| view.flow.choice(id).function;
    let recursive: BitSet<RuleId> = cycles.iter().flatten().map(|&id| owner(id)).collect();
    // A `grammar!` can keep a rule whose peeks or `#[backtrack]` pick among its alternatives.
    let is_picked = |&id: &ChoiceId| {
        view.grammar.rule(owner(id)).marks.backtrack.is_some() && !has_condition(view, owner(id))
            || view
                .arms(id)
                .iter()
                .flat_map(|arm| &arm.guards)
                .any(|guard| guard.peeked().is_some())
    };
    let picked: BitSet<RuleId> = view.flow.choice_ids().filter(is_picked).map(owner).collect();
    let kept =
        if notation == Notation::Macro { picked.difference(&recursive) } else { BitSet::new() };
    let mut rules =
        Rules::of(view, view.flow.choice_ids().filter(|&id| kept.contains(owner(id))).collect());
    for rule in view.grammar.rule_ids() {
        let written = view.grammar.rule(rule);
        let has_levels = written.alternatives.iter().any(|each| each.precedence.is_some());
        if has_levels && !levels::split(&mut rules, rule) {
            losses.insert(format!("some of the precedence in `{}`", written.name));
        }
    }
    let mut forms = recursion::eliminated(rules)?;
    forms.iter_mut().for_each(factor::factor);
    forms.sort_by_cached_key(|form| factor::conflicts(form));
    Ok(forms.remove(0))
}

fn has_condition(view: &View, rule: RuleId) -> bool {
    let choices = view.flow.choices.iter().filter(|choice| choice.function == rule);
    let mut guards = choices.flat_map(|choice| &choice.arms).flat_map(|arm| &arm.guards);
    guards.any(|guard| matches!(guard, Guard::Condition { .. }))
}

/// The nonterminals to print, each rule before its helpers: those that are still in use, and the
/// rules that never were.
fn printed(rules: &Rules, used_by: impl Fn(ChoiceId) -> Vec<ChoiceId>) -> Vec<ChoiceId> {
    let roots = rules.roots().filter(|&id| !rules.productions(id).is_empty());
    let reached = graph::reachable(roots, used_by);
    let mut ids: Vec<_> = reached.iter().collect();
    ids.sort_by_key(|id| rules.list[id.0].owner);
    ids
}

/// Notes what is lost where the nonterminal `id` is printed as bare productions.
fn note_lost_guards(rules: &Rules, id: ChoiceId, losses: &mut Losses) {
    let (view, owner) = (rules.view, rules.list[id.0].owner);
    let choices = view.flow.choices.iter().filter(|choice| choice.function == owner);
    let name = &view.grammar.rule(owner).name;
    if choices.flat_map(|choice| &choice.arms).any(|arm| !arm.guards.is_empty()) {
        losses.insert(format!("the guards in `{name}`"));
    }
    if view.grammar.rule(owner).marks.backtrack.is_some() {
        losses.insert(format!("#[backtrack] on `{name}`"));
    }
}

/// `head a | b tail`, with an alternative to a line if that is long.
fn rule_text(head: &str, alternatives: &[String], break_with: &str) -> String {
    let line = format!("{head} {}", alternatives.join(" | "));
    match line.chars().count() <= 92 {
        true => line,
        false => format!("{head} {}", alternatives.join(&format!("\n{break_with}| "))),
    }
}

fn verdict(source: &Source) -> Outcome<Vec<String>> {
    let (_, reading) = input::grammars(source, None)?.remove(0);
    let mut errors = reading.as_ref().map_or_else(Vec::clone, |written| written.analyse().1);
    errors.retain(Diagnostic::is_error);
    let verdict = match &reading {
        Ok(written) if errors.is_empty() && check::has_marks(&written.grammar) => {
            "LL(1) with its marks."
        }
        _ if errors.is_empty() => "LL(1).",
        _ => "not LL(1):",
    };
    let reasons = errors.iter().map(|error| format!("  {}", error.title));
    Ok([format!("The result is {verdict}")].into_iter().chain(reasons).collect())
}
