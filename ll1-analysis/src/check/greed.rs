//! Finds rules that `#[greedy]` keeps from ever ending.

use super::{Checked, Fault};
use crate::bitset::{BitSet, TokenSet};
use crate::flow::{Arm, ChoiceId};
use crate::sets::deriving;

/// One fault for each function that can finish only by an empty arm that is never taken.
pub(super) fn faults(checked: &Checked) -> Vec<Fault> {
    let Checked { flow, sets, .. } = checked;
    let mut starved: Vec<_> = flow.choice_ids().filter(|&id| never_stops(checked, id)).collect();
    if starved.is_empty() {
        return Vec::new();
    }
    // Anything can follow a peek, which FOLLOW doesn't show.
    let peeked = flow.peeked();
    starved.retain(|&id| !peeked.contains(id));
    let mut pruned = flow.clone();
    for id in &starved {
        pruned.choices[id.0].arms.retain(|arm| !sets.are_nullable(&arm.symbols));
    }
    let finishing = deriving(&pruned, |_| true);
    let mut reported = BitSet::new();
    starved.retain(|&id| {
        let function = flow.choice(id).function;
        !finishing.contains(id)
            && !finishing.contains(ChoiceId::body(function))
            && reported.insert(function)
    });
    starved.into_iter().map(Fault::AcceptsNothing).collect()
}

/// Whether `#[greedy]` takes every token that can follow the choice.
fn never_stops(checked: &Checked, id: ChoiceId) -> bool {
    let Checked { flow, sets, settlements, .. } = checked;
    if !settlements[id.0].is_greedy || !settlements[id.0].tries_nothing() {
        return false;
    }
    let function = flow.functions[flow.choice(id).function.0].as_ref();
    let climbs = function.and_then(|each| each.growth.as_ref()).is_some_and(|each| each.climbs);
    let takes = |arm: &&Arm| arm.level.is_none() && arm.guards.is_empty();
    let mut taken = TokenSet::new();
    for arm in flow.choice(id).arms.iter().filter(takes) {
        if !sets.are_nullable(&arm.symbols) {
            taken.add_all(&sets.first_of(&arm.symbols));
        } else if !sets.first_of(&arm.symbols).is_empty() {
            return false;
        }
    }
    !climbs && sets.reachable.contains(id) && sets.follow(id).is_subset(&taken)
}
