//! Tests eight bytes at once, in an ordinary integer. Each byte's answer is its top bit.

const ONES: u64 = u64::from_le_bytes([0x01; 8]);
const TOPS: u64 = u64::from_le_bytes([0x80; 8]);

/// The offset of the first byte whose being in `ranges` equals `stop_inside`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn first_stop<const N: usize>(
    block: &[u8; 8],
    ranges: &[(u8, u8); N],
    stop_inside: bool,
) -> Option<usize> {
    let bytes = u64::from_le_bytes(*block);
    let mut inside = 0;
    for &(low, high) in ranges {
        let beyond = high.checked_add(1).map_or(0, |next| at_least(bytes, next));
        inside |= at_least(bytes, low) & !beyond;
    }
    let stops = TOPS & if stop_inside { inside } else { !inside };
    (stops != 0).then_some(stops.trailing_zeros() as usize / 8)
}

/// Which bytes are `bound` or more.
#[cfg_attr(not(debug_assertions), inline(always))]
fn at_least(bytes: u64, bound: u8) -> u64 {
    // With the top bits set no borrow crosses a byte, and each survives if the low seven suffice.
    let low_bits_suffice = (bytes | TOPS) - ONES * u64::from(bound & 0x7F);
    if bound < 0x80 {
        low_bits_suffice | bytes
    } else {
        low_bits_suffice & bytes
    }
}
