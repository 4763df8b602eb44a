//! What actions need: their span, and a way to fail.

use super::{Halt, Parsed, Parser};
use crate::grammar::Grammar;
use crate::source::Source;
use crate::Span;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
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
