//! Recursive descent with full backtracking. It tries each production in order, and after a
//! mismatch goes back to the latest expansion that has another, even in a rule that has finished.

use super::run::{Action, Furthest, Reason, Run, Step, Verdict};
use super::stack::{is_tight, Stacks, State, Task};
use super::text::Text;
use crate::view::View;
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::flow::ChoiceId;
use ll1_analysis::model::{RuleId, TokenId};

/// An expansion with productions still to try.
struct Fork {
    /// Its place on the path.
    depth: usize,
    next_arm: usize,
}

struct Search<'s> {
    view: &'s View<'s>,
    text: &'s Text<'s>,
    stacks: Stacks<()>,
    state: State,
    /// The production that the next expansion takes.
    arm: usize,
    steps: Vec<Step>,
    path: Vec<usize>,
    forks: Vec<Fork>,
    furthest: Furthest,
}

/// `view` must be that of the grammar as written.
pub fn parse(view: &View, text: &Text, start: RuleId, max_steps: usize) -> Run {
    let (stacks, state) = Stacks::new(start, text.start(), ());
    let (steps, path, forks, furthest) = Default::default();
    let mut search = Search { view, text, stacks, state, arm: 0, steps, path, forks, furthest };
    let verdict = loop {
        let before = (search.state, search.steps.len());
        match search.step() {
            Err(verdict) => break verdict,
            Ok(()) if search.steps.len() > max_steps => {
                search.state = before.0;
                search.steps.truncate(before.1);
                search.path.retain(|&step| step < before.1);
                break Verdict::OutOfSteps;
            }
            Ok(()) => {}
        }
    };
    let Search { stacks, steps, path, state: last, .. } = search;
    Run { history: stacks.into_history(), steps, path, last, verdict }
}

impl Search<'_> {
    /// Takes one step, or else gives the verdict.
    fn step(&mut self) -> Result<(), Verdict> {
        match self.stacks.pop(self.state) {
            Some((Task::Expand(id), (), rest)) => self.expand(id, rest),
            Some((Task::Match(token), (), rest)) => self.take(token, rest),
            _ => unreachable!("only symbols are pushed, and the end of input is never taken"),
        }
    }

    fn expand(&mut self, id: ChoiceId, rest: State) -> Result<(), Verdict> {
        let (arms, arm) = (self.view.arms(id), std::mem::take(&mut self.arm));
        if arms[arm].guards.iter().any(|guard| guard.peeked().is_none()) {
            return Err(Verdict::NeedsCondition(id, arm));
        }
        if arm + 1 < arms.len() {
            self.forks.push(Fork { depth: self.path.len(), next_arm: arm + 1 });
        }
        self.record(Action::Expand(id, arm, Reason::Plain));
        let tasks = arms[arm].symbols.iter().map(|&symbol| (symbol.into(), ()));
        self.state =
            self.stacks.push(rest, is_tight(self.view.grammar, &self.view.flow, id), tasks);
        Ok(())
    }

    fn take(&mut self, token: TokenId, mut rest: State) -> Result<(), Verdict> {
        let lexeme = self.text.look(rest.cursor, &TokenSet::of(token))?;
        if lexeme.token != Some(token) {
            self.furthest.note(self.text, rest.cursor, &TokenSet::of(token));
            return self.retreat(token);
        }
        if token == TokenId::END {
            return Err(Verdict::Accepted);
        }
        rest.cursor.end = self.text.take(lexeme)?;
        self.record(Action::Match(lexeme));
        self.state = rest;
        Ok(())
    }

    fn retreat(&mut self, missing: TokenId) -> Result<(), Verdict> {
        let Some(Fork { depth, next_arm }) = self.forks.pop() else {
            return Err(Verdict::Rejected(std::mem::take(&mut self.furthest)));
        };
        let expansion = self.path[depth];
        self.record(Action::Retreat(missing, expansion));
        self.path.truncate(depth);
        (self.state, self.arm) = (self.steps[expansion].state, next_arm);
        Ok(())
    }

    fn record(&mut self, action: Action) {
        self.path.push(self.steps.len());
        self.steps.push(Step { state: self.state, action });
    }
}
