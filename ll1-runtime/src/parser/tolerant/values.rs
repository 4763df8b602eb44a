//! What a parser does to build values despite errors.
//!
//! A rule fails if an action does, or if going on would make up a value or a decision. The failure
//! unwinds to the nearest rule with `#[recover]`, and the map passes over what is left of that rule.

use super::{Mapped, Tolerant};
use crate::parser::{Fail, Halt, Parsed};
use crate::recovery::{Passed, Point, RETURN};
use crate::source::{Checkpoint, Revisit};
use crate::{ParseError, Span};
use alloc::vec::Vec;

/// How things stood when a rule with `#[recover]` was entered.
#[derive(Clone, Copy)]
pub struct Entry {
    start: usize,
    callers: usize,
    depth: usize,
    source: Checkpoint,
}

/// Runs a part of a rule, so that its failure can be caught.
#[inline(always)]
pub fn caught<T>(part: impl FnOnce() -> Parsed<T>) -> Parsed<T> {
    part()
}

impl<G: Mapped, S: Revisit<G>> Tolerant<G, S, false> {
    /// Calls the function that starts at `callee`, to go on at `next`.
    #[inline]
    pub fn call(&mut self, callee: Point, next: Point) {
        self.callers.push(next);
        self.point = callee;
    }

    /// The function has returned.
    #[inline]
    pub fn returned(&mut self) {
        self.point = self.callers.pop().unwrap_or(RETURN);
    }

    /// The parser does more than end what is open: it takes the arm at `arm`. If that fails before
    /// its first token, it is still what is passed over.
    #[inline]
    pub fn goes_on(&mut self, arm: Point) {
        (self.point, self.log.is_foreseen) = (arm, false);
    }

    /// Fails unless the guards of the arm at `arm` have held, as its actions may rely on them.
    #[inline]
    pub fn vouch(&mut self, arm: Point) -> Parsed<()> {
        match self.was_steered {
            true => Err(self.fail_at(arm)),
            false => Ok(()),
        }
    }

    /// Enters a rule with `#[recover]`. Text that was set aside in its place counts as its own.
    #[inline]
    pub fn entry(&mut self) -> Entry {
        let source = &mut self.parser.source;
        let start = match self.strays.last().map(|stray| stray.span) {
            Some(stray) if stray.end == source.end() && !self.supposed.is_empty() => stray.start,
            _ => source.start(),
        };
        let (callers, depth) = (self.callers.len(), self.parser.depth);
        Entry { start, callers, depth, source: source.checkpoint() }
    }

    /// The rule of `entry` has failed. Passes over its input, up to its return or its point `end`,
    /// and gives its span.
    #[cold]
    #[inline(never)]
    pub fn catch(&mut self, entry: Entry, end: Point) -> Parsed<Span> {
        match self.parser.halt {
            Some(Halt::Action(..)) => self.record(),
            Some(Halt::TooDeep) => return Err(Fail),
            None => {}
        }
        self.log.is_foreseen = false;
        self.pass_over(entry.callers, end);
        self.callers.truncate(entry.callers);
        (self.point, self.forced, self.parser.depth) = (end, None, entry.depth);
        self.parser.source.skip_as(entry.source);
        Ok(self.claim_from(entry.start))
    }

    fn pass_over(&mut self, callers: usize, end: Point) {
        let mut standpoint = self.standpoint(self.point).within(&self.callers[..callers], end);
        loop {
            let at = self.here();
            match standpoint.pass(&mut self.parser.source, at, self.supposed.last()) {
                Passed::Outside => return,
                Passed::Token(_) if !self.supposed.is_empty() => self.take_supposed(),
                Passed::Token(end) => _ = self.parser.source.pass_to(end),
                Passed::Stuck => {
                    let expected = standpoint.expected(&mut self.parser.source);
                    self.note_expected(&expected);
                    self.report();
                    if self.repair(&mut standpoint).is_err() {
                        return;
                    }
                }
            }
        }
    }

    /// The value of the entry rule if it has one, and all errors.
    pub fn value<T>(
        &mut self,
        parsed: Parsed<T>,
        entry: Entry,
    ) -> (Option<T>, Vec<ParseError<G::Error>>) {
        let has_parsed = parsed.is_ok() || self.catch(entry, RETURN).is_ok();
        self.conclude(has_parsed);
        (parsed.ok(), core::mem::take(&mut self.log.errors))
    }
}
