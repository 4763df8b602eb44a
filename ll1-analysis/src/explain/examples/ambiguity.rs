//! Looks for one input that both readings of a conflict fit. No search can always tell, so this
//! one is short, and a grammar is called ambiguous only when it finds one.

use super::overlaps::Fork;
use super::Examples;
use crate::explain::{Example, Reading};
use crate::flow::Position;
use crate::model::TokenId;
use crate::stacks::{Stack, Stacks};
use std::collections::{HashSet, VecDeque};

/// The steps that one search may take.
const BUDGET: usize = 600;

impl Examples<'_> {
    pub(super) fn ambiguity(&self, fork: &Fork, pair: &[Reading; 2]) -> Option<Example> {
        if pair[0].example == pair[1].example {
            return pair[0].example.clone();
        }
        // The search knows tokens, but not which gaps between them are allowed.
        if self.grammar.rules.iter().any(|rule| rule.marks.no_skip.is_some()) {
            return None;
        }
        let stacks = &mut *self.stacks.borrow_mut();
        stacks.restart(BUDGET);
        let path = fork.context.path.iter();
        let below = path.fold(Stack::END, |below, used| stacks.push(used.next(), below));
        let readings = [0, 1].map(|side| vec![stacks.push(fork.start(side), below)]);
        let (tokens, left) = self.meeting(stacks, readings)?;
        let mut sentence = self.open(&fork.context)?;
        tokens.into_iter().for_each(|token| sentence.push(token));
        stacks.positions(left).into_iter().try_for_each(|at| sentence.add(at, None))?;
        Some(self.spell(&sentence, None))
    }

    /// The fewest tokens after which both readings have the same left to match, and that rest.
    fn meeting(
        &self,
        stacks: &mut Stacks,
        readings: [Vec<Stack>; 2],
    ) -> Option<(Vec<TokenId>, Stack)> {
        let is_certain = |start: Position| {
            let arm = self.shortest.flow.arm(start);
            arm.guards.is_empty() && arm.level.is_none_or(|level| level.bar.is_none())
        };
        let (mut pending, mut seen) = (VecDeque::from([(Vec::new(), readings)]), HashSet::new());
        while let Some((tokens, [mine, theirs])) = pending.pop_front() {
            let mine = stacks.ahead_through(&mine, &is_certain)?;
            let mut theirs = stacks.ahead_through(&theirs, &is_certain)?;
            for (token, mine) in mine.tokens {
                let Some(theirs) = theirs.tokens.remove(&token) else { continue };
                if token == TokenId::END {
                    return Some((tokens, Stack::END));
                }
                let tokens = [&tokens[..], &[token]].concat();
                if let Some(&shared) = mine.iter().find(|stack| theirs.contains(stack)) {
                    return Some((tokens, shared));
                }
                let readings = [mine, theirs];
                pending.extend(seen.insert(readings.clone()).then_some((tokens, readings)));
            }
        }
        None
    }
}
