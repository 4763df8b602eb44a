//! Peeks and backtracking: matching ahead with no actions, and then going back.

use super::{Fail, Furthest, Parsed, Parser};
use crate::grammar::{Bits, Grammar};
use crate::source::Source;
use alloc::collections::BTreeMap;

/// The outcomes of attempts, by position, attempt, and the contextual tokens that can follow.
pub struct Memo<Set>(BTreeMap<(usize, usize, Set), (bool, Furthest<Set>)>);

impl<Set> Default for Memo<Set> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

/// A [`Memo`], or `()` in its place.
pub trait Forget: Default {
    /// Drops all outcomes if none is at `position` or later.
    fn forget_if_before(&mut self, _position: usize) {}
}

impl Forget for () {}

impl<Set: Bits> Forget for Memo<Set> {
    #[inline]
    fn forget_if_before(&mut self, position: usize) {
        if self.0.last_key_value().is_some_and(|(&(last, ..), _)| last < position) {
            self.0.clear();
        }
    }
}

impl<G: Grammar, S: Source<G::Error>> Parser<G, S> {
    /// Whether `matcher` matches here. Where it fails, an error may be reported.
    #[inline]
    pub fn attempt(&mut self, matcher: impl FnOnce(&mut Self) -> Parsed<()>) -> Parsed<bool> {
        let (checkpoint, depth, bars) = (self.source.checkpoint(), self.depth, self.bars);
        if self.attempts == 0 {
            // Actions may have changed the state since the last attempt.
            let position = self.source.position();
            self.memo.forget_if_before(if G::SPECULATES_ON_CONDITIONS {
                usize::MAX
            } else {
                position
            });
        }
        self.attempts += 1;
        let outcome = matcher(self);
        self.attempts -= 1;
        if self.halt.is_some() {
            return Err(Fail);
        }
        self.source.rewind(checkpoint);
        (self.depth, self.bars) = (depth, bars);
        Ok(outcome.is_ok())
    }

    /// Fails unless `matcher` matches here.
    #[inline]
    pub fn rehearse(&mut self, matcher: impl FnOnce(&mut Self) -> Parsed<()>) -> Parsed<()> {
        self.attempt(matcher)?.then_some(()).ok_or(Fail)
    }

    /// `&( ... )`. What it passes over on its way to a match says nothing about errors.
    #[inline]
    pub fn peek(&mut self, matcher: impl FnOnce(&mut Self) -> Parsed<()>) -> Parsed<bool> {
        let furthest = self.furthest;
        let matches = self.attempt(matcher)?;
        if matches {
            self.furthest = furthest;
        }
        Ok(matches)
    }

    /// `!( ... )`. What it would have matched is never expected.
    #[inline]
    pub fn peek_not(&mut self, matcher: impl FnOnce(&mut Self) -> Parsed<()>) -> Parsed<bool> {
        let furthest = self.furthest;
        let matches = self.attempt(matcher)?;
        self.furthest = furthest;
        Ok(!matches)
    }
}

impl<G: Grammar<Memo = Memo<<G as Grammar>::Set>>, S: Source<G::Error>> Parser<G, S> {
    /// The whole of an attempt, run at most once at each position. That keeps attempts that nest
    /// from taking exponential time.
    pub fn once(
        &mut self,
        attempt: usize,
        context: G::Set,
        matcher: impl FnOnce(&mut Self) -> Parsed<()>,
    ) -> Parsed<()> {
        let key = (self.source.position(), attempt, context);
        let (matches, furthest) = match self.memo.0.get(&key) {
            Some(&known) => known,
            None => {
                let outer = core::mem::replace(&mut self.furthest, Furthest::none());
                let outcome =
                    (matcher(self).is_ok(), core::mem::replace(&mut self.furthest, outer));
                self.memo.0.insert(key, outcome);
                outcome
            }
        };
        self.furthest.merge(furthest);
        matches.then_some(()).ok_or(Fail)
    }
}
