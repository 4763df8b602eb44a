//! The vocabulary of generated rules.
//!
//! A failure is the empty value [`Fail`], and an error is worked out only once the parse is over.
//! Its exact expected set costs the hot path one store: a decision that passes over some tokens
//! stamps their slot with the position, and the error collects the slots that bear its own.

mod actions;
mod attempts;
mod outside;
mod report;
mod text;
mod tolerant;

pub use actions::{end_parse, push, raising, Message, OrEndParse, Witness};
pub use attempts::{Forget, Memo};
pub use report::Extent;
pub use tolerant::{caught, Mapped, Tolerant};

use crate::grammar::{Bits, Grammar, Positions};
use crate::lexicon::Kind;
use crate::source::{Checkpoint, Source};
use crate::Span;

/// A rule has failed. The parser knows why.
#[derive(Debug)]
pub struct Fail;

/// What a rule gives.
pub type Parsed<T> = Result<T, Fail>;

/// The state of one parse.
pub struct Parser<G: Grammar, S> {
    source: S,
    /// For each slot, where its tokens were last passed over.
    stamps: G::Stamps,
    /// For each `#[nonassoc]` level, where its last operand ended.
    bars: G::Bars,
    furthest: Furthest<G::Set>,
    /// A failure that no other alternative can undo.
    halt: Option<Halt<G::Error>>,
    depth: usize,
    /// The lowest address that the stack may reach.
    stack_limit: usize,
    /// How many peeks and attempts are under way.
    attempts: usize,
    memo: G::Memo,
}

/// The furthest place at which something failed to match, and what would have matched there.
#[derive(Clone, Copy)]
struct Furthest<Set> {
    position: usize,
    at: Checkpoint,
    expected: Set,
}

impl<Set: Bits> Furthest<Set> {
    fn none() -> Self {
        Self { position: 0, at: Checkpoint::default(), expected: Set::EMPTY }
    }

    #[inline]
    fn merge(&mut self, other: Self) {
        if other.expected != Set::EMPTY && other.position >= self.position {
            let kept = if other.position == self.position { self.expected } else { Set::EMPTY };
            *self = Self { expected: other.expected.union(kept), ..other };
        }
    }
}

enum Halt<E> {
    TooDeep,
    Action(E, Span),
}

/// An address in the caller's stack frame.
#[inline(always)]
fn stack_address() -> usize {
    let marker = 0_u8;
    core::ptr::from_ref(&marker) as usize
}

impl<G: Grammar, S: Source<G::Error>> Parser<G, S> {
    /// Starts a parse.
    #[inline]
    pub fn new(source: S) -> Self {
        Self {
            source,
            stamps: G::Stamps::UNSET,
            bars: G::Bars::UNSET,
            furthest: Furthest::none(),
            halt: None,
            depth: 0,
            stack_limit: stack_address().saturating_sub(G::MAX_STACK),
            attempts: 0,
            memo: G::Memo::default(),
        }
    }

    /// The kind of the next token.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn kind(&mut self) -> Kind {
        self.source.kind()
    }

    /// Takes the token whose kind was just asked for.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn bump(&mut self) -> Span {
        self.source.bump()
    }

    /// Fails unless the next token is `kind`.
    #[inline]
    pub fn require(&mut self, kind: Kind) -> Parsed<()> {
        match self.kind() == kind {
            true => Ok(()),
            false => Err(self.missing(kind)),
        }
    }

    /// Takes the next token, which must be `kind`.
    #[inline]
    pub fn expect(&mut self, kind: Kind) -> Parsed<Span> {
        self.require(kind)?;
        Ok(self.bump())
    }

    /// Notes that the tokens of `slot` could stand here.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn expecting(&mut self, slot: usize) -> &mut Self {
        if G::SPECULATES && self.attempts > 0 {
            // An attempt is undone, and must not overwrite the stamps of the real parse.
            self.unexpected(&G::SLOTS[slot]);
        } else {
            self.stamps.as_mut()[slot] = self.source.position();
        }
        self
    }

    /// Fails because the next token is none of `expected`.
    #[cold]
    #[inline(never)]
    pub fn unexpected(&mut self, expected: &G::Set) -> Fail {
        let (position, at) = (self.source.position(), self.source.checkpoint());
        self.furthest.merge(Furthest { position, at, expected: *expected });
        Fail
    }

    #[cold]
    #[inline(never)]
    fn missing(&mut self, kind: Kind) -> Fail {
        self.unexpected(&G::Set::single(kind))
    }

    /// Bars a `#[nonassoc]` level until the next token is taken.
    #[inline]
    pub fn bar(&mut self, level: usize) {
        self.bars.as_mut()[level] = self.source.position();
    }

    /// Whether an operator of a `#[nonassoc]` level may stand here.
    #[inline]
    pub fn allows(&self, level: usize) -> bool {
        self.bars.as_ref()[level] != self.source.position()
    }

    /// Runs the loop of a list as a function of its own, so that the rule around it can be inlined.
    #[cfg_attr(debug_assertions, inline(always))]
    #[cfg_attr(not(debug_assertions), inline(never))]
    pub fn apart(&mut self, list: impl FnOnce(&mut Self) -> Parsed<()>) -> Parsed<()> {
        list(self)
    }

    /// [`apart`](Self::apart), one level deeper.
    #[cfg_attr(debug_assertions, inline(always))]
    #[cfg_attr(not(debug_assertions), inline(never))]
    pub fn deeper(&mut self, list: impl FnOnce(&mut Self) -> Parsed<()>) -> Parsed<()> {
        self.descend()?;
        list(self)?;
        self.ascend();
        Ok(())
    }

    /// Goes one level deeper, unless that is too deep.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn descend(&mut self) -> Parsed<()> {
        if self.depth >= G::MAX_DEPTH || stack_address() < self.stack_limit {
            return Err(self.stop(Halt::TooDeep));
        }
        self.depth += 1;
        Ok(())
    }

    /// Comes back from [`descend`](Self::descend).
    #[inline(always)]
    pub fn ascend(&mut self) {
        self.depth -= 1;
    }

    #[cold]
    #[inline(never)]
    fn stop(&mut self, halt: Halt<G::Error>) -> Fail {
        self.halt = Some(halt);
        Fail
    }
}
