//! Turns an item into steps.

use super::draft::{is_guarded, is_late_guard, Draft, Goal, Keep, Lead, Then};
use super::{Lowering, Origin};
use crate::flow::{ChoiceId, Code, Construct, End, Step, Target, Value, Var};
use crate::model::{Alternative, Item, ItemKind, Location, RuleId, Symbol};
use proc_macro2::Group;

/// An item, with what it needs from the alternative that it stands in.
#[derive(Clone, Copy)]
pub(super) struct Placed<'g> {
    pub(super) rule: RuleId,
    pub(super) item: &'g Item,
    pub(super) start: Option<Var>,
    lead: Option<Lead<'g>>,
}

impl<'g> Placed<'g> {
    /// `item`, which is next in `draft`.
    fn of(draft: &Draft<'g>, item: &'g Item) -> Self {
        Self { rule: draft.rule, item, start: draft.start, lead: draft.next_lead() }
    }

    pub(super) fn origin(self, construct: Construct) -> Origin {
        Origin { rule: self.rule, construct, site: Some(self.item.site), at: self.item.at }
    }

    pub(super) fn with(self, item: &'g Item) -> Self {
        Self { item, ..self }
    }

    fn code(self, group: &Group) -> Code {
        Code { group: group.clone(), start: self.start }
    }

    /// The item as one draft.
    pub(super) fn whole(self, goal: Goal) -> Draft<'g> {
        Draft {
            start: self.start,
            ..Draft::bare(self.rule, std::slice::from_ref(self.item), self.item.at, goal)
        }
    }

    /// The drafts that match the item. A group gives its alternatives, so that their guards take
    /// part in the enclosing choice; without guards, only where that copies no tail.
    pub(super) fn drafts(self, goal: Goal) -> Vec<Draft<'g>> {
        let drafts = match &self.item.kind {
            ItemKind::Group(alternatives)
                if is_guarded(self.item) || !matches!(goal.then, Then::Tail(_)) =>
            {
                let start = self.start.filter(|_| is_late_guard(self.item));
                alternatives
                    .iter()
                    .map(|written| Draft { start, ..Draft::of(self.rule, written, goal) })
                    .collect()
            }
            _ => vec![self.whole(goal)],
        };
        match self.lead {
            Some(lead) => drafts.iter().filter_map(|draft| draft.led_by(lead)).collect(),
            None => drafts,
        }
    }
}

impl<'g> Lowering<'g> {
    pub(super) fn next_item(&mut self, draft: &Draft<'g>, target: Target, steps: &mut Vec<Step>) {
        let Some(item) = draft.next() else { return };
        let placed = Placed::of(draft, item);
        let is_wanted = !matches!(target, Target::Dropped);
        let goal = Goal { operand: draft.next_operand(), ..Goal::value(is_wanted) };
        let step = match &item.kind {
            ItemKind::Symbol(Symbol::Token(token)) => Step::Token(*token, target),
            ItemKind::Symbol(Symbol::Call(..)) if self.is_broken(placed) => Step::Broken,
            ItemKind::Symbol(Symbol::Call(rule, arguments)) => {
                self.pending.push(*rule);
                let lowest = goal
                    .operand
                    .filter(|operand| operand.rule == *rule)
                    .map(|operand| operand.lowest);
                Step::Call {
                    rule: *rule,
                    arguments: arguments.as_ref().map(|group| placed.code(group)),
                    lowest,
                    target,
                }
            }
            ItemKind::Empty if !is_wanted => return,
            ItemKind::Empty => Step::Let(Value::Parts(Vec::new(), item.at), target),
            ItemKind::Action(block) => Step::Let(Value::Action(placed.code(block)), target),
            ItemKind::Group(_) => Step::Choose(self.group(placed, goal), target),
            ItemKind::Optional(inner) => Step::Choose(self.optional(placed, inner, goal), target),
            ItemKind::Repeat { element, at_least_one, separator } => {
                return self.list(
                    placed,
                    element,
                    *at_least_one,
                    separator.as_ref(),
                    target,
                    steps,
                );
            }
        };
        if let (Step::Choose(choice, _), Some(_)) = (&step, placed.lead) {
            self.partial.push(*choice);
        }
        steps.push(step);
    }

    /// If the function's last act, `item`, can end in a call of itself: the end that loops instead.
    pub(super) fn last_act(&mut self, draft: &Draft<'g>, item: &'g Item) -> Option<End> {
        let placed = Placed::of(draft, item);
        match &item.kind {
            _ if !item.ends_in(self.function) || self.is_broken(placed) => None,
            ItemKind::Symbol(Symbol::Call(_, arguments)) => {
                self.recurs = true;
                Some(End::Recur(arguments.as_ref().map(|group| placed.code(group))))
            }
            ItemKind::Optional(inner) if draft.goal.keep == Keep::Nothing => {
                Some(End::Tail(self.optional(placed, inner, draft.goal)))
            }
            ItemKind::Group(_) => Some(End::Tail(self.group(placed, draft.goal))),
            _ => None,
        }
    }

    pub(super) fn peek(
        &mut self,
        rule: RuleId,
        alternatives: &'g [Alternative],
        at: Location,
    ) -> ChoiceId {
        let drafts =
            alternatives.iter().map(|written| Draft::of(rule, written, Goal::value(false)));
        self.choice(Origin { rule, construct: Construct::Peek, site: None, at }, drafts.collect())
    }

    fn group(&mut self, placed: Placed<'g>, goal: Goal) -> ChoiceId {
        self.choice(placed.origin(Construct::Group), placed.drafts(goal))
    }

    fn optional(&mut self, placed: Placed<'g>, inner: &'g Item, goal: Goal) -> ChoiceId {
        let (keep, absent) = match goal.keep {
            Keep::Nothing => (Keep::Nothing, Value::Nothing),
            _ => (Keep::Present, Value::Absent),
        };
        let id = self.choice(
            placed.origin(Construct::Optional),
            placed.with(inner).drafts(Goal { keep, ..goal }),
        );
        if placed.lead.is_none_or(|lead| lead.operand.is_none()) {
            self.add_empty_arm(id, End::Value(absent));
        }
        id
    }

    fn is_broken(&self, placed: Placed) -> bool {
        let cycle = self.cycles.and_then(|cycles| cycles.of(placed.rule));
        cycle.is_some_and(|cycle| {
            !cycle.can_loop() && cycle.call_at(placed.rule, placed.item.site).is_some()
        })
    }
}
