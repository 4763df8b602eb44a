//! Finds marks that settle nothing.

use super::operators::unclear_beside;
use super::Checked;
use crate::bitset::BitSet;
use crate::flow::{ChoiceId, Guard, Position};
use crate::model::{Grammar, Location, Mark, Role, RuleId, Site};
use proc_macro2::Span;
use std::collections::{BTreeMap, HashSet};
use std::mem::discriminant;

/// A mark that settles no conflict.
#[derive(Clone, Copy, Debug)]
pub enum Idle {
    /// A mark on this rule.
    Mark(RuleId, Mark, Span),
    /// A positive peek with no condition, on an arm that the next token picks anyway.
    Peek(Location),
    /// A positive peek that starts with no token that its arm can start with.
    Contrary(Location),
}

impl Checked {
    /// The marks that settle nothing. A template's mark counts as used if one of its uses needs it.
    pub fn idle_marks(&self, grammar: &Grammar) -> Vec<Idle> {
        let declared = |rule: RuleId| grammar.rule(rule).declared_name();
        let mut idle = Vec::new();
        for mark in Mark::ALL {
            let marked =
                grammar.rule_ids().filter_map(|id| Some((id, grammar.rule(id).marks.get(mark)?)));
            let marked: Vec<_> = marked.collect();
            if marked.is_empty() {
                continue;
            }
            let mut done: HashSet<_> = self.needing(grammar, mark).iter().map(declared).collect();
            let unneeded = marked.into_iter().filter(|&(rule, _)| done.insert(declared(rule)));
            idle.extend(unneeded.map(|(rule, span)| Idle::Mark(rule, mark, span)));
        }
        idle.extend(self.idle_peeks(grammar));
        idle
    }

    /// The rules in which `mark` has an effect.
    fn needing(&self, grammar: &Grammar, mark: Mark) -> BitSet<RuleId> {
        let settling = |settles: fn(&super::Settlement) -> bool| {
            let choices = self.flow.choices.iter().zip(&self.settlements);
            let settled = choices.filter(move |(_, settlement)| settles(settlement));
            settled.flat_map(|(choice, _)| choice.rules.iter().copied())
        };
        match mark {
            Mark::Factor => self.flow.factored.clone(),
            Mark::Backtrack => settling(|settled| !settled.attempted.is_empty()).collect(),
            Mark::LeftRecursive => {
                grammar.rule_ids().filter(|&rule| self.cycles.of(rule).is_some()).collect()
            }
            Mark::Greedy => {
                let excused = self.cycles.list.iter().flat_map(|cycle| {
                    let all = cycle.alternatives(grammar);
                    all.filter(|(_, each)| unclear_beside(grammar, cycle, each).is_some())
                });
                settling(|settled| settled.is_greedy).chain(excused.map(|(rule, _)| rule)).collect()
            }
        }
    }

    fn idle_peeks(&self, grammar: &Grammar) -> Vec<Idle> {
        let flow = &self.flow;
        let starts = flow.choice_ids().flat_map(|id| flow.starts(id));
        let guarded: Vec<_> = starts.filter(|&start| !flow.arm(start).guards.is_empty()).collect();
        if guarded.is_empty() {
            return Vec::new();
        }
        // A peek inside a peek is part of what that one looks for.
        let (peeked, conditional) = (flow.peeked(), flow.conditional());
        let mut copies: BTreeMap<Site, Option<Idle>> = BTreeMap::new();
        for start @ Position { choice, arm, .. } in guarded {
            let is_needed =
                peeked.contains(choice) || self.settlements[choice.0].guarded.contains(arm);
            for guard in &flow.arm(start).guards {
                let Guard::Peek { negative: false, choice: id } = *guard else { continue };
                let peek = flow.choice(id);
                // One that turns down some next token is a filter, as in `";" | &("}") ()`.
                let is_filter = !self.sets.is_nullable(id)
                    && !self.sets.predict(choice, flow.rest(start)).is_subset(self.sets.first(id));
                let is_idle = !is_needed && !is_filter && !conditional.contains(id);
                let idle = match self.contradicts(grammar, id, start) {
                    true => Some(Idle::Contrary(peek.at)),
                    false => is_idle.then_some(Idle::Peek(peek.at)),
                };
                for &(_, site) in peek.arms.iter().flat_map(|arm| &arm.alternatives).take(1) {
                    let known = copies.entry(site).or_insert(idle);
                    known.take_if(|known| {
                        idle.as_ref().map(discriminant) != Some(discriminant(known))
                    });
                }
            }
        }
        copies.into_values().flatten().collect()
    }

    /// Whether `peek` and the arm at `start` need different next tokens. Where one is contextual,
    /// the two may read the same text differently.
    fn contradicts(&self, grammar: &Grammar, peek: ChoiceId, start: Position) -> bool {
        let (sets, symbols) = (&self.sets, self.flow.rest(start));
        let (peeked, taken) = (sets.first(peek), sets.first_of(symbols));
        let is_ordinary = |token| grammar.token(token).role == Role::Ordinary;
        let need_tokens = !sets.is_nullable(peek) && !sets.are_nullable(symbols);
        need_tokens && !peeked.intersects(&taken) && peeked.union(&taken).iter().all(is_ordinary)
    }
}
