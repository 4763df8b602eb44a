//! Shows an error with its line of the source.

use super::place::{characters, length, Place};
use super::terminal::{cells, is_unsafe, Harmless};
use crate::Span;
use alloc::string::{String, ToString};
use core::fmt::{self, Display, Write};

/// How many characters of a long line are shown before the error, and how many in all.
const BEFORE: usize = 60;
const LONGEST: usize = 120;

pub(super) struct Rendered<'a, M, N> {
    pub(super) message: M,
    pub(super) name: N,
    pub(super) text: &'a [u8],
    pub(super) span: Span,
    /// The line and the column, if the parser had the text.
    pub(super) known: Option<(usize, usize)>,
}

impl<M: Display, N: Display> Display for Rendered<'_, M, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = Place { text: self.text, counts_bom: false };
        let (line, column) = self.known.unwrap_or_else(|| place.line_and_column(self.span.start));
        let Excerpt { shown, indent, carets } = Excerpt::of(place, self.span);
        let margin = " ".repeat(line.to_string().len());
        write!(f, "error: {}\n{margin}--> ", self.message)?;
        write!(Harmless::new(f), "{}", self.name)?;
        writeln!(f, ":{line}:{column}\n{margin} |")?;
        writeln!(f, "{line} |{}{shown}", if shown.is_empty() { "" } else { " " })?;
        write!(f, "{margin} | {}{}", " ".repeat(indent), "^".repeat(carets.max(1)))
    }
}

/// The part of a line that is shown, and how many cells lie before and in the span.
#[derive(Default)]
struct Excerpt {
    shown: String,
    indent: usize,
    carets: usize,
}

impl Excerpt {
    fn of(place: Place, span: Span) -> Self {
        let line = place.line_around(span.start);
        let before =
            characters(&place.text[line.start..span.start.clamp(line.start, line.end)]).count();
        let is_short = characters(&place.text[line.clone()]).nth(LONGEST).is_none();
        let hidden = if is_short { 0 } else { before.saturating_sub(BEFORE) };
        let (mut excerpt, mut offset) = (Self::default(), line.start);
        for (index, character) in
            characters(&place.text[line]).enumerate().take(hidden + LONGEST + 1)
        {
            let is_cut = index + 1 == hidden || index == hidden + LONGEST;
            if index + 1 >= hidden {
                let width = excerpt.push(if is_cut {
                    '…'
                } else {
                    character.unwrap_or(char::REPLACEMENT_CHARACTER)
                });
                excerpt.indent += if index < before { width } else { 0 };
                excerpt.carets += if index >= before && offset < span.end { width } else { 0 };
            }
            offset += length(character);
        }
        excerpt
    }

    /// Shows a character, and gives its width.
    fn push(&mut self, character: char) -> usize {
        let (shown, count) = match character {
            '\t' => (' ', 4),
            character if is_unsafe(character) => (char::REPLACEMENT_CHARACTER, 1),
            character => (character, 1),
        };
        self.shown.extend(core::iter::repeat_n(shown, count));
        cells(shown) * count
    }
}
