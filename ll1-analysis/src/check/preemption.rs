//! Finds alternatives that an earlier peek or attempt always takes the input from.
//!
//! The proof runs the earlier one as the parser would, on every input that the later one could
//! match. Whatever it can't be sure of ends the proof, so it may miss a case but never invents one.

use super::{Checked, Fault};
use crate::bitset::BitSet;
use crate::flow::{Arm, Attempt, ChoiceId, End, Guard, Position, Symbol};
use crate::model::{Grammar, Role, TokenId, Written};
use crate::stacks::{Stack, Stacks};
use std::collections::{BTreeMap, HashSet};

/// The steps that one proof may take.
const BUDGET: usize = 500;

pub(super) fn faults(grammar: &Grammar, checked: &Checked) -> Vec<Fault> {
    let flow = &checked.flow;
    if flow.choice_ids().all(|id| checked.settlements[id.0].tries_nothing()) {
        return Vec::new();
    }
    let mut prover = Prover::new(grammar, checked);
    // An alternative may stand in several choices, and is dead only if it is dead in each.
    let mut winners: BTreeMap<Written, Option<Written>> = BTreeMap::new();
    for later in flow.choice_ids().flat_map(|id| flow.starts(id)) {
        let earlier = prover.preempting(later);
        let winner = earlier.and_then(|earlier| flow.arm(earlier).alternatives.first().copied());
        for &loser in &flow.arm(later).alternatives {
            winners.entry(loser).and_modify(|known| *known = known.and(winner)).or_insert(winner);
        }
    }
    // A template's alternative is reported once, and one after a dead prefix goes with that.
    let mut sites = HashSet::new();
    let dead =
        winners.into_iter().filter(|(loser, winner)| winner.is_some() && sites.insert(loser.1));
    dead.filter_map(|(loser, winner)| Some(Fault::Preempted { loser, winner: winner? })).collect()
}

/// How far a run has come after one more token.
#[derive(PartialEq)]
enum Outcome {
    Matched,
    Failed,
    /// These symbols are left, the next one last.
    Pending(Vec<Symbol>),
}

struct Prover<'a> {
    checked: &'a Checked,
    stacks: Stacks<'a>,
    /// The choices that can lead to a condition.
    conditional: BitSet<ChoiceId>,
    unsettled: BitSet<ChoiceId>,
    has_contextual: bool,
    has_no_skip: bool,
}

impl<'a> Prover<'a> {
    fn new(grammar: &Grammar, checked: &'a Checked) -> Self {
        Self {
            checked,
            stacks: Stacks::new(grammar, &checked.flow),
            conditional: checked.flow.conditional(),
            unsettled: checked.conflicts.iter().map(|conflict| conflict.choice).collect(),
            has_contextual: grammar.tokens.iter().any(|token| token.role == Role::Contextual),
            has_no_skip: grammar.rules.iter().any(|rule| rule.marks.no_skip.is_some()),
        }
    }

    /// An arm that is tried before `later`, and is taken wherever `later` could be.
    fn preempting(&mut self, later: Position) -> Option<Position> {
        let (flow, settled) = (&self.checked.flow, &self.checked.settlements[later.choice.0]);
        let is_unguarded = flow.arm(later).guards.is_empty();
        let guarded = settled.guarded.iter().filter(|&arm| is_unguarded || arm < later.arm);
        let attempted = settled.attempted.iter().filter(|&arm| is_unguarded && arm < later.arm);
        let mut earlier = guarded.chain(attempted).map(|arm| Position::start(later.choice, arm));
        earlier.find(|&earlier| self.is_tried(earlier, later) && self.is_taken(earlier, later))
    }

    /// Whether `earlier` is tried on each token that `later` can start with.
    fn is_tried(&self, earlier: Position, later: Position) -> bool {
        let Checked { flow, sets, .. } = self.checked;
        let (mine, theirs) = (flow.rest(earlier), flow.rest(later));
        let level = flow.arm(earlier).level;
        (level.is_none() || level == flow.arm(later).level)
            && (sets.are_nullable(mine) || !sets.are_nullable(theirs))
            && sets.first_of(theirs).is_subset(&sets.predict(earlier.choice, mine))
    }

    fn is_taken(&mut self, earlier: Position, later: Position) -> bool {
        let flow = &self.checked.flow;
        let arm = flow.arm(earlier);
        if arm.guards.is_empty() {
            return self.always(self.attempted_part(arm), &Outcome::Matched, later);
        }
        arm.guards.iter().all(|guard| {
            let Guard::Peek { negative, choice } = *guard else { return false };
            let wanted = if negative { Outcome::Failed } else { Outcome::Matched };
            match &flow.choice(choice).arms[..] {
                [only] if only.guards.is_empty() => self.always(&only.symbols, &wanted, later),
                _ => self.always(&[Symbol::Choice(choice)], &wanted, later),
            }
        })
    }

