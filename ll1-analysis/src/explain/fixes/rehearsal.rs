//! Tries a report's examples on the parser that a mark would give. A mark that silences a conflict
//! by rejecting one of them is no fix.

use super::Proposer;
use crate::check::Overlap;
use crate::explain::{Cause, Example, Problem, Report, Start};
use crate::flow::{ChoiceId, Position};
use crate::model::{RuleId, TokenId};
use crate::stacks::Stack;

/// The steps that one token of an example may take.
const STEPS_PER_TOKEN: usize = 500;

impl Proposer<'_> {
    /// The mark acts on the whole rule, so the examples of its other conflicts must survive too.
    pub(super) fn survives_greed(&mut self, rule: RuleId, report: &Report) -> bool {
        let (flow, kin) = (&self.checked.flow, self.grammar.declared_with(rule));
        let is_marked = |id: ChoiceId| flow.choice(id).rules.iter().any(|each| kin.contains(each));
        let is_settled = |other: &&Report| match &other.problem {
            Problem::Conflict(cause) => {
                cause.overlap == Overlap::FirstFollow && is_marked(cause.conflicts[0].choice)
            }
            Problem::Fault(_) => false,
        };
        let readings = self.reports.iter().filter(is_settled).flat_map(|other| &other.readings);
        let mut examples = readings.filter_map(|reading| reading.example.as_ref());
        report.readings.iter().all(|reading| reading.example.is_some())
            && examples.all(|example| self.accepts(example, &is_marked).is_some())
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

    /// Whether no reading matches the start of a later one's example, and so takes its input.
    pub(super) fn survives_backtracking(&mut self, cause: &Cause, report: &Report) -> bool {
        let readings = &report.readings;
        readings.len() == cause.ways.len()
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
