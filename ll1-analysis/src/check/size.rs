//! How long the parser's code is. A choice is written out wherever an arm leads to it, and an arm
//! that is tried ahead is written twice, so code can double at each level of nesting.

use super::Settlement;
use crate::flow::{ChoiceId, End, Flow, Guard, Overflow, Step};
use crate::limits;

/// The first choice that takes the code past its limit, if one does.
pub(super) fn overflow(flow: &Flow, settlements: &[Settlement]) -> Option<Overflow> {
    let mut sizes = Sizes { flow, settlements, known: vec![None; flow.choices.len()] };
    let growths = flow.functions.iter().flatten().flat_map(|function| &function.growth);
    let states = growths.flat_map(|growth| &growth.states).map(|&(_, state)| state);
    let mut total = 0;
    let culprit = flow.choice_ids().take(flow.functions.len()).chain(states).find(|&id| {
        total += sizes.of(id);
        total > limits::STEPS
    });
    culprit.map(|id| Overflow::Steps(flow.choice(id).at))
}

struct Sizes<'a> {
    flow: &'a Flow,
    settlements: &'a [Settlement],
    known: Vec<Option<usize>>,
}

impl Sizes<'_> {
    /// The arms and steps of a choice and of those inside it, or else just past the limit.
    fn of(&mut self, id: ChoiceId) -> usize {
        if let Some(size) = self.known[id.0] {
            return size;
        }
        let (settled, mut size) = (&self.settlements[id.0], 0);
        for (index, arm) in self.flow.choice(id).arms.iter().enumerate() {
            let chosen = arm.steps.iter().filter_map(|step| match step {
                Step::Choose(inner, _) => Some(*inner),
                _ => None,
            });
            let tail = if let End::Tail(next) = arm.end { Some(next) } else { None };
            let inside = arm.guards.iter().filter_map(Guard::peeked).chain(chosen).chain(tail);
            let once = 1 + arm.steps.len() + inside.map(|inner| self.of(inner)).sum::<usize>();
            let is_tried = settled.attempted.contains(index) || settled.retried.contains(index);
            size = (size + once * (1 + usize::from(is_tried))).min(limits::STEPS + 1);
        }
        self.known[id.0] = Some(size);
        size
    }
}
