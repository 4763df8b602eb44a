//! Records an error, and arranges for the parser to go on.
//!
//! Each recovery moves on: it enters an arm, or supposes tokens, or sets input aside. A second
//! repair at one position must set a token aside, and where none is left the parser gives up.

use super::{Mapped, Tolerant};
use crate::error::Wording;
use crate::grammar::Positions;
use crate::lexicon::END;
use crate::parser::{Fail, Furthest, Halt, Parsed};
use crate::recovery::{Point, Repair, Standpoint};
use crate::source::Revisit;
use crate::{ErrorKind, ParseError};
use alloc::format;
use alloc::vec::Vec;
use core::mem::replace;

const MAX_ERRORS: usize = 100;
/// Repairs that come to nothing record no error, so they need a bound of their own.
const MAX_REPAIRS: usize = 4 * MAX_ERRORS;
/// Each level of nested attempts around an error compares its arms.
const MAX_ARM_SEARCHES: usize = 10 * MAX_ERRORS;

/// The errors so far, and what keeps recovery from repeating itself.
pub(super) struct Log<E> {
    pub(super) errors: Vec<ParseError<E>>,
    /// Errors before this position only echo the last one.
    quiet_before: usize,
    repairs: usize,
    /// How many more searches may go into the choice of an arm.
    arm_searches: usize,
    /// Where the input went on after the last repair.
    resumed_at: Option<usize>,
    /// The position, the choice and the depth at which an arm was last forced.
    forced_at: Option<(usize, Point, usize)>,
    /// Whether the parser has only ended constructs since the last error. The strict parser ends
    /// them, and runs their actions, before it meets that error.
    pub(super) is_foreseen: bool,
    /// Whether there are too many errors to look for more.
    is_full: bool,
    /// Whether the parser can't go on at all.
    has_given_up: bool,
}

impl<E> Default for Log<E> {
    fn default() -> Self {
        Self {
            errors: Vec::new(),
            quiet_before: 0,
            repairs: 0,
            arm_searches: MAX_ARM_SEARCHES,
            resumed_at: None,
            forced_at: None,
            is_foreseen: false,
            is_full: false,
            has_given_up: false,
        }
    }
}

impl<G: Mapped, S: Revisit<G>, const TREE: bool> Tolerant<G, S, TREE> {
    /// Nothing fits at `point`. After this, the parser tries the same step again.
    #[cold]
    #[inline(never)]
    pub fn recover(&mut self, point: Point) -> Parsed<()> {
        let known = self.log.errors.len();
        self.report();
        let mut standpoint = self.standpoint(point);
        let (at, depth) = (self.here(), self.callers.len());
        self.forced = None;
        if self.log.has_given_up {
            return Err(Fail);
        }
        let is_new = self.log.forced_at.replace((at, point, depth)) != Some((at, point, depth));
        if is_new && self.supposed.is_empty() && !self.log.is_full {
            self.forced =
                standpoint.likeliest_arm(&mut self.parser.source, at, &mut self.log.arm_searches);
        }
        if self.forced.is_none() {
            self.repair(&mut standpoint)?;
        }
        self.log.is_foreseen = self.log.errors.len() > known;
        Ok(())
    }

    pub(super) fn standpoint(&self, point: Point) -> Standpoint {
        Standpoint::new(G::MAP, &self.callers, point)
    }

    /// The position after the last token, whichever rule holds the gap there.
    pub(super) fn here(&self) -> usize {
        self.parser.source.position() >> usize::from(G::HAS_NO_SKIP)
    }

    /// Records the error that the strict parser would give here, unless it is an echo.
    pub(super) fn report(&mut self) {
        let at = self.here().max(self.parser.furthest.position >> usize::from(G::HAS_NO_SKIP));
        if at >= self.log.quiet_before || self.parser.halt.is_some() {
            self.record();
        }
        self.parser.furthest = Furthest::none();
        self.log.quiet_before = self.log.quiet_before.max(at + 1);
    }

    /// Records why the parser has failed.
    pub(super) fn record(&mut self) {
        if self.log.is_full {
            // To find an error's line takes a pass over the input, and actions may go on failing.
            self.parser.halt = None;
            return;
        }
        let here = self.parser.source.checkpoint();
        let is_action = matches!(self.parser.halt, Some(Halt::Action(..)));
        let error = self.parser.error();
        self.parser.source.rewind(here);
        if self.log.errors.len() == MAX_ERRORS {
            return self.overflow(error.span());
        }
        let comes_first = is_action && self.log.is_foreseen;
        self.log.errors.insert(self.log.errors.len() - usize::from(comes_first), error);
    }

    fn overflow(&mut self, span: crate::Span) {
        if !replace(&mut self.log.is_full, true) {
            let message = format!("too many errors: stopped after {}", self.log.errors.len());
            self.log.errors.push(self.parser.source.error(
                ErrorKind::TooMany,
                span,
                Wording::Ready(message),
            ));
        }
    }

    /// Sets aside and supposes what lets the input go on from `standpoint`.
    pub(super) fn repair(&mut self, standpoint: &mut Standpoint) -> Parsed<()> {
        self.log.repairs += 1;
        if self.log.repairs > MAX_REPAIRS {
            let span = self.parser.source.next_span();
            self.overflow(span);
        }
        let repair = self.find_repair(standpoint).ok_or_else(|| self.give_up())?;
        self.apply(repair);
        Ok(())
    }

    /// Leaves nothing to parse, so that all that is open ends or fails.
    fn give_up(&mut self) -> Fail {
        let resume = self.parser.source.last();
        self.apply(Repair { resume, supposed: Vec::new() });
        self.log.has_given_up = true;
        Fail
    }

    /// Whether no token has matched since the last repair, or no more repairs are looked for.
    pub(super) fn has_just_repaired(&self) -> bool {
        self.log.is_full || self.log.resumed_at == Some(self.here())
    }

    pub(super) fn apply(&mut self, Repair { resume, supposed }: Repair) {
        self.set_aside(resume);
        self.supposed = supposed;
        self.log.resumed_at = Some(resume);
        self.log.quiet_before = self.log.quiet_before.max(resume + 1);
        self.parser.bars = G::Bars::UNSET;
        self.followed.0 = usize::MAX;
    }

    fn find_repair(&mut self, standpoint: &mut Standpoint) -> Option<Repair> {
        let mut at = self.here();
        let source = &mut self.parser.source;
        if self.log.resumed_at == Some(at) {
            let stray = source.stray(at, source.skips(), G::MAP.contextual);
            at = (stray.kind != END).then_some(stray.end)?;
        }
        if self.log.is_full {
            let end = source.last();
            return standpoint.completion(source, end);
        }
        standpoint.repair(source, at, self.log.quiet_before.saturating_sub(1))
    }

    /// Records what has ended the parse, if that is an error, and sets the rest aside.
    pub(super) fn conclude(&mut self, has_parsed: bool) {
        if has_parsed && self.parser.source.is_done() {
            return;
        }
        if has_parsed {
            self.parser.missing(END);
        }
        self.report();
        let end = self.parser.source.last();
        self.set_aside(end);
    }
}
