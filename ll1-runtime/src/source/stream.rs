//! Reads the tokens of an outside lexer, lazily. Only a peek or an attempt holds more than one.

use super::{Checkpoint, Source};
use crate::error::{ParseError, Wording};
use crate::grammar::Grammar;
use crate::lexicon::{Kind, END, INVALID};
use crate::{ErrorKind, Span};
use alloc::collections::VecDeque;
use alloc::vec::Vec;
use core::iter::Fuse;
use core::marker::PhantomData;
use core::ops::Range;

/// What a lexer's iterator may yield for tokens of type `T`. `K` says what becomes of its errors.
#[diagnostic::on_unimplemented(
    message = "this grammar can't read items of type `{Self}`",
    note = "items are `T`, `(T, Range<usize>)` or `(Result<T, E>, Range<usize>)`, where `T` is `{T}`"
)]
pub trait Item<T, K, E> {
    /// The token or what is kept of the lexer's error, and its span.
    fn split(self, index: usize) -> (Result<T, Option<E>>, Span);
}

impl<T, K, E> Item<T, K, E> for T {
    fn split(self, index: usize) -> (Result<T, Option<E>>, Span) {
        (Ok(self), Span { start: index, end: index + 1 })
    }
}

impl<T, K, E> Item<T, K, E> for (T, Range<usize>) {
    fn split(self, _: usize) -> (Result<T, Option<E>>, Span) {
        (Ok(self.0), self.1.into())
    }
}

impl<T, X, E> Item<T, Discard, E> for (Result<T, X>, Range<usize>) {
    fn split(self, _: usize) -> (Result<T, Option<E>>, Span) {
        (self.0.map_err(|_| None), self.1.into())
    }
}

impl<T, X: Into<E>, E> Item<T, Convert, E> for (Result<T, X>, Range<usize>) {
    fn split(self, _: usize) -> (Result<T, Option<E>>, Span) {
        (self.0.map_err(|error| Some(error.into())), self.1.into())
    }
}

/// A lexer's error becomes [`ErrorKind::InvalidToken`].
pub struct Discard;

/// A lexer's error is converted to the grammar's `type Error`.
pub struct Convert;

/// An item of a lexer, with its kind in the grammar.
pub struct Lexed<T, E> {
    kind: Kind,
    span: Span,
    token: Result<T, Option<E>>,
}

/// An iterator that a [`Stream`] reads.
pub trait Tokens<T, E>: Iterator<Item = Lexed<T, E>> {}

impl<T, E, I: Iterator<Item = Lexed<T, E>>> Tokens<T, E> for I {}

/// Gives each of a lexer's `items` the kind that `classify` finds.
pub fn lexed<T, K, E>(
    items: impl IntoIterator<Item = impl Item<T, K, E>>,
    classify: impl Fn(&T) -> Kind,
) -> impl Tokens<T, E> {
    items.into_iter().enumerate().map(move |(index, item)| {
        let (token, span) = item.split(index);
        Lexed { kind: token.as_ref().map_or(INVALID, &classify), span, token }
    })
}

/// A position in the tokens of an outside lexer.
pub struct Stream<G: Grammar, T, I> {
    tokens: Fuse<I>,
    /// The tokens that are read and not yet taken for good.
    held: VecDeque<Lexed<T, G::Error>>,
    /// The index of the first of those.
    first_held: usize,
    at: Checkpoint,
    grammar: PhantomData<G>,
}

impl<G: Grammar, T, I: Tokens<T, G::Error>> Stream<G, T, I> {
    /// Stands before the first of `tokens`, and reads none yet.
    pub fn new(tokens: I) -> Self {
        let (held, at) = (VecDeque::new(), Checkpoint::default());
        Self { tokens: tokens.fuse(), held, first_held: 0, at, grammar: PhantomData }
    }

    #[inline]
    fn next(&mut self) -> Option<&mut Lexed<T, G::Error>> {
        let index = self.at.next - self.first_held;
        if index == self.held.len() {
            self.held.push_back(self.tokens.next()?);
        }
        self.held.get_mut(index)
    }

    /// Takes the next token for good. No attempt may be under way.
    #[inline]
    pub(crate) fn take(&mut self) -> Option<(T, Span)> {
        let span = self.bump();
        self.first_held = self.at.next;
        Some((self.held.pop_front()?.token.ok()?, span))
    }

    /// The token at `position`, which an attempt has moved past.
    pub(crate) fn held(&self, position: usize) -> Option<&T> {
        self.held.get(position - self.first_held)?.token.as_ref().ok()
    }
}

impl<G: Grammar, T, I: Tokens<T, G::Error>> Source<G::Error> for Stream<G, T, I> {
    #[inline]
    fn position(&self) -> usize {
        self.at.next
    }

    #[inline]
    fn checkpoint(&self) -> Checkpoint {
        self.at
    }

    #[inline]
    fn rewind(&mut self, to: Checkpoint) {
        self.at = to;
    }

    #[inline]
    fn kind(&mut self) -> Kind {
        self.next().map_or(END, |next| next.kind)
    }

    #[inline]
    fn bump(&mut self) -> Span {
        let span = self.next_span();
        (self.at.next, self.at.end) = (self.at.next + 1, span.end);
        span
    }

    #[inline]
    fn start(&mut self) -> usize {
        self.next_span().start
    }

    #[inline]
    fn end(&self) -> usize {
        self.at.end
    }

    fn is_done(&mut self) -> bool {
        self.next().is_none()
    }

    #[inline]
    fn next_span(&mut self) -> Span {
        let end = self.at.end;
        self.next().map_or(Span { start: end, end }, |next| next.span)
    }

    fn unexpected(&mut self, _: &[u64], expected: Vec<&'static str>) -> ParseError<G::Error> {
        let (span, kind) = (self.next_span(), self.kind());
        let (kind, found) = match self.next().map(|next| &mut next.token) {
            Some(Err(error)) => (
                error.take().map_or(ErrorKind::InvalidToken, ErrorKind::Action),
                "an invalid token",
            ),
            _ => (
                ErrorKind::Unexpected,
                *G::NAMES.get(usize::from(kind)).unwrap_or(&"another token"),
            ),
        };
        let wording = match &kind {
            ErrorKind::Action(error) => Wording::Ready(G::message(error)),
            _ => Wording::Found(found),
        };
        self.error(kind, span, wording).expecting(expected)
    }

    fn error(
        &self,
        kind: ErrorKind<G::Error>,
        span: Span,
        wording: Wording,
    ) -> ParseError<G::Error> {
        ParseError::new(kind, span, (0, 0), wording)
    }
}
