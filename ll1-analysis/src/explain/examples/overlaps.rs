//! The readings of a conflict.

use super::contexts::Context;
use super::search::Cost;
use super::{Evidence, Examples};
use crate::check::{Conflict, Overlap};
use crate::explain::{Cause, Example, Reading, Way};
use crate::flow::{Position, Symbol};
use crate::model::TokenId;
use crate::sorting::Sorting;

/// How many readings of one cause are shown.
const SHOWN: usize = 5;
/// How many pairs of a conflict and a token are compared for the shortest examples.
const COMPARED: usize = 24;

/// A conflict, and the place in an input where it arises.
pub(super) struct Fork<'a> {
    pub(super) conflict: &'a Conflict,
    pub(super) context: Context,
    /// The token that each arm reads next; `None` if both are empty.
    pub(super) tokens: Option<[TokenId; 2]>,
}

impl Fork<'_> {
    pub(super) fn start(&self, side: usize) -> Position {
        Position::start(self.conflict.choice, self.conflict.arms[side])
    }

    /// Whether the arm takes the token itself, rather than leaving it to what follows.
    pub(super) fn takes(&self, side: usize) -> bool {
        match self.conflict.overlap {
            Overlap::FirstFirst => true,
            Overlap::FirstFollow => side == 0,
            Overlap::BothEmpty => false,
        }
    }
}

impl Examples<'_> {
    pub(super) fn conflict(&self, cause: &Cause) -> Evidence {
        let way_of = |conflict: &Conflict, side: usize| {
            Way::of(self.shortest.flow, conflict.choice, conflict.arms[side])
        };
        let mut evidence = Evidence::default();
        let is_shown = |shown: &[Reading], way: &Way| shown.iter().any(|each| each.way == *way);
        for way in &cause.ways {
            if evidence.readings.len() >= SHOWN || is_shown(&evidence.readings, way) {
                continue;
            }
            let has_way = |each: &&Conflict| (0..2).any(|side| way_of(each, side) == *way);
            let mut conflicts = cause.conflicts.iter().filter(has_way);
            let fork = self.cheapest(conflicts.clone());
            let Some(conflict) = fork.as_ref().map(|fork| fork.conflict).or(conflicts.next())
            else {
                continue;
            };
            let pair = [0, 1].map(|side| Reading {
                way: way_of(conflict, side),
                at: self.shortest.flow.choice(conflict.choice).arms[conflict.arms[side]].at,
                example: fork.as_ref().and_then(|fork| self.example(fork, side)),
                route: fork.as_ref().and_then(|fork| self.route(fork, side)),
            });
            evidence.ambiguity = evidence.ambiguity.or_else(|| self.ambiguity(&fork?, &pair));
            for reading in pair {
                if !is_shown(&evidence.readings, &reading.way) {
                    evidence.readings.push(reading);
                }
            }
        }
        evidence.readings.order_by(|each| cause.ways.iter().position(|way| *way == each.way));
        evidence
    }

    fn cheapest<'c>(&self, conflicts: impl Iterator<Item = &'c Conflict>) -> Option<Fork<'c>> {
        let candidates = conflicts.flat_map(|conflict| {
            self.token_pairs(conflict).into_iter().map(move |tokens| (conflict, tokens))
        });
        let forks = candidates.take(COMPARED).filter_map(|(conflict, tokens)| {
            let context = match tokens.filter(|_| conflict.overlap == Overlap::FirstFollow) {
                Some([_, next]) => {
                    let leads = self.leads(Symbol::Token(next));
                    self.contexts.before(conflict.choice, &self.shortest, &leads)?
                }
                None => self.contexts.of(conflict.choice)?,
            };
            let fork = Fork { conflict, context, tokens };
            Some((self.cost(&fork, 0)? + self.cost(&fork, 1)?, fork))
        });
        forks.min_by_key(|(cost, _)| *cost).map(|(_, fork)| fork)
    }

    fn token_pairs(&self, conflict: &Conflict) -> Vec<Option<[TokenId; 2]>> {
        if conflict.overlap == Overlap::BothEmpty {
            return vec![None];
        }
        let [mine, theirs] = &conflict.tokens;
        let rival = |token| match theirs.contains(token) {
            true => Some(token),
            false => theirs.iter().find(|&other| self.lexer.can_be_same_text(token, other)),
        };
        mine.iter().take(COMPARED).filter_map(|token| Some(Some([token, rival(token)?]))).collect()
    }

    fn cost(&self, fork: &Fork, side: usize) -> Option<Cost> {
        let own = match fork.tokens.filter(|_| fork.takes(side)) {
            Some(tokens) => {
                self.shortest.lead(fork.start(side), &self.leads(Symbol::Token(tokens[side])))?.0
            }
            None => self.shortest.after(fork.start(side))?,
        };
        Some(fork.context.cost + own)
    }

    fn example(&self, fork: &Fork, side: usize) -> Option<Example> {
        let leads = fork.tokens.map(|tokens| self.leads(Symbol::Token(tokens[side])));
        let mut sentence = self.open(&fork.context)?;
        sentence.add(fork.start(side), leads.as_deref().filter(|_| fork.takes(side)))?;
        sentence.close(leads.as_deref().filter(|_| !fork.takes(side)))?;
        let clash = fork.tokens.filter(|[mine, theirs]| mine != theirs);
        let decisive = clash.and_then(|tokens| self.speller.borrow().shared(tokens));
        Some(self.spell(&sentence, decisive.as_deref()))
    }
}
