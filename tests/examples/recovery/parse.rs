//! What the measure needs of a tree, for any grammar.

use std::ops::Range;

use ll1::tree::SyntaxKind;
use ll1::Tree;

pub struct Parse {
    pub errors: usize,
    /// The name and span of each token.
    pub tokens: Vec<(&'static str, Range<usize>)>,
    /// In preorder.
    nodes: Vec<Node>,
}

struct Node {
    name: &'static str,
    span: Range<usize>,
    depth: usize,
    is_top_level: bool,
}

/// What became of a top-level statement or member.
#[derive(Clone, Copy, PartialEq)]
pub enum Fate {
    Changed,
    /// It has the same subtree, but is no longer at the top level.
    Moved,
    Same,
}

impl Parse {
    /// The rules `parts` are top-level where `level` of them stand around them.
    pub fn of<K: SyntaxKind, T: ?Sized>(tree: &Tree<K, T>, parts: &[&str], level: usize) -> Self {
        let tokens = tree.leaves().filter(|leaf| !leaf.is_skipped());
        // The depth of each part around the current node.
        let mut around = Vec::new();
        let nodes = tree.root().preorder_with_depth().map(|(depth, node)| {
            around.truncate(around.partition_point(|&outer| outer < depth));
            let is_part = parts.contains(&node.name());
            let is_top_level = is_part && around.len() == level;
            around.extend(is_part.then_some(depth));
            Node { name: node.name(), span: node.span().into(), depth, is_top_level }
        });
        Self {
            errors: tree.errors().len(),
            tokens: tokens.map(|token| (token.name(), token.span().into())).collect(),
            nodes: nodes.collect(),
        }
    }

    /// The index and span of each top-level statement or member.
    pub fn parts(&self) -> impl Iterator<Item = (usize, &Range<usize>)> {
        let parts = self.nodes.iter().enumerate().filter(|(_, node)| node.is_top_level);
        parts.map(|(index, node)| (index, &node.span))
    }

    /// What became of the part at `index` of `original`, whose text now stands at `start`.
    pub fn fate(&self, start: usize, original: &Self, index: usize) -> Fate {
        let first = self.nodes.partition_point(|node| node.span.start < start);
        let mut here =
            (first..self.nodes.len()).take_while(|&at| self.nodes[at].span.start == start);
        match here.find(|&at| self.subtree(at).eq(original.subtree(index))) {
            None => Fate::Changed,
            Some(at) if self.nodes[at].is_top_level => Fate::Same,
            Some(_) => Fate::Moved,
        }
    }

    /// The subtree at `index`, wherever it stands: the depth, name and length of each node.
    fn subtree(&self, index: usize) -> impl Iterator<Item = (usize, &str, usize)> {
        let (top, below) = (&self.nodes[index], &self.nodes[index + 1..]);
        let nodes = [top].into_iter().chain(below.iter().take_while(|node| node.depth > top.depth));
        nodes.map(|node| (node.depth - top.depth, node.name, node.span.len()))
    }
}
