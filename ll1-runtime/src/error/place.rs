//! Lines, columns and characters of a text that may not be UTF-8.

use core::ops::Range;

pub(crate) const BOM: &[u8] = "\u{feff}".as_bytes();

/// The text in which errors are placed.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub(crate) text: &'a [u8],
    /// Whether a byte-order mark takes a column.
    pub(crate) counts_bom: bool,
}

fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

impl Place<'_> {
    pub(crate) fn line_and_column(self, offset: usize) -> (usize, usize) {
        let line = self.line_around(offset);
        let before = &self.text[..line.start];
        let pairs = before.windows(2).filter(|pair| pair == b"\r\n").count();
        let ends = before.iter().filter(|byte| is_line_end(byte)).count();
        let leading = &self.text[line.start..offset.clamp(line.start, line.end)];
        (1 + ends - pairs, 1 + characters(leading).count())
    }

    /// The line that holds `offset`, without its end.
    pub(super) fn line_around(self, offset: usize) -> Range<usize> {
        let mut offset = offset.min(self.text.len());
        if self.text[..offset].ends_with(b"\r") && self.text[offset..].starts_with(b"\n") {
            offset -= 1;
        }
        let first = if self.text.starts_with(BOM) && !self.counts_bom { BOM.len() } else { 0 };
        let start = self.text[..offset].iter().rposition(is_line_end).map_or(first, |end| end + 1);
        let length = self.text[start..].iter().position(is_line_end);
        start..length.map_or(self.text.len(), |length| start + length)
    }

    /// Where the character at `offset` ends.
    pub(super) fn after_character(self, offset: usize) -> usize {
        let rest = self.text.get(offset..).unwrap_or_default();
        offset + characters(&rest[..rest.len().min(4)]).next().map_or(0, length)
    }
}

/// The characters of `text`, and each byte that is part of none.
pub(super) fn characters(text: &[u8]) -> impl Iterator<Item = Result<char, u8>> + '_ {
    text.utf8_chunks().flat_map(|chunk| {
        chunk.valid().chars().map(Ok).chain(chunk.invalid().iter().copied().map(Err))
    })
}

pub(super) fn length(character: Result<char, u8>) -> usize {
    character.map_or(1, char::len_utf8)
}
