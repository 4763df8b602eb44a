//! Recursion and repetition that would never end.

use super::Fault;
use crate::bitset::BitSet;
use crate::cycles::Cycles;
use crate::flow::{ChoiceId, Construct, Flow};
use crate::graph;
use crate::model::{Grammar, RuleId};
use crate::sets::{deriving, Sets};
use crate::sorting::Sorting;

/// `flow` is the grammar as written.
pub(super) fn recursion_faults(grammar: &Grammar, flow: &Flow, cycles: &Cycles) -> Vec<Fault> {
    let endless = endless_groups(grammar, flow);
    let is_endless = |rule: &RuleId| endless.iter().any(|group| group.contains(rule));
    let unmended = cycles
        .list
        .iter()
        .enumerate()
        .filter(|(_, cycle)| !cycle.rules.iter().all(is_endless) && !cycle.is_mended(grammar));
    let mut faults: Vec<_> = unmended.map(|(index, _)| Fault::LeftRecursion(index)).collect();
    faults.extend(endless.into_iter().map(Fault::NeverFinishes));
    faults
}

/// The rules that can't finish, less those that can't only because they need such a rule.
fn endless_groups(grammar: &Grammar, flow: &Flow) -> Vec<Vec<RuleId>> {
    let finishing = deriving(flow, |_| true);
    if flow.overflow.is_some() || finishing.len() == flow.choices.len() {
        return Vec::new();
    }
    let endless_parts = |id: ChoiceId| {
        let symbols = flow.choice(id).arms.iter().flat_map(|arm| &arm.symbols);
        let used = symbols.filter_map(|symbol| symbol.choice());
        used.filter(|&used| !finishing.contains(id) && !finishing.contains(used))
            .map(|used| used.0)
            .collect()
    };
    let edges: Vec<Vec<usize>> = flow.choice_ids().map(endless_parts).collect();
    let mut groups = Vec::new();
    for component in graph::components(&edges) {
        let members: BitSet = component.iter().copied().collect();
        let mut needed = component.iter().flat_map(|&id| &edges[id]).peekable();
        if needed.peek().is_some() && needed.all(|&id| members.contains(id)) {
            groups.push(
                members.iter().take_while(|&id| id < grammar.rules.len()).map(RuleId).collect(),
            );
        }
    }
    groups
}

/// Left recursion is gone from `flow`, so a choice that can start with itself is a loop that can
/// go round on no input. So is a list that can't tell no element from an empty one.
pub(super) fn empty_loops(flow: &Flow, sets: &Sets) -> Vec<Fault> {
    let is_cyclic = |members: &Vec<usize>| {
        members.len() > 1 || sets.starts_with[members[0]].contains(&members[0])
    };
    let cyclic = graph::components(&sets.starts_with).into_iter().filter(is_cyclic);
    let mut loops: Vec<_> =
        cyclic.filter_map(|members| members.into_iter().min()).map(ChoiceId).collect();
    loops.extend(flow.choice_ids().filter(|&id| {
        let choice = flow.choice(id);
        choice.construct == Construct::List
            && choice.arms.iter().filter(|arm| sets.are_nullable(&arm.symbols)).count() > 1
    }));
    let construct = |id: &ChoiceId| (flow.choice(*id).rules[0], flow.choice(*id).site);
    loops.order_by(construct);
    loops.dedup_by_key(|id| construct(id));
    loops.into_iter().map(Fault::EmptyLoop).collect()
}

/// The choices of the loop `id`, and those that are empty when it goes round on no input.
pub(super) fn caught_in(flow: &Flow, sets: &Sets, id: ChoiceId) -> BitSet<ChoiceId> {
    let looping = flow.choice(id);
    let parts = flow.choice_ids().filter(|&other| {
        let other = flow.choice(other);
        let is_state = matches!(other.construct, Construct::Growth(_));
        other.rules == looping.rules
            && other.site == looping.site
            && (looping.site.is_some() || is_state)
    });
    graph::reachable(parts, |part: ChoiceId| {
        let empty = flow.choice(part).arms.iter().filter(|arm| sets.are_nullable(&arm.symbols));
        empty.flat_map(|arm| &arm.symbols).filter_map(|symbol| symbol.choice()).collect::<Vec<_>>()
    })
}
