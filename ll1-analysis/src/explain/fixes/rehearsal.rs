//! Tries a report's examples on the parser that a mark would give. A mark that silences a conflict
//! by rejecting one of them is no fix.

use super::Proposer;
use crate::check::Overlap;
use crate::explain::{Cause, Example, Problem, Reading, Report, Start};
use crate::flow::{ChoiceId, Position};
use crate::model::{Mark, RuleId, TokenId};
use crate::stacks::Stack;

/// The steps that one token of an example may take.
const STEPS_PER_TOKEN: usize = 500;

impl<'a> Proposer<'a> {
    /// The choices that a mark on `rule` acts on.
    fn marked(&self, rule: RuleId) -> impl Fn(ChoiceId) -> bool + 'a {
        let (flow, kin) = (&self.checked.flow, self.grammar.declared_with(rule));
        move |id| flow.choice(id).rules.iter().any(|each| kin.contains(each))
    }

    /// A mark acts on all the conflicts of its rule, so the examples of each must survive it.
    pub(super) fn conflicts_in(&self, rule: RuleId) -> Vec<(&'a Cause, &'a Report)> {
        let is_marked = self.marked(rule);
        let conflict = |report: &'a Report| match &report.problem {
            Problem::Conflict(cause) if is_marked(cause.conflicts[0].choice) => {
                Some((cause, report))
            }
            _ => None,
        };
        self.reports.iter().filter_map(conflict).collect()
    }

    /// Whether the examples still parse with `#[greedy]` or `#[backtrack]` on `rule`.
    pub(super) fn survives(&mut self, mark: Mark, rule: RuleId) -> bool {
        let survives = match self.rehearsed.get(&(mark, rule)) {
            Some(&known) => known,
            None if mark == Mark::Greedy => self.survives_greed(rule),
            None => self.survives_backtracking(rule),
        };
        self.rehearsed.insert((mark, rule), survives);
        survives
    }

    fn survives_greed(&mut self, rule: RuleId) -> bool {
        let (is_marked, conflicts) = (self.marked(rule), self.conflicts_in(rule));
        let settled = conflicts.iter().filter(|(cause, _)| cause.overlap == Overlap::FirstFollow);
        settled.flat_map(|(_, report)| &report.readings).all(|reading| {
            reading.example.as_ref().and_then(|each| self.accepts(each, &is_marked)).is_some()
        })
    }

    fn survives_backtracking(&mut self, rule: RuleId) -> bool {
        self.conflicts_in(rule).into_iter().all(|(cause, report)| {
            self.is_order_harmless(cause, report, &report.readings.iter().collect::<Vec<_>>())
        })
    }

    fn accepts(&mut self, example: &Example, is_marked: &dyn Fn(ChoiceId) -> bool) -> Option<()> {
        let (checked, lexer) = (self.checked, self.lexer);
        let (flow, sets) = (&checked.flow, &checked.sets);
        // What a peek reads has no end to be rejected at.
        let Start::Rule(rule) = example.start else { return Some(()) };
        self.stacks.restart(STEPS_PER_TOKEN * (example.tokens.len() + 1));
        let mut stacks = vec![Stack::END];
        let mut root = Some(ChoiceId::body(rule));
        for &token in example.tokens.iter().chain(&[TokenId::END]) {
            let admits = |start: Position| {
                let symbols = flow.rest(start);
                let is_greedy =
                    is_marked(start.choice) || checked.settlements[start.choice.0].is_greedy;
                let is_taken = || {
                    sets.first(start.choice).iter().any(|own| lexer.can_be_same_text(own, token))
                };
                sets.first_of(symbols).contains(token)
                    || sets.are_nullable(symbols) && !(is_greedy && is_taken())
            };
            if let Some(root) = root.take() {
                let starts = flow.starts(root).filter(|&start| admits(start));
                stacks = starts.map(|start| self.stacks.push(start, Stack::END)).collect();
            }
            stacks = self.stacks.ahead_through(&stacks, &admits)?.tokens.remove(&token)?;
        }
        Some(())
    }

    /// Whether none of `readings` matches the start of a later one's example, and so takes its input.
    pub(super) fn is_order_harmless(
        &mut self,
        cause: &Cause,
        report: &Report,
        readings: &[&Reading],
    ) -> bool {
        cause.overlap == Overlap::FirstFirst
            && readings.len() == cause.ways.len()
            && report.ambiguity.is_none()
            && readings.iter().enumerate().all(|(index, earlier)| {
                let start = self.copies(&earlier.way).first().copied();
                readings[index + 1..].iter().all(|later| {
                    let tokens = later.example.as_ref().map(|each| &each.tokens[each.dot..]);
                    start
                        .zip(tokens)
                        .and_then(|(start, tokens)| self.fails_on(start, tokens))
                        .is_some()
                })
            })
    }

    fn fails_on(&mut self, start: Position, tokens: &[TokenId]) -> Option<()> {
        self.stacks.restart(STEPS_PER_TOKEN * (tokens.len() + 1));
        let mut stacks = vec![self.stacks.push(start, Stack::OPEN)];
        for token in tokens.iter().chain(&[TokenId::END]) {
            let mut ahead = self.stacks.ahead(&stacks).filter(|ahead| !ahead.is_open)?;
            stacks = ahead.tokens.remove(token).unwrap_or_default();
        }
        Some(())
    }
}
