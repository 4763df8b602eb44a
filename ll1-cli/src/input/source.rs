//! Reads a file as text. This is the only place that knows about encodings and line ends.

use crate::console::{Failure, Outcome};
use crate::layout::printable;
use std::io::Read;
use std::path::Path;

/// The text of a grammar, with no byte-order mark, and with LF as its only line end.
pub struct Source {
    /// What messages call the file.
    pub name: String,
    pub text: String,
}

impl Source {
    pub fn read(path: &Path) -> Outcome<Self> {
        Self::of(read_bytes(path)?, name_of(path))
    }

    pub fn of(bytes: Vec<u8>, name: String) -> Outcome<Self> {
        let text = decode(bytes, &name)?;
        // DOS tools end a file with Ctrl-Z.
        let text = text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}');
        Ok(Self { name, text: text.replace("\r\n", "\n").replace('\r', "\n") })
    }
}

pub fn is_stdin(path: impl AsRef<Path>) -> bool {
    path.as_ref() == Path::new("-")
}

fn name_of(path: &Path) -> String {
    match is_stdin(path) {
        true => "<stdin>".to_owned(),
        false => printable(&path.to_string_lossy()),
    }
}

/// The contents of a file, or of standard input for `-`.
pub fn read_bytes(path: &Path) -> Outcome<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = match is_stdin(path) {
        true => std::io::stdin().read_to_end(&mut bytes),
        false => std::fs::File::open(path).and_then(|mut file| file.read_to_end(&mut bytes)),
    };
    read.map_err(|error| Failure::usage(format!("can't read {}: {error}", name_of(path))))?;
    Ok(bytes)
}

/// Decodes UTF-8, UTF-16 or UTF-32. A byte-order mark stays, as U+FEFF.
pub fn decode(bytes: Vec<u8>, name: &str) -> Outcome<String> {
    let Some((width, is_big_endian)) = wide_encoding(&bytes) else {
        return String::from_utf8(bytes).map_err(|error| {
            let (valid, rest) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
            let line = 1 + valid.iter().filter(|&&byte| byte == b'\n').count();
            let cause = format!("line {line} has the byte 0x{:02X}", rest[0]);
            Failure::usage(format!("{name} isn't UTF-8: {cause}; save it as UTF-8"))
        });
    };
    let append = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
    let units = bytes.chunks(width).map(|unit| match is_big_endian {
        true => unit.iter().fold(0, append),
        false => unit.iter().rev().fold(0, append),
    });
    let text: Option<String> = match width {
        _ if !bytes.len().is_multiple_of(width) => None,
        2 => char::decode_utf16(units.map(|unit| unit as u16)).map(Result::ok).collect(),
        _ => units.map(char::from_u32).collect(),
    };
    let cause = || format!("{name} looks like UTF-{}, but is cut short or damaged", 8 * width);
    text.ok_or_else(|| Failure::usage(cause()))
}

/// The bytes in a code unit and whether the high one comes first, unless it is UTF-8. Without a
/// mark, UTF-16 shows by the zeros beside its ASCII characters.
fn wide_encoding(bytes: &[u8]) -> Option<(usize, bool)> {
    let is_mostly_zero = |offset: usize| {
        let zeros = bytes.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
        zeros > 1 && zeros * 4 > bytes.len()
    };
    match bytes {
        [0xFF, 0xFE, 0, 0, ..] => Some((4, false)),
        [0, 0, 0xFE, 0xFF, ..] => Some((4, true)),
        [0xFF, 0xFE, ..] => Some((2, false)),
        [0xFE, 0xFF, ..] => Some((2, true)),
        _ if is_mostly_zero(0) != is_mostly_zero(1) => Some((2, is_mostly_zero(0))),
        _ => None,
    }
}
