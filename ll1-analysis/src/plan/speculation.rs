//! Which parts of a grammar run while peeking or backtracking.

use crate::bitset::BitSet;
use crate::check::Settlement;
use crate::flow::{Arm, Attempt, ChoiceId, End, Flow, Guard, Step};
use crate::graph;
use crate::sets::Sets;

/// The choices whose guards may be tested in a peek or an attempt.
pub(super) fn reached(flow: &Flow, sets: &Sets, settlements: &[Settlement]) -> BitSet<ChoiceId> {
    let mut cover = Cover { flow, whole: Vec::new(), partly: BitSet::new() };
    for id in sets.reachable.iter() {
        let settled = &settlements[id.0];
        for (index, arm) in flow.choice(id).arms.iter().enumerate() {
            cover.whole.extend(arm.guards.iter().filter_map(Guard::peeked));
            if settled.attempted.contains(index) || settled.retried.contains(index) {
                cover.attempt(id, arm);
            }
        }
    }
    graph::reachable(cover.whole, |id| flow.successors(id)).union(&cover.partly)
}

struct Cover<'a> {
    flow: &'a Flow,
    /// Choices that are parsed to their end.
    whole: Vec<ChoiceId>,
    /// Choices in which an attempt ends.
    partly: BitSet<ChoiceId>,
}

impl Cover<'_> {
    fn attempt(&mut self, id: ChoiceId, arm: &Arm) {
        self.steps(arm);
        if matches!(arm.end, End::Recur(_)) {
            self.whole.push(ChoiceId::body(self.flow.choice(id).function));
        }
        match self.flow.attempt_after(&arm.end) {
            Attempt::Done => {}
            Attempt::Steps(_, element) => self.steps(element),
            Attempt::Choice(next) => {
                self.partly.insert(next);
                self.flow.choice(next).arms.iter().for_each(|arm| self.attempt(next, arm));
            }
        }
    }

    fn steps(&mut self, arm: &Arm) {
        self.whole
            .extend(arm.steps.iter().filter_map(Step::symbol).filter_map(|symbol| symbol.choice()));
    }
}

/// The choices that make, or can lead to, a peek or an attempt.
pub(super) fn leading_to_attempt(flow: &Flow, settlements: &[Settlement]) -> BitSet<ChoiceId> {
    let speculates = |&id: &ChoiceId| {
        let mut guards = flow.choice(id).arms.iter().flat_map(|arm| &arm.guards);
        !settlements[id.0].attempted.is_empty() || guards.any(|guard| guard.peeked().is_some())
    };
    flow.leading_to(flow.choice_ids().filter(speculates).collect())
}
