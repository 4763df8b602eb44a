//! Finds the tokens that can make longest-match scanning take quadratic time.
//!
//! That needs three things: a near-match that can go on without end, a shorter token to fall back
//! on, and room inside the near-match for another one to start. `/*` beside `/` and `*` has all
//! three: in `/* /* /* ...` each opening reads to the end of the input, and gives up.

use super::product::{Position, Product, Seen};
use super::{Automaton, Lexer};
use crate::bitset::{BitSet, TokenSet};
use crate::model::{Alternative, Grammar, Item, ItemKind, Part, Role, Symbol, TokenId};
use std::collections::HashSet;

impl Lexer {
    /// The tokens and skips whose long near-match can fail again and again.
    pub fn quadratic_risks(&self, grammar: &Grammar) -> Vec<TokenId> {
        let contextuals = self.contextuals.iter().map(|(token, own)| (Some(*token), own));
        let (owners, automata): (Vec<_>, Vec<_>) =
            contextuals.chain([(None, &self.ordinary), (None, &self.skips)]).unzip();
        let always_skips = grammar.rules.iter().all(|rule| rule.marks.no_skip.is_none());
        let mut risks = TokenSet::new();
        for (owner, own) in owners.into_iter().zip(&automata) {
            let rejecting = (0..own.states.len()).filter(|&s| own.states[s].accept.is_none());
            let endless = on_cycles(own, rejecting.collect());
            if endless.is_empty() {
                continue;
            }
            let companions = owner.map(|token| companions(grammar, token)).unwrap_or_default();
            let surely_competes = |token: TokenId| match grammar.token(token).role {
                Role::Contextual => companions.contains(token),
                Role::Skip => always_skips,
                _ => true,
            };
            let product = Product { lexer: self, own, rivals: &automata };
            let mut wasted = BitSet::new();
            // A search that is cut short has still found true risks.
            _ = product.search(|Position { own, rivals, seen }| {
                // Reading is no waste while a rival keeps up, since that one takes the text.
                let is_behind = !product.accepted(rivals).any(surely_competes);
                if *seen != Seen::Nothing && is_behind && endless.contains(*own) {
                    wasted.insert(*own);
                }
                false
            });
            risks.add_all(&restarting(own, &on_cycles(own, wasted)));
        }
        risks.iter().collect()
    }
}

/// Tokens that the parser can accept wherever it can accept `token`: each use of that one starts an
/// alternative, and each of these starts another of the same rule.
fn companions(grammar: &Grammar, token: TokenId) -> TokenSet {
    let as_token = |item: &Item| match item.kind {
        ItemKind::Symbol(Symbol::Token(token)) => Some(token),
        _ => None,
    };
    let leader =
        |each: &Alternative| as_token(each.items.first().filter(|_| each.guards.is_empty())?);
    let mut common: Option<TokenSet> = None;
    for rule in &grammar.rules {
        let mut uses = 0;
        rule.walk(&mut |part| {
            uses += usize::from(matches!(part, Part::Item(item) if as_token(item) == Some(token)));
        });
        if uses == 0 {
            continue;
        }
        let leaders: Vec<_> = rule.alternatives.iter().filter_map(leader).collect();
        let leads = leaders.iter().filter(|&&leader| leader == token).count();
        if leads < uses || rule.marks.backtrack.is_some() {
            return TokenSet::new();
        }
        let leaders: TokenSet = leaders.into_iter().collect();
        common = Some(common.map_or(leaders.clone(), |common| common.intersection(&leaders)));
    }
    common.unwrap_or_default()
}

/// Those of the `endless` states that lie on or between cycles through no other state.
fn on_cycles(automaton: &Automaton, mut endless: BitSet) -> BitSet {
    let (states, sources) = (&automaton.states, automaton.sources());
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
