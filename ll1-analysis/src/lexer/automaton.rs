//! A deterministic automaton.
//!
//! No edge leads back to the start, the start accepts nothing, and every other state can reach one
//! that accepts. So the longest match is the last accepting state before the edges run out.

use super::Atoms;
use crate::bitset::TokenSet;
use crate::model::TokenId;
use std::collections::VecDeque;

/// A deterministic automaton over atoms.
#[derive(Clone, Debug)]
pub struct Automaton {
    /// The states, of which the first is the start.
    pub states: Vec<State>,
}

/// A state of an [`Automaton`].
#[derive(Clone, Debug)]
pub struct State {
    /// The token that wins the text read so far.
    pub accept: Option<TokenId>,
    /// The token that the fewest further symbols would complete.
    pub nearest: TokenId,
    /// The ways on. They share neither atoms nor targets.
    pub edges: Vec<Edge>,
}

/// A way from one state to another.
#[derive(Clone, Debug)]
pub struct Edge {
    /// What it reads.
    pub atoms: Atoms,
    /// The state that it leads to.
    pub target: usize,
}

impl State {
    pub(super) fn new(accept: Option<TokenId>) -> Self {
        Self { accept, nearest: accept.unwrap_or(TokenId::END), edges: Vec::new() }
    }

    /// Adds a way on, as part of the edge to `target` if there is one.
    pub(super) fn connect(&mut self, atoms: &Atoms, target: usize) {
        match self.edges.iter_mut().find(|edge| edge.target == target) {
            Some(edge) => edge.atoms.add_all(atoms),
            None => self.edges.push(Edge { atoms: atoms.clone(), target }),
        }
    }
}

impl Default for Automaton {
    /// The automaton that matches nothing.
    fn default() -> Self {
        Self { states: vec![State::new(None)] }
    }
}

impl Automaton {
    /// The state in which every match starts.
    pub const START: usize = 0;

    /// Whether it matches nothing.
    pub fn is_empty(&self) -> bool {
        self.states[Self::START].edges.is_empty()
    }

    /// The atoms that a match can start with.
    pub fn first_atoms(&self) -> Atoms {
        self.states[Self::START].edges.iter().flat_map(|edge| edge.atoms.iter()).collect()
    }

    pub(super) fn step(&self, state: usize, atom: usize) -> Option<usize> {
        self.states[state].edges.iter().find(|edge| edge.atoms.contains(atom)).map(|e| e.target)
    }

    /// The tokens that win some text.
    pub(super) fn winners(&self) -> TokenSet {
        self.states.iter().filter_map(|state| state.accept).collect()
    }

    /// For each state, the states with an edge to it.
    pub(super) fn sources(&self) -> Vec<Vec<usize>> {
        let mut sources = vec![Vec::new(); self.states.len()];
        for (source, state) in self.states.iter().enumerate() {
            state.edges.iter().for_each(|edge| sources[edge.target].push(source));
        }
        sources
    }

    /// For each state, how far off the nearest acceptance of a `wanted` token is, and its token.
    pub(super) fn distances(
        &self,
        wanted: impl Fn(TokenId) -> bool,
    ) -> Vec<Option<(usize, TokenId)>> {
        let sources = self.sources();
        let goal = |state: &State| state.accept.filter(|&token| wanted(token)).map(|t| (0, t));
        let mut distances: Vec<_> = self.states.iter().map(goal).collect();
        let mut queue: VecDeque<_> =
            (0..distances.len()).filter(|&state| distances[state].is_some()).collect();
        while let Some(state) = queue.pop_front() {
            for &source in &sources[state] {
                if distances[source].is_none() {
                    distances[source] = distances[state].map(|(steps, token)| (steps + 1, token));
                    queue.push_back(source);
                }
            }
        }
        distances
    }

    /// Cuts the edges to states that can never accept, and tells each state its nearest token.
    pub(super) fn trim(&mut self) {
        let distances = self.distances(|_| true);
        for (state, distance) in self.states.iter_mut().zip(&distances) {
            state.nearest = distance.map_or(TokenId::END, |(_, token)| token);
            state.edges.retain(|edge| distances[edge.target].is_some());
        }
    }
}
