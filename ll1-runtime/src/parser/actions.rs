//! What actions need: their span, and a way to fail.

use super::{Halt, Parsed, Parser};
use crate::grammar::Grammar;
use crate::source::Source;
use crate::Span;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::convert::Infallible;
use core::fmt::Display;
use core::marker::PhantomData;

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

/// Runs code that may fail and borrows the parser, so that [`Parser::act`] can have the parser afterwards.
#[inline(always)]
pub fn raising<G: Grammar, T>(call: impl FnOnce() -> Result<T, G::Raised>) -> Result<T, G::Raised> {
    call()
}

/// What `return Err(..)` calls in an action that has no closure around it.
#[inline(always)]
pub fn end_parse<G: Grammar, S: Source<G::Error>, T>(
    error: Result<Infallible, G::Raised>,
    parser: &mut Parser<G, S>,
    span: Span,
) -> Parsed<T> {
    parser.act(span, || error).map(|never| match never {})
}

/// What `?` calls in an action that has no closure around it. Every type has the method, so that
/// one that isn't a `Result` gets the message of `Fallible`.
pub trait OrEndParse: Sized {
    /// The value, or else the end of the parse at `span`.
    #[inline(always)]
    fn or_end_parse<G: Grammar, S: Source<G::Error>>(
        self,
        parser: &mut Parser<G, S>,
        span: Span,
    ) -> Parsed<Self::Value>
    where
        Self: Fallible,
        G::Raised: From<Self::Error>,
    {
        parser.act(span, || Ok(self.into_result()?))
    }
}

impl<T> OrEndParse for T {}

/// A `Result`.
#[diagnostic::on_unimplemented(
    message = "`?` in an action needs a `Result`, not `{Self}`",
    note = "`.ok_or(error)?` says what is wrong when an `Option` is `None`"
)]
pub trait Fallible {
    /// What is in `Ok`.
    type Value;
    /// What is in `Err`.
    type Error;
    /// Gives `self` back.
    fn into_result(self) -> Result<Self::Value, Self::Error>;
}

impl<T, E> Fallible for Result<T, E> {
    type Value = T;
    type Error = E;

    #[inline(always)]
    fn into_result(self) -> Self {
        self
    }
}

/// Stands for a type that generated code can't name, and that several expressions must share.
pub struct Witness<T>(PhantomData<T>);

impl<T> Witness<T> {
    /// For a type that is still to be inferred.
    pub const NEW: Self = Self(PhantomData);

    /// Gives `value` back.
    #[inline(always)]
    pub fn of(&self, value: T) -> T {
        value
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

/// Adds to a list. Where there is room, the item goes there straight from registers.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn push<T>(list: &mut Vec<T>, item: T) {
    if list.len() < list.capacity() {
        list.push(item);
    } else {
        // The tuple is a copy, so only this branch needs the item in memory.
        grow_and_push(list, (item,));
    }
}

/// Most lists are short, so the first allocation, which has the size that `Vec` would choose, goes
/// straight to the allocator and not through the general code for growing.
#[inline(never)]
fn grow_and_push<T>(list: &mut Vec<T>, item: (T,)) {
    if list.capacity() == 0 {
        *list = Vec::with_capacity(4);
    }
    list.push(item.0);
}
