//! Lossless syntax trees, which `#![tree]` grammars build.
//!
//! A tree is one array of records in preorder, so nothing that builds, walks, prints or drops it
//! recurses. Its leaves tile the input: a record says only where it starts, and it ends where the
//! first record after its descendants starts.

mod builder;
mod kinds;
mod node;
mod outline;
mod record;
#[cfg(feature = "rowan")]
mod rowan;

#[cfg(feature = "rowan")]
pub use self::rowan::Language;
pub use kinds::SyntaxKind;
#[doc(hidden)]
pub use kinds::{Class, KindInfo};
pub use node::Node;
#[doc(hidden)]
pub use outline::Excerpt;

pub(crate) use builder::Builder;
pub(crate) use record::Records;

use crate::ParseError;
use alloc::string::String;
use alloc::vec::Vec;
use core::marker::PhantomData;

/// A concrete syntax tree that holds all of its input, however broken.
///
/// `K` is the grammar's `tree::Kind`. `T` is `str`, `[u8]`, or `()` for the tokens of an outside
/// lexer. `E` is the grammar's `type Error`. `Display` prints an outline.
pub struct Tree<'input, K, T: ?Sized = str, E = String> {
    text: &'input T,
    records: Records,
    errors: Vec<ParseError<E>>,
    kinds: PhantomData<K>,
}

impl<'input, K: SyntaxKind, T: ?Sized, E> Tree<'input, K, T, E> {
    pub(crate) fn new(text: &'input T, records: Records, errors: Vec<ParseError<E>>) -> Self {
        Self { text, records, errors, kinds: PhantomData }
    }

    /// The node of the entry rule. It spans the whole input.
    pub fn root(&self) -> Node<'_, 'input, K, T> {
        Node::root(self.text, &self.records)
    }

    /// The errors, in the order found. There are none exactly if the strict parser accepts.
    pub fn errors(&self) -> &[ParseError<E>] {
        &self.errors
    }

    /// Every token, skipped text and error text, in order. Their texts join to the input.
    pub fn leaves(&self) -> impl DoubleEndedIterator<Item = Node<'_, 'input, K, T>> + Clone {
        self.root().leaves()
    }

    /// The leaf that holds the byte at `offset`, unless that is past the input.
    pub fn leaf_at(&self, offset: usize) -> Option<Node<'_, 'input, K, T>> {
        self.records.leaf_at(offset).map(|index| self.root().at(index))
    }

    /// The innermost rule node that holds the byte at `offset`, unless that is past the input.
    pub fn node_at(&self, offset: usize) -> Option<Node<'_, 'input, K, T>> {
        self.leaf_at(offset)?.parent()
    }
}

impl<K, T: ?Sized, E: Clone> Clone for Tree<'_, K, T, E> {
    fn clone(&self) -> Self {
        Self { records: self.records.clone(), errors: self.errors.clone(), ..*self }
    }
}

impl<K, T: ?Sized + PartialEq, E: PartialEq> PartialEq for Tree<'_, K, T, E> {
    fn eq(&self, other: &Self) -> bool {
        self.records == other.records && self.text == other.text && self.errors == other.errors
    }
}
