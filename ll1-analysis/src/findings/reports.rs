//! What all reports share: the readings, their examples, and the words for parts of a grammar.

use super::{clip, Finding};
use crate::bitset::TokenSet;
use crate::check::{Checked, Fault};
use crate::explain::{Example, Place, Problem, Reading, Report, Route, Start, Way};
use crate::flow::Construct;
use crate::model::{Grammar, Item, RuleId, Written};

/// How many names a message lists before it counts the rest.
const LISTED: usize = 6;

/// Words the reports of one grammar.
#[derive(Clone, Copy)]
pub(crate) struct Wording<'a> {
    pub(crate) grammar: &'a Grammar,
    pub(crate) checked: &'a Checked,
}

impl<'a> Wording<'a> {
    pub(crate) fn report(self, report: &Report) -> Finding {
        let mut finding = match &report.problem {
            Problem::Conflict(cause) => self.conflict(cause, report),
            Problem::Fault(fault) => self.fault(fault),
        };
        finding.details.extend(report.readings.iter().flat_map(|reading| self.reading(reading)));
        finding.notes.splice(0..0, self.ambiguity(report).into_iter().chain(self.start(report)));
        if !report.fixes.is_empty() {
            // Advice in general terms is only for when no fix is known to work.
            finding.helps = self.fixes(report);
        }
        finding
    }

    fn fault(self, fault: &Fault) -> Finding {
        match fault {
            Fault::TooBig(overflow) => super::limits::overflow(*overflow),
            Fault::NeverFinishes(rules) => self.never_finishes(rules),
            Fault::LeftRecursion(cycle) => self.left_recursion(&self.checked.cycles.list[*cycle]),
            Fault::EmptyLoop(id) => self.empty_loop(*id),
            Fault::UnmarkedInfix(cycle) => self.unmarked_infix(&self.checked.cycles.list[*cycle]),
            Fault::Preempted { loser, winner } => self.preempted(*loser, *winner),
            Fault::AcceptsNothing(id) => self.accepts_nothing(*id),
            Fault::Operator(rule, index, fault) => self.operator(*rule, *index, *fault),
        }
    }

    fn reading(self, reading: &Reading) -> Vec<String> {
        let mut way = self.way(&reading.way);
        way.extend(reading.route.iter().filter_map(|route| self.route(route)));
        let example = reading.example.iter().map(|example| format!("  example: {}", example.text));
        [way].into_iter().chain(example).collect()
    }

    fn route(self, route: &Route) -> Option<String> {
        let token = &self.grammar.token(route.token).name;
        let chain = match &route.starts[..] {
            [] => token.clone(),
            starts => format!("{} → {token}", self.chain(starts)),
        };
        let Some(sequel) = &route.sequel else {
            return (!route.starts.is_empty()).then(|| format!("    ({chain})"));
        };
        let rule = self.name(sequel.rule);
        Some(match &sequel.ends[..] {
            [] => format!("    ({rule} goes on with {chain})"),
            ends => format!("    (after {}, {rule} goes on with {chain})", self.chain(ends)),
        })
    }

    fn ambiguity(self, report: &Report) -> Option<String> {
        let shared = report.ambiguity.as_ref()?;
        let shows = |reading: &&Reading| reading.example.as_ref() == Some(shared);
        let readings = if report.readings.len() == 2 { "both readings" } else { "two readings" };
        Some(match report.readings.iter().filter(shows).count() {
            0 | 1 => format!("the grammar is ambiguous: {readings} fit `{}`", shared.text),
            _ => format!("the grammar is ambiguous: {readings} fit the same input"),
        })
    }

    /// Says what the examples are input for, unless that goes without saying.
    fn start(self, report: &Report) -> Option<String> {
        let mut examples = report.readings.iter().filter_map(|reading| reading.example.as_ref());
        let Example { start, .. } = examples.next()?;
        match *start {
            Start::Peek(_) => Some("the examples show only what the peek reads".to_owned()),
            Start::Rule(rule) if self.grammar.entries().eq([rule]) => None,
            Start::Rule(rule) => Some(format!("the examples are input for `{}`", self.name(rule))),
        }
    }

