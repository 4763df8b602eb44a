//! Where tokens come from: a [`Cursor`] over text, or a [`Stream`] from an outside lexer.

mod cursor;
mod revisit;
mod stream;

pub use cursor::{Cursor, Text};
pub use revisit::Revisit;
pub use stream::{lexed, Convert, Discard, Item, Stream, Tokens};

use crate::error::ParseError;
use crate::lexicon::Kind;
use crate::{ErrorKind, Span};

/// The tokens of one input. `E` is the grammar's error type.
pub trait Source<E> {
    /// Identifies the gap before the next token, and grows as tokens are taken.
    fn position(&self) -> usize;
    /// Where the source stands.
    fn checkpoint(&self) -> Checkpoint;
    /// Goes to a checkpoint that is no earlier than the last token taken for good.
    fn rewind(&mut self, to: Checkpoint);
    /// The kind of the next token.
    fn kind(&mut self) -> Kind;
    /// Moves past the token whose kind was just asked for.
    fn bump(&mut self) -> Span;
    /// Where the next token starts.
    fn start(&mut self) -> usize;
    /// Where the last token ended.
    fn end(&self) -> usize;
    /// Whether no token is left.
    fn is_done(&mut self) -> bool;
    /// The span of what stands next, be it a token or not.
    fn next_span(&mut self) -> Span;
    /// The error for what stands next, where only the tokens in `allowed` may.
    fn unexpected(
        &mut self,
        allowed: &[u64],
        expected: alloc::vec::Vec<&'static str>,
    ) -> ParseError<E>;
    /// An error that needs no look at the next token.
    fn error(
        &self,
        kind: ErrorKind<E>,
        span: Span,
        wording: crate::error::Wording,
    ) -> ParseError<E>;
}

/// A place in a [`Source`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Checkpoint {
    /// Where the last token ended.
    end: usize,
    /// The offset of the next token in a text, or its index in a stream.
    next: usize,
    /// Whether the rule being parsed is `#[no_skip]`.
    in_tight_rule: bool,
    /// Whether the rule that holds the gap before the next token is.
    in_tight_gap: bool,
}
