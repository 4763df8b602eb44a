//! Picks a production: by guards and attempts in their order, and then by the next token.

use super::{Frame, Going, Parser, Probe};
use crate::trace::run::{Action, Furthest, Reason, Verdict};
use crate::trace::stack::{State, Task};
use crate::trace::text::Cursor;
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::flow::{ChoiceId, Guard, Level};
use ll1_analysis::model::TokenId;
use ll1_analysis::plan::{Gate, Look, Trial};

/// How deeply peeks and attempts may nest, whatever `#![max_depth]` allows.
const DEEPEST_LOOKAHEAD: usize = 20_000;

impl Parser<'_> {
    pub(super) fn decide(
        &mut self,
        id: ChoiceId,
        frame: Frame,
        at: Cursor,
    ) -> Going<Option<(usize, Reason)>> {
        let (plan, decision) = (self.plan, self.plan.decision(id));
        for trial in &decision.trials {
            if self.passes(id, trial, frame, at)? {
                return Ok(Some((trial.arm, Reason::Plain)));
            }
        }
        let token = self.look(&decision.look, frame, at)?;
        let is_in = |set: &TokenSet| token.is_some_and(|token| set.contains(token));
        let can_follow = is_in(plan.sets.follow(id));
        let branch = decision.branches.iter().find(|branch| is_in(&branch.tokens));
        if let Some(branch) = branch
            .filter(|branch| self.allows(plan.flow.choice(id).arms[branch.arm].level, frame, at))
        {
            let is_greedy = can_follow && decision.fallback.is_some();
            return Ok(Some((branch.arm, if is_greedy { Reason::Greedy } else { Reason::Plain })));
        }
        for (level, expected) in &decision.unless_barred {
            if self.allows(Some(*level), frame, at) {
                self.expecting(at, expected);
            }
        }
        self.expecting(at, &decision.expected);
        let reason = match branch {
            Some(_) => Reason::Precedence,
            None if can_follow => Reason::Plain,
            None => Reason::Default,
        };
        Ok(decision.fallback.map(|arm| (arm, reason)))
    }

    /// Whether precedence lets a production be taken.
    fn allows(&self, level: Option<Level>, frame: Frame, at: Cursor) -> bool {
        level.is_none_or(|level| {
            frame.lowest <= level.binds
                && level.bar.is_none_or(|bar| self.bars[bar] != Some(at.end))
        })
    }

    fn passes(&mut self, id: ChoiceId, trial: &Trial, frame: Frame, at: Cursor) -> Going<bool> {
        let arm = &self.plan.flow.choice(id).arms[trial.arm];
        if !self.allows(arm.level, frame, at) {
            return Ok(false);
        }
        self.expecting(at, &trial.expected);
        let token = self.look(&trial.look, frame, at)?;
        let is_worth_trying = match &trial.gate {
            Gate::Expected => token.is_some_and(|token| trial.expected.contains(token)),
            Gate::AllBut(others) => token.is_none_or(|token| !others.contains(token)),
        };
        if !is_worth_trying {
            return Ok(false);
        }
        for guard in &arm.guards {
            let Guard::Peek { negative, choice } = *guard else {
                return Err(Verdict::NeedsCondition(id, trial.arm));
            };
            let (matches, furthest) = self.probe((choice, None), frame, at)?;
            self.record(Action::Peek(choice, matches));
            if !matches && !negative {
                self.furthest.merge(&furthest);
            }
            if matches == negative {
                return Ok(false);
            }
        }
        if !trial.is_attempt {
            return Ok(true);
        }
        let (matches, furthest) = self.probe((id, Some(trial.arm)), frame, at)?;
        self.record(Action::Attempt(id, trial.arm, matches));
        self.furthest.merge(&furthest);
        Ok(matches)
    }

    /// Whether `probe` matches, and how far it got. Each is run once at each place.
    fn probe(&mut self, probe: Probe, frame: Frame, cursor: Cursor) -> Going<(bool, Furthest)> {
        let key = (probe, cursor, frame.context);
        if let Some(known) = self.outcomes.get(&key) {
            return Ok(known.clone());
        }
        if self.probes == DEEPEST_LOOKAHEAD {
            return Err(Verdict::TooDeep);
        }
        let empty = State { top: None, cursor };
        let state = match probe {
            (id, Some(arm)) => self.push_arm(id, arm, frame, empty, true),
            (id, None) => self.stacks.push(empty, cursor.is_tight, [(Task::Expand(id), frame)]),
        };
        let (outer, bars) = (std::mem::take(&mut self.furthest), self.bars.clone());
        self.probes += 1;
        let outcome = (self.run(state)?, std::mem::replace(&mut self.furthest, outer));
        (self.probes, self.bars) = (self.probes - 1, bars);
        self.outcomes.insert(key, outcome.clone());
        Ok(outcome)
    }

    fn look(&self, look: &Look, frame: Frame, at: Cursor) -> Going<Option<TokenId>> {
        let allowed = match look {
            Look::InContext(context) => self.allowed(context, frame),
            Look::Byte | Look::Token => TokenSet::new(),
        };
        Ok(self.text.look(at, &allowed)?.token)
    }
}
