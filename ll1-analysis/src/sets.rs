//! Nullable, FIRST, FOLLOW and PREDICT, in time linear in the size of the grammar.

use crate::bitset::{BitSet, TokenSet};
use crate::flow::{ChoiceId, Flow, Symbol};
use crate::graph;
use crate::model::{Grammar, TokenId};

/// The sets of every choice of a flow. Those of a rule are those of [`ChoiceId::body`].
#[derive(Clone, Debug)]
pub struct Sets {
    nullable: BitSet<ChoiceId>,
    first: Vec<TokenSet>,
    follow: Vec<TokenSet>,
    /// For each choice, the choices that it can start with.
    pub(crate) starts_with: Vec<Vec<usize>>,
    /// The choices that an entry point leads to.
    pub reachable: BitSet<ChoiceId>,
}

impl Sets {
    /// Computes the sets. Guards are taken to hold.
    pub fn of(grammar: &Grammar, flow: &Flow) -> Self {
        let entries = || grammar.entries().map(ChoiceId::body);
        let mut sets = Self {
            nullable: deriving(flow, |_| false),
            first: vec![TokenSet::new(); flow.choices.len()],
            follow: Vec::new(),
            starts_with: vec![Vec::new(); flow.choices.len()],
            reachable: graph::reachable(entries(), |id| flow.successors(id)),
        };
        sets.find_first(flow);
        // What only an unused rule puts after a used one can't be in any input.
        sets.follow = sets.find_follow(flow, entries(), |user, symbol| match symbol {
            Symbol::Choice(used) => sets.reachable.contains(user) || !sets.reachable.contains(used),
            _ => false,
        });
        sets
    }

    /// The sets within each function: FOLLOW ignores the callers, and holds [`TokenId::END`] where
    /// the function can return. FIRST of each choice in `extra` also holds the token beside it.
    pub(crate) fn local(&self, flow: &Flow, extra: &[(ChoiceId, TokenId)]) -> Self {
        let mut sets = self.clone();
        if !extra.is_empty() {
            for &(id, token) in extra {
                sets.first[id.0].insert(token);
            }
            graph::propagate(&self.starts_with, &mut sets.first);
        }
        let is_inner =
            |_, symbol: Symbol| symbol.choice().is_some_and(|used| flow.called(used).is_none());
        sets.follow = sets.find_follow(flow, (0..flow.functions.len()).map(ChoiceId), is_inner);
        sets
    }

    /// Whether the choice can match nothing.
    pub fn is_nullable(&self, id: ChoiceId) -> bool {
        self.nullable.contains(id)
    }

    /// The tokens that can start the choice.
    pub fn first(&self, id: ChoiceId) -> &TokenSet {
        &self.first[id.0]
    }

    /// The tokens that can come after the choice.
    pub fn follow(&self, id: ChoiceId) -> &TokenSet {
        &self.follow[id.0]
    }

    /// Whether all of `symbols` can match nothing.
    pub fn are_nullable(&self, symbols: &[Symbol]) -> bool {
        symbols.iter().all(|&symbol| self.can_be_empty(symbol))
    }

    /// The tokens that can start `symbols`.
    pub fn first_of(&self, symbols: &[Symbol]) -> TokenSet {
        let mut first = TokenSet::new();
        self.leading(symbols).iter().for_each(|&symbol| self.add_first(symbol, &mut first));
        first
    }

    /// The tokens that can come next where `symbols` are left of an arm of the choice `id`.
    pub fn predict(&self, id: ChoiceId, symbols: &[Symbol]) -> TokenSet {
        let mut predict = self.first_of(symbols);
        if self.are_nullable(symbols) {
            predict.add_all(self.follow(id));
        }
        predict
    }

    /// The symbols that can match the first token of `symbols`.
    pub fn leading<'a>(&self, symbols: &'a [Symbol]) -> &'a [Symbol] {
        let solid = symbols.iter().position(|&symbol| !self.can_be_empty(symbol));
        &symbols[..solid.map_or(symbols.len(), |index| index + 1)]
    }

    fn can_be_empty(&self, symbol: Symbol) -> bool {
        symbol.choice().is_some_and(|id| self.is_nullable(id))
    }

    fn add_first(&self, symbol: Symbol, set: &mut TokenSet) {
        match symbol {
            Symbol::Token(token) => _ = set.insert(token),
            Symbol::Choice(id) | Symbol::Operand(id) => set.add_all(self.first(id)),
            Symbol::Broken => {}
        }
    }

    fn find_first(&mut self, flow: &Flow) {
        for (index, choice) in flow.choices.iter().enumerate() {
            for arm in &choice.arms {
                for &symbol in self.leading(&arm.symbols) {
                    match symbol {
                        Symbol::Token(token) => _ = self.first[index].insert(token),
                        _ => self.starts_with[index].extend(symbol.choice().map(|id| id.0)),
                    }
                }
            }
        }
        graph::propagate(&self.starts_with, &mut self.first);
    }

    /// `counts` says whether a use of a symbol by a choice adds to the symbol's FOLLOW.
    fn find_follow(
        &self,
        flow: &Flow,
        ending: impl Iterator<Item = ChoiceId>,
        counts: impl Fn(ChoiceId, Symbol) -> bool,
    ) -> Vec<TokenSet> {
        let mut follow = vec![TokenSet::new(); flow.choices.len()];
        let mut ends = vec![Vec::new(); flow.choices.len()];
        for id in ending {
            follow[id.0].insert(TokenId::END);
        }
        for user in flow.choice_ids() {
            for arm in &flow.choice(user).arms {
                let (mut after, mut is_at_end) = (TokenSet::new(), true);
                for &symbol in arm.symbols.iter().rev() {
                    if let Some(used) = symbol.choice().filter(|_| counts(user, symbol)) {
                        follow[used.0].add_all(&after);
                        ends[used.0].extend(is_at_end.then_some(user.0));
                    }
                    if !self.can_be_empty(symbol) {
                        (after, is_at_end) = (TokenSet::new(), false);
                    }
                    self.add_first(symbol, &mut after);
                }
            }
        }
        graph::propagate(&ends, &mut follow);
        follow
    }
}

/// The choices that derive some string of the leaves for which `allowed` holds.
pub fn deriving(flow: &Flow, allowed: impl Fn(Symbol) -> bool) -> BitSet<ChoiceId> {
    // For each arm, its choice and how many of its symbols aren't yet known to derive one.
    let mut waiting = Vec::new();
    let mut users = vec![Vec::new(); flow.choices.len()];
    let mut ready = Vec::new();
    for id in flow.choice_ids() {
        for arm in &flow.choice(id).arms {
            let mut unknown = 0;
            for &symbol in &arm.symbols {
                symbol.choice().into_iter().for_each(|used| users[used.0].push(waiting.len()));
                unknown += usize::from(symbol.choice().is_some() || !allowed(symbol));
            }
            ready.extend((unknown == 0).then_some(id));
            waiting.push((id, unknown));
        }
    }
    graph::reachable(ready, |id: ChoiceId| {
        let settle = |&arm: &usize| {
            waiting[arm].1 -= 1;
            (waiting[arm].1 == 0).then_some(waiting[arm].0)
        };
        users[id.0].iter().filter_map(settle).collect::<Vec<_>>()
    })
}
