//! What actions need: their span, a way to fail, and the grammar's state.

use super::{Halt, Parsed, Parser};
use crate::grammar::Grammar;
use crate::source::Source;
use crate::Span;
use alloc::string::{String, ToString};
use core::fmt::Display;

impl<G: Grammar, S: Source<G::Error>> Parser<G, S> {
    /// Where the next token starts.
    #[inline(always)]
    pub fn start(&mut self) -> usize {
        self.source.start()
    }

    /// From `start` to the end of the last token. If no token is taken since, it is empty, and
    /// stands after the last one rather than after any skipped text.
    #[inline(always)]
    pub fn span_from(&self, start: usize) -> Span {
        let end = self.source.end();
        Span { start: start.min(end), end }
    }

    /// The span of an alternative that has matched nothing yet.
    #[inline]
    pub fn empty_span(&self) -> Span {
        self.span_from(self.source.end())
    }

    /// Runs an action that may fail. Its error ends the parse, at `span`.
    #[inline(always)]
    pub fn act<T>(
        &mut self,
        span: Span,
        action: impl FnOnce() -> Result<T, G::Raised>,
    ) -> Parsed<T> {
        match action() {
            Ok(value) => Ok(value),
            Err(error) => Err(self.stop(Halt::Action(error.into(), span))),
        }
    }
}

/// What `?` converts to in a grammar with no `type Error`. It must not be `Display` itself.
pub struct Message(String);

impl<T: Display> From<T> for Message {
    #[cold]
    fn from(error: T) -> Self {
        Self(error.to_string())
    }
}

impl From<Message> for String {
    fn from(message: Message) -> Self {
        message.0
    }
}

/// A part of the grammar's state that isn't a `&mut`.
#[diagnostic::on_unimplemented(
    message = "state of type `{Self}` can't be given to every rule, because it isn't `Copy`",
    label = "pass a reference instead: `&{Self}` or `&mut {Self}`"
)]
pub trait State {
    /// A copy for one rule.
    fn share(&self) -> Self;
}

impl<T: Copy> State for T {
    #[inline(always)]
    fn share(&self) -> Self {
        *self
    }
}

/// A copy of `state` for one rule.
#[inline(always)]
pub fn share<T: State>(state: &T) -> T {
    state.share()
}
