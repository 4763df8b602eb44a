//! The example programs, run as a user runs them, and their parsers, used as modules.
//!
//! The ignored tests need outside files: the public suites in the folder that `LL1_CORPUS` names,
//! and Debian's `lua5.4`, `luarocks`, `lua-penlight` and `iso-codes`.

mod command_line;
mod depth;
mod json;
mod lua;
mod luac;
mod program;
mod recovery;
mod short;
mod toml;

use std::path::{Path, PathBuf};
use std::{env, fs};

/// The files under one folder of the corpus whose names end in `.extension`.
fn corpus(folder: &str, extension: &str) -> Vec<PathBuf> {
    let root = env::var_os("LL1_CORPUS").expect("LL1_CORPUS names the folder of the test suites");
    let mut pending = vec![Path::new(&root).join(folder)];
    let mut files = Vec::new();
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|found| found == extension) {
            files.push(path);
        }
    }
    assert!(!files.is_empty(), "no .{extension} file in {folder} under {root:?}");
    files.sort();
    files
}

const BOM: &[u8] = "\u{FEFF}".as_bytes();

/// A file as Windows tools save it: with CRLF, with a byte-order mark, and with both.
fn windows_forms(file: &[u8]) -> [Vec<u8>; 3] {
    let file = file.strip_prefix(BOM).unwrap_or(file);
    let mut crlf = Vec::new();
    for &byte in file {
        if byte == b'\n' && crlf.last() != Some(&b'\r') {
            crlf.push(b'\r');
        }
        crlf.push(byte);
    }
    [[BOM, file].concat(), [BOM, &crlf].concat(), crlf]
}
