//! How a tree is stored.

use crate::Span;
use alloc::vec::Vec;

/// One node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Record {
    /// The start in the upper 48 bits, the kind in the rest.
    start_and_kind: u64,
    /// How many records after this one belong to it.
    pub(super) descendants: u32,
    pub(super) parent: u32,
}

const _: () = assert!(size_of::<Record>() == 16);

impl Record {
    #[inline]
    pub(super) fn new(kind: u16, start: usize) -> Self {
        Self { start_and_kind: (start as u64) << 16 | u64::from(kind), descendants: 0, parent: 0 }
    }

    #[inline]
    pub(super) fn kind(self) -> u16 {
        self.start_and_kind as u16
    }

    #[inline]
    pub(super) fn start(self) -> usize {
        (self.start_and_kind >> 16) as usize
    }

    #[inline]
    pub(super) fn move_to(&mut self, start: usize) {
        self.start_and_kind = Self::new(self.kind(), start).start_and_kind;
    }
}

/// All nodes in preorder, the root first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Records {
    pub(super) all: Vec<Record>,
    /// Where the input ends.
    pub(super) end: usize,
}

impl Records {
    /// The index of the first record that comes after the node at `index` and its descendants.
    #[inline]
    pub(super) fn after(&self, index: usize) -> usize {
        index + 1 + self.all[index].descendants as usize
    }

    #[inline]
    pub(super) fn span(&self, index: usize) -> Span {
        let end = self.all.get(self.after(index)).map_or(self.end, |next| next.start());
        Span { start: self.all[index].start(), end }
    }

    /// The last record that starts by `offset` reaches past it and has no children: it is a leaf.
    pub(super) fn leaf_at(&self, offset: usize) -> Option<usize> {
        (offset < self.end).then(|| self.all.partition_point(|each| each.start() <= offset) - 1)
    }
}
