//! Picks the small rules whose code is worth a copy at each call.
//!
//! A compiler won't inline a recursive function, so a rule like JSON's `value` would pay a call for
//! every number. If its recursion runs through a list, the list's loop is set apart as a function,
//! and what is left of the rule is inlined there. Then only nesting costs a call.

use crate::bitset::BitSet;
use crate::flow::{ChoiceId, Code, End, Flow, Step};
use crate::graph;
use crate::model::{Grammar, RuleId};
use crate::rust;
use proc_macro2::Ident;

/// The most tokens and calls in an inlined rule, with those of the rules inlined in it.
const LARGEST: usize = 32;

/// The most tokens and calls that the copies of one rule may add to a parser.
const MOST_ADDED: usize = 64;

/// Where the code of rules goes in an optimised build.
#[derive(Debug, Default)]
pub struct Inlining {
    /// The rules that are inlined. No cycle of calls is made of these alone.
    pub rules: BitSet<RuleId>,
    /// Their loops that are functions of their own.
    pub apart: BitSet<ChoiceId>,
}

/// The code that a choice stands for, without the rules that it calls.
#[derive(Default)]
struct Outline<'f> {
    tokens: usize,
    calls: Vec<usize>,
    /// The loops that are left out.
    apart: Vec<ChoiceId>,
    /// The user's code, and the names that are bound for it.
    code: Vec<&'f Code>,
    names: Vec<&'f Ident>,
}

impl Inlining {
    pub(super) fn of(grammar: &Grammar, flow: &Flow) -> Self {
        let bodies = (0..flow.functions.len()).map(ChoiceId);
        let callees: Vec<_> = bodies.clone().map(|id| calls(flow, id)).collect();
        let (mut cycle_of, mut sites) = (vec![0; callees.len()], vec![0_usize; callees.len()]);
        for (number, cycle) in graph::components(&callees).iter().enumerate() {
            cycle.iter().for_each(|&rule| cycle_of[rule] = number);
        }
        callees.iter().flatten().for_each(|&callee| sites[callee] += 1);

        let recurses = |id: ChoiceId| {
            let own = cycle_of[flow.choice(id).function.0];
            calls(flow, id).iter().any(|&callee| cycle_of[callee] == own)
        };
        let head = |body: ChoiceId| {
            let mut names = outline(flow, body, |_| false).names;
            let params = &grammar.rule(RuleId(body.0)).signature.params;
            names.extend(params.iter().map(|param| &param.name));
            outline(flow, body, |id| {
                flow.choice(id).is_loop && recurses(id) && !reads_outer_name(flow, id, &names)
            })
        };
        Self::pick(flow, &bodies.map(head).collect::<Vec<_>>(), &sites)
    }

    fn pick(flow: &Flow, heads: &[Outline], sites: &[usize]) -> Self {
        let calls: Vec<_> = heads.iter().map(|head| head.calls.clone()).collect();
        let (mut inlining, mut closes_cycle) = (Self::default(), BitSet::<usize>::new());
        // What a call of each rule comes to, once that is settled.
        let mut sizes: Vec<Option<usize>> = vec![None; heads.len()];
        for rule in graph::postorder(&calls, 0..calls.len()) {
            let Outline { tokens, calls, apart, .. } = &heads[rule];
            for &callee in calls.iter().filter(|&&callee| sizes[callee].is_none()) {
                closes_cycle.insert(callee);
            }
            let called: usize = calls.iter().map(|&callee| sizes[callee].unwrap_or(1)).sum();
            let size = tokens + called + apart.len();
            let is_small = size <= LARGEST && size * sites[rule].saturating_sub(1) <= MOST_ADDED;
            let is_inlined = is_small && !closes_cycle.contains(rule) && is_straight(flow, rule);
            sizes[rule] = Some(if is_inlined { size.max(1) } else { 1 });
            if is_inlined {
                inlining.rules.insert(RuleId(rule));
                apart.iter().for_each(|&id| _ = inlining.apart.insert(id));
            }
        }
        inlining
    }
}

/// Whether a rule's function has no loop but those that can be set apart.
fn is_straight(flow: &Flow, rule: usize) -> bool {
    flow.functions[rule].as_ref().is_some_and(|own| own.growth.is_none() && !own.recurs)
}

/// Whether the code of the choice `id` uses one of its function's `names` that is bound outside it.
/// A closure would take such a value for good, as in `{ sum = add(sum, term) }`.
fn reads_outer_name(flow: &Flow, id: ChoiceId, names: &[&Ident]) -> bool {
    let inner = outline(flow, id, |_| false);
    let count = |names: &[&Ident], used: &str| {
        names.iter().filter(|name| rust::unraw(name) == used).count()
    };
    let is_outer = |used: &str| count(names, used) > count(&inner.names, used);
    inner.code.iter().any(|code| rust::mentions(&code.group.stream(), is_outer))
}

/// The rule of each call in the code of a choice.
pub(super) fn calls(flow: &Flow, id: ChoiceId) -> Vec<usize> {
    outline(flow, id, |_| false).calls
}

fn outline(flow: &Flow, root: ChoiceId, is_apart: impl Fn(ChoiceId) -> bool) -> Outline<'_> {
    let (mut outline, mut pending) = (Outline::default(), vec![root]);
    let function = flow.called(root).and_then(|rule| flow.functions[rule.0].as_ref());
    let growth = function.and_then(|function| function.growth.as_ref());
    pending.extend(growth.iter().flat_map(|growth| &growth.states).map(|&(_, state)| state));
    while let Some(id) = pending.pop() {
        if is_apart(id) {
            outline.apart.push(id);
            continue;
        }
        for arm in &flow.choice(id).arms {
            pending.extend(arm.guards.iter().filter_map(|guard| guard.peeked()));
            outline.code.extend(arm.code());
            outline.names.extend(arm.steps.iter().filter_map(Step::name));
            for step in &arm.steps {
                match *step {
                    Step::Token(..) => outline.tokens += 1,
                    Step::Call { rule, .. } => outline.calls.push(rule.0),
                    Step::Choose(inner, _) => pending.push(inner),
                    _ => {}
                }
            }
            if let End::Tail(next) = arm.end {
                pending.push(next);
            }
        }
    }
    outline
}
