//! Fixes that are known to work.

use super::reports::{list, number, Wording};
use crate::explain::{Fix, Remedy, Report};
use crate::model::{Alternative, Mark, Rule, RuleId};

impl Wording<'_> {
    pub(super) fn fixes(self, report: &Report) -> Vec<String> {
        let word = |(index, fix)| {
            format!("{}{}", if index == 0 { "" } else { "or " }, self.fix(fix, report))
        };
        report.fixes.iter().enumerate().map(word).collect()
    }

    fn fix(self, fix: &Fix, report: &Report) -> String {
        let printer = self.grammar.printer();
        match &fix.remedy {
            Remedy::Mark(mark) => format!("{} {}", self.marking(fix), self.effect(*mark, report)),
            Remedy::Precedence => {
                let marking = match fix.marks.is_empty() {
                    true => String::new(),
                    false => format!("{}, and ", self.marking(fix)),
                };
                let rules = self.bodies(&fix.bodies);
                format!("{marking}give each operator a level; a higher one binds tighter:\n{rules}")
            }
            Remedy::Reorder => {
                let (marking, rule) = (self.marking(fix), self.bodies(&fix.bodies));
                format!("{marking}, and have it try the longer readings first:\n{rule}")
            }
            Remedy::Trailing(alternative) => {
                format!("let the list end in its separator: {}", printer.alternative(alternative))
            }
            Remedy::Peek(tokens, alternatives) => self.peeking(*tokens, alternatives),
            Remedy::Item(item) => format!("write {}", printer.item(item)),
            Remedy::Rewrite => self.rewriting(fix),
        }
    }

    fn marking(self, fix: &Fix) -> String {
        let mut names: Vec<_> = fix
            .marks
            .iter()
            .map(|&(rule, _)| format!("`{}`", self.grammar.rule(rule).declared_name()))
            .collect();
        names.dedup();
        format!("put `{}` on {}", fix.marks[0].1, list(names, "and"))
    }

    fn effect(self, mark: Mark, report: &Report) -> String {
        match (mark, &report.readings[..]) {
            (Mark::Greedy, [winner, _]) => {
                format!("so that the first reading wins: {}", self.way(&winner.way))
            }
            (Mark::Greedy, _) => "so that the reading that takes the token wins".to_owned(),
            (Mark::Factor, _) => "to parse the shared prefix once, and decide after it".to_owned(),
            (Mark::LeftRecursive, _) => "to parse it as a loop that groups to the left".to_owned(),
            (Mark::Backtrack, _) => "to take the first reading that matches whole".to_owned(),
        }
    }

    fn peeking(self, tokens: usize, alternatives: &[Alternative]) -> String {
        let further = tokens.saturating_sub(1);
        let plural = if further == 1 { "" } else { "s" };
        let shown = alternatives.iter().map(|each| self.grammar.printer().alternative(each));
        let gap = if alternatives.len() == 1 { " " } else { "\n" };
        let shown = shown.collect::<Vec<_>>().join(gap);
        format!("look {} token{plural} further:{gap}{shown}", number(further))
    }

    fn rewriting(self, fix: &Fix) -> String {
        let (kept, removed) = fix.bodies.split_at(1);
        let removal = match removed {
            [] => String::new(),
            _ => format!(", and remove {}", self.rules(removed.iter().map(|(rule, _)| *rule))),
        };
        format!("rewrite the rule{removal}:\n{}", self.bodies(kept))
    }

    fn bodies(self, bodies: &[(RuleId, Vec<Alternative>)]) -> String {
        let print = |(rule, alternatives): &(_, Vec<Alternative>)| {
            let rule =
                Rule { alternatives: alternatives.clone(), ..self.grammar.rule(*rule).clone() };
            let visibility = if rule.signature.is_entry() { "pub " } else { "" };
            format!("{visibility}rule {}", self.grammar.printer().rule(&rule))
        };
        bodies.iter().map(print).collect::<Vec<_>>().join("\n")
    }
}
