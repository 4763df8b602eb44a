//! A node of a tree, and the ways from it to others.

use super::{Class, KindInfo, Records, SyntaxKind};
use crate::Span;
use core::iter::successors;
use core::marker::PhantomData;
use core::ops::{Index, Range};

/// A rule, a token, skipped text or error text. All but a rule are leaves.
///
/// Two nodes are equal if they are the same node of the same tree.
pub struct Node<'tree, 'input, K, T: ?Sized = str> {
    pub(super) input: &'input T,
    records: &'tree Records,
    index: usize,
    kinds: PhantomData<K>,
}

impl<'tree, 'input, K: SyntaxKind, T: ?Sized> Node<'tree, 'input, K, T> {
    pub(super) fn root(input: &'input T, records: &'tree Records) -> Self {
        Self { input, records, index: 0, kinds: PhantomData }
    }

    pub(super) fn at(self, index: usize) -> Self {
        Self { index, ..self }
    }

    fn info(&self) -> KindInfo<K> {
        K::KINDS[usize::from(self.records.all[self.index].kind())]
    }

    /// Which rule or token this is.
    pub fn kind(&self) -> K {
        self.info().0
    }

    /// The rule or token as the grammar spells it: `sum`, `NUM`, `"+"`. Error text is `error`, and
    /// skipped text without a name is `skip`.
    pub fn name(&self) -> &'static str {
        self.info().1
    }

    /// Where it stands. A rule other than the root reaches from its first token to its last.
    pub fn span(&self) -> Span {
        self.records.span(self.index)
    }

    /// The input that it spans.
    pub fn text(&self) -> &'input T
    where
        T: Index<Range<usize>, Output = T>,
    {
        &self.input[self.span().into()]
    }

    /// Whether this is a token, skipped text or error text. A rule that matched nothing is no leaf.
    pub fn is_leaf(&self) -> bool {
        self.info().2 != Class::Rule
    }

    /// Whether this is skipped text.
    pub fn is_skipped(&self) -> bool {
        self.info().2 == Class::Skipped
    }

    /// Whether this is text that recovery set aside.
    pub fn is_error(&self) -> bool {
        self.info().2 == Class::Error
    }

    /// The rule that it stands in, unless it is the root.
    pub fn parent(&self) -> Option<Self> {
        (self.index > 0).then(|| self.at(self.records.all[self.index].parent as usize))
    }

    /// Its parent, that node's parent, and so on up to the root.
    pub fn ancestors(self) -> impl Iterator<Item = Self> + Clone {
        successors(self.parent(), Self::parent)
    }

    /// The rules and leaves directly in it, in order.
    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        let end = self.records.after(self.index);
        let within = move |index| (index < end).then(|| self.at(index));
        successors(within(self.index + 1), move |child| within(self.records.after(child.index)))
    }

    /// This node and all nodes in it, each before its children.
    pub fn preorder(self) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
        (self.index..self.records.after(self.index)).map(move |index| self.at(index))
    }

    /// The leaves of [`preorder`](Self::preorder). Their texts join to this node's.
    pub fn leaves(self) -> impl DoubleEndedIterator<Item = Self> + Clone {
        self.preorder().filter(Self::is_leaf)
    }

    /// [`preorder`](Self::preorder), with how many levels below this node each one is.
    pub fn preorder_with_depth(self) -> impl Iterator<Item = (usize, Self)> + Clone {
        let mut open = alloc::vec::Vec::new();
        self.preorder().map(move |node| {
            while open.last().is_some_and(|&end| end <= node.index) {
                open.pop();
            }
            open.push(self.records.after(node.index));
            (open.len() - 1, node)
        })
    }
}

impl<K, T: ?Sized> Clone for Node<'_, '_, K, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, T: ?Sized> Copy for Node<'_, '_, K, T> {}

impl<K, T: ?Sized> PartialEq for Node<'_, '_, K, T> {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self.records, other.records) && self.index == other.index
    }
}

impl<K, T: ?Sized> Eq for Node<'_, '_, K, T> {}
