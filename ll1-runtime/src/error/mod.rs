//! The error of a failed parse.

mod action;
mod describe;
#[cfg(feature = "miette")]
mod miette;
mod place;
mod render;
mod terminal;
mod wording;

pub use action::raised;
pub(crate) use describe::{Broken, Found};
pub(crate) use place::{Place, BOM};
pub(crate) use wording::Wording;

use crate::Span;
use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Debug, Display, Write};

/// Why a parse failed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind<E = String> {
    /// A token, or the end of input, stands where it can't.
    Unexpected,
    /// The input is no token.
    InvalidToken,
    /// The input nests deeper than `#![max_depth]` or `#![max_stack]` allows.
    TooDeep,
    /// An action failed with this error.
    Action(E),
    /// Recovery has met so many errors that it records no more.
    TooMany,
}

/// Where and why a parse failed. It owns its data.
///
/// `E` is the grammar's `type Error`. Without one, it is the failed action's message.
/// An `E` that isn't `Display` is shown as `Debug` shows it.
#[derive(Clone, PartialEq, Eq)]
pub struct ParseError<E = String>(Box<Details<E>>);

#[derive(Clone, PartialEq, Eq)]
struct Details<E> {
    kind: ErrorKind<E>,
    span: Span,
    line: usize,
    column: usize,
    expected: Vec<&'static str>,
    wording: Wording,
}

impl<E> ParseError<E> {
    pub(crate) fn new(
        kind: ErrorKind<E>,
        span: Span,
        (line, column): (usize, usize),
        wording: Wording,
    ) -> Self {
        Self(Box::new(Details { kind, span, line, column, expected: Vec::new(), wording }))
    }

    /// An error of your own at `span` of `source`, such as one that a check after parsing finds.
    /// It is an [`ErrorKind::Action`], and displays and renders like any other.
    ///
    /// ```
    /// # use ll1_runtime::ParseError;
    /// let error = ParseError::custom("`y` has no value", 10..11, "x = 1\nz = y");
    /// assert_eq!(error.to_string(), "2:5: `y` has no value");
    /// ```
    pub fn custom(error: E, span: impl Into<Span>, source: impl AsRef<[u8]>) -> Self
    where
        E: Display,
    {
        let (span, message) = (span.into(), Wording::Ready(error.to_string()));
        let place = Place { text: source.as_ref(), counts_bom: false };
        Self::new(ErrorKind::Action(error), span, place.line_and_column(span.start), message)
    }

    pub(crate) fn expecting(mut self, expected: Vec<&'static str>) -> Self {
        self.0.expected = expected;
        self
    }

    /// Why the parse failed.
    pub fn kind(&self) -> &ErrorKind<E> {
        &self.0.kind
    }

    /// The first token that no valid input can have there, or the alternative whose action failed.
    pub fn span(&self) -> Span {
        self.0.span
    }

    /// The line of the span's start, from 1. LF, CRLF and CR each end a line.
    /// It is 0 for outside tokens.
    pub fn line(&self) -> usize {
        self.0.line
    }

    /// The column of the span's start, in characters from 1. It is 0 for outside tokens.
    pub fn column(&self) -> usize {
        self.0.column
    }

    /// The tokens that could stand at the span, sorted. Literals are spelled with their quotes,
    /// other tokens by name, and the end as `end of input`.
    pub fn expected(&self) -> &[&'static str] {
        &self.0.expected
    }

    /// What went wrong, without where: one line of bounded length, with control characters escaped.
    pub fn message(&self) -> impl Display + '_ {
        Message(self)
    }

    /// The message with the line of `source` and a caret, as rustc shows it.
    /// `name` is what to call the source, such as its path.
    pub fn render<'a>(
        &'a self,
        name: impl Display + 'a,
        source: &'a (impl AsRef<[u8]> + ?Sized),
    ) -> impl Display + 'a {
        let known = (self.line() != 0).then_some((self.line(), self.column()));
        render::Rendered {
            message: self.message(),
            name,
            text: source.as_ref(),
            span: self.span(),
            known,
        }
    }
}

struct Message<'a, E>(&'a ParseError<E>);

impl<E> Display for Message<'_, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words = self.0 .0.wording.words(self.0.expected());
        match self.0.kind() {
            ErrorKind::Action(_) => terminal::Harmless::new(f).write_str(&words),
            _ => f.write_str(&words),
        }
    }
}

impl<E> Display for ParseError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.line() != 0 {
            write!(f, "{}:{}: ", self.line(), self.column())?;
        }
        self.message().fmt(f)
    }
}

impl<E: Debug> Debug for ParseError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { kind, span, line, column, expected, wording } = &*self.0;
        let mut fields = f.debug_struct("ParseError");
        fields.field("kind", kind).field("span", span).field("line", line).field("column", column);
        if !matches!(kind, ErrorKind::Action(_)) {
            fields.field("expected", expected).field("message", &wording.words(expected));
        }
        fields.finish()
    }
}

impl<E: Debug> core::error::Error for ParseError<E> {}
