//! Each helper against a naive twin. Inputs are heap blocks of exactly their own size, so that
//! valgrind sees any read past the end.

use super::*;
use crate::lexicon::NOWHERE;
use alloc::{boxed::Box, format, vec};

fn check_run<const N: usize>(bytes: &[u8], at: usize, ranges: &[(u8, u8); N], stop_inside: bool) {
    let stops = |byte: &u8| ranges.iter().any(|r| (r.0..=r.1).contains(byte)) == stop_inside;
    let naive = at + bytes.iter().skip(at).take_while(|byte| !stops(byte)).count();
    let native = if stop_inside { until(bytes, at, ranges) } else { over(bytes, at, ranges) };
    let in_words = |block: &_| portable::first_stop(block, ranges, stop_inside);
    let portable = runs::run(bytes, at, ranges, stop_inside, in_words);
    assert!(
        stop_inside || over_few(bytes, at, ranges) == naive,
        "{ranges:?} from {at} in {bytes:?}"
    );
    assert_eq!((native, portable), (naive, naive), "{ranges:?} from {at} in {bytes:?}");
}

#[test]
fn runs_stop_alike_at_every_length_start_and_stop() {
    for length in 0..=82 {
        for stop in 0..=length {
            let bytes: Box<[u8]> =
                (0..length).map(|i| if i == stop { b'"' } else { b'a' }).collect();
            for at in (0..=length + 1).chain([NOWHERE]) {
                check_run(&bytes, at, &[(b'0', b'9'), (b'a', b'z')], false);
                check_run(&bytes, at, &[(0, 0x1F), (b'"', b'"')], true);
            }
        }
    }
}

#[test]
fn every_byte_is_classed_alike_at_the_edges_of_ranges() {
    let bounds = [0, 1, b'0', 0x7E, 0x7F, 0x80, 0x81, 0xFE, 0xFF];
    for (index, &low) in bounds.iter().enumerate() {
        for &high in &bounds[index..] {
            for byte in 0..=255 {
                for (filler, stop_inside) in [(low, false), (low.wrapping_sub(1), true)] {
                    let mut bytes = vec![filler; 16].into_boxed_slice();
                    bytes[usize::from(byte) % 16] = byte;
                    check_run(&bytes, 0, &[(low, high)], stop_inside);
                }
            }
        }
    }
}

#[test]
fn white_space_is_classed_alike_by_its_bits() {
    for byte in 0..=255 {
        check_run(&[byte; 3], 0, &[(b'\t', b'\n'), (b'\r', b'\r'), (b' ', b' ')], false);
        check_run(&[byte; 3], 0, &[(0, 0), (62, 63)], false);
        check_run(&[byte; 3], 0, &[(0, 0), (63, 64)], true);
    }
}

#[test]
fn blanks_stop_alike_after_any_indentation() {
    const BLANKS: [(u8, u8); 2] = [(b'\t', b'\n'), (b' ', b' ')];
    for opening in ["", "\n", "\t", "\n\n", "\r\n"] {
        for closing in ["", "x", "\r", "\t x", "\n  x", "é"] {
            for spaces in 0..=20 {
                let bytes: Box<[u8]> =
                    format!("{opening}{:spaces$}{closing}", "").as_bytes().into();
                for at in (0..=bytes.len() + 1).chain([NOWHERE]) {
                    let naive = bytes.iter().skip(at).take_while(|byte| b"\t\n ".contains(byte));
                    assert_eq!(over_blanks(&bytes, at, &BLANKS), at + naive.count(), "{bytes:?}");
                }
            }
        }
    }
}

#[test]
fn a_sieve_holds_its_keywords_in_any_case_and_little_else() {
    let sieve = Sieve::of(&[b"if", b"end", b"a_keyword_of_some_length"]);
    let holds = |word: &str| sieve.may_hold(word.as_bytes());
    assert!(["if", "IF", "eND", "a_keyword_of_some_length"].into_iter().all(holds));
    assert!(!["", "i", "in", "ends", "and"].into_iter().any(holds));
}

#[test]
fn a_run_with_no_stops_reaches_the_end() {
    assert_eq!(until(&[0xFF; 37], 2, &[]), 37);
}

#[test]
fn characters_decode_as_the_standard_library_has_them() {
    let edges = ['\u{7FF}', '\u{800}', '\u{FFFF}', '\u{10000}', char::MAX];
    for character in ('\u{80}'..=char::MAX).step_by(97).chain(edges) {
        let text = format!("a{character}");
        assert_eq!(char_at(text.as_bytes(), 1), (character.into(), character.len_utf8()));
        assert_eq!(width(text.as_bytes()[1]), character.len_utf8());
    }
}

#[test]
fn a_word_breaks_at_its_first_differing_byte() {
    assert_eq!(word(b"true", 1, b"rue"), Ok(4));
    assert_eq!(word(b"trUe", 1, b"rue"), Err(2));
    assert_eq!(word(b"tru", 1, b"rue"), Err(3));
    assert_eq!(word(b"tru", NOWHERE, b"rue"), Err(NOWHERE));
    assert_eq!(word_in_any_case(b"trUe!", 1, b"rue"), Ok(4));
    assert_eq!(word_in_any_case(b"tRU", 1, b"rue"), Err(3));
}

#[test]
fn a_scanner_sees_the_opening_and_is_not_trusted() {
    assert_eq!("a<<é".finish(1, 3, |opening, _| Some(opening.len())), Some(5));
    assert_eq!("a<<é".finish(1, 3, |_, _| Some(1)), None);
    assert_eq!("a<<é".finish(1, 3, |_, rest| Some(rest.len() + 1)), None);
    assert_eq!(b"a<<b"[..].finish(1, 3, |_, _| Some(usize::MAX)), None);
}
