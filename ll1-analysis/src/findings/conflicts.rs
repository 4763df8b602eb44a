//! Decisions that the next token doesn't settle.

use super::reports::{number, Wording};
use super::Finding;
use crate::check::{Conflict, Overlap};
use crate::explain::{Cause, Place, Reading, Report, Way};
use crate::flow::Construct;

impl Wording<'_> {
    pub(super) fn conflict(self, cause: &Cause, report: &Report) -> Finding {
        let rule = self.name(cause.ways[0].rule());
        let title = match cause.overlap {
            Overlap::FirstFirst => {
                format!("first/first conflict in `{rule}`: {}", self.both_start(cause))
            }
            Overlap::FirstFollow => {
                format!("first/follow conflict in `{rule}`: {}", self.starts_or_follows(cause))
            }
            Overlap::BothEmpty => format!("conflict in `{rule}`: {}", self.both_empty(cause)),
        };
        let choice = self.checked.flow.choice(cause.conflicts[0].choice);
        let is_implicit = cause.ways.iter().any(|way| matches!(way, Way::Enter(_)));
        let first = report.readings.first().filter(|_| !is_implicit);
        let mut finding = Finding::error(first.map_or(choice.at, |reading| reading.at), title);
        for reading in report.readings.iter().skip(1) {
            finding = self.other_side(finding, cause, reading);
        }
        let unshown = cause.ways.len().saturating_sub(report.readings.len());
        finding.notes.extend((unshown > 0).then(|| format!("{unshown} more are not shown")));
        finding.notes.extend(self.clash(&cause.conflicts[0]));
        finding.notes.extend(self.unfit_mark(cause));
        finding.help(advice(cause.overlap))
    }

    fn both_start(self, cause: &Cause) -> String {
        let (count, tokens) = (number(cause.ways.len()), self.tokens(&cause.tokens));
        let conflict = &cause.conflicts[0];
        let verb = match self.checked.flow.choice(conflict.choice).construct {
            Construct::Rest => "go on after their shared prefix".to_owned(),
            Construct::Growth(rule) => format!("go on after `{}`", self.name(rule)),
            _ => "start".to_owned(),
        };
        match conflict.tokens[0] == conflict.tokens[1] {
            true => format!("{count} alternatives can {verb} with {tokens}"),
            false => format!("{count} alternatives can {verb} with the same text, as {tokens}"),
        }
    }

    fn starts_or_follows(self, cause: &Cause) -> String {
        let tokens = self.tokens(&cause.tokens);
        let place = Place::of(&self.checked.flow, cause.conflicts[0].choice);
        let (rule, item) = (self.name(place.rule), self.construct(place));
        match place.construct {
            Construct::Optional => format!("{tokens} can start `{item}`, and can also follow it"),
            Construct::List | Construct::Separator | Construct::Element => {
                format!("{tokens} can continue the list `{item}`, and can also follow it")
            }
            Construct::Growth(_) => {
                format!("{tokens} can continue `{rule}`, and can also follow it")
            }
            Construct::Rest => {
                format!("{tokens} can continue one alternative, and can also follow a shorter one")
            }
            Construct::Rule | Construct::Group | Construct::Peek => {
                format!("{tokens} can start one alternative, and can also follow an empty one")
            }
        }
    }

    fn both_empty(self, cause: &Cause) -> String {
        let place = Place::of(&self.checked.flow, cause.conflicts[0].choice);
        let count = number(cause.ways.len());
        match place.construct {
            Construct::Optional | Construct::List | Construct::Separator => {
                format!("`{}` has {count} ways to be empty", self.construct(place))
            }
            Construct::Rest => format!("{count} alternatives can end after their shared prefix"),
            Construct::Growth(rule) => {
                format!("{count} ways to go on after `{}` can be empty", self.name(rule))
            }
            _ => format!("{count} alternatives can be empty"),
        }
    }

    fn other_side(self, mut finding: Finding, cause: &Cause, reading: &Reading) -> Finding {
        let sequel = reading.route.as_ref().and_then(|route| Some((route.sequel.as_ref()?, route)));
        if let Way::Written(_) = reading.way {
            let is_empty = cause.overlap == Overlap::BothEmpty
                || cause.overlap == Overlap::FirstFollow && cause.ways.last() == Some(&reading.way);
            let text = if is_empty { "this can match nothing here" } else { "so can this one" };
            finding = finding.label(reading.at, text);
        }
        match sequel.filter(|_| cause.overlap == Overlap::FirstFollow) {
            Some((sequel, route)) => {
                let token = &self.grammar.token(route.token).name;
                finding.label(sequel.at, format!("{token} follows it here"))
            }
            None => finding,
        }
    }

    fn clash(self, conflict: &Conflict) -> Option<String> {
        let [mine, theirs] = &conflict.tokens;
        (mine != theirs).then(|| {
            format!(
                "{} can be the same text as {}, and a contextual token would always win",
                self.tokens(mine),
                self.tokens(theirs)
            )
        })
    }

    /// Says why a mark that the rule already has doesn't help.
    fn unfit_mark(self, cause: &Cause) -> Option<String> {
        let choice = self.checked.flow.choice(cause.conflicts[0].choice);
        let marks = &self.grammar.rule(cause.ways[0].rule()).marks;
        if marks.greedy.is_some() {
            return Some("`#[greedy]` settles only first/follow conflicts".to_owned());
        }
        let is_unshared =
            cause.overlap == Overlap::FirstFirst && choice.construct != Construct::Peek;
        let [mine, theirs] = cause.conflicts[0].arms.map(|arm| choice.arms[arm].level);
        let why = match mine == theirs {
            true => "shares only items that are written alike, with no block before them",
            false => "can't share the start of operators that have different precedence",
        };
        (marks.factor.is_some() && is_unshared).then(|| format!("`#[factor]` {why}"))
    }
}

fn advice(overlap: Overlap) -> &'static str {
    match overlap {
        Overlap::FirstFirst => {
            "make the alternatives start differently, or move what they share in front of them"
        }
        Overlap::FirstFollow => {
            "end the construct with a token of its own, or change what can come after it"
        }
        Overlap::BothEmpty => "keep one way to match nothing, and make the others take a token",
    }
}
