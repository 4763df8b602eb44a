//! Positions in the input.

use core::ops::Range;

/// A stretch of the input, in bytes. For outside tokens without ranges it counts tokens.
///
/// ```
/// # use ll1_runtime::Span;
/// let span = Span { start: 4, end: 7 };
/// assert_eq!(&"let abc"[std::ops::Range::from(span)], "abc");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    /// The offset of its first byte.
    pub start: usize,
    /// The offset just past its last byte.
    pub end: usize,
}

impl From<Span> for Range<usize> {
    fn from(span: Span) -> Self {
        span.start..span.end
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Self { start: range.start, end: range.end }
    }
}
