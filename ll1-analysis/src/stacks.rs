//! Runs a flow on all inputs at once, to look more than one token ahead.
//!
//! A stack is all that is left to match. Stacks share their lower parts and are interned, so two
//! with the same id match the same inputs. Every search spends from a budget, and gives up when
//! that is gone.

use crate::bitset::BitSet;
use crate::flow::{ChoiceId, Flow, Position, Symbol};
use crate::model::{Grammar, TokenId};
use crate::sorting::Sorting;
use std::collections::{BTreeMap, HashMap};

crate::bitset::index_type! {
    /// What is left to match.
    Stack
}

impl Stack {
    /// Only the end of input is left.
    pub(crate) const END: Self = Self(0);
    /// Nothing is left, and anything may come next.
    pub(crate) const OPEN: Self = Self(1);
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Top {
    End,
    Open,
    /// The rest of an arm, which isn't empty, and then another stack.
    At(Position, Stack),
    /// Whatever can come after this choice, wherever it is used.
    After(ChoiceId),
}

/// What some stacks can go on with.
#[derive(Default)]
pub(crate) struct Ahead {
    /// Each token that can come next, with what is then left.
    pub(crate) tokens: BTreeMap<TokenId, Vec<Stack>>,
    /// Whether they can reach [`Stack::OPEN`] on no token.
    pub(crate) is_open: bool,
}

pub(crate) struct Stacks<'a> {
    flow: &'a Flow,
    entries: BitSet<ChoiceId>,
    /// Where each choice is used. As in FOLLOW, an operand's place doesn't count.
    uses: Vec<Vec<Position>>,
    tops: Vec<Top>,
    ids: HashMap<Top, Stack>,
    budget: usize,
}

impl<'a> Stacks<'a> {
    pub(crate) fn new(grammar: &Grammar, flow: &'a Flow) -> Self {
        let mut uses = vec![Vec::new(); flow.choices.len()];
        for position in flow.positions() {
            if let Symbol::Choice(used) = flow.rest(position)[0] {
                uses[used.0].push(position);
            }
        }
        let entries = grammar.entries().map(ChoiceId::body).collect();
        let mut stacks =
            Self { flow, entries, uses, tops: Vec::new(), ids: HashMap::new(), budget: 0 };
        stacks.restart(0);
        stacks
    }

    /// Forgets all stacks, and allows a new search this many steps.
    pub(crate) fn restart(&mut self, budget: usize) {
        self.tops = vec![Top::End, Top::Open];
        self.ids.clear();
        self.budget = budget;
    }

    /// Takes one step from the budget, if one is left.
    pub(crate) fn spend(&mut self) -> Option<()> {
        self.budget = self.budget.checked_sub(1)?;
        Some(())
    }

    /// The arm from `position` on, then `below`.
    pub(crate) fn push(&mut self, position: Position, below: Stack) -> Stack {
        match self.flow.rest(position) {
            [] => below,
            _ => self.intern(Top::At(position, below)),
        }
    }

    /// The arm from `position` on, then whatever can follow its choice.
    pub(crate) fn anywhere(&mut self, position: Position) -> Stack {
        let after = self.intern(Top::After(position.choice));
        self.push(position, after)
    }

    /// The arms that `stack` is in the middle of, innermost first.
    pub(crate) fn positions(&self, mut stack: Stack) -> Vec<Position> {
        let mut positions = Vec::new();
        while let Top::At(position, below) = self.tops[stack.0] {
            positions.push(position);
            stack = below;
        }
        positions
    }

    /// What `stacks` can go on with. Guards are taken to hold.
    pub(crate) fn ahead(&mut self, stacks: &[Stack]) -> Option<Ahead> {
        self.ahead_through(stacks, &|_| true)
    }

    /// The same, by way of only those arms whose start `admits` holds for.
    pub(crate) fn ahead_through(
        &mut self,
        stacks: &[Stack],
        admits: &dyn Fn(Position) -> bool,
    ) -> Option<Ahead> {
        let (mut ahead, mut seen, mut pending) = (Ahead::default(), BitSet::new(), stacks.to_vec());
        while let Some(stack) = pending.pop() {
            if !seen.insert(stack) {
                continue;
            }
            self.spend()?;
            match self.tops[stack.0] {
                Top::End => _ = ahead.tokens.insert(TokenId::END, Vec::new()),
                Top::Open => ahead.is_open = true,
                Top::After(choice) => pending.extend(self.sequels(choice)),
                Top::At(position, below) => {
                    let left = self.push(position.next(), below);
                    let symbol = self.flow.rest(position)[0];
                    if let Symbol::Token(token) = symbol {
                        ahead.tokens.entry(token).or_default().push(left);
                    }
                    for start in symbol.choice().into_iter().flat_map(|id| self.flow.starts(id)) {
                        pending.extend(admits(start).then(|| self.push(start, left)));
                    }
                }
            }
        }
        for left in ahead.tokens.values_mut() {
            left.order();
            left.dedup();
        }
        Some(ahead)
    }

    fn sequels(&mut self, choice: ChoiceId) -> Vec<Stack> {
        let uses = self.uses[choice.0].clone();
        let mut sequels: Vec<_> = uses.into_iter().map(|used| self.anywhere(used.next())).collect();
        if self.entries.contains(choice) {
            sequels.push(Stack::END);
        } else if self.uses[choice.0].iter().all(|used| used.choice == choice) {
            // It is a peek, an operand or an unused rule.
            sequels.push(Stack::OPEN);
        }
        sequels
    }

    fn intern(&mut self, top: Top) -> Stack {
        *self.ids.entry(top).or_insert_with(|| {
            self.tops.push(top);
            Stack(self.tops.len() - 1)
        })
    }
}