    /// An attempt leaves out the jump to the next round of a loop.
    fn attempted_part(&self, arm: &'a Arm) -> &'a [Symbol] {
        let is_done = matches!(self.checked.flow.attempt_after(&arm.end), Attempt::Done);
        let jumps = matches!(arm.end, End::Again(_) | End::Reach(..) | End::Tail(_));
        &arm.symbols[..arm.symbols.len() - usize::from(is_done && jumps)]
    }

    /// Whether running `symbols` gives `wanted` wherever `later`, or a peek that it needs, matches.
    fn always(&mut self, symbols: &[Symbol], wanted: &Outcome, later: Position) -> bool {
        let flow = &self.checked.flow;
        let mut peeks = flow.arm(later).guards.iter().filter_map(|guard| match *guard {
            Guard::Peek { negative: false, choice } => Some(choice),
            _ => None,
        });
        self.covers(symbols, wanted, later)
            || peeks.any(|peek| flow.starts(peek).all(|arm| self.covers(symbols, wanted, arm)))
    }

    fn covers(&mut self, symbols: &[Symbol], wanted: &Outcome, source: Position) -> bool {
        let is_repeatable = |symbol: Symbol| match symbol {
            Symbol::Choice(id) => !self.has_contextual && !self.conditional.contains(id),
            _ => matches!(symbol, Symbol::Token(_)),
        };
        let pairs = symbols.iter().zip(self.checked.flow.rest(source));
        let shared = pairs.take_while(|(a, b)| a == b && is_repeatable(**a)).count();
        if shared == symbols.len() {
            return *wanted == Outcome::Matched;
        }
        // There one text needn't be one row of tokens.
        if self.has_contextual || self.has_no_skip {
            return false;
        }
        self.stacks.restart(BUDGET);
        let input = self.stacks.anywhere(Position { index: shared, ..source });
        self.search(symbols[shared..].iter().rev().copied().collect(), wanted, input).is_some()
    }

    fn search(&mut self, run: Vec<Symbol>, wanted: &Outcome, input: Stack) -> Option<()> {
        let (mut pending, mut seen) = (vec![(run, vec![input])], HashSet::new());
        while let Some((run, inputs)) = pending.pop() {
            let ahead = self.stacks.ahead(&inputs).filter(|ahead| !ahead.is_open)?;
            for (token, inputs) in ahead.tokens {
                match self.feed(run.clone(), token)? {
                    Outcome::Pending(run) if seen.insert((run.clone(), inputs.clone())) => {
                        pending.push((run, inputs));
                    }
                    Outcome::Pending(_) => {}
                    outcome => (outcome == *wanted).then_some(())?,
                }
            }
        }
        Some(())
    }

    /// Runs as the parser would until `token` is taken. `None` if more than the token decides.
    fn feed(&mut self, mut run: Vec<Symbol>, token: TokenId) -> Option<Outcome> {
        while let Some(symbol) = run.pop() {
            self.stacks.spend()?;
            match symbol {
                Symbol::Token(needed) if needed != token => return Some(Outcome::Failed),
                Symbol::Token(_) if run.is_empty() => break,
                Symbol::Token(_) => return Some(Outcome::Pending(run)),
                Symbol::Choice(id) if self.is_plain(id) => match self.predicted(id, token) {
                    Some(arm) => run.extend(arm.symbols.iter().rev()),
                    None => return Some(Outcome::Failed),
                },
                _ => return None,
            }
        }
        Some(Outcome::Matched)
    }

    fn is_plain(&self, id: ChoiceId) -> bool {
        let mut arms = self.checked.flow.choice(id).arms.iter();
        arms.all(|arm| arm.guards.is_empty() && arm.level.is_none())
            && self.checked.settlements[id.0].attempted.is_empty()
            && !self.unsettled.contains(id)
    }

    fn predicted(&self, id: ChoiceId, token: TokenId) -> Option<&'a Arm> {
        let (arms, sets) = (&self.checked.flow.choice(id).arms, &self.checked.sets);
        let starting = arms.iter().find(|arm| sets.first_of(&arm.symbols).contains(token));
        starting.or_else(|| arms.iter().find(|arm| sets.are_nullable(&arm.symbols)))
    }
}
