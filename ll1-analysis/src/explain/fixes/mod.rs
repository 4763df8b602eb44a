//! Proposes changes to a grammar, and keeps those that checking again shows to work.

mod edit;
mod lists;
mod operators;
mod order;
mod peeks;
mod rehearsal;
mod rewrite;
mod trials;

use super::{Cause, Fix, Problem, Remedy, Report};
use crate::check::{unmarked_infixes, Checked, Fault, OperatorFault, Overlap};
use crate::cycles::Cycle;
use crate::flow::Construct;
use crate::lexer::Lexer;
use crate::model::{Alternative, Grammar, Mark, RuleId};
use crate::stacks::Stacks;
use std::collections::HashMap;

struct Proposer<'a> {
    grammar: &'a Grammar,
    lexer: &'a Lexer,
    checked: &'a Checked,
    reports: &'a [Report],
    stacks: Stacks<'a>,
    /// Whether the examples of a rule survive a mark on it.
    rehearsed: HashMap<(Mark, RuleId), bool>,
}

/// For each report, the fixes that remove its problem and add none.
pub(super) fn verified(
    grammar: &Grammar,
    lexer: &Lexer,
    checked: &Checked,
    reports: &[Report],
) -> Vec<Vec<Fix>> {
    let stacks = Stacks::new(grammar, &checked.flow);
    let mut proposer =
        Proposer { grammar, lexer, checked, reports, stacks, rehearsed: HashMap::new() };
    let proposed = reports.iter().map(|report| proposer.propose(report)).collect();
    let mut fixes = trials::passing(grammar, lexer, checked, reports, proposed);
    for fixes in fixes.iter_mut().filter(|fixes| fixes.len() > 1) {
        // Backtracking costs the most, so it is the last resort.
        fixes.retain(|fix| fix.marks.iter().all(|&(_, mark)| mark != Mark::Backtrack));
    }
    fixes
}

impl Fix {
    fn marking(mark: Mark, rules: impl IntoIterator<Item = RuleId>) -> Self {
        let marks = rules.into_iter().map(|rule| (rule, mark)).collect();
        Self { remedy: Remedy::Mark(mark), marks, bodies: Vec::new() }
    }

    fn replacing(remedy: Remedy, rule: RuleId, body: Vec<Alternative>) -> Self {
        Self { remedy, marks: Vec::new(), bodies: vec![(rule, body)] }
    }

    /// Makes the change. A mark on a template goes on all its uses.
    pub fn apply(&self, grammar: &mut Grammar) {
        for &(id, mark) in &self.marks {
            for kin in grammar.declared_with(id) {
                let rule = &mut grammar.rules[kin.0];
                rule.marks.set(mark, rule.signature.ident.span());
            }
        }
        for (id, body) in &self.bodies {
            grammar.rules[id.0].alternatives.clone_from(body);
        }
    }
}

impl Proposer<'_> {
    fn propose(&mut self, report: &Report) -> Vec<Fix> {
        let (grammar, cycles) = (self.grammar, &self.checked.cycles);
        let fixes = match report.problem {
            Problem::Conflict(ref cause) => self.for_conflict(cause),
            Problem::Fault(Fault::LeftRecursion(cycle)) => self.for_cycle(&cycles.list[cycle]),
            Problem::Fault(Fault::UnmarkedInfix(cycle)) => {
                vec![operators::precedence(grammar, &cycles.list[cycle])]
            }
            Problem::Fault(Fault::Operator(rule, _, OperatorFault::UnmarkedPostfix(_))) => {
                vec![cycles.of(rule).and_then(|cycle| operators::precedence(grammar, cycle))]
            }
            Problem::Fault(Fault::EmptyLoop(id)) => {
                vec![lists::without_empty(grammar, super::Place::of(&self.checked.flow, id))]
            }
            Problem::Fault(_) => Vec::new(),
        };
        fixes.into_iter().flatten().collect()
    }

    fn for_cycle(&self, cycle: &Cycle) -> Vec<Option<Fix>> {
        let is_unmarked = |&rule: &RuleId| self.grammar.rule(rule).marks.left_recursive.is_none();
        let unmarked = cycle.rules.iter().copied().filter(is_unmarked);
        let marking = cycle.can_loop().then(|| Fix::marking(Mark::LeftRecursive, unmarked));
        if unmarked_infixes(self.grammar, cycle).is_empty() {
            return vec![marking, rewrite::as_list(self.grammar, cycle)];
        }
        let both = operators::precedence(self.grammar, cycle).zip(marking);
        vec![both.map(|(levels, marking)| Fix { marks: marking.marks, ..levels })]
    }

    fn for_conflict(&mut self, cause: &Cause) -> Vec<Option<Fix>> {
        let (grammar, rule) = (self.grammar, cause.ways[0].rule());
        let place = super::Place::of(&self.checked.flow, cause.conflicts[0].choice);
        let marking = |mark, is_apt: bool| {
            let is_new = grammar.rule(rule).marks.get(mark).is_none();
            (is_apt && is_new).then(|| Fix::marking(mark, [rule]))
        };
        match cause.overlap {
            Overlap::FirstFirst => vec![
                marking(Mark::Factor, rewrite::may_share_prefix(grammar, cause)),
                rewrite::factored(grammar, cause),
                self.peeks(cause),
                marking(Mark::Backtrack, true).and_then(|as_written| {
                    match self.survives(Mark::Backtrack, rule) {
                        true => Some(as_written),
                        false => self.longest_first(rule),
                    }
                }),
            ],
            Overlap::FirstFollow => {
                let is_operator = matches!(place.construct, Construct::Growth(_));
                let cycle = self.checked.cycles.of(rule).filter(|_| is_operator);
                vec![
                    lists::trailing(grammar, place),
                    cycle.and_then(|cycle| operators::precedence(grammar, cycle)),
                    self.peeks(cause),
                    marking(Mark::Greedy, self.survives(Mark::Greedy, rule)),
                ]
            }
            Overlap::BothEmpty => vec![lists::without_empty(grammar, place)],
        }
    }
}
