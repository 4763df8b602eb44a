//! Finds the loops and blocks that express a graph without `goto`.
//!
//! This is the method of Ramsey's "Beyond Relooper" (ICFP 2022). A node with one way in is written
//! where it is reached. A node with several, a *join*, is written after a labelled block that
//! holds them all, inside its immediate dominator. A node that is jumped back to heads a loop.
//! Final nodes play no part: each way to one is a `return`.

use super::graph::Graph;

/// Deeper nesting than this would be hard on the compiler's stack, and on a reader.
const MOST_NESTING: usize = 64;

/// The shape of a graph's code.
pub(super) struct Flow {
    /// Each node's place in reverse postorder. Only a jump back leads to a place that isn't later.
    place: Vec<usize>,
    /// For each node, the joins that it immediately dominates, in order.
    pub joins: Vec<Vec<usize>>,
    /// For each node, whether it heads a loop.
    pub is_loop: Vec<bool>,
    /// For each node, how many jumps forward lead to it.
    entries: Vec<usize>,
}

impl Flow {
    /// `None` if some loop has two ways in, or the code would nest too deeply.
    pub fn new(graph: &Graph) -> Option<Self> {
        let order = reverse_postorder(graph);
        let count = graph.nodes.len();
        let mut flow = Self {
            place: vec![0; count],
            joins: vec![Vec::new(); count],
            is_loop: vec![false; count],
            entries: vec![0; count],
        };
        order.iter().enumerate().for_each(|(place, &node)| flow.place[node] = place);

        // Every jump forward to a node is seen before the node itself, so one pass is enough.
        let mut dominator = vec![0; count];
        for &node in &order {
            for target in targets(graph, node) {
                let common = |other| flow.common_dominator(&dominator, node, other);
                if flow.is_back(node, target) {
                    (common(target) == target).then_some(())?;
                    flow.is_loop[target] = true;
                } else {
                    let is_first = flow.entries[target] == 0;
                    dominator[target] = if is_first { node } else { common(dominator[target]) };
                    flow.entries[target] += 1;
                }
            }
        }
        for &node in order.iter().filter(|&&node| flow.entries[node] > 1) {
            flow.joins[dominator[node]].push(node);
        }

        let mut depth = vec![0; count];
        for &node in &order {
            depth[node] = depth[dominator[node]] + 1 + flow.joins[node].len();
        }
        depth.iter().all(|&depth| depth <= MOST_NESTING).then_some(flow)
    }

    /// Whether the jump goes back to the head of a loop.
    pub fn is_back(&self, from: usize, to: usize) -> bool {
        self.place[to] <= self.place[from]
    }

    /// Whether the jump is the only one into its target, which is then written in its place.
    pub fn is_inline(&self, from: usize, to: usize) -> bool {
        self.entries[to] == 1 && !self.is_back(from, to)
    }

    fn common_dominator(&self, dominator: &[usize], mut a: usize, mut b: usize) -> usize {
        while a != b {
            if self.place[a] > self.place[b] {
                a = dominator[a];
            } else {
                b = dominator[b];
            }
        }
        a
    }
}

fn targets(graph: &Graph, node: usize) -> impl Iterator<Item = usize> + '_ {
    let targets = graph.nodes[node].arms.iter().map(|arm| arm.target);
    targets.filter(|&target| !graph.nodes[target].is_final())
}

/// The start and the nodes that it reaches, less the final ones.
pub(super) fn reverse_postorder(graph: &Graph) -> Vec<usize> {
    let mut is_seen = vec![false; graph.nodes.len()];
    let mut path = vec![(0, targets(graph, 0))];
    let mut order = Vec::new();
    while let Some((node, rest)) = path.last_mut() {
        if let Some(next) = rest.find(|&target| !is_seen[target]) {
            is_seen[next] = true;
            path.push((next, targets(graph, next)));
        } else {
            order.push(*node);
            path.pop();
        }
    }
    order.reverse();
    order
}
