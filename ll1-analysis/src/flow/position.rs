//! Places in the productions of a flow.

use super::{Arm, ChoiceId, Flow, Symbol};

/// A place before, between or after the symbols of an arm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Position {
    pub(crate) choice: ChoiceId,
    pub(crate) arm: usize,
    /// How many symbols come before it.
    pub(crate) index: usize,
}

impl Position {
    pub(crate) fn start(choice: ChoiceId, arm: usize) -> Self {
        Self { choice, arm, index: 0 }
    }

    pub(crate) fn next(self) -> Self {
        Self { index: self.index + 1, ..self }
    }
}

impl Flow {
    pub(crate) fn arm(&self, position: Position) -> &Arm {
        &self.choice(position.choice).arms[position.arm]
    }

    /// The symbols from `position` to the end of its arm.
    pub(crate) fn rest(&self, position: Position) -> &[Symbol] {
        &self.arm(position).symbols[position.index..]
    }

    /// The start of each arm of `choice`.
    pub(crate) fn starts(&self, choice: ChoiceId) -> impl Iterator<Item = Position> {
        (0..self.choice(choice).arms.len()).map(move |arm| Position::start(choice, arm))
    }

    /// The place before each symbol of the flow.
    pub(crate) fn positions(&self) -> impl Iterator<Item = Position> + '_ {
        let starts = self.choice_ids().flat_map(|choice| self.starts(choice));
        starts.flat_map(|start| self.onward(start))
    }

    /// The place before each symbol from `from` to the end of its arm.
    pub(crate) fn onward(&self, from: Position) -> impl DoubleEndedIterator<Item = Position> {
        (from.index..self.arm(from).symbols.len()).map(move |index| Position { index, ..from })
    }
}
