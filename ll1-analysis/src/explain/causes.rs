//! Groups conflicting pairs of arms by their cause.

use super::{Cause, Problem, Way};
use crate::bitset::TokenSet;
use crate::check::{Checked, Conflict, Overlap};
use crate::flow::Construct;
use crate::graph;
use crate::model::Site;
use crate::sorting::Sorting;
use std::collections::{HashMap, HashSet};

/// One cause for each set of ways that conflicts of one kind link, in the order of the rules.
pub(super) fn causes(checked: &Checked) -> Vec<Cause> {
    let mut nodes = HashMap::new();
    let mut edges: Vec<Vec<usize>> = Vec::new();
    let mut node_of_conflict = Vec::new();
    for conflict in &checked.conflicts {
        let [a, b] = conflict.arms.map(|arm| {
            let count = nodes.len();
            let way = Way::of(&checked.flow, conflict.choice, arm);
            *nodes.entry((conflict.overlap, way)).or_insert(count)
        });
        edges.resize(nodes.len(), Vec::new());
        edges[a].push(b);
        edges[b].push(a);
        node_of_conflict.push(a);
    }
    let mut group_of_node = vec![0; edges.len()];
    let components = graph::components(&edges);
    for (group, members) in components.iter().enumerate() {
        members.iter().for_each(|&node| group_of_node[node] = group);
    }
    let mut groups = vec![Vec::new(); components.len()];
    for (conflict, node) in checked.conflicts.iter().zip(node_of_conflict) {
        groups[group_of_node[node]].push(conflict.clone());
    }
    let mut causes: Vec<_> = groups.into_iter().map(|group| cause(checked, group)).collect();
    causes.order_by(|cause| (cause.ways[0].rule(), sites(cause), cause.overlap));
    causes
}

/// Drops the conflicts that repeat an earlier one in another use of the same template.
pub(super) fn distinct(mut problems: Vec<Problem>) -> Vec<Problem> {
    let mut seen = HashSet::new();
    problems.retain(|problem| {
        let Problem::Conflict(cause) = problem else { return true };
        let constructs: Vec<_> = cause.ways.iter().map(construct).collect();
        seen.insert((sites(cause), constructs, cause.overlap, cause.tokens.clone()))
    });
    problems
}

fn cause(checked: &Checked, conflicts: Vec<Conflict>) -> Cause {
    let overlap = conflicts[0].overlap;
    let mut tokens = TokenSet::new();
    let mut arms = Vec::new();
    for conflict in &conflicts {
        for (side, arm) in conflict.arms.into_iter().enumerate() {
            tokens.add_all(&conflict.tokens[side]);
            arms.push((overlap == Overlap::FirstFollow && side == 1, conflict.choice, arm));
        }
    }
    arms.order();
    arms.dedup();
    let mut ways: Vec<_> =
        arms.into_iter().map(|(_, id, arm)| Way::of(&checked.flow, id, arm)).collect();
    let mut seen = HashSet::new();
    ways.retain(|way| seen.insert(way.clone()));
    Cause { overlap, ways, tokens, conflicts }
}

fn sites(cause: &Cause) -> Vec<Option<Site>> {
    let site = |way: &Way| match way {
        Way::Written(written) => Some(written[0].1),
        Way::Enter(place) | Way::Leave(place) => place.site,
        Way::GroupLeft(first, _) | Way::GroupRight(first, _) => Some(first.1),
    };
    cause.ways.iter().map(site).collect()
}

fn construct(way: &Way) -> Option<Construct> {
    match way {
        Way::Enter(place) | Way::Leave(place) => Some(place.construct),
        _ => None,
    }
}
