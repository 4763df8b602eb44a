//! Finds the white space of a grammar, however its skips spell it.
//!
//! A *blank* is a character that is a skip by itself, where every skip that starts with one holds
//! only blanks and has no rival. A run of blanks is then skipped whole, whichever skips it is cut
//! into, so no automaton has to run over it.

use super::{Atoms, Automaton, Lexer};
use crate::graph;
use crate::model::TokenId;

impl Lexer {
    /// The only skip, if it is a run such as `\s+`, so that one match fills any gap.
    pub fn sole_run(&self) -> Option<TokenId> {
        let [start, run] = &self.skips.states[..] else { return None };
        let ([first], [again]) = (&start.edges[..], &run.edges[..]) else { return None };
        let repeats = first.atoms == again.atoms && first.target == again.target;
        run.accept.filter(|&skip| repeats && !self.has_scanner(skip))
    }

    /// The blanks that are one byte long.
    pub fn blanks(&self) -> Atoms {
        let states = &self.skips.states;
        let mut candidates = Vec::new();
        for edge in &states[Automaton::START].edges {
            let held = states[edge.target].accept.and_then(|_| self.held_from(edge.target));
            candidates.extend(held.map(|held| (&edge.atoms, held)));
        }
        loop {
            let blanks: Atoms = candidates.iter().flat_map(|(first, _)| first.iter()).collect();
            let count = candidates.len();
            candidates.retain(|(_, held)| held.is_subset(&blanks));
            if candidates.len() == count {
                return blanks.difference(self.alphabet.wide());
            }
        }
    }

    /// What skips can hold from this state on, unless one has a rival or a scanner.
    fn held_from(&self, state: usize) -> Option<Atoms> {
        let states = &self.skips.states;
        let onward = |state: usize| states[state].edges.iter().map(|edge| edge.target);
        let mut held = Atoms::new();
        for state in graph::reachable([state], onward).iter().map(|state| &states[state]) {
            let is_doubtful = |skip| self.contested_skips.contains(skip) || self.has_scanner(skip);
            if state.accept.is_some_and(is_doubtful) {
                return None;
            }
            state.edges.iter().for_each(|edge| held.add_all(&edge.atoms));
        }
        Some(held)
    }
}
