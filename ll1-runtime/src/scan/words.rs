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

/// The bytes that a match covers.
#[inline(always)]
pub fn between(bytes: &[u8], start: usize, end: usize) -> &[u8] {
    bytes.get(start..end).unwrap_or(&[])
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
