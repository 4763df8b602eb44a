//! The table-driven parser. It carries out the same [`Plan`] that the macro writes out as code,
//! decision by decision, so the two accept the same inputs and fail at the same place.

mod decide;

use super::run::{Action, Furthest, Reason, Run, Step, Verdict};
use super::stack::{is_tight, Stacks, State, Task};
use super::text::{Cursor, Text};
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::flow::{self, Arm, Attempt, ChoiceId, End};
use ll1_analysis::model::{RuleId, TokenId};
use ll1_analysis::plan::{Context, Plan};
use std::collections::HashMap;

/// What one call of a rule knows.
#[derive(Clone, Copy, Default)]
struct Frame {
    /// The lowest precedence that it may accept.
    lowest: u64,
    /// The contextual tokens that can follow it, as an index into [`Parser::contexts`].
    context: usize,
    depth: usize,
}

/// What is tried ahead: a peek, or one production of a choice.
type Probe = (ChoiceId, Option<usize>);

/// A verdict that no other alternative can undo is an error.
type Going<T> = Result<T, Verdict>;

struct Parser<'p> {
    plan: &'p Plan,
    text: &'p Text<'p>,
    stacks: Stacks<Frame>,
    /// The state of the real parse before its latest step.
    last: State,
    steps: Vec<Step>,
    furthest: Furthest,
    contexts: Vec<TokenSet>,
    /// For each `#[nonassoc]` level, where its last operand ended.
    bars: Vec<Option<usize>>,
    /// How many probes are under way.
    probes: usize,
    outcomes: HashMap<(Probe, Cursor, usize), (bool, Furthest)>,
}

pub fn parse(plan: &Plan, text: &Text, start: RuleId) -> Run {
    let (stacks, state) = Stacks::new(start, text.start(), Frame::default());
    let mut parser = Parser {
        plan,
        text,
        stacks,
        last: state,
        steps: Vec::new(),
        furthest: Furthest::default(),
        contexts: vec![TokenSet::new()],
        bars: vec![None; plan.flow.bars],
        probes: 0,
        outcomes: HashMap::new(),
    };
    let verdict = match parser.run(state) {
        Ok(true) => Verdict::Accepted,
        Ok(false) => parser.reject(),
        Err(verdict) => verdict,
    };
    let Parser { stacks, steps, last, .. } = parser;
    Run { history: stacks.into_history(), path: (0..steps.len()).collect(), steps, last, verdict }
}

