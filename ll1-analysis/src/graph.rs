//! Graph algorithms. None recurses, so a long chain of rules can't overflow the compiler's stack.

use crate::bitset::{BitSet, Index};

/// The successors of each node.
pub type Edges = [Vec<usize>];

/// The nodes that `roots` lead to, themselves included.
pub fn reachable<T: Index, S: IntoIterator<Item = T>>(
    roots: impl IntoIterator<Item = T>,
    mut successors: impl FnMut(T) -> S,
) -> BitSet<T> {
    let mut pending: Vec<_> = roots.into_iter().collect();
    let mut reached = BitSet::new();
    while let Some(node) = pending.pop() {
        if reached.insert(node) {
            pending.extend(successors(node));
        }
    }
    reached
}

/// The same graph with every edge turned round.
pub fn reversed(edges: &Edges) -> Vec<Vec<usize>> {
    let mut reversed = vec![Vec::new(); edges.len()];
    for (from, successors) in edges.iter().enumerate() {
        successors.iter().for_each(|&to| reversed[to].push(from));
    }
    reversed
}

/// The nodes in the order in which a depth-first search from `roots` leaves them.
/// An edge to a node that is no earlier in this order closes a cycle, and every cycle has one.
pub fn postorder(edges: &Edges, roots: impl IntoIterator<Item = usize>) -> Vec<usize> {
    let mut seen = vec![false; edges.len()];
    let mut order = Vec::new();
    for root in roots {
        search(edges, root, &mut seen, &mut order);
    }
    order
}

fn search(edges: &Edges, root: usize, seen: &mut [bool], order: &mut Vec<usize>) {
    if std::mem::replace(&mut seen[root], true) {
        return;
    }
    let mut path = vec![(root, 0)];
    while let Some((node, next)) = path.pop() {
        let Some(&successor) = edges[node].get(next) else {
            order.push(node);
            continue;
        };
        path.push((node, next + 1));
        if !std::mem::replace(&mut seen[successor], true) {
            path.push((successor, 0));
        }
    }
}

/// The strongly connected components, each after all those that it leads to.
pub fn components(edges: &Edges) -> Vec<Vec<usize>> {
    let mut seen = vec![false; edges.len()];
    let mut components = Vec::new();
    for root in postorder(&reversed(edges), 0..edges.len()).into_iter().rev() {
        let mut component = Vec::new();
        search(edges, root, &mut seen, &mut component);
        if !component.is_empty() {
            components.push(component);
        }
    }
    components
}

/// Grows each node's set by the sets of all the nodes that it leads to.
pub fn propagate<T: Index>(edges: &Edges, sets: &mut [BitSet<T>]) {
    for component in components(edges) {
        let mut union = BitSet::new();
        for &node in &component {
            union.add_all(&sets[node]);
            edges[node].iter().for_each(|&successor| union.add_all(&sets[successor]));
        }
        for &node in &component {
            sets[node] = union.clone();
        }
    }
}