    pub(super) fn way(self, way: &Way) -> String {
        match way {
            Way::Written(all) => {
                all.iter().map(|&written| self.written(written)).collect::<Vec<_>>().join(" | ")
            }
            Way::Enter(place) => self.entering(*place),
            Way::Leave(place) => match place.construct {
                Construct::Growth(rule) => format!("end `{}`", self.name(rule)),
                Construct::Optional => format!("leave out {}", self.operand(*place, 0)),
                _ => "end the list".to_owned(),
            },
            Way::GroupLeft(first, second) => {
                format!("({}) {}", self.written(*first), self.parts(*second)[1..].join(" "))
            }
            Way::GroupRight(first, second) => {
                let mut parts = self.parts(*first);
                parts.pop();
                format!("{} ({})", parts.join(" "), self.written(*second))
            }
        }
    }

    fn entering(self, place: Place) -> String {
        match place.construct {
            Construct::Optional => format!("take {}", self.operand(place, 0)),
            Construct::Separator => format!("take the separator {}", self.operand(place, 1)),
            _ => format!("take one more {}", self.operand(place, 0)),
        }
    }

    /// The optional or the list at `place`.
    pub(super) fn construct(self, place: Place) -> String {
        place.item(self.grammar).map(|item| self.item(item)).unwrap_or_default()
    }

    /// Its element, or for an `index` of 1 its separator.
    pub(super) fn operand(self, place: Place, index: usize) -> String {
        let operands = place.item(self.grammar).map(Item::operands).unwrap_or_default();
        operands.get(index).map(|item| self.item(item)).unwrap_or_default()
    }

    pub(super) fn item(self, item: &Item) -> String {
        clip(&self.grammar.printer().item(item))
    }

    pub(super) fn written(self, written: Written) -> String {
        let alternative = self.grammar.alternative(written);
        alternative.map(|each| clip(&self.grammar.printer().alternative(each))).unwrap_or_default()
    }

    fn parts(self, written: Written) -> Vec<String> {
        let items = self.grammar.alternative(written).into_iter().flat_map(|each| each.matching());
        items.map(|item| self.item(item)).collect()
    }

    pub(super) fn name(self, rule: RuleId) -> &'a str {
        &self.grammar.rule(rule).name
    }

    /// `a → b → c`, with the middle of a long chain left out.
    pub(super) fn chain(self, rules: &[RuleId]) -> String {
        let mut names: Vec<_> = rules.iter().map(|&rule| self.name(rule)).collect();
        if names.len() > 4 * LISTED {
            names.splice(LISTED..names.len() - LISTED, ["…"]);
        }
        names.join(" → ")
    }

    /// `` `a`, `b` and `c` ``.
    pub(super) fn rules(self, rules: impl IntoIterator<Item = RuleId>) -> String {
        list(rules.into_iter().map(|rule| format!("`{}`", self.name(rule))).collect(), "and")
    }

    /// `"a", "b" or NAME`.
    pub(super) fn tokens(self, tokens: &TokenSet) -> String {
        list(tokens.iter().map(|token| self.grammar.token(token).name.clone()).collect(), "or")
    }
}

/// `a, b and c`, or `a, b and 18 more`.
pub(super) fn list(mut names: Vec<String>, conjunction: &str) -> String {
    if names.len() > LISTED + 1 {
        let rest = names.split_off(LISTED).len();
        names.push(format!("{rest} more"));
    }
    let last = names.pop().unwrap_or_default();
    match names.is_empty() {
        true => last,
        false => format!("{} {conjunction} {last}", names.join(", ")),
    }
}

/// A small number in words.
pub(super) fn number(count: usize) -> String {
    let words = ["no", "one", "two", "three", "four", "five", "six"];
    words.get(count).map_or_else(|| count.to_string(), |&word| word.to_owned())
}
