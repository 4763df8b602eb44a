//! Finds the tokens that can make longest-match scanning take quadratic time.
//!
//! That needs three things: a near-match that can go on without end, a shorter token to fall back
//! on, and room inside the near-match for another one to start. `/*` beside `/` and `*` has all
//! three: in `/* /* /* ...` each opening reads to the end of the input, and gives up.

use super::product::{Product, Seen};
use super::{Automaton, Lexer};
use crate::bitset::{BitSet, TokenSet};
use crate::model::TokenId;
use std::collections::HashSet;

impl Lexer {
    /// The tokens and skips whose long near-match can fail again and again.
    pub fn quadratic_risks(&self) -> Vec<TokenId> {
        let contextuals = self.contextuals.iter().map(|(_, own)| own);
        let automata: Vec<_> = contextuals.chain([&self.ordinary, &self.skips]).collect();
        let mut risks = TokenSet::new();
        for own in &automata {
            let endless = endless_states(own);
            if endless.is_empty() {
                continue;
            }
            let mut with_fallback = BitSet::new();
            // A search that is cut short has still found true risks.
            _ = Product { lexer: self, own, rivals: &automata }.search(|position| {
                if position.seen != Seen::Nothing && endless.contains(position.own) {
                    with_fallback.insert(position.own);
                }
                false
            });
            risks.add_all(&restarting(own, &with_fallback));
        }
        risks.iter().collect()
    }
}

/// The states on or between cycles that accept nothing.
fn endless_states(automaton: &Automaton) -> BitSet {
    let (states, sources) = (&automaton.states, automaton.sources());
    let mut endless: BitSet = (0..states.len()).filter(|&s| states[s].accept.is_none()).collect();
    let mut suspects: Vec<_> = endless.iter().collect();
    while let Some(state) = suspects.pop() {
        let targets = states[state].edges.iter().map(|edge| edge.target);
        let stays = targets.clone().any(|target| endless.contains(target))
            && sources[state].iter().any(|&source| endless.contains(source));
        if !stays && endless.remove(state) {
            suspects.extend(targets.chain(sources[state].iter().copied()));
        }
    }
    endless
}

/// The tokens for which a second attempt can catch up with a first, which reads on through `risky`
/// states. If attempts can pile up without end, two of them must meet in one state.
fn restarting(automaton: &Automaton, risky: &BitSet) -> TokenSet {
    let states = &automaton.states;
    let mut pairs: Vec<_> = risky.iter().map(|first| (first, Automaton::START)).collect();
    let mut known = HashSet::new();
    let mut tokens = TokenSet::new();
    while let Some((first, second)) = pairs.pop() {
        if first == second {
            tokens.insert(states[second].nearest);
            continue;
        }
        for old in states[first].edges.iter().filter(|edge| risky.contains(edge.target)) {
            let along = states[second].edges.iter().filter(|new| new.atoms.intersects(&old.atoms));
            let next = along.map(|new| (old.target, new.target));
            pairs.extend(next.filter(|&pair| known.insert(pair)));
        }
    }
    tokens
}
