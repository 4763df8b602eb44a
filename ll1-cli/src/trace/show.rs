//! A run as a table of steps, and its verdict in words. Cells are clipped, so the output grows with
//! the number of steps and no faster.

use super::run::{Action, Furthest, Reason, Run, Verdict};
use super::stack::State;
use super::text::{Lexeme, Text};
use crate::layout::{clip, counted, printable, Columns};
use crate::view::{View, END};
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::model::{Role, TokenId};
use ll1_analysis::plan::Plan;
use std::io::{self, Write};

const TEXT_WIDTH: usize = 32;
const STACK_SYMBOLS: usize = 12;

pub struct Shown<'s> {
    pub view: &'s View<'s>,
    /// `None` for the backtracking parser.
    pub plan: Option<&'s Plan>,
    pub text: &'s Text<'s>,
    pub run: &'s Run,
}

impl Shown<'_> {
    pub fn write_steps(&self, out: &mut impl Write) -> io::Result<()> {
        let ending = match self.run.verdict {
            Verdict::Accepted => "accept",
            Verdict::Rejected(_) | Verdict::TooDeep => "error",
            _ => "stop",
        };
        let rows = || {
            let steps = self.run.steps.iter().map(|step| (step.state, self.action(step.action)));
            let steps = steps.chain([(self.run.last, ending.to_owned())]).enumerate();
            let heading = ["step", "matched", "stack", "input", "action"].map(String::from);
            [heading].into_iter().chain(steps.map(|(index, step)| self.row(index, step)))
        };
        let columns = Columns::fitting(rows()).flush_right(&[0, 2, 3]);
        rows().try_for_each(|row| columns.write_row(out, &row))
    }

    fn row(&self, index: usize, (state, action): (State, String)) -> [String; 5] {
        let (before, after) = self.text.bytes[self.text.start().end..]
            .split_at(state.cursor.end - self.text.start().end);
        // No character is longer than four bytes, so these hold more than is shown.
        let window = 4 * (TEXT_WIDTH + 2);
        let before = String::from_utf8_lossy(&before[before.len().saturating_sub(window)..]);
        let after = String::from_utf8_lossy(&after[..after.len().min(window)]);
        let backwards: String = before.trim_start_matches(' ').chars().rev().collect();
        let matched: String = clip(&backwards, TEXT_WIDTH).chars().rev().collect();
        let input = format!("{} {END}", clip(after.trim_matches(' '), TEXT_WIDTH));
        let symbols = self.run.history.symbols(state.top).map(|symbol| self.view.symbol(symbol));
        let mut stack: Vec<_> = symbols.take(STACK_SYMBOLS + 1).collect();
        stack.get_mut(STACK_SYMBOLS).into_iter().for_each(|excess| *excess = "…");
        let number = (index + 1).to_string();
        [
            number,
            printable(&matched),
            stack.join(" "),
            printable(input.trim_start_matches(' ')),
            action,
        ]
    }

    fn action(&self, action: Action) -> String {
        let view = self.view;
        let production = |id, arm: usize| view.production(id, &view.arms(id)[arm]);
        let outcome = |matches| if matches { "matches" } else { "fails" };
        match action {
            Action::Expand(id, arm, Reason::Greedy) => production(id, arm) + "  (greedy)",
            Action::Expand(id, arm, Reason::Precedence) => production(id, arm) + "  (precedence)",
            Action::Expand(id, arm, _) => production(id, arm),
            Action::Match(lexeme) => {
                format!("match {}", lexeme.token.map_or("", |token| view.terminal(token)))
            }
            Action::Peek(id, matches) => {
                let arms: Vec<_> =
                    view.arms(id).iter().map(|arm| view.symbols(&arm.symbols)).collect();
                format!("peek at {}: {}", arms.join(" | "), outcome(matches))
            }
            Action::Attempt(id, arm, matches) => {
                format!("try {}: {}", production(id, arm), outcome(matches))
            }
            Action::Retreat(token, step) => {
                format!("no {} here: retreat to step {}", view.terminal(token), step + 1)
            }
        }
    }

    pub fn verdict(&self) -> String {
        let (view, place) = (self.view, self.text.place(self.next(self.run.last).start));
        match &self.run.verdict {
            Verdict::Accepted => format!("accepted: {}", self.tally()),
            Verdict::Rejected(furthest) => self.rejection(furthest),
            Verdict::TooDeep => format!("rejected at {place}: the input nests too deep"),
            Verdict::NeedsScanner(token, start) => format!(
                "undecided at {}: Rust code decides where {} ends, and its scanner can't run here; \
                 pass --tokens to give the tokens by name",
                self.text.place(*start),
                view.terminal(*token),
            ),
            Verdict::NeedsCondition(id, arm) => format!(
                "undecided at {place}: Rust code decides whether to take {}, and its condition \
                 can't run here",
                view.production(*id, &view.arms(*id)[*arm]),
            ),
            Verdict::OutOfSteps => format!(
                "undecided: stopped at the limit of {}; raise it with --max-steps",
                counted(self.run.steps.len(), "step"),
            ),
        }
    }

    fn tally(&self) -> String {
        let count = |is_kind: fn(&Action) -> bool, noun| {
            counted(self.run.steps.iter().filter(|step| is_kind(&step.action)).count(), noun)
        };
        let mut counts = vec![
            count(|action| matches!(action, Action::Expand(..)), "expansion"),
            count(|action| matches!(action, Action::Match(_)), "match"),
        ];
        if self.plan.is_none() {
            counts.push(count(|action| matches!(action, Action::Retreat(..)), "retreat"));
        }
        counts.join(", ")
    }

    fn next(&self, state: State) -> Lexeme {
        let nothing = Lexeme { token: None, start: state.cursor.end, end: state.cursor.end };
        self.text.look(state.cursor, &TokenSet::new()).unwrap_or(nothing)
    }

    fn rejection(&self, furthest: &Furthest) -> String {
        let found = self.text.look(furthest.cursor, &furthest.expected);
        let found = found.unwrap_or_else(|_| self.next(self.run.last));
        let (place, found) = (self.text.place(found.start), self.found(found));
        match self.expected(&furthest.expected).split_last() {
            None => format!("rejected at {place}: nothing can stand here, found {found}"),
            Some((only, [])) => format!("rejected at {place}: expected {only}, found {found}"),
            Some((last, others)) => {
                format!(
                    "rejected at {place}: expected {} or {last}, found {found}",
                    others.join(", ")
                )
            }
        }
    }

    /// As `expected()` gives them: a rule's `#[name]` stands for the tokens that start it.
    fn expected(&self, tokens: &TokenSet) -> Vec<&str> {
        let grammar = self.view.grammar;
        let (mut shown, labels) = (tokens.clone(), self.plan.map_or(&[][..], |plan| &plan.labels));
        for (plan, &rule) in self.plan.iter().flat_map(|plan| labels.iter().map(move |r| (plan, r)))
        {
            if plan.label(rule).is_some_and(|label| tokens.contains(label)) {
                shown = shown.difference(&plan.covered_by_label(rule));
            }
        }
        let spelling = |token: TokenId| match token.0.checked_sub(grammar.tokens.len()) {
            None => Some(grammar.token(token).spelling()),
            Some(label) => grammar.rule(labels[label]).marks.label.as_deref(),
        };
        let mut spellings: Vec<_> = shown.iter().filter_map(spelling).collect();
        spellings.sort_unstable();
        spellings.dedup();
        spellings
    }

    fn found(&self, Lexeme { token, start, end }: Lexeme) -> String {
        let bytes = self.text.bytes;
        let end = if token.is_some() { end } else { bytes.len().min(start + 4) };
        let text = String::from_utf8_lossy(&bytes[start..end]);
        let Some(token) = token else {
            let char = text.chars().next().unwrap_or_default();
            let grammar = self.view.grammar;
            let has_skip = grammar.tokens.iter().any(|token| token.role == Role::Skip);
            let hint =
                if char.is_whitespace() && !has_skip { " (the grammar has no `skip`)" } else { "" };
            return format!("{char:?}, where no token matches{hint}");
        };
        match self.view.grammar.token(token) {
            token if token.is_named => {
                format!("{} {:?}", token.spelling(), clip(&text, TEXT_WIDTH))
            }
            token => token.spelling().to_owned(),
        }
    }
}
