//! Turns drafts into arms. Where a rule is marked `#[factor]`, drafts that start alike share one.

use super::draft::{Draft, Keep, Then};
use super::{Lowering, Origin};
use crate::flow::{
    Arm, ChoiceId, Code, Construct, End, Guard, Overflow, Step, Symbol, Target, Value,
};
use crate::limits;
use crate::model::{self, ItemKind, Location};

impl<'g> Lowering<'g> {
    pub(super) fn choice(&mut self, origin: Origin, drafts: Vec<Draft<'g>>) -> ChoiceId {
        let id = self.reserve(origin);
        self.fill(id, drafts);
        id
    }

    pub(super) fn fill(&mut self, id: ChoiceId, drafts: Vec<Draft<'g>>) {
        let choice = self.flow.choice(id);
        let is_marked =
            choice.rules.iter().any(|&rule| self.grammar.rule(rule).marks.factor.is_some());
        // A peek has no actions to reorder, so its alternatives need no mark.
        let may_share = self.cycles.is_some() && (is_marked || choice.construct == Construct::Peek);
        self.fill_sharing(id, drafts, may_share);
        let choice = &self.flow.choices[id.0];
        let shares = choice.arms.iter().any(|arm| arm.alternatives.len() > 1);
        if shares && choice.construct != Construct::Peek {
            self.flow.factored.add_all(&choice.rules.iter().copied().collect());
        }
    }

    fn fill_sharing(&mut self, id: ChoiceId, drafts: Vec<Draft<'g>>, may_share: bool) {
        let mut families: Vec<Vec<Draft>> = Vec::new();
        for draft in drafts {
            let fits =
                |family: &&mut Vec<Draft>| family.iter().all(|other| draft.shares_next_with(other));
            match may_share.then(|| families.iter_mut().find(fits)).flatten() {
                Some(family) => family.push(draft),
                None => families.push(vec![draft]),
            }
        }
        for family in families {
            if self.flow.overflow.is_none() {
                let arm = self.arm(id, family);
                self.add_arm(id, arm);
            }
        }
    }

    /// Adds an arm that matches nothing.
    pub(super) fn add_empty_arm(&mut self, id: ChoiceId, end: End) {
        let arm = Arm { end, ..blank_arm(self.flow.choice(id).at) };
        self.add_arm(id, arm);
    }

    fn add_arm(&mut self, id: ChoiceId, mut arm: Arm) {
        let next = match arm.end {
            End::Tail(next) | End::Again(next) | End::Reach(next, _) => Some(next),
            End::Recur(_) => Some(ChoiceId::body(self.function)),
            End::Value(_) | End::Grown => None,
        };
        if let End::Again(target) = arm.end {
            self.flow.choices[target.0].is_loop = true;
        }
        arm.symbols =
            arm.steps.iter().filter_map(Step::symbol).chain(next.map(Symbol::Choice)).collect();
        self.size += 1 + arm.steps.len();
        if self.size > limits::STEPS {
            self.flow.overflow.get_or_insert(Overflow::Steps(arm.at));
        }
        self.flow.choices[id.0].arms.push(arm);
    }

    fn arm(&mut self, parent: ChoiceId, mut family: Vec<Draft<'g>>) -> Arm {
        let mut arm = blank_arm(family[0].at);
        arm.alternatives =
            family.iter().filter_map(|draft| Some((draft.rule, draft.site?))).collect();
        arm.level = family[0].level;
        arm.guards = self.guards(&family[0]);
        self.note_start(&mut family, &mut arm.steps);
        if family.len() > 1 {
            arm.end = End::Tail(self.share_prefix(parent, family, &mut arm.steps));
        } else {
            let draft = family.remove(0);
            let may_hoist = draft.next_guards_can_lead();
            arm.end = self.finish(draft, &mut arm.steps);
            if let Some(group) = first_choice(&arm).filter(|_| may_hoist) {
                self.flow.choices[group.0]
                    .arms
                    .iter_mut()
                    .for_each(|only| arm.guards.append(&mut only.guards));
            }
        }
        arm
    }

