//! Runs of a class of bytes, a block at a time.
//!
//! A class is a few inclusive ranges. They are constants at each call, so after inlining a block
//! costs about three instructions a range. Only whole blocks inside the input are ever loaded.
//! Debug builds inline nothing here, which keeps their stack frames small.

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
use super::portable::{first_stop, first_stop as first_stop_in_wide};
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use super::sse2::{first_stop, first_stop_in_wide};

/// The first position from `at` on whose byte is in none of `ranges`, or else the end.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn over<const N: usize>(bytes: &[u8], at: usize, ranges: &[(u8, u8); N]) -> usize {
    run(bytes, at, ranges, false, |block| first_stop(block, ranges, false))
}

/// Like [`over`], for a class such as digits or spaces, whose runs are often tiny and regular.
/// For those a predicted branch is sooner than a block's answer.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn over_few<const N: usize>(bytes: &[u8], mut at: usize, ranges: &[(u8, u8); N]) -> usize {
    for _ in 0..2 {
        match bytes.get(at) {
            Some(&byte) if is_inside(byte, ranges) => at += 1,
            _ => return at,
        }
    }
    over(bytes, at, ranges)
}

/// Like [`over_few`], for a class that has the space and the line feed, and no byte above those.
/// Nearly all its runs are one of them, and then perhaps the spaces that indent a line.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn over_blanks<const N: usize>(bytes: &[u8], mut at: usize, ranges: &[(u8, u8); N]) -> usize {
    match block(bytes, at) {
        Some([b' ' | b'\n', b'!'..=u8::MAX]) => return at + 1,
        Some([b' ' | b'\n', b' ']) => at = over_spaces(bytes, at + 1),
        _ => {}
    }
    match bytes.get(at) {
        Some(b'!'..) => at,
        _ => over_few(bytes, at, ranges),
    }
}

/// Passes over spaces. A line's indentation follows from those before it, so branches predict it,
/// and what comes next needn't wait for the answer of a block.
#[cfg_attr(not(debug_assertions), inline(always))]
fn over_spaces(bytes: &[u8], mut at: usize) -> usize {
    while block(bytes, at) == Some(&[b' '; 8]) {
        at += 8;
    }
    while block(bytes, at) == Some(&[b' '; 2]) {
        at += 2;
    }
    at
}

/// The position after the space at `at`, if one stands there. It takes no branch on that.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn past_space(bytes: &[u8], at: usize) -> usize {
    at + usize::from(bytes.get(at) == Some(&b' '))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn block<const WIDTH: usize>(bytes: &[u8], at: usize) -> Option<&[u8; WIDTH]> {
    bytes.get(at..at.wrapping_add(WIDTH))?.first_chunk()
}

/// The first position from `at` on whose byte is in one of `ranges`, or else the end.
/// Such a run is free text. If it is long, wider blocks leave fewer branches to mispredict.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn until<const N: usize>(bytes: &[u8], mut at: usize, ranges: &[(u8, u8); N]) -> usize {
    if let Some(first) = block(bytes, at) {
        match first_stop(first, ranges, true) {
            Some(offset) => return at + offset,
            None => at += first.len(),
        }
    }
    run(bytes, at, ranges, true, |block| first_stop_in_wide(block, ranges, true))
}

/// Stops at the first byte whose being in `ranges` equals `stop_inside`.
/// `first_stop` finds that byte in one block.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn run<const WIDTH: usize>(
    bytes: &[u8],
    mut at: usize,
    ranges: &[(u8, u8)],
    stop_inside: bool,
    first_stop: impl Fn(&[u8; WIDTH]) -> Option<usize>,
) -> usize {
    while let Some(block) = block(bytes, at) {
        if let Some(offset) = first_stop(block) {
            return at + offset;
        }
        at += WIDTH;
    }
    // A call here would be no shorter, and would make every caller save its registers.
    while bytes.get(at).is_some_and(|&byte| is_inside(byte, ranges) != stop_inside) {
        at += 1;
    }
    at
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn is_inside(byte: u8, ranges: &[(u8, u8)]) -> bool {
    let (mut is_inside, mut bits, mut highest) = (false, 0_u64, 0);
    for &(low, high) in ranges {
        is_inside |= low <= byte && byte <= high;
        bits |= u64::MAX << (low % 64) & u64::MAX >> (63 - high % 64);
        highest = highest.max(high);
    }
    // White space is several ranges, which one test of a bit covers.
    match ranges.len() > 1 && highest < 64 {
        true => byte <= highest && bits >> byte & 1 == 1,
        false => is_inside,
    }
}
