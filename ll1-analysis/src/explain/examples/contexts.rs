//! The shortest way from an entry point to a choice, with or without a given token after it.

use super::search::{Cost, Frontier};
use super::shortest::{Leads, Shortest};
use crate::flow::{ChoiceId, Construct, Position, Symbol};
use crate::model::Grammar;

/// Where a choice stands in a whole input.
pub(super) struct Context {
    /// The cost of all but the choice.
    pub(super) cost: Cost,
    /// The choice that the input is a match of.
    pub(super) root: ChoiceId,
    /// The uses that lead from there to the choice, outermost first.
    pub(super) path: Vec<Position>,
    /// The use whose arm goes on with the token that was asked for.
    pub(super) follower: Option<usize>,
}

/// For each choice, the use on the shortest way to it.
pub(super) struct Contexts(Frontier<Option<Position>>);

impl Contexts {
    pub(super) fn new(grammar: &Grammar, shortest: &Shortest) -> Self {
        let flow = shortest.flow;
        let mut frontier = Frontier::new(flow);
        for id in flow.choice_ids() {
            let is_entry = flow.called(id).map(|rule| grammar.rule(rule).signature.is_entry());
            if is_entry.is_some() || flow.choice(id).construct == Construct::Peek {
                let is_partial = is_entry != Some(true);
                frontier.offer(id, Cost { is_partial, ..Cost::default() }, None);
            }
        }
        while let Some((id, cost)) = frontier.settle() {
            for at in flow.starts(id).flat_map(|start| flow.onward(start)) {
                let around = shortest.before(at).zip(shortest.after(at.next()));
                if let Some((used, (before, after))) = flow.rest(at)[0].choice().zip(around) {
                    frontier.offer(used, cost + shortest.toll(at) + before + after, Some(at));
                }
            }
        }
        Self(frontier)
    }

    pub(super) fn of(&self, id: ChoiceId) -> Option<Context> {
        let (cost, via) = self.0.get(id)?;
        let mut path: Vec<_> =
            std::iter::successors(via, |used| self.0.get(used.choice)?.1).collect();
        path.reverse();
        let root = path.first().map_or(id, |outermost| outermost.choice);
        Some(Context { cost, root, path, follower: None })
    }

    /// The shortest context in which the goal of `leads` comes right after the choice. It searches
    /// outwards, through the uses after which nothing need come.
    pub(super) fn before(
        &self,
        id: ChoiceId,
        shortest: &Shortest,
        leads: &Leads,
    ) -> Option<Context> {
        let mut ending = Frontier::new(shortest.flow);
        ending.offer(id, Cost::default(), None);
        let mut best: Option<(Cost, Position)> = None;
        while let Some((inner, cost)) = ending.settle() {
            if best.is_some_and(|(best, _)| best <= cost) {
                break;
            }
            for &used in shortest.uses(Symbol::Choice(inner)) {
                let is_operand = matches!(shortest.flow.rest(used)[0], Symbol::Operand(_));
                let Some(before) = shortest.before(used).filter(|_| !is_operand) else { continue };
                let cost = cost + shortest.toll(used) + before;
                let found = shortest.lead(used.next(), leads).zip(self.0.get(used.choice));
                let found = found.map(|((after, _), (outer, _))| (cost + after + outer, used));
                best = best.into_iter().chain(found).min();
                if shortest.after(used.next()).is_some_and(|after| after.tokens == 0) {
                    ending.offer(used.choice, cost, Some(used));
                }
            }
        }
        let (cost, used) = best?;
        let mut context = self.of(used.choice)?;
        context.follower = Some(context.path.len());
        let inward = |&at: &Position| ending.get(shortest.flow.rest(at)[0].choice()?)?.1;
        context.path.extend(std::iter::successors(Some(used), inward));
        Some(Context { cost, ..context })
    }
}
