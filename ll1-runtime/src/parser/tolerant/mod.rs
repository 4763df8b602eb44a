//! A parser that goes on after errors, for `tree::` and `recovering::`.
//!
//! It wraps the strict [`Parser`], which still makes all peeks and attempts and words all errors.
//! It adds a stack of the [`Point`]s at which callers go on, so that a decision leaves a construct
//! only if the next token can really follow it. An error is thus met while all that could mend it
//! is still open. Tokens that a repair supposes come before the input, and steer the decisions.

mod ending;
mod errors;
mod follow;
mod strays;
mod trees;
mod values;

pub use values::caught;

use super::{Fail, Parsed, Parser};
use crate::grammar::{Bits, Grammar, Positions};
use crate::lexicon::{Kind, Lexicon};
use crate::recovery::{Map, Point, Step, Supposed, RETURN};
use crate::source::{Cursor, Revisit, Text};
use crate::tree::Builder;
use crate::Span;
use alloc::vec::Vec;
use core::ops::{Deref, DerefMut};
use errors::Log;
use strays::Stray;

/// A grammar that can recover.
pub trait Mapped: Grammar {
    /// The points of its functions.
    const MAP: &'static Map;
}

/// The state of one parse that builds a tree if `TREE`, and else values.
pub struct Tolerant<G: Grammar, S, const TREE: bool> {
    parser: Parser<G, S>,
    /// Where each caller goes on.
    callers: Vec<Point>,
    /// Where the innermost function last stood. Only values need it, to unwind from there.
    point: Point,
    /// The tokens that come before the input, the last one first.
    supposed: Vec<Supposed>,
    /// The arm to take although its trial has failed.
    forced: Option<Point>,
    /// Whether recovery, and not its trial, has decided on the last arm that has one.
    was_steered: bool,
    /// A position whose token some caller is known to take, and how many callers are outside it.
    followed: (usize, usize),
    /// Whether that token was just found to be the last of the parse.
    caller_ends: bool,
    /// How many tokens have been supposed and taken.
    supposed_count: usize,
    log: Log<G::Error>,
    /// What is set aside, and not yet in the tree or in a rule that has failed.
    strays: Vec<Stray>,
    tree: Builder,
}

impl<G: Grammar, S, const TREE: bool> Deref for Tolerant<G, S, TREE> {
    type Target = Parser<G, S>;

    #[inline(always)]
    fn deref(&self) -> &Parser<G, S> {
        &self.parser
    }
}

impl<G: Grammar, S, const TREE: bool> DerefMut for Tolerant<G, S, TREE> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Parser<G, S> {
        &mut self.parser
    }
}

impl<G: Mapped, S: Revisit<G>, const TREE: bool> Tolerant<G, S, TREE> {
    /// Starts a parse.
    pub fn new(source: S) -> Self {
        let tree = Builder::new(source.length());
        Self {
            parser: Parser::new(source),
            callers: Vec::new(),
            point: RETURN,
            supposed: Vec::new(),
            forced: None,
            was_steered: false,
            followed: (usize::MAX, 0),
            caller_ends: false,
            supposed_count: 0,
            log: Log::default(),
            strays: Vec::new(),
            tree,
        }
    }

