//! Input that is set aside, and the spans around it.

use super::{Mapped, Tolerant};
use crate::source::Revisit;
use crate::Span;

/// A stretch of input that is set aside.
#[derive(Clone, Copy)]
pub(super) struct Stray {
    pub(super) span: Span,
    /// From the end of the token before it to the start of the one after it.
    gap: Span,
}

impl<G: Mapped, S: Revisit<G>, const TREE: bool> Tolerant<G, S, TREE> {
    pub(super) fn set_aside(&mut self, to: usize) {
        if to > self.here() {
            let start = self.last_token_end();
            let span = self.parser.source.pass_to(to);
            self.strays.push(Stray { span, gap: Span { start, end: self.parser.source.start() } });
        }
    }

    #[inline]
    fn last_token_end(&self) -> usize {
        let end = self.parser.source.end();
        self.strays.last().filter(|last| last.span.end == end).map_or(end, |last| last.gap.start)
    }

    /// As for the strict parser, but it neither starts nor ends with what is set aside.
    #[inline]
    pub fn span_from(&self, mut start: usize) -> Span {
        let later = self.strays.partition_point(|stray| stray.span.start < start);
        for stray in &self.strays[later..] {
            if stray.span.start != start {
                break;
            }
            start = stray.gap.end;
        }
        let end = self.last_token_end();
        Span { start: start.min(end), end }
    }

    /// The span of an alternative that has matched nothing yet.
    #[inline]
    pub fn empty_span(&self) -> Span {
        let end = self.last_token_end();
        Span { start: end, end }
    }

    /// The span of a failed rule from `start`, which takes what is set aside in it for its own.
    pub(super) fn claim_from(&mut self, start: usize) -> Span {
        self.strays.truncate(self.strays.partition_point(|stray| stray.span.start < start));
        self.span_from(start)
    }
}
