//! The record of one parse, whichever parser made it.

use super::stack::{History, State};
use super::text::{Cursor, Lexeme, Text};
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::flow::ChoiceId;
use ll1_analysis::model::TokenId;

pub struct Run {
    pub history: History,
    pub steps: Vec<Step>,
    /// The indices of the steps that a retreat hasn't undone.
    pub path: Vec<usize>,
    /// The state in which the verdict fell.
    pub last: State,
    pub verdict: Verdict,
}

/// An action, and the state before it.
#[derive(Clone, Copy)]
pub struct Step {
    pub state: State,
    pub action: Action,
}

#[derive(Clone, Copy)]
pub enum Action {
    /// Replaces a nonterminal by its production with this index.
    Expand(ChoiceId, usize, Reason),
    Match(Lexeme),
    /// Looks ahead for a choice, and finds it or not.
    Peek(ChoiceId, bool),
    /// Tries a production under `#[backtrack]`, and it matches whole or not.
    Attempt(ChoiceId, usize, bool),
    /// Fails to match a token, and goes back to the expansion in the step with this index.
    Retreat(TokenId, usize),
}

/// Why a production is taken.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reason {
    /// The table, a guard or the order of the productions says so.
    Plain,
    /// The token could also follow the empty production.
    Greedy,
    /// An operator stands next, but isn't for this operand.
    Precedence,
    /// The table has no entry. The production is empty, so the parser leaves the error to another.
    Default,
}

pub enum Verdict {
    Accepted,
    Rejected(Furthest),
    TooDeep,
    /// A scanner finds the end of the token or skip that starts here.
    NeedsScanner(TokenId, usize),
    /// A condition decides whether this production is taken.
    NeedsCondition(ChoiceId, usize),
    OutOfSteps,
}

/// The furthest place at which something failed to match, and what would have matched there.
#[derive(Clone, Default)]
pub struct Furthest {
    pub cursor: Cursor,
    /// Whether text was skipped there, which puts it further on.
    is_past_gap: bool,
    pub expected: TokenSet,
}

impl Furthest {
    pub fn note(&mut self, text: &Text, cursor: Cursor, expected: &TokenSet) {
        if cursor.end >= self.cursor.end && !expected.is_empty() {
            let next = text.look(cursor, &TokenSet::new());
            let is_past_gap = next.map_or(true, |lexeme| lexeme.start > cursor.end);
            self.merge(&Self { cursor, is_past_gap, expected: expected.clone() });
        }
    }

    pub fn merge(&mut self, other: &Self) {
        let place = |this: &Self| (!this.expected.is_empty(), this.cursor.end, this.is_past_gap);
        match place(other).cmp(&place(self)) {
            std::cmp::Ordering::Less => {}
            std::cmp::Ordering::Equal => self.expected.add_all(&other.expected),
            std::cmp::Ordering::Greater => self.clone_from(other),
        }
    }
}
