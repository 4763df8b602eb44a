//! The rules that bring the token of a conflict to the decision.

use super::overlaps::Fork;
use super::Examples;
use crate::explain::{Route, Sequel, Way};
use crate::flow::{Position, Symbol};
use crate::model::RuleId;

impl Examples<'_> {
    pub(super) fn route(&self, fork: &Fork, side: usize) -> Option<Route> {
        let token = fork.tokens?[side];
        let (from, sequel) = match fork.context.follower.filter(|_| !fork.takes(side)) {
            Some(follower) => {
                let path = [&fork.context.path[follower..], &[fork.start(side)]].concat();
                let (rule, at) = (self.rule_at(path[0]), self.shortest.flow.arm(path[0]).at);
                (path[0].next(), Some(Sequel { ends: self.rules_below(&path), rule, at }))
            }
            None => (fork.start(side), None),
        };
        let (_, descent) = self.shortest.lead(from, &self.leads(Symbol::Token(token)))?;
        Some(Route { sequel, starts: self.rules_below(&descent), token })
    }

    /// The rules that are entered on the way down `path`, after the one that it starts in. One
    /// function stands for a whole left-recursive cycle, so a rule can be entered with no call.
    fn rules_below(&self, path: &[Position]) -> Vec<RuleId> {
        let mut rules = vec![self.rule_at(path[0])];
        for &at in &path[1..] {
            rules.extend(self.shortest.flow.called(at.choice));
            let written = self.rule_at(at);
            rules.extend((rules.last() != Some(&written)).then_some(written));
        }
        rules.split_off(1)
    }

    fn rule_at(&self, at: Position) -> RuleId {
        Way::of(self.shortest.flow, at.choice, at.arm).rule()
    }
}