    fn guards(&mut self, draft: &Draft<'g>) -> Vec<Guard> {
        let Some(site) = draft.site else { return Vec::new() };
        let guard = |guard: &'g model::Guard| match guard {
            model::Guard::Condition(block) => Guard::Condition {
                code: Code { group: block.clone(), start: draft.start },
                on: (draft.rule, site),
            },
            model::Guard::Peek { negative, alternatives, at } => Guard::Peek {
                negative: *negative,
                choice: self.peek(draft.rule, alternatives, *at),
            },
        };
        draft.guards.iter().map(guard).collect()
    }

    fn note_start(&mut self, family: &mut [Draft], steps: &mut Vec<Step>) {
        if family[0].start.is_some() {
            return;
        }
        let for_condition = family.iter().any(Draft::condition_needs_start);
        if for_condition || family.iter().any(Draft::action_needs_start) {
            let var = self.var("start");
            steps.push(Step::Start { var, for_condition });
            family.iter_mut().for_each(|draft| draft.start = Some(var));
        }
    }

    /// Parses what all of `family` starts with, and gives the choice that comes after that.
    fn share_prefix(
        &mut self,
        parent: ChoiceId,
        mut family: Vec<Draft<'g>>,
        steps: &mut Vec<Step>,
    ) -> ChoiceId {
        while family[1..].iter().all(|other| family[0].shares_next_with(other)) {
            let reads_names = family[0].next().is_some_and(|item| !item.code().is_empty());
            if reads_names && family.iter().all(|draft| draft.unnamed() == family[0].unnamed()) {
                name_taken(&mut family[0], steps);
                family.iter_mut().for_each(|draft| draft.named = draft.taken.len());
            }
            let var = family.iter().any(Draft::wants_next).then(|| self.var("shared"));
            self.next_item(&family[0], var.map_or(Target::Dropped, Target::Var), steps);
            family.iter_mut().for_each(|draft| draft.taken.push(var));
        }
        // The parent has tested the level.
        family.iter_mut().for_each(|draft| draft.level = None);
        let (rule, site, at) = (family[0].rule, self.flow.choice(parent).site, family[0].at);
        let rest = self.reserve(Origin { rule, construct: Construct::Rest, site, at });
        let rules = self.flow.choice(parent).rules.clone();
        self.flow.choices[rest.0].rules = rules;
        if self.forks == limits::NESTING {
            self.flow.overflow.get_or_insert(Overflow::Forks(at));
        }
        self.forks += 1;
        self.fill_sharing(rest, family, true);
        self.forks -= 1;
        rest
    }

    /// Parses the rest of one draft, and carries out its goal.
    fn finish(&mut self, mut draft: Draft<'g>, steps: &mut Vec<Step>) -> End {
        name_taken(&mut draft, steps);
        while let Some(item) = draft.next() {
            if draft.next_is_last_act() {
                if let Some(end) = self.last_act(&draft, item) {
                    return end;
                }
            }
            let var = draft.yields(draft.taken.len()).then(|| self.var("value"));
            let named = item.named_binding().cloned().map(Target::Named);
            self.next_item(
                &draft,
                named.or(var.map(Target::Var)).unwrap_or(Target::Dropped),
                steps,
            );
            draft.taken.push(var);
        }
        steps.extend(draft.goal.bar.map(Step::Bar));
        let value = keep(&draft, steps);
        match draft.goal.then {
            Then::Done => End::Value(value),
            Then::Tail(next) => End::Tail(next),
            Then::Again(target) => End::Again(target),
            Then::Reach(state) => End::Reach(state, value),
        }
    }
}

fn first_choice(arm: &Arm) -> Option<ChoiceId> {
    match (arm.steps.iter().find_map(Step::symbol), &arm.end) {
        (Some(Symbol::Choice(first)), _) | (None, &End::Tail(first)) => Some(first),
        _ => None,
    }
}

fn blank_arm(at: Location) -> Arm {
    let (guards, steps, symbols) = (Vec::new(), Vec::new(), Vec::new());
    Arm {
        alternatives: Vec::new(),
        at,
        guards,
        level: None,
        steps,
        end: End::Value(Value::Nothing),
        symbols,
    }
}

/// Binds the user's names to the items that were parsed before this draft had an arm of its own.
fn name_taken(draft: &mut Draft, steps: &mut Vec<Step>) {
    for (item, var) in draft.items.iter().zip(&draft.taken).skip(draft.named) {
        let (Some(binding), Some(var)) = (item.named_binding().cloned(), *var) else { continue };
        steps.push(match item.kind {
            ItemKind::Symbol(model::Symbol::Token(_)) => Step::NameToken(var, binding),
            _ => Step::Let(Value::Parts(vec![var], item.at), Target::Named(binding)),
        });
    }
    draft.named = draft.taken.len();
}

/// Does with the draft's value what its goal says, and gives what is left for the arm's end.
fn keep(draft: &Draft, steps: &mut Vec<Step>) -> Value {
    let parts = (0..draft.taken.len()).filter(|&index| draft.yields(index));
    let value = match draft.final_action {
        Some(block) => Value::Action(Code { group: block.clone(), start: draft.start }),
        None => Value::Parts(parts.filter_map(|index| draft.taken[index]).collect(), draft.at),
    };
    match draft.goal.keep {
        Keep::Value => return value,
        Keep::Present => return Value::Present(Box::new(value)),
        Keep::InList(list) => steps.push(Step::Push(list, value)),
        Keep::Nothing if draft.final_action.is_some() => {
            steps.push(Step::Let(value, Target::Dropped))
        }
        Keep::Nothing => {}
    }
    Value::Nothing
}
