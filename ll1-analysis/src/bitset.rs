//! Sets of small numbers. Cargo builds macros unoptimised, so analysis works a word at a time.

use crate::model::TokenId;
use std::fmt;
use std::marker::PhantomData;

/// A number that can be a member of a [`BitSet`].
pub trait Index: Copy {
    /// The member with this number.
    fn from_index(index: usize) -> Self;
    /// The number of this member.
    fn index(self) -> usize;
}

impl Index for usize {
    fn from_index(index: usize) -> Self {
        index
    }

    fn index(self) -> usize {
        self
    }
}

/// A set of tokens.
pub type TokenSet = BitSet<TokenId>;

/// A growable set. Its last word is never zero, so equal sets compare and hash alike.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct BitSet<T = usize> {
    words: Vec<u64>,
    member: PhantomData<T>,
}

impl<T: Index> BitSet<T> {
    /// The empty set.
    pub const fn new() -> Self {
        Self { words: Vec::new(), member: PhantomData }
    }

    /// The set of one member.
    pub fn of(member: T) -> Self {
        let mut set = Self::new();
        set.insert(member);
        set
    }

    /// Adds a member, and says whether it is new.
    pub fn insert(&mut self, member: T) -> bool {
        let (word, bit) = locate(member);
        if self.words.len() <= word {
            self.words.resize(word + 1, 0);
        }
        let is_new = self.words[word] & bit == 0;
        self.words[word] |= bit;
        is_new
    }

    /// Takes a member out, and says whether it was there.
    pub fn remove(&mut self, member: T) -> bool {
        let was_there = self.contains(member);
        if was_there {
            let (word, bit) = locate(member);
            self.words[word] &= !bit;
            self.trim();
        }
        was_there
    }

    /// Whether `member` is in the set.
    pub fn contains(&self, member: T) -> bool {
        let (word, bit) = locate(member);
        word < self.words.len() && self.words[word] & bit != 0
    }

    /// Whether the set has no member.
    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// The number of members.
    pub fn len(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Adds every member of `other`.
    pub fn add_all(&mut self, other: &Self) {
        if self.words.len() < other.words.len() {
            self.words.resize(other.words.len(), 0);
        }
        for (mine, theirs) in self.words.iter_mut().zip(&other.words) {
            *mine |= theirs;
        }
    }

    /// The members of either set.
    pub fn union(&self, other: &Self) -> Self {
        let mut union = self.clone();
        union.add_all(other);
        union
    }

    /// The members of both sets.
    pub fn intersection(&self, other: &Self) -> Self {
        self.combine(other, |mine, theirs| mine & theirs)
    }

    /// The members that `other` lacks.
    pub fn difference(&self, other: &Self) -> Self {
        self.combine(other, |mine, theirs| mine & !theirs)
    }

    /// Whether the sets share a member.
    pub fn intersects(&self, other: &Self) -> bool {
        self.words.iter().zip(&other.words).any(|(mine, theirs)| mine & theirs != 0)
    }

    /// Whether every member is in `other` too.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.difference(other).is_empty()
    }

    /// The members, smallest first.
    pub fn iter(&self) -> impl Iterator<Item = T> + '_ {
        self.words.iter().enumerate().flat_map(|(index, &word)| {
            let mut rest = word;
            std::iter::from_fn(move || {
                let bit = (rest != 0).then(|| rest.trailing_zeros() as usize)?;
                rest &= rest - 1;
                Some(T::from_index(index * 64 + bit))
            })
        })
    }

    /// The members as bits, 64 to a word, lowest first.
    pub fn words(&self) -> &[u64] {
        &self.words
    }

    fn combine(&self, other: &Self, keep: fn(u64, u64) -> u64) -> Self {
        let mut combined = self.clone();
        for (index, word) in combined.words.iter_mut().enumerate() {
            *word = keep(*word, other.words.get(index).copied().unwrap_or(0));
        }
        combined.trim();
        combined
    }

    fn trim(&mut self) {
        while self.words.last() == Some(&0) {
            self.words.pop();
        }
    }
}

fn locate(member: impl Index) -> (usize, u64) {
    (member.index() / 64, 1 << (member.index() % 64))
}

impl<T: Index> Default for BitSet<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Index> FromIterator<T> for BitSet<T> {
    fn from_iter<I: IntoIterator<Item = T>>(members: I) -> Self {
        let mut set = Self::new();
        for member in members {
            set.insert(member);
        }
        set
    }
}

impl<T: Index> fmt::Debug for BitSet<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter().map(T::index)).finish()
    }
}

/// Declares a typed index into one of the analysis's tables.
macro_rules! index_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name(pub usize);

        impl $crate::bitset::Index for $name {
            fn from_index(index: usize) -> Self {
                Self(index)
            }

            fn index(self) -> usize {
                self.0
            }
        }
    };
}
pub(crate) use index_type;
