//! Merges the states of an automaton that no text tells apart.
//!
//! States start in one block for each accepted token, and blocks split until all the members of
//! each lead to the same blocks. Only states with an edge to one that just moved are looked at
//! again, so a long chain of states costs linear time.

use super::{Atoms, Automaton, State};
use crate::sorting::Sorting;
use std::collections::BTreeMap;

/// The smallest automaton that gives the same matches.
pub(super) fn minimize(mut automaton: Automaton) -> Automaton {
    automaton.trim();
    let sources = automaton.sources();
    let mut partition = Partition::by_acceptance(&automaton);
    let mut suspects: Vec<_> = (0..automaton.states.len()).collect();
    while !suspects.is_empty() {
        let moved = partition.split(&automaton, &suspects);
        suspects = moved.iter().flat_map(|&state| &sources[state]).copied().collect();
        suspects.order();
        suspects.dedup();
    }
    partition.quotient(&automaton)
}

struct Partition {
    block_of: Vec<usize>,
    sizes: Vec<usize>,
}

impl Partition {
    /// The start has a block to itself, so that no edge comes to lead back to it.
    fn by_acceptance(automaton: &Automaton) -> Self {
        let block = |state: &State| state.accept.map_or(1, |token| token.0 + 2);
        let mut block_of: Vec<_> = automaton.states.iter().map(block).collect();
        block_of[Automaton::START] = 0;
        let mut sizes = vec![0; block_of.iter().max().map_or(0, |last| last + 1)];
        block_of.iter().for_each(|&block| sizes[block] += 1);
        Self { block_of, sizes }
    }

    /// Where a state leads, in terms of blocks.
    fn signature(&self, state: &State) -> Vec<(usize, Atoms)> {
        let mut merged = State::new(None);
        state.edges.iter().for_each(|edge| merged.connect(&edge.atoms, self.block_of[edge.target]));
        let mut ways: Vec<_> = merged.edges.into_iter().map(|e| (e.target, e.atoms)).collect();
        ways.order();
        ways
    }

    /// Gives each group of like suspects a block of its own, and returns the states that moved.
    fn split(&mut self, automaton: &Automaton, suspects: &[usize]) -> Vec<usize> {
        let mut groups: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        for &state in suspects {
            let key = (self.block_of[state], self.signature(&automaton.states[state]));
            groups.entry(key).or_default().push(state);
        }
        // The last group to leave a block stays in it instead, so that had better be the largest.
        let mut groups: Vec<_> = groups.into_values().collect();
        groups.order_by(Vec::len);
        groups.retain(|group| {
            let old = self.block_of[group[0]];
            let moves = self.sizes[old] > group.len();
            if moves {
                self.sizes[old] -= group.len();
                group.iter().for_each(|&state| self.block_of[state] = self.sizes.len());
                self.sizes.push(group.len());
            }
            moves
        });
        groups.concat()
    }

    /// One state for each block that the start can reach, in breadth-first order.
    fn quotient(&self, automaton: &Automaton) -> Automaton {
        let mut numbers = vec![None; self.sizes.len()];
        let mut members = vec![Automaton::START];
        let mut states = Vec::new();
        while let Some(&member) = members.get(states.len()) {
            let old = &automaton.states[member];
            let mut state = State { edges: Vec::new(), ..*old };
            for edge in &old.edges {
                let target = *numbers[self.block_of[edge.target]].get_or_insert_with(|| {
                    members.push(edge.target);
                    members.len() - 1
                });
                state.connect(&edge.atoms, target);
            }
            states.push(state);
        }
        Automaton { states }
    }
}
