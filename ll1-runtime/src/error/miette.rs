//! A parse error as a `miette` diagnostic.

use super::{ErrorKind, ParseError};
use alloc::boxed::Box;
use core::fmt::Debug;
use core::ops::Range;
use miette::{Diagnostic, LabeledSpan};

impl<E: Debug> Diagnostic for ParseError<E> {
    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        let label = match self.kind() {
            ErrorKind::Unexpected => "unexpected",
            ErrorKind::InvalidToken => "not a token",
            ErrorKind::TooDeep => "too deep",
            ErrorKind::Action(_) => "here",
            ErrorKind::TooMany => "no errors are reported from here on",
        };
        let label =
            LabeledSpan::new_primary_with_span(Some(label.into()), Range::from(self.span()));
        Some(Box::new(core::iter::once(label)))
    }
}
