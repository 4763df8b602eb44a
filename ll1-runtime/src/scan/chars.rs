//! Characters beyond ASCII. The bytes are those of a `str`, so nothing is validated again.

/// How many bytes the character takes that starts with the non-ASCII byte `lead`.
#[inline(always)]
pub fn width(lead: u8) -> usize {
    2 + usize::from(lead >= 0xE0) + usize::from(lead >= 0xF0)
}

/// The code point and width of the non-ASCII character at `at`.
#[inline]
pub fn char_at(bytes: &[u8], at: usize) -> (u32, usize) {
    let bits = |byte: u8, mask: u8, shift: u32| u32::from(byte & mask) << shift;
    match *bytes.get(at..).unwrap_or(&[]) {
        [a @ ..=0xDF, b, ..] => (bits(a, 0x1F, 6) | bits(b, 0x3F, 0), 2),
        [a @ ..=0xEF, b, c, ..] => (bits(a, 0x0F, 12) | bits(b, 0x3F, 6) | bits(c, 0x3F, 0), 3),
        [a, b, c, d, ..] => {
            (bits(a, 0x07, 18) | bits(b, 0x3F, 12) | bits(c, 0x3F, 6) | bits(d, 0x3F, 0), 4)
        }
        _ => (0, 1),
    }
}

/// A large class of characters, such as `\w`.
#[derive(Debug)]
pub struct CharSet {
    /// For each 256 code points below U+10000, the number of their bitmap.
    pub pages: &'static [u8; 256],
    /// The distinct bitmaps, of 32 bytes each.
    pub bitmaps: &'static [u8],
    /// The members from U+10000 on, as sorted inclusive ranges.
    pub astral: &'static [(u32, u32)],
}

impl CharSet {
    /// Whether the character with this code point is a member.
    #[inline]
    pub fn contains(&self, code: u32) -> bool {
        let Some(&page) = self.pages.get(code as usize / 256) else {
            return self.contains_astral(code);
        };
        let bits = self.bitmaps.get(usize::from(page) * 32 + code as usize % 256 / 8);
        bits.is_some_and(|bits| bits >> (code % 8) & 1 == 1)
    }

    /// A call would make the lexer of a name save its registers, whatever the name.
    #[inline]
    fn contains_astral(&self, code: u32) -> bool {
        let index = self.astral.partition_point(|&(_, high)| high < code);
        self.astral.get(index).is_some_and(|&(low, _)| low <= code)
    }
}
