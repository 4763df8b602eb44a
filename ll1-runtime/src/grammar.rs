//! What the runtime knows of a grammar: constants that the macro works out.

use crate::lexicon::{holds, Kind};
use alloc::string::String;

/// The constants of one grammar. Those that are `false` remove code that it doesn't need.
pub trait Grammar: 'static {
    /// The error of a failed action.
    type Error;
    /// What `?` in an action converts to.
    type Raised: Into<Self::Error>;
    /// A [`Set`] with a bit for each token and each label.
    type Set: Bits;
    /// A position for each of [`SLOTS`](Self::SLOTS).
    type Stamps: Positions;
    /// A position for each `#[nonassoc]` level.
    type Bars: Positions;
    /// [`Memo`](crate::parser::Memo) if attempts nest, else `()`.
    type Memo: crate::parser::Forget;

    /// The sets of tokens that the parser can pass over and still expect.
    const SLOTS: &'static [Self::Set];
    /// How `expected()` spells each token, then each label.
    const NAMES: &'static [&'static str];
    /// The kinds of the skips.
    const SKIPS: &'static [Kind];
    /// For each label, what it stands for.
    const LABELS: &'static [Self::Set] = &[];
    /// `#![max_depth]`.
    const MAX_DEPTH: usize;
    /// `#![max_stack]`.
    const MAX_STACK: usize;
    /// `#![keep_bom]`.
    const KEEPS_BOM: bool = false;
    /// Whether some rule is `#[no_skip]`.
    const HAS_NO_SKIP: bool = false;
    /// Whether a token may be lexed already when the parser comes to scan it.
    const LEXES_AHEAD: bool = false;
    /// Whether the parser peeks or backtracks.
    const SPECULATES: bool = false;
    /// Whether a condition takes part in that, so that an outcome may not hold for long.
    const SPECULATES_ON_CONDITIONS: bool = false;

    /// What the error of a failed action says.
    fn message(error: &Self::Error) -> String;
}

/// A set of tokens and labels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Set<const WORDS: usize>(pub [u64; WORDS]);

impl<const WORDS: usize> Set<WORDS> {
    /// The set of `kinds`.
    pub const fn of(kinds: &[Kind]) -> Self {
        let (mut words, mut index) = ([0; WORDS], 0);
        while index < kinds.len() {
            words[kinds[index] as usize / 64] |= 1 << (kinds[index] % 64);
            index += 1;
        }
        Self(words)
    }

    /// Whether `kind` is a member.
    #[inline(always)]
    pub fn has(&self, kind: Kind) -> bool {
        holds(&self.0, kind)
    }

    /// The members of either set.
    #[inline(always)]
    pub fn with(self, other: Self) -> Self {
        Self(core::array::from_fn(|index| self.0[index] | other.0[index]))
    }

    /// The members that `other` lacks.
    #[inline(always)]
    pub fn without(self, other: Self) -> Self {
        Self(core::array::from_fn(|index| self.0[index] & !other.0[index]))
    }
}

/// A [`Set`] of any size.
pub trait Bits: Copy + Ord + 'static {
    /// The empty set.
    const EMPTY: Self;
    /// The set of one token.
    fn single(kind: Kind) -> Self;
    /// See [`Set::with`].
    fn union(self, other: Self) -> Self;
    /// See [`Set::without`].
    fn difference(self, other: Self) -> Self;
    /// The members as bits.
    fn words(&self) -> &[u64];
}

impl<const WORDS: usize> Bits for Set<WORDS> {
    const EMPTY: Self = Self([0; WORDS]);

    #[inline]
    fn single(kind: Kind) -> Self {
        Self::of(&[kind])
    }

    #[inline]
    fn union(self, other: Self) -> Self {
        self.with(other)
    }

    #[inline]
    fn difference(self, other: Self) -> Self {
        self.without(other)
    }

    #[inline]
    fn words(&self) -> &[u64] {
        &self.0
    }
}

/// An array of positions in the input.
pub trait Positions: Copy + AsRef<[usize]> + AsMut<[usize]> {
    /// Positions at which the parser never stands.
    const UNSET: Self;
}

impl<const N: usize> Positions for [usize; N] {
    const UNSET: Self = [usize::MAX; N];
}
