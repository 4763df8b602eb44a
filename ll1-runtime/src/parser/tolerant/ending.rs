//! Keeps a parse from ending too soon.
//!
//! After a closing bracket too many, the entry rule is complete, and the error comes only at the
//! next token, when nothing is left open to mend it. So a token that would end the parse is judged
//! before it is taken: if much input is left, a repair here that makes a stretch of it fit is made.

use super::{Mapped, Tolerant};
use crate::lexicon::{Kind, END};
use crate::recovery::{Point, Step};
use crate::source::Revisit;

/// So few tokens after the end are likelier to be stray themselves.
const FEW: usize = 3;

impl<G: Mapped, S: Revisit<G>, const TREE: bool> Tolerant<G, S, TREE> {
    /// Whether the parse ends with the token at `point`, in a function with so many `callers`.
    #[inline]
    pub(super) fn is_last(&self, point: Point, callers: usize) -> bool {
        let is_spent = |&point: &Point| G::MAP.place(point).is_spent();
        matches!(&G::MAP.place(point).step, Step::Take(next) if is_spent(next))
            && self.callers[..callers].iter().rev().all(is_spent)
    }

    /// The choice at `point` [passes](Self::passes) on to `next`, with a token of `kind`. Says
    /// whether a repair is made instead, so that it must choose again.
    #[inline]
    pub fn reopens(&mut self, point: Point, next: Point, kind: Kind) -> bool {
        let ends_here = G::MAP.place(next).takes(kind) && self.is_last(next, self.callers.len());
        (core::mem::take(&mut self.caller_ends) || ends_here) && self.put_off_end(point)
    }

    /// The parse starts at `point`. Without its opening bracket, it could end at its first token.
    #[inline]
    pub fn begin(&mut self, point: Point) {
        if G::MAP.place(point).distance == 1 {
            self.put_off_end(point);
        }
    }

    fn put_off_end(&mut self, point: Point) -> bool {
        // What a `#[no_skip]` rule expects after it depends on how it returns.
        let is_settled = G::HAS_NO_SKIP || !self.supposed.is_empty() || self.has_just_repaired();
        if is_settled || !self.has_many_tokens_left() {
            return false;
        }
        let (mut standpoint, at) = (self.standpoint(point), self.here());
        let Some((end, repair)) = standpoint.instead_of_ending(&mut self.parser.source, at) else {
            return false;
        };
        let here = self.parser.source.checkpoint();
        self.parser.source.look_from(end);
        self.parser.missing(END);
        let known = self.log.errors.len();
        self.report();
        self.parser.source.rewind(here);
        self.apply(repair);
        self.log.is_foreseen = self.log.errors.len() > known;
        true
    }

    fn has_many_tokens_left(&mut self) -> bool {
        let mut at = self.here();
        (0..FEW + 2).all(|_| {
            let token = self.parser.source.stray(at, true, G::MAP.contextual);
            at = token.end;
            token.kind != END
        })
    }
}
