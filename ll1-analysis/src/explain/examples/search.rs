//! Dijkstra's search over the choices of a flow.

use crate::flow::{ChoiceId, Flow};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Add;

/// How bad an example is. The fields are in order of weight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cost {
    /// Whether it starts elsewhere than at an entry point.
    pub(super) is_partial: bool,
    pub(super) tokens: usize,
    /// The guards that it passes, which might not hold.
    pub(super) guards: usize,
}

impl Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            is_partial: self.is_partial || other.is_partial,
            tokens: self.tokens.saturating_add(other.tokens),
            guards: self.guards.saturating_add(other.guards),
        }
    }
}

/// Settles each choice once, cheapest first, and remembers how it was reached.
pub(super) struct Frontier<Via> {
    offers: BinaryHeap<Reverse<(Cost, ChoiceId, Via)>>,
    settled: Vec<Option<(Cost, Via)>>,
}

impl<Via: Copy + Ord> Frontier<Via> {
    pub(super) fn new(flow: &Flow) -> Self {
        Self { offers: BinaryHeap::new(), settled: vec![None; flow.choices.len()] }
    }

    pub(super) fn offer(&mut self, id: ChoiceId, cost: Cost, via: Via) {
        if self.settled[id.0].is_none() {
            self.offers.push(Reverse((cost, id, via)));
        }
    }

    pub(super) fn settle(&mut self) -> Option<(ChoiceId, Cost)> {
        loop {
            let Reverse((cost, id, via)) = self.offers.pop()?;
            if self.settled[id.0].is_none() {
                self.settled[id.0] = Some((cost, via));
                return Some((id, cost));
            }
        }
    }

    pub(super) fn get(&self, id: ChoiceId) -> Option<(Cost, Via)> {
        self.settled[id.0]
    }
}
