//! Turns `*` and `+` into loops. An element is lowered once, unless it is a guarded group, whose
//! guards must take part in each choice that may start an element.

use super::draft::{is_guarded, Goal, Keep, Then};
use super::items::Placed;
use super::Lowering;
use crate::flow::{ChoiceId, Construct, End, Step, Target, Value};
use crate::model::{Item, Separator};

#[derive(Clone, Copy)]
struct List<'g> {
    whole: Placed<'g>,
    element: Placed<'g>,
    separator: Option<Placed<'g>>,
    /// Whether a separator may end the list.
    trailing: bool,
    keep: Keep,
}

impl<'g> Lowering<'g> {
    pub(super) fn list(
        &mut self,
        whole: Placed<'g>,
        element: &'g Item,
        at_least_one: bool,
        separator: Option<&'g Separator>,
        target: Target,
        steps: &mut Vec<Step>,
    ) {
        let var = (!matches!(target, Target::Dropped)).then(|| self.var("list"));
        let list = List {
            whole,
            element: whole.with(element),
            separator: separator.map(|separator| whole.with(&separator.item)),
            trailing: separator.is_some_and(|separator| separator.trailing),
            keep: var.map_or(Keep::Nothing, Keep::InList),
        };
        steps.extend(var.map(|var| Step::Let(Value::NewList, Target::Var(var))));
        steps.push(Step::Choose(self.list_choice(list, at_least_one), Target::Dropped));
        steps.extend(var.map(|var| Step::Let(Value::Parts(vec![var], whole.item.at), target)));
    }

    fn list_choice(&mut self, list: List<'g>, at_least_one: bool) -> ChoiceId {
        let needs_element = list.separator.is_some() && !list.trailing;
        match (at_least_one, needs_element) {
            (false, false) => self.any_number(list),
            (false, true) => self.perhaps_some(list),
            (true, false) if is_guarded(list.element.item) => {
                let rest = self.any_number(list);
                let then = self.after_element(list, Then::Tail(rest));
                self.choice(
                    list.whole.origin(Construct::Element),
                    vec![list.element.whole(Goal::new(list.keep, then))],
                )
            }
            (true, _) => self.some(list),
        }
    }

    /// `x*` and `x* %% s`: a loop that may stop before each element.
    fn any_number(&mut self, list: List<'g>) -> ChoiceId {
        let id = self.reserve(list.whole.origin(Construct::List));
        let then = self.after_element(list, Then::Again(id));
        self.fill(id, list.element.drafts(Goal::new(list.keep, then)));
        self.or_stop(id)
    }

    /// `x+`, with or without a separator: a loop that starts with an element.
    fn some(&mut self, list: List<'g>) -> ChoiceId {
        let id = self.reserve(list.whole.origin(Construct::Element));
        let more = match list.separator {
            Some(_) if !list.trailing => Then::Again(id),
            _ => Then::Tail(self.go_on_or_stop(list, End::Again(id))),
        };
        let then = self.after_element(list, more);
        self.fill(id, vec![list.element.whole(Goal::new(list.keep, then))]);
        id
    }

    /// `x* % s`.
    fn perhaps_some(&mut self, list: List<'g>) -> ChoiceId {
        let some = self.some(list);
        if !is_guarded(list.element.item) {
            return self.go_on_or_stop(list, End::Tail(some));
        }
        let goal = Goal::new(list.keep, self.after_element(list, Then::Tail(some)));
        let id = self.choice(list.whole.origin(Construct::List), list.element.drafts(goal));
        self.or_stop(id)
    }

    /// Goes on to `next` by way of the separator, if the list has one.
    fn after_element(&mut self, list: List<'g>, next: Then) -> Then {
        let Some(separator) = list.separator else { return next };
        let drafts = separator.drafts(Goal::new(Keep::Nothing, next));
        let id = self.choice(list.whole.origin(Construct::Separator), drafts);
        Then::Tail(self.or_stop(id))
    }

    fn go_on_or_stop(&mut self, list: List<'g>, go_on: End) -> ChoiceId {
        let id = self.reserve(list.whole.origin(Construct::List));
        self.add_empty_arm(id, go_on);
        self.or_stop(id)
    }

    fn or_stop(&mut self, id: ChoiceId) -> ChoiceId {
        self.add_empty_arm(id, End::Value(Value::Nothing));
        id
    }
}
