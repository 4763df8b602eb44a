//! Classes of bytes and characters, as patterns, runs and tables.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

/// With more ranges than this, testing a whole block costs more than it saves.
const MOST_BLOCK_RANGES: usize = 6;

/// A class of more bytes than this makes words, whose lengths no branch can predict.
const MOST_FEW: usize = 16;

/// With more ranges than this, a class of characters is looked up in a table.
const MOST_PATTERN_RANGES: usize = 10;

/// The first code point that a table's bitmaps don't cover.
const ASTRAL: u32 = 0x1_0000;

/// The pattern that matches the bytes in `ranges`.
pub fn byte_pattern(ranges: &[(u8, u8)]) -> TokenStream {
    pattern(ranges, byte)
}

/// Whether `byte` is in one of `ranges`.
pub(super) fn holds(ranges: &[(u8, u8)], byte: u8) -> bool {
    ranges.iter().any(|&(low, high)| (low..=high).contains(&byte))
}

/// The statement that moves `at` past a run of the bytes in `ranges`. A run `is_early` if it
/// starts within the first bytes of a match, as a number's whole part does and its fraction doesn't.
pub(super) fn run(ranges: &[(u8, u8)], is_early: bool) -> TokenStream {
    let others = complement(ranges);
    let (function, listed) = if cost(&others) < cost(ranges) {
        (quote!(until), &others[..])
    } else if holds(ranges, b'\n') && matches!(ranges, [.., (_, b' ')]) {
        (quote!(over_blanks), ranges)
    } else if is_early && size(ranges) <= MOST_FEW {
        (quote!(over_few), ranges)
    } else {
        (quote!(over), ranges)
    };
    if listed.len() > MOST_BLOCK_RANGES {
        let pattern = byte_pattern(ranges);
        return quote! { while let Some(#pattern) = bytes.get(at) { at += 1; } };
    }
    let (lows, highs) = (listed.iter().map(|r| byte(r.0)), listed.iter().map(|r| byte(r.1)));
    quote! { at = scan::#function(bytes, at, &[#((#lows, #highs)),*]); }
}

pub(super) fn size(ranges: &[(u8, u8)]) -> usize {
    ranges.iter().map(|&(low, high)| usize::from(high - low) + 1).sum()
}

/// About how many instructions test a block against `ranges`.
fn cost(ranges: &[(u8, u8)]) -> usize {
    ranges.iter().map(|(low, high)| if low == high { 2 } else { 3 }).sum()
}

pub(super) fn complement(ranges: &[(u8, u8)]) -> Vec<(u8, u8)> {
    let mut gaps = Vec::new();
    let mut next = Some(0);
    for &(low, high) in ranges {
        gaps.extend(next.filter(|&next| next < low).map(|next| (next, low - 1)));
        next = high.checked_add(1);
    }
    gaps.extend(next.map(|next| (next, u8::MAX)));
    gaps
}

fn pattern<T: Copy + PartialEq>(ranges: &[(T, T)], literal: fn(T) -> Literal) -> TokenStream {
    let choices = ranges.iter().map(|&(low, high)| {
        let (from, to) = (literal(low), literal(high));
        if low == high {
            quote!(#from)
        } else {
            quote!(#from..=#to)
        }
    });
    quote!(#(#choices)|*)
}

fn byte(byte: u8) -> Literal {
    Literal::byte_character(byte)
}

fn code_point(code: u32) -> Literal {
    format!("{code:#X}").parse().unwrap_or_else(|_| Literal::u32_unsuffixed(code))
}

/// The tables for a lexer's large classes of characters. Equal classes share one.
#[derive(Default)]
pub(super) struct CharSets {
    classes: Vec<Vec<(u32, u32)>>,
}

impl CharSets {
    /// The pattern, with any guard, that matches a `(code point, width)` in `ranges`.
    pub fn pattern(&mut self, ranges: &[(u32, u32)]) -> TokenStream {
        if ranges.len() <= MOST_PATTERN_RANGES {
            let codes = pattern(ranges, code_point);
            return quote!((#codes, width));
        }
        let index = self.classes.iter().position(|known| known == ranges).unwrap_or_else(|| {
            self.classes.push(ranges.to_vec());
            self.classes.len() - 1
        });
        let name = table_name(index);
        quote!((code, width) if #name.contains(code))
    }

    /// The tables that [`pattern`](Self::pattern) has referred to.
    pub fn statics(&self) -> impl Iterator<Item = TokenStream> + '_ {
        self.classes.iter().enumerate().map(|(index, ranges)| table(&table_name(index), ranges))
    }
}

fn table_name(index: usize) -> Ident {
    format_ident!("CHARACTERS_{index}")
}

fn table(name: &Ident, ranges: &[(u32, u32)]) -> TokenStream {
    let mut bits = vec![0_u8; ASTRAL as usize / 8];
    for &(low, high) in ranges {
        for code in low..ASTRAL.min(high + 1) {
            bits[code as usize / 8] |= 1 << (code % 8);
        }
    }
    let (mut pages, mut bitmaps) = (Vec::new(), Vec::new());
    for page in bits.chunks(32) {
        let number = bitmaps.iter().position(|known| *known == page).unwrap_or(bitmaps.len());
        if number == bitmaps.len() {
            bitmaps.push(page);
        }
        pages.push(number as u8);
    }
    let (pages, bitmaps) = (Literal::byte_string(&pages), Literal::byte_string(&bitmaps.concat()));
    let astral = ranges.iter().filter(|range| range.1 >= ASTRAL);
    let lows = astral.clone().map(|range| Literal::u32_unsuffixed(range.0));
    let highs = astral.map(|range| Literal::u32_unsuffixed(range.1));
    quote! {
        static #name: scan::CharSet =
            scan::CharSet { pages: #pages, bitmaps: #bitmaps, astral: &[#((#lows, #highs)),*] };
    }
}