    /// The kind of the next token, which may be a supposed one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn kind(&mut self) -> Kind {
        match self.supposed.last() {
            Some(supposed) => supposed.kind,
            None => self.parser.kind(),
        }
    }

    /// Whether the arm that starts at `arm` is taken, if recovery has settled that.
    #[inline]
    pub fn steering(&mut self, arm: Point) -> Option<bool> {
        self.was_steered = !self.supposed.is_empty() || self.forced.is_some();
        match (self.supposed.last(), self.forced) {
            (Some(supposed), _) => Some(supposed.trials.contains(&arm)),
            (None, Some(forced)) => Some(self.forced.take_if(|_| forced == arm).is_some()),
            (None, None) => None,
        }
    }

    /// Whether recovery has settled on the arm that starts at `arm`, which the next token picks.
    #[inline]
    pub fn is_steered(&mut self, arm: Point) -> bool {
        !self.supposed.is_empty() || self.forced.take_if(|forced| *forced == arm).is_some()
    }

    /// See [`Parser::expecting`].
    #[inline(always)]
    pub fn expecting(&mut self, slot: usize) -> &mut Self {
        self.parser.expecting(slot);
        self
    }

    /// See [`Parser::act`]. A call through `DerefMut` could not read the parser in its arguments.
    #[inline(always)]
    pub fn act<T>(
        &mut self,
        span: Span,
        action: impl FnOnce() -> Result<T, G::Raised>,
    ) -> Parsed<T> {
        self.parser.act(span, action)
    }

    /// Takes the token that must come at `point`. The span of a supposed one is empty.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn expect_at(&mut self, point: Point, kind: Kind) -> Parsed<Span> {
        if !self.reach(point, kind)? {
            return Ok(self.empty_span());
        }
        let span = self.parser.source.commit();
        if TREE {
            self.add_token(kind, span);
        }
        Ok(span)
    }

    /// Makes sure that the token that must come at `point` is next. Says whether it is a real one,
    /// which is then still to be taken.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn reach(&mut self, point: Point, kind: Kind) -> Parsed<bool> {
        let is_real =
            self.supposed.is_empty() && self.is_next(kind) || self.suppose(point, kind)?;
        if let (false, Step::Take(next)) = (TREE, G::MAP.place(point).step) {
            (self.point, self.log.is_foreseen) = (next, false);
        }
        Ok(is_real)
    }

    #[inline(always)]
    fn is_next(&mut self, kind: Kind) -> bool {
        match crate::lexicon::holds(G::MAP.contextual, kind) {
            true => self.parser.source.kind_among(G::Set::single(kind)) == kind,
            false => self.parser.kind() == kind,
        }
    }

    /// The rest of [`reach`](Self::reach), where the token isn't simply there.
    #[cold]
    #[inline(never)]
    fn suppose(&mut self, point: Point, kind: Kind) -> Parsed<bool> {
        loop {
            match self.supposed.last().map(|next| (next.kind == kind, next.is_telling)) {
                Some((true, true)) if !TREE => return Err(self.fail_at(point)),
                Some((true, _)) => {
                    self.take_supposed();
                    return Ok(false);
                }
                Some(_) => {}
                None if self.is_next(kind) => return Ok(true),
                None => _ = self.parser.missing(kind),
            }
            self.recover(point)?;
        }
    }

    fn take_supposed(&mut self) {
        self.supposed.pop();
        self.supposed_count += 1;
        self.parser.bars = G::Bars::UNSET;
        self.parser.source.renew_gap();
        self.tree.suppose();
    }

    fn fail_at(&mut self, point: Point) -> Fail {
        self.point = point;
        Fail
    }
}

impl<G: Mapped, L: Lexicon<Text: Text>, const TREE: bool> Tolerant<G, Cursor<'_, G, L>, TREE> {
    /// The kind of the next token, where the `allowed` contextual tokens compete.
    #[inline]
    pub fn kind_in(&mut self, allowed: G::Set) -> Kind {
        match self.supposed.last() {
            Some(supposed) => supposed.kind,
            None => self.parser.kind_in(allowed),
        }
    }

    /// Enters a rule that skips if its caller doesn't, or the other way round.
    #[inline]
    pub fn switch_skipping(&mut self) -> (usize, usize) {
        (self.parser.switch_skipping(), self.supposed_count)
    }

    /// Leaves that rule. A supposed token counts as a token, though it doesn't move the source.
    #[inline]
    pub fn restore_skipping(&mut self, (entered_at, supposed_count): (usize, usize)) {
        self.parser.restore_skipping(entered_at);
        if supposed_count != self.supposed_count {
            self.parser.source.renew_gap();
        }
    }
}
