//! Tests sixteen bytes at once. This is the only unsafe code in ll1.
#![allow(unsafe_code)]

use core::arch::x86_64::{
    _mm_add_epi8, _mm_cmpeq_epi8, _mm_cmpgt_epi8, _mm_loadu_si128, _mm_movemask_epi8, _mm_or_si128,
    _mm_set1_epi8, _mm_setzero_si128,
};

/// The offset of the first byte whose being in `ranges` equals `stop_inside`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn first_stop<const N: usize>(
    block: &[u8; 16],
    ranges: &[(u8, u8); N],
    stop_inside: bool,
) -> Option<usize> {
    lowest(stops(block, ranges, stop_inside))
}

/// [`first_stop`] in two blocks, with one branch.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn first_stop_in_wide<const N: usize>(
    blocks: &[u8; 32],
    ranges: &[(u8, u8); N],
    stop_inside: bool,
) -> Option<usize> {
    let (first, last) = (blocks.first_chunk()?, blocks.last_chunk()?);
    lowest(stops(first, ranges, stop_inside) | stops(last, ranges, stop_inside) << 16)
}

#[inline(always)]
fn lowest(bits: u32) -> Option<usize> {
    (bits != 0).then_some(bits.trailing_zeros() as usize)
}

/// A bit for each byte that stops the run.
#[cfg_attr(not(debug_assertions), inline(always))]
fn stops<const N: usize>(block: &[u8; 16], ranges: &[(u8, u8); N], stop_inside: bool) -> u32 {
    // SAFETY: this module is only compiled where SSE2 is enabled. The one access to memory is an
    // unaligned load of sixteen bytes, from a reference to sixteen bytes.
    let inside = unsafe {
        let bytes = _mm_loadu_si128(block.as_ptr().cast());
        let mut inside = _mm_setzero_si128();
        for &(low, high) in ranges {
            let in_range = if low == high {
                _mm_cmpeq_epi8(bytes, _mm_set1_epi8(low as i8))
            } else {
                // Moves the range to the top of the signed bytes, where one comparison finds it.
                let moved = _mm_add_epi8(bytes, _mm_set1_epi8(i8::MAX.wrapping_sub(high as i8)));
                let lowest = i8::MAX.wrapping_sub((high - low) as i8);
                match lowest.checked_sub(1) {
                    Some(below) => _mm_cmpgt_epi8(moved, _mm_set1_epi8(below)),
                    None => _mm_set1_epi8(-1),
                }
            };
            inside = _mm_or_si128(inside, in_range);
        }
        _mm_movemask_epi8(inside) as u32
    };
    inside ^ if stop_inside { 0 } else { 0xFFFF }
}
