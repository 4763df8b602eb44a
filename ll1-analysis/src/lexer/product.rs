//! Runs several automata side by side over every text, shortest and most pleasant first.

use super::limits::{self, TooBig};
use super::{Automaton, Lexer};
use crate::model::TokenId;
use crate::sorting::Sorting;
use std::collections::HashSet;

/// The strongest kind of match on some prefix of a text, the whole text included.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Seen {
    Nothing,
    Match,
    Opening,
}

/// Where a text leaves the automata.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Position {
    /// The state of the leading automaton.
    pub own: usize,
    /// The state of each rival that is still running.
    pub rivals: Vec<Option<usize>>,
    /// What the rivals have matched.
    pub seen: Seen,
}

/// An automaton, and others that read along with it.
pub(super) struct Product<'a> {
    pub lexer: &'a Lexer,
    pub own: &'a Automaton,
    pub rivals: &'a [&'a Automaton],
}

impl Product<'_> {
    /// Visits each position at which the leading automaton is still running, until `is_goal`
    /// holds. Gives the text that leads there.
    pub fn search(
        &self,
        mut is_goal: impl FnMut(&Position) -> bool,
    ) -> Result<Option<Vec<u8>>, TooBig> {
        let rivals = vec![Some(Automaton::START); self.rivals.len()];
        let mut positions = vec![Position { own: Automaton::START, rivals, seen: Seen::Nothing }];
        // For each position, the one before it and the atom in between.
        let mut trail = vec![(0, 0)];
        let mut known = HashSet::new();
        let (mut index, mut work) = (0, 0);
        while let Some(position) = positions.get(index).cloned() {
            if is_goal(&position) {
                return Ok(Some(self.retrace(&trail, index)));
            }
            let mut previous = None;
            for (atom, own) in self.ways_on(position.own) {
                work += 4;
                let next = self.advance(&position, atom, own);
                if previous.as_ref() != Some(&next) && known.insert(next.clone()) {
                    positions.push(next.clone());
                    trail.push((index, atom));
                }
                previous = Some(next);
            }
            if work > limits::WORK {
                return Err(TooBig);
            }
            index += 1;
        }
        Ok(None)
    }

    /// What the leading automaton accepts at `position`.
    pub fn own_match(&self, position: &Position) -> Option<TokenId> {
        self.own.states[position.own].accept
    }

    /// The best of what the rivals accept at `position`, unless a shorter opening beats it.
    pub fn rival_match(&self, position: &Position) -> Option<TokenId> {
        let best = self.accepted(&position.rivals).min_by_key(|&token| self.lexer.rank(token));
        best.filter(|&token| self.survives(token, position))
    }

    /// Whether the text that leads to `position` is read as the one token `token`.
    pub fn is_won_by(&self, token: TokenId, position: &Position) -> bool {
        let beats = |rival| self.lexer.rank(token) <= self.lexer.rank(rival);
        self.own_match(position) == Some(token)
            && self.survives(token, position)
            && self.rival_match(position).is_none_or(beats)
    }

    fn survives(&self, token: TokenId, position: &Position) -> bool {
        position.seen != Seen::Opening || self.lexer.has_scanner(token)
    }

    /// What the rivals accept in these `states`.
    pub fn accepted<'s>(
        &'s self,
        states: &'s [Option<usize>],
    ) -> impl Iterator<Item = TokenId> + 's {
        self.rivals.iter().zip(states).filter_map(|(rival, state)| rival.states[(*state)?].accept)
    }

    fn ways_on(&self, state: usize) -> Vec<(usize, usize)> {
        let mut ways = Vec::new();
        for edge in &self.own.states[state].edges {
            ways.extend(edge.atoms.iter().map(|atom| (atom, edge.target)));
        }
        ways.order();
        ways
    }

    fn advance(&self, from: &Position, atom: usize, own: usize) -> Position {
        let states = self.rivals.iter().zip(&from.rivals);
        let rivals: Vec<_> = states.map(|(rival, state)| rival.step((*state)?, atom)).collect();
        let kind = |token| if self.lexer.has_scanner(token) { Seen::Opening } else { Seen::Match };
        let seen = self.accepted(&rivals).map(kind).fold(from.seen, Seen::max);
        Position { own, rivals, seen }
    }

    fn retrace(&self, trail: &[(usize, usize)], mut index: usize) -> Vec<u8> {
        let mut atoms = Vec::new();
        while index != 0 {
            atoms.push(trail[index].1);
            index = trail[index].0;
        }
        atoms.reverse();
        self.lexer.alphabet.spell(&atoms)
    }
}
