//! The shortest text of each choice, and the shortest that starts with a given symbol.

use super::search::{Cost, Frontier};
use crate::flow::{ChoiceId, Flow, Position, Symbol};
use std::collections::HashMap;

/// A flow's shortest texts. Arms that can't finish have none, and are left out of every search.
pub(super) struct Shortest<'a> {
    pub(super) flow: &'a Flow,
    /// The cost of each choice, and the arm that has it.
    best: Frontier<usize>,
    /// For each place in each arm of each choice, the cost of what comes before it and after it.
    around: Vec<Vec<Vec<[Cost; 2]>>>,
    /// Where each symbol is used. An operand is listed as its choice.
    uses: HashMap<Symbol, Vec<Position>>,
}

/// For each choice that can start with `goal`, its shortest text that does.
pub(super) struct Leads {
    goal: Symbol,
    /// The cost, and the symbol of the choice that holds the goal.
    best: Frontier<Position>,
}

fn plain(symbol: Symbol) -> Symbol {
    symbol.choice().map_or(symbol, Symbol::Choice)
}

impl<'a> Shortest<'a> {
    pub(super) fn new(flow: &'a Flow) -> Self {
        let mut uses: HashMap<_, Vec<_>> = HashMap::new();
        for position in flow.positions() {
            uses.entry(plain(flow.rest(position)[0])).or_default().push(position);
        }
        let mut shortest = Self { flow, best: Frontier::new(flow), around: Vec::new(), uses };
        shortest.settle_choices();
        let costs = |id| flow.starts(id).map(|start| shortest.sums(start)).collect();
        shortest.around = flow.choice_ids().map(costs).collect();
        shortest
    }

    /// Knuth's generalisation of Dijkstra's search: an arm is on offer once its choices are settled.
    fn settle_choices(&mut self) {
        let flow = self.flow;
        let choices = |start| flow.rest(start).iter().filter_map(|each| each.choice()).count();
        let mut waiting: Vec<Vec<_>> =
            flow.choice_ids().map(|id| flow.starts(id).map(choices).collect()).collect();
        let starts = flow.choice_ids().flat_map(|id| flow.starts(id));
        let mut ready: Vec<_> = starts.filter(|at| waiting[at.choice.0][at.arm] == 0).collect();
        loop {
            for start in ready.drain(..) {
                if let Some(&[_, cost]) = self.sums(start).first() {
                    self.best.offer(start.choice, cost + self.toll(start), start.arm);
                }
            }
            let Some((id, _)) = self.best.settle() else { return };
            for used in self.uses.get(&Symbol::Choice(id)).into_iter().flatten() {
                let count = &mut waiting[used.choice.0][used.arm];
                *count -= 1;
                ready.extend((*count == 0).then_some(Position::start(used.choice, used.arm)));
            }
        }
    }

    /// The costs before and after each place of an arm; none if it can't finish.
    fn sums(&self, start: Position) -> Vec<[Cost; 2]> {
        let costs = self.flow.rest(start).iter().map(|&symbol| self.of(symbol));
        let Some(costs) = costs.collect::<Option<Vec<_>>>() else { return Vec::new() };
        let mut sums = vec![[Cost::default(); 2]; costs.len() + 1];
        for (index, back) in (0..costs.len()).zip((0..costs.len()).rev()) {
            sums[index + 1][0] = sums[index][0] + costs[index];
            sums[back][1] = sums[back + 1][1] + costs[back];
        }
        sums
    }

    /// The cost of going through the arm at all.
    pub(super) fn toll(&self, position: Position) -> Cost {
        Cost { guards: self.flow.arm(position).guards.len(), ..Cost::default() }
    }

    pub(super) fn of(&self, symbol: Symbol) -> Option<Cost> {
        match symbol {
            Symbol::Token(_) => Some(Cost { tokens: 1, ..Cost::default() }),
            _ => Some(self.best.get(symbol.choice()?)?.0),
        }
    }

    /// The start of the arm that gives the shortest text of `id`.
    pub(super) fn arm(&self, id: ChoiceId) -> Option<Position> {
        Some(Position::start(id, self.best.get(id)?.1))
    }

    pub(super) fn before(&self, at: Position) -> Option<Cost> {
        Some(self.around[at.choice.0][at.arm].get(at.index)?[0])
    }

    pub(super) fn after(&self, at: Position) -> Option<Cost> {
        Some(self.around[at.choice.0][at.arm].get(at.index)?[1])
    }

    pub(super) fn uses(&self, symbol: Symbol) -> &[Position] {
        self.uses.get(&symbol).map_or(&[], Vec::as_slice)
    }

    pub(super) fn leads(&self, goal: Symbol) -> Leads {
        let mut best = Frontier::new(self.flow);
        let mut reached = self.of(goal).map(|cost| (goal, cost));
        while let Some((symbol, cost)) = reached {
            for &used in self.uses(symbol) {
                let before = self.before(used).filter(|before| before.tokens == 0);
                if let Some((before, after)) = before.zip(self.after(used.next())) {
                    best.offer(used.choice, self.toll(used) + before + cost + after, used);
                }
            }
            reached = best.settle().map(|(id, cost)| (Symbol::Choice(id), cost));
        }
        Leads { goal, best }
    }

    /// The cost of the rest of an arm if it starts with the goal, and the way down to the goal.
    pub(super) fn lead(&self, from: Position, leads: &Leads) -> Option<(Cost, Vec<Position>)> {
        let mut best: Option<(Cost, Position)> = None;
        for at in self.flow.onward(from) {
            let symbol = plain(self.flow.rest(at)[0]);
            let own = match symbol == leads.goal {
                true => self.of(symbol),
                false => symbol.choice().and_then(|id| Some(leads.best.get(id)?.0)),
            };
            let after = self.after(at.next())?;
            best = best.into_iter().chain(own.map(|own| (own + after, at))).min();
            if self.of(symbol)?.tokens > 0 {
                break;
            }
        }
        let (cost, top) = best?;
        let down = |&at: &Position| {
            let symbol = Some(plain(self.flow.rest(at)[0])).filter(|&each| each != leads.goal)?;
            Some(leads.best.get(symbol.choice()?)?.1)
        };
        Some((cost, std::iter::successors(Some(top), down).collect()))
    }
}
