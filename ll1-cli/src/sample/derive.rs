//! Random derivations. They wander until they have their size, and then take the shortest way out.

use crate::trace::is_tight;
use crate::view::View;
use fastrand::Rng;
use ll1_analysis::flow::{Arm, ChoiceId, Symbol};
use ll1_analysis::model::TokenId;

/// A production whose smallest derivation has more steps than this is never taken.
const LARGEST: usize = 1_000_000;

/// How many expansions a derivation may spend on each token before it heads for its end.
const PATIENCE: usize = 50;

/// A token, and whether a `#[no_skip]` rule owns the gap before it.
pub type Piece = (TokenId, bool);

pub struct Deriver<'d> {
    view: &'d View<'d>,
    is_usable: &'d dyn Fn(TokenId) -> bool,
    /// For each nonterminal, the number of steps in its smallest derivation.
    costs: Vec<Option<usize>>,
}

impl<'d> Deriver<'d> {
    pub fn new(view: &'d View, is_usable: &'d dyn Fn(TokenId) -> bool) -> Self {
        let mut this = Self { view, is_usable, costs: vec![None; view.flow.choices.len()] };
        let mut is_settled = false;
        while !is_settled {
            is_settled = true;
            for id in (0..this.costs.len()).rev().map(ChoiceId) {
                let cost = view.arms(id).iter().filter_map(|arm| this.cost(arm)).min();
                is_settled &= std::mem::replace(&mut this.costs[id.0], cost) == cost;
            }
        }
        this
    }

    pub fn can_derive(&self, id: ChoiceId) -> bool {
        self.costs[id.0].is_some()
    }

    fn cost(&self, arm: &Arm) -> Option<usize> {
        let cost = |&symbol| match symbol {
            Symbol::Token(token) => (self.is_usable)(token).then_some(1),
            _ => self.costs[symbol.choice()?.0],
        };
        Some(1 + arm.symbols.iter().map(cost).sum::<Option<usize>>()?).filter(|&sum| sum <= LARGEST)
    }

    /// A sentence of `start`, which must have one. Many derivations end early, so it is the one of
    /// a few that comes nearest to `size` tokens.
    pub fn derive_near(&self, start: ChoiceId, size: usize, rng: &mut Rng) -> Vec<Piece> {
        let sentences = (0..4).map(|_| self.derive(start, size, rng));
        sentences.min_by_key(|pieces| pieces.len().abs_diff(size)).unwrap_or_default()
    }

    fn derive(&self, start: ChoiceId, size: usize, rng: &mut Rng) -> Vec<Piece> {
        let (mut pieces, mut gap_is_tight) = (Vec::new(), false);
        // Each symbol, how many tokens there were when it was pushed, and whether its rule is tight.
        let mut stack = vec![(Symbol::Choice(start), 0, false)];
        let (mut nonterminals, mut patience) = (1, PATIENCE * size);
        while let Some((symbol, pushed_at, tight)) = stack.pop() {
            if pieces.len() > pushed_at {
                gap_is_tight = tight;
            }
            let id = match symbol {
                Symbol::Choice(id) | Symbol::Operand(id) => id,
                Symbol::Token(token) => {
                    pieces.push((token, gap_is_tight));
                    continue;
                }
                Symbol::Broken => continue,
            };
            (nonterminals, patience) = (nonterminals - 1, patience.saturating_sub(1));
            let has_room = patience > 0 && pieces.len() + stack.len() < size;
            let arm = self.pick(id, has_room, nonterminals == 0, rng);
            nonterminals += arm.iter().filter_map(|symbol| symbol.choice()).count();
            let tight = is_tight(self.view.grammar, &self.view.flow, id);
            stack.extend(arm.iter().rev().map(|&symbol| (symbol, pieces.len(), tight)));
        }
        pieces
    }

    /// The last nonterminal of a sentence with room to grow nearly always leaves another.
    fn pick(&self, id: ChoiceId, has_room: bool, is_last: bool, rng: &mut Rng) -> &'d [Symbol] {
        let is_fit = |arm: &&Arm| match has_room {
            true => self.cost(arm).is_some(),
            false => self.cost(arm) == self.costs[id.0],
        };
        let mut arms: Vec<_> = self.view.arms(id).iter().filter(is_fit).collect();
        let goes_on = |arm: &&Arm| arm.symbols.iter().any(|symbol| symbol.choice().is_some());
        if has_room && is_last && arms.iter().any(goes_on) && below(8, rng) > 0 {
            arms.retain(goes_on);
        }
        &arms[below(arms.len(), rng)].symbols
    }
}

/// A number below `bound` that is the same on every platform.
pub fn below(bound: usize, rng: &mut Rng) -> usize {
    rng.u64(..bound as u64) as usize
}
