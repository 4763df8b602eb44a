//! Fixed strings of bytes: the rest of a literal, and keywords.

/// The position after `word` if it stands at `at`, or else that of the first byte that differs.
#[inline]
pub fn word<const N: usize>(bytes: &[u8], at: usize, word: &[u8; N]) -> Result<usize, usize> {
    let rest = bytes.get(at..).unwrap_or(&[]);
    match rest.first_chunk() {
        Some(found) if found == word => Ok(at + N),
        _ => Err(at + rest.iter().zip(word).take_while(|(found, byte)| found == byte).count()),
    }
}

/// Like [`word`], ignoring ASCII case. `word` is in lower case.
#[inline]
pub fn word_in_any_case(bytes: &[u8], at: usize, word: &[u8]) -> Result<usize, usize> {
    let pairs = bytes.get(at..).unwrap_or(&[]).iter().zip(word);
    let same = pairs.take_while(|(found, byte)| found.to_ascii_lowercase() == **byte).count();
    if same == word.len() {
        Ok(at + same)
    } else {
        Err(at + same)
    }
}

/// `word` in ASCII lower case, or nothing if it is longer than `buffer`.
#[inline]
pub fn lowercase<'b>(word: &[u8], buffer: &'b mut [u8]) -> &'b [u8] {
    let Some(buffer) = buffer.get_mut(..word.len()) else { return &[] };
    for (lower, byte) in buffer.iter_mut().zip(word) {
        *lower = byte.to_ascii_lowercase();
    }
    buffer
}

/// Rules out most names as keywords with one branch, by their length and their outer bytes.
/// It ignores ASCII case.
#[derive(Debug)]
pub struct Sieve([u16; 64]);

impl Sieve {
    /// The sieve that holds `keywords`.
    pub const fn of(mut keywords: &[&[u8]]) -> Self {
        let mut lengths = [0; 64];
        while let [keyword, rest @ ..] = keywords {
            let (index, bit) = Self::place(keyword);
            lengths[index] |= bit;
            keywords = rest;
        }
        Self(lengths)
    }

    /// False only if `word` is none of the keywords.
    #[inline(always)]
    pub fn may_hold(&self, word: &[u8]) -> bool {
        let (index, bit) = Self::place(word);
        self.0[index] & bit != 0
    }

    #[inline(always)]
    const fn place(word: &[u8]) -> (usize, u16) {
        let (Some(&first), Some(&last)) = (word.first(), word.last()) else { return (0, 1) };
        // The two cases of a letter differ by 32, and so their doubles by 64.
        (((first as usize % 32) + 2 * last as usize) % 64, 1 << (word.len() % 16))
    }
}
