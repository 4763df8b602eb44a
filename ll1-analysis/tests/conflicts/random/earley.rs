//! Earley's recogniser, which takes any grammar, one token at a time.

use super::bnf::{Bnf, Symbol};
use ll1_analysis::model::TokenId;
use std::collections::BTreeSet;

#[derive(Clone, Copy, PartialEq)]
struct State {
    rule: usize,
    production: usize,
    dot: usize,
    origin: usize,
}

pub struct Earley<'a> {
    bnf: &'a Bnf,
    start: usize,
    nullable: Vec<bool>,
    /// The states after each token so far.
    chart: Vec<Vec<State>>,
}

impl<'a> Earley<'a> {
    pub fn new(bnf: &'a Bnf, start: usize) -> Self {
        let mut earley = Self { bnf, start, nullable: bnf.deriving(false), chart: Vec::new() };
        earley.close(earley.predicted(start));
        earley
    }

    pub fn accepts(mut self, tokens: &[TokenId]) -> bool {
        tokens.iter().for_each(|&token| self.take(token));
        self.is_done()
    }

    /// All sentences over `alphabet` of up to `length` more tokens.
    pub fn sentences(&mut self, alphabet: &[TokenId], length: usize) -> BTreeSet<Vec<TokenId>> {
        let mut found: BTreeSet<_> = self.is_done().then(Vec::new).into_iter().collect();
        for &token in alphabet.iter().filter(|_| length > 0) {
            self.take(token);
            if !self.last().is_empty() {
                let rests = self.sentences(alphabet, length - 1);
                found.extend(rests.iter().map(|rest| [&[token], &rest[..]].concat()));
            }
            self.chart.pop();
        }
        found
    }

    fn last(&self) -> &[State] {
        &self.chart[self.chart.len() - 1]
    }

    fn is_done(&self) -> bool {
        let is_whole = |state: &State| state.rule == self.start && state.origin == 0;
        self.last().iter().any(|state| is_whole(state) && self.next(state).is_none())
    }

    fn next(&self, state: &State) -> Option<Symbol> {
        self.bnf.0[state.rule][state.production].get(state.dot).copied()
    }

    fn predicted(&self, rule: usize) -> Vec<State> {
        let (origin, count) = (self.chart.len(), self.bnf.0[rule].len());
        (0..count).map(|production| State { rule, production, dot: 0, origin }).collect()
    }

    fn advanced(&self, states: &[State], symbol: Symbol) -> Vec<State> {
        let waiting = states.iter().filter(|state| self.next(state) == Some(symbol));
        waiting.map(|&state| State { dot: state.dot + 1, ..state }).collect()
    }

    fn take(&mut self, token: TokenId) {
        self.close(self.advanced(self.last(), Symbol::Token(token)));
    }

    /// An empty rule is stepped over as it is predicted, so it needs no completion.
    fn close(&mut self, mut pending: Vec<State>) {
        let mut states = Vec::new();
        while let Some(state) = pending.pop() {
            if states.contains(&state) {
                continue;
            }
            states.push(state);
            match (self.next(&state), self.chart.get(state.origin)) {
                (Some(Symbol::Rule(rule)), _) => {
                    pending.extend(self.predicted(rule));
                    pending.extend(
                        self.nullable[rule].then_some(State { dot: state.dot + 1, ..state }),
                    );
                }
                (None, Some(origin)) => {
                    pending.extend(self.advanced(origin, Symbol::Rule(state.rule)))
                }
                _ => {}
            }
        }
        self.chart.push(states);
    }
}
