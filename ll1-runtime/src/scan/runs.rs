//! Runs of a class of bytes, a block at a time.
//!
//! A class is a few inclusive ranges. They are constants at each call, so after inlining a block
//! costs about three instructions a range. Only whole blocks inside the input are ever loaded.
//! Debug builds inline nothing here, which keeps their stack frames small.

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
use super::portable::first_stop;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use super::sse2::first_stop;

/// The first position from `at` on whose byte is in none of `ranges`, or else the end.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn over<const N: usize>(bytes: &[u8], mut at: usize, ranges: &[(u8, u8); N]) -> usize {
    // Runs of a narrow class are often tiny, and a predicted branch is sooner than a block's answer.
    for _ in 0..2 {
        match bytes.get(at) {
            Some(&byte) if is_inside(byte, ranges) => at += 1,
            _ => return at,
        }
    }
    run(bytes, at, ranges, false, |block| first_stop(block, ranges, false))
}

/// The first position from `at` on whose byte is in one of `ranges`, or else the end.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn until<const N: usize>(bytes: &[u8], at: usize, ranges: &[(u8, u8); N]) -> usize {
    run(bytes, at, ranges, true, |block| first_stop(block, ranges, true))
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
    while let Some(block) = bytes.get(at..).and_then(<[u8]>::first_chunk) {
        if let Some(offset) = first_stop(block) {
            return at + offset;
        }
        at += WIDTH;
    }
    run_bytewise(bytes, at, ranges, stop_inside)
}

/// The last few bytes of the input. One copy serves every class.
#[cold]
#[inline(never)]
fn run_bytewise(bytes: &[u8], mut at: usize, ranges: &[(u8, u8)], stop_inside: bool) -> usize {
    while bytes.get(at).is_some_and(|&byte| is_inside(byte, ranges) != stop_inside) {
        at += 1;
    }
    at
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn is_inside(byte: u8, ranges: &[(u8, u8)]) -> bool {
    let mut is_inside = false;
    for &(low, high) in ranges {
        is_inside |= low <= byte && byte <= high;
    }
    is_inside
}
