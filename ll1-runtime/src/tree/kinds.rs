//! What a tree knows about the kinds of its nodes.

use core::fmt::Debug;
use core::hash::Hash;

/// The `tree::Kind` of a grammar, for code that works with the trees of any grammar.
pub trait SyntaxKind: Copy + Debug + Ord + Hash + 'static {
    /// Each kind by the number that the parser gives it. Several numbers may share a variant.
    #[doc(hidden)]
    const KINDS: &'static [KindInfo<Self>];

    /// The first of this kind's numbers.
    #[doc(hidden)]
    fn number(self) -> u16;
}

/// A variant, its name in the grammar, and what it stands for.
#[derive(Clone, Copy, Debug)]
pub struct KindInfo<K>(pub K, pub &'static str, pub Class);

/// What a node stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// A rule. All else is a leaf.
    Rule,
    /// A token that the parser took.
    Token,
    /// Text that the parser never sees.
    Skipped,
    /// Text that recovery set aside.
    Error,
}