impl Parser<'_> {
    /// Whether the stack of `state` can be emptied.
    fn run(&mut self, mut state: State) -> Going<bool> {
        while let Some((task, frame, rest)) = self.stacks.pop(state) {
            if self.probes == 0 {
                self.last = state;
            }
            let next = match task {
                Task::Match(token) => self.take(token, rest)?,
                Task::Expand(id) => self.expand(id, frame, rest, false)?,
                Task::Attempt(id) => self.expand(id, frame, rest, true)?,
                Task::Bar(level) => {
                    self.bars[level] = Some(rest.cursor.end);
                    Some(rest)
                }
            };
            let Some(next) = next else { return Ok(false) };
            state = next;
        }
        Ok(true)
    }

    fn take(&mut self, token: TokenId, mut rest: State) -> Going<Option<State>> {
        let lexeme = self.text.look(rest.cursor, &TokenSet::of(token))?;
        if lexeme.token != Some(token) {
            self.expecting(rest.cursor, &TokenSet::of(token));
            return Ok(None);
        }
        rest.cursor.end = self.text.take(lexeme)?;
        if token != TokenId::END {
            self.record(Action::Match(lexeme));
        }
        Ok(Some(rest))
    }

    fn expand(
        &mut self,
        id: ChoiceId,
        frame: Frame,
        rest: State,
        is_attempt: bool,
    ) -> Going<Option<State>> {
        if frame.depth > self.plan.grammar.header.options.max_depth {
            return Err(Verdict::TooDeep);
        }
        if let Some(label) = self.plan.flow.called(id).and_then(|rule| self.plan.label(rule)) {
            self.expecting(rest.cursor, &TokenSet::of(label));
        }
        let Some((arm, reason)) = self.decide(id, frame, rest.cursor)? else { return Ok(None) };
        self.record(Action::Expand(id, arm, reason));
        Ok(Some(self.push_arm(id, arm, frame, rest, is_attempt)))
    }

    fn push_arm(
        &mut self,
        id: ChoiceId,
        arm: usize,
        frame: Frame,
        rest: State,
        is_attempt: bool,
    ) -> State {
        let (flow, function) = (&self.plan.flow, self.plan.flow.choice(id).function);
        let arm = &flow.choice(id).arms[arm];
        let mut tasks = self.tasks(id, arm, frame);
        match (&arm.end, is_attempt.then(|| flow.attempt_after(&arm.end))) {
            (End::Recur(_), Some(_)) => tasks.push(self.call(id, function, 0, &[], frame)),
            (_, Some(Attempt::Steps(next, arm))) => tasks.extend(self.tasks(next, arm, frame)),
            (_, Some(Attempt::Choice(next))) => tasks.push((Task::Attempt(next), frame)),
            (End::Value(_) | End::Grown, None) | (_, Some(Attempt::Done)) => {}
            (_, None) => tasks.extend(arm.symbols.last().map(|&next| (next.into(), frame))),
        }
        self.stacks.push(rest, is_tight(&self.plan.grammar, flow, id), tasks)
    }

    /// The tasks for the steps of `arm`.
    fn tasks(&mut self, id: ChoiceId, arm: &Arm, frame: Frame) -> Vec<(Task, Frame)> {
        let mut rest = &arm.symbols[..];
        let task = |step: &flow::Step| {
            rest = &rest[usize::from(step.symbol().is_some())..];
            match *step {
                flow::Step::Call { rule, lowest, .. } => {
                    Some(self.call(id, rule, lowest.unwrap_or(0), rest, frame))
                }
                flow::Step::Bar(level) => Some((Task::Bar(level), frame)),
                _ => Some((step.symbol()?.into(), frame)),
            }
        };
        arm.steps.iter().filter_map(task).collect()
    }

    /// A call of `rule` from the choice `id`, with `rest` after it.
    fn call(
        &mut self,
        id: ChoiceId,
        rule: RuleId,
        lowest: u64,
        rest: &[flow::Symbol],
        frame: Frame,
    ) -> (Task, Frame) {
        let allowed = self.allowed(&self.plan.context(id, rest), frame);
        let context =
            self.contexts.iter().position(|known| *known == allowed).unwrap_or_else(|| {
                self.contexts.push(allowed);
                self.contexts.len() - 1
            });
        let deepens = self.plan.deepens(self.plan.flow.choice(id).function, rule);
        let depth = frame.depth + usize::from(deepens);
        (Task::Expand(ChoiceId::body(rule)), Frame { lowest, context, depth })
    }

    fn allowed(&self, context: &Context, frame: Frame) -> TokenSet {
        let inherited = &self.contexts[if context.inherits { frame.context } else { 0 }];
        inherited.difference(&context.withheld).union(&context.tokens)
    }

    fn expecting(&mut self, at: Cursor, expected: &TokenSet) {
        self.furthest.note(self.text, at, expected);
    }

    fn record(&mut self, action: Action) {
        if self.probes == 0 {
            self.steps.push(Step { state: self.last, action });
        }
    }

    /// The steps end at the first blank cell of the table, as in a textbook.
    fn reject(&mut self) -> Verdict {
        let unmatched = self.steps.iter().rposition(|step| matches!(step.action, Action::Match(_)));
        let is_blank = |&index: &usize| {
            matches!(self.steps[index].action, Action::Expand(_, _, Reason::Default))
        };
        if let Some(blank) = (unmatched.unwrap_or(0)..self.steps.len()).find(is_blank) {
            self.last = self.steps[blank].state;
            self.steps.truncate(blank);
        }
        Verdict::Rejected(std::mem::take(&mut self.furthest))
    }
}
