//! Shows text that an attacker may have written: never much of it, and no control characters.

use super::place::characters;
use core::fmt::{self, Display, Write};

const LONGEST_QUOTE: usize = 40;
/// Enough of a text to quote it, and to tell that there is more.
pub(super) const QUOTED_BYTES: usize = 4 * LONGEST_QUOTE + 1;
const LONGEST_MESSAGE: usize = 500;

/// Whether a terminal would obey `character`, or hide it, instead of showing it.
pub(super) fn is_unsafe(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{61c}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

fn write_escaped(out: &mut dyn Write, character: char) -> fmt::Result {
    match is_unsafe(character) {
        true => character.escape_default().try_for_each(|part| out.write_char(part)),
        false => out.write_char(character),
    }
}

/// The start of some input, as a string literal.
pub(super) struct Quoted<'a>(pub(super) &'a [u8]);

impl Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        for (index, character) in characters(self.0).enumerate() {
            match character {
                _ if index == LONGEST_QUOTE => return f.write_str("…\""),
                Ok(special @ ('"' | '\\')) => write!(f, "\\{special}")?,
                // It would pass for a space that the grammar skips.
                Ok('\u{a0}') => f.write_str("\\u{a0}")?,
                Ok(character) => write_escaped(f, character)?,
                Err(byte) => write!(f, "\\x{byte:02x}")?,
            }
        }
        f.write_char('"')
    }
}

/// Passes on the start of what is written to it, escaped.
pub(super) struct Harmless<'a> {
    out: &'a mut dyn Write,
    written: usize,
}

impl<'a> Harmless<'a> {
    pub(super) fn new(out: &'a mut dyn Write) -> Self {
        Self { out, written: 0 }
    }
}

impl Write for Harmless<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars().take((LONGEST_MESSAGE + 1).saturating_sub(self.written)) {
            self.written += 1;
            write_escaped(self.out, if self.written > LONGEST_MESSAGE { '…' } else { character })?;
        }
        Ok(())
    }
}

/// How many cells a terminal gives `character`, for the common scripts.
pub(super) fn cells(character: char) -> usize {
    match u32::from(character) {
        0x300..=0x36f
        | 0x1ab0..=0x1aff
        | 0x200c
        | 0x200d
        | 0x20d0..=0x20ff
        | 0x3099
        | 0x309a
        | 0xfe00..=0xfe0f => 0,
        0x1100..=0x115f | 0x2e80..=0xa4cf | 0xac00..=0xd7a3 | 0xf900..=0xfaff | 0xfe30..=0xfe6f => {
            2
        }
        0xff01..=0xff60 | 0xffe0..=0xffe6 | 0x1f300..=0x1faff | 0x20000..=0x3fffd => 2,
        _ => 1,
    }
}
