//! The parser's stack. Entries are never overwritten, so any earlier stack can be shown or resumed.

use super::text::Cursor;
use ll1_analysis::flow::{ChoiceId, Flow, Symbol};
use ll1_analysis::model::{Grammar, RuleId, TokenId};

/// What is yet to be done.
#[derive(Clone, Copy)]
pub enum Task {
    Match(TokenId),
    Expand(ChoiceId),
    /// Expands only as far as an attempt at one alternative reaches.
    Attempt(ChoiceId),
    /// Bars a `#[nonassoc]` level until the next token is taken.
    Bar(usize),
}

impl From<Symbol> for Task {
    fn from(symbol: Symbol) -> Self {
        match symbol {
            Symbol::Token(token) => Self::Match(token),
            Symbol::Choice(id) | Symbol::Operand(id) => Self::Expand(id),
            Symbol::Broken => unreachable!("a grammar with broken calls is never run"),
        }
    }
}

/// The top entry of a stack, or `None` for an empty one.
pub type Top = Option<usize>;

/// A stack and a place in the input: all that a parser is.
#[derive(Clone, Copy)]
pub struct State {
    pub top: Top,
    pub cursor: Cursor,
}

/// Holds the entries of every stack. `F` is what a task knows about the call that it is part of.
pub struct Stacks<F> {
    entries: Vec<Entry>,
    frames: Vec<F>,
}

struct Entry {
    task: Task,
    below: Top,
    /// The cursor when it was pushed, as tight as the rule that pushed it.
    pushed_at: Cursor,
}

/// The entries without their frames, for display.
pub struct History(Vec<Entry>);

impl<F: Copy> Stacks<F> {
    /// The stack `start $`.
    pub fn new(start: RuleId, cursor: Cursor, frame: F) -> (Self, State) {
        let mut stacks = Self { entries: Vec::new(), frames: Vec::new() };
        let tasks = [Task::Expand(ChoiceId::body(start)), Task::Match(TokenId::END)];
        let state =
            stacks.push(State { top: None, cursor }, false, tasks.map(|task| (task, frame)));
        (stacks, state)
    }

    /// Pushes `tasks` so that the first is on top. `is_tight` is whether their rule is.
    pub fn push<I>(&mut self, mut state: State, is_tight: bool, tasks: I) -> State
    where
        I: IntoIterator<Item = (Task, F), IntoIter: DoubleEndedIterator>,
    {
        for (task, frame) in tasks.into_iter().rev() {
            let pushed_at = Cursor { is_tight, ..state.cursor };
            self.entries.push(Entry { task, below: state.top, pushed_at });
            self.frames.push(frame);
            state.top = Some(self.entries.len() - 1);
        }
        state
    }

    /// The top task, and the state without it.
    pub fn pop(&self, mut state: State) -> Option<(Task, F, State)> {
        let entry = &self.entries[state.top?];
        let frame = self.frames[state.top?];
        // If a token was taken since, the entry's rule is the innermost that holds both that token
        // and the next, and so it owns the gap.
        if state.cursor.end > entry.pushed_at.end {
            state.cursor.is_tight = entry.pushed_at.is_tight;
        }
        Some((entry.task, frame, State { top: entry.below, ..state }))
    }

    pub fn into_history(self) -> History {
        History(self.entries)
    }
}

impl History {
    /// The symbols of a stack, from the top down.
    pub fn symbols(&self, top: Top) -> impl Iterator<Item = Symbol> + '_ {
        let indices = std::iter::successors(top, |&index| self.0[index].below);
        indices.filter_map(|index| match self.0[index].task {
            Task::Match(token) => Some(Symbol::Token(token)),
            Task::Expand(id) | Task::Attempt(id) => Some(Symbol::Choice(id)),
            Task::Bar(_) => None,
        })
    }
}

/// Whether the choice `id` stands in a `#[no_skip]` rule.
pub fn is_tight(grammar: &Grammar, flow: &Flow, id: ChoiceId) -> bool {
    grammar.rule(flow.choice(id).function).marks.no_skip.is_some()
}
