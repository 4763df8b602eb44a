//! Converts a tree for the `rowan` crate.

use super::{SyntaxKind, Tree};
use core::marker::PhantomData;
use rowan::{GreenNodeBuilder, SyntaxNode};

/// The `rowan` language whose kinds are the `tree::Kind` of a grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Language<K>(PhantomData<K>);

impl<K: SyntaxKind> rowan::Language for Language<K> {
    type Kind = K;

    fn kind_from_raw(raw: rowan::SyntaxKind) -> K {
        K::KINDS[usize::from(raw.0)].0
    }

    fn kind_to_raw(kind: K) -> rowan::SyntaxKind {
        rowan::SyntaxKind(kind.number())
    }
}

impl<K: SyntaxKind, E> Tree<'_, K, str, E> {
    /// The same tree as a `rowan` tree, in which each leaf is a token.
    ///
    /// `rowan` recurses over a tree's depth, as when it drops one.
    pub fn to_rowan(&self) -> SyntaxNode<Language<K>> {
        let mut green = GreenNodeBuilder::new();
        let mut open = 0;
        for (depth, node) in self.root().preorder_with_depth() {
            (depth..open).for_each(|_| green.finish_node());
            open = depth + usize::from(!node.is_leaf());
            let kind = rowan::SyntaxKind(node.kind().number());
            match node.is_leaf() {
                true => green.token(kind, node.text()),
                false => green.start_node(kind),
            }
        }
        (0..open).for_each(|_| green.finish_node());
        SyntaxNode::new_root(green.finish())
    }
}
