//! The subset construction.
//!
//! A state is a list of *threads*: nodes that read or accept. Two rules prune it. When a lazy
//! pattern accepts, its less preferred threads go, as in the `regex` crate. When an opening with a
//! scanner accepts, every thread without a scanner goes.

use super::limits::{self, TooBig};
use super::minimize::minimize;
use super::nfa::{Nfa, Step};
use super::{Atoms, Automaton, Lexer, State};
use crate::model::TokenId;
use crate::sorting::Sorting;
use std::collections::HashMap;

/// Builds automata for any choice of one grammar's tokens.
pub(super) struct Determinizer<'a> {
    nfa: &'a Nfa,
    /// The atoms of each of the automaton's classes.
    classes: Vec<Vec<usize>>,
    /// For each node, the last closure that reached it.
    visits: Vec<usize>,
    closures: usize,
    work: usize,
}

impl<'a> Determinizer<'a> {
    pub fn new(nfa: &'a Nfa, classes: &[Atoms]) -> Self {
        let classes = classes.iter().map(|atoms| atoms.iter().collect()).collect();
        Self { nfa, classes, visits: vec![0; nfa.nodes.len()], closures: 0, work: 0 }
    }

    /// The minimal automaton in which `tokens` compete.
    pub fn minimal(&mut self, lexer: &Lexer, tokens: &[TokenId]) -> Result<Automaton, TooBig> {
        self.automaton(lexer, tokens).map(minimize)
    }

    /// An automaton in which `tokens` compete. It may have needless states.
    pub fn automaton(&mut self, lexer: &Lexer, tokens: &[TokenId]) -> Result<Automaton, TooBig> {
        let literals = tokens.iter().filter_map(|token| lexer.entrants[token.0].literal.as_ref());
        let most_states = limits::STATES + literals.map(Vec::len).sum::<usize>();
        self.work = 0;
        let mut lists = vec![self.start(lexer, tokens)];
        let (mut by_seeds, mut by_threads) = (HashMap::<Vec<usize>, _>::new(), HashMap::new());
        let mut states = Vec::new();
        let mut buckets = vec![Vec::new(); lexer.alphabet.len()];
        while let Some(threads) = lists.get_mut(states.len()).map(std::mem::take) {
            let mut state = State::new(self.accepted(&threads).min_by_key(|&t| lexer.rank(t)));
            for (seeds, atoms) in self.moves(&threads, &mut buckets) {
                let target = *by_seeds.entry(seeds).or_insert_with_key(|seeds| {
                    let next = self.closure(lexer, seeds.clone());
                    *by_threads.entry(next).or_insert_with_key(|next| {
                        lists.push(next.clone());
                        lists.len() - 1
                    })
                });
                state.connect(&atoms, target);
            }
            states.push(state);
            if lists.len() > most_states || self.work > limits::WORK {
                return Err(TooBig);
            }
        }
        Ok(Automaton { states })
    }

    /// The atoms that `token` can start with.
    pub fn first_atoms(&mut self, lexer: &Lexer, token: TokenId) -> Atoms {
        let threads = self.start(lexer, &[token]);
        let classes = threads.iter().filter_map(|&node| match self.nfa.nodes[node].step {
            Step::Read { class, .. } => Some(&self.classes[class]),
            _ => None,
        });
        classes.flatten().copied().collect()
    }

    fn start(&mut self, lexer: &Lexer, tokens: &[TokenId]) -> Vec<usize> {
        self.closure(lexer, tokens.iter().filter_map(|token| self.nfa.starts[token.0]).collect())
    }

    fn accepted<'t>(&'t self, threads: &'t [usize]) -> impl Iterator<Item = TokenId> + 't {
        let nodes = threads.iter().map(|&node| &self.nfa.nodes[node]);
        nodes.filter(|node| matches!(node.step, Step::Accept)).map(|node| node.token)
    }

    /// Each list of nodes that one symbol can move `threads` to, with the atoms that do so.
    /// `buckets` has an empty list for each atom, before and after.
    fn moves(&mut self, threads: &[usize], buckets: &mut [Vec<usize>]) -> Vec<(Vec<usize>, Atoms)> {
        let mut read = Atoms::new();
        for &node in threads {
            if let Step::Read { class, next } = self.nfa.nodes[node].step {
                self.work += self.classes[class].len();
                for &atom in &self.classes[class] {
                    if buckets[atom].is_empty() {
                        read.insert(atom);
                    }
                    buckets[atom].push(next);
                }
            }
        }
        let mut moves: Vec<(Vec<usize>, Atoms)> = Vec::new();
        for atom in read.iter() {
            let seeds = std::mem::take(&mut buckets[atom]);
            self.work += moves.len();
            match moves.iter_mut().find(|(known, _)| *known == seeds) {
                Some((_, atoms)) => _ = atoms.insert(atom),
                None => moves.push((seeds, Atoms::of(atom))),
            }
        }
        moves
    }

    /// The threads that `seeds` reach without reading, pruned, and in a canonical order.
    fn closure(&mut self, lexer: &Lexer, mut seeds: Vec<usize>) -> Vec<usize> {
        let Nfa { nodes, lazy, .. } = self.nfa;
        self.closures += 1;
        let (mut threads, mut finished, mut is_opened) = (Vec::new(), None, false);
        seeds.reverse();
        while let Some(index) = seeds.pop() {
            self.work += 4;
            let node = &nodes[index];
            if self.visits[index] == self.closures || finished == Some(node.token) {
                continue;
            }
            self.visits[index] = self.closures;
            match &node.step {
                Step::Fork(branches) => seeds.extend(branches.iter().rev()),
                Step::Read { .. } => threads.push(index),
                Step::Accept => {
                    threads.push(index);
                    finished = lazy.contains(node.token).then_some(node.token);
                    is_opened |= lexer.has_scanner(node.token);
                }
            }
        }
        if is_opened {
            threads.retain(|&index| lexer.has_scanner(nodes[index].token));
        }
        // The sort is stable, so a lazy pattern's threads keep their order of preference.
        threads.order_by(|&index| {
            let token = nodes[index].token;
            (token, if lazy.contains(token) { 0 } else { index })
        });
        threads
    }
}
