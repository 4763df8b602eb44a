//! Turns a left-recursive cycle into a loop, by the left-corner transform: parse any alternative
//! of the cycle that needs no left operand, then grow it for as long as one that does fits.

use super::draft::{Draft, Goal, Lead, Operand, Then};
use super::Lowering;
use crate::cycles::Cycle;
use crate::flow::{ChoiceId, Construct, End, Growth, Level};
use crate::model::{Alternative, Assoc, RuleId};

impl<'g> Lowering<'g> {
    pub(super) fn looped_cycle(&self, rule: RuleId) -> Option<&'g Cycle> {
        self.cycles?.of(rule).filter(|cycle| cycle.can_loop())
    }

    pub(super) fn grow(&mut self, cycle: &'g Cycle) -> Growth {
        let state = |&rule| (rule, self.reserve(self.rule_origin(rule, Construct::Growth(rule))));
        let states: Vec<_> = cycle.rules.iter().map(state).collect();
        let mut drafts = Vec::new();
        for &(rule, state) in &states {
            for written in &self.grammar.rule(rule).alternatives {
                drafts.push(self.operator(cycle, rule, written, state));
            }
        }
        let left = self.var("left");
        let needs_start =
            |draft: &Draft| draft.action_needs_start() || draft.opening_needs_start(cycle);
        let start = drafts.iter().any(needs_start).then(|| self.var("start"));
        let body = (None, ChoiceId::body(self.function));
        for (operand, id) in states.iter().map(|&(rule, state)| (Some(rule), state)).chain([body]) {
            let lead = Lead { cycle, operand, left, start };
            let fitting = drafts.iter().filter_map(|draft| draft.led_by(lead));
            self.flow.choices[id.0].rules.clone_from(&cycle.rules);
            self.fill(id, fitting.collect());
            if operand == Some(self.function) {
                self.add_empty_arm(id, End::Grown);
            }
        }
        let (climbs, partial) =
            (cycle.operand == Some(self.function), std::mem::take(&mut self.partial));
        Growth { states, left, start, climbs, partial }
    }

    /// The draft of an alternative of the cycle, with what its precedence mark asks for.
    fn operator(
        &mut self,
        cycle: &Cycle,
        rule: RuleId,
        written: &'g Alternative,
        state: ChoiceId,
    ) -> Draft<'g> {
        let is_wanted = self.grammar.rule(rule).signature.output.is_some();
        let goal = Goal { then: Then::Reach(state), ..Goal::value(is_wanted) };
        let (Some(mark), Some(operand)) = (written.precedence, cycle.operand) else {
            return Draft::of(rule, written, goal);
        };
        let count = self.bars.len();
        let bar = (mark.assoc == Some(Assoc::Neither))
            .then(|| *self.bars.entry((operand, mark.level)).or_insert(count));
        let binds = u64::from(mark.level);
        let mut marks = cycle.alternatives(self.grammar).filter_map(|(_, other)| other.precedence);
        let groups_right =
            marks.any(|other| other.level == mark.level && other.assoc == Some(Assoc::Right));
        let operand = Some(Operand { rule: operand, lowest: binds + u64::from(!groups_right) });
        let level = cycle.left_operand(written).map(|_| Level { binds, bar });
        Draft { level, ..Draft::of(rule, written, Goal { operand, bar, ..goal }) }
    }
}
