//! The project's own grammars and samples.

use std::fs;
use std::path::{Path, PathBuf};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

/// The body of each `grammar!` call in the manual, the examples and the tests.
pub fn grammars() -> Vec<Vec<u8>> {
    let texts = texts(&["docs", "examples", "tests", "ll1-cli/tests"]);
    let bodies = texts.iter().flat_map(|text| text.split("ll1::grammar! {").skip(1));
    bodies.filter_map(body).map(Vec::from).collect()
}

/// What comes before the brace that closes a call.
fn body(rest: &str) -> Option<&str> {
    let mut candidates = rest.match_indices('}').map(|(end, _)| &rest[..end]);
    candidates.find(|body| {
        body.trim_end().ends_with(';') && body.parse::<proc_macro2::TokenStream>().is_ok()
    })
}

/// The grammars in textbook notation that the command is shown and tested on, and a few calls.
pub fn files() -> Vec<Vec<u8>> {
    let texts = texts(&["docs/command.md", "ll1-cli/tests"]);
    let quoted = texts.iter().flat_map(|text| text.split(['"', '`']));
    let textbook = quoted
        .filter(|text| [" -> ", " → ", " ::= "].iter().any(|arrow| text.contains(arrow)))
        .map(|text| text.replace("\\n", "\n").into_bytes());
    let calls = grammars().into_iter().step_by(8);
    textbook.chain(calls.map(|body| [b"grammar! {", &body[..], b"}"].concat())).collect()
}

pub fn json() -> Vec<Vec<u8>> {
    vec![include_bytes!("../../../examples/json/sample.json").into()]
}

pub fn toml() -> Vec<Vec<u8>> {
    let manifest = include_bytes!("../../../Cargo.toml");
    vec![include_bytes!("../../../examples/toml/sample.toml").into(), manifest.into()]
}

pub fn lua() -> Vec<Vec<u8>> {
    vec![include_bytes!("../../../examples/lua/sample.lua").into()]
}

/// The pages and Rust files at or under `paths`, in a fixed order.
fn texts(paths: &[&str]) -> Vec<String> {
    let mut pending: Vec<PathBuf> = paths.iter().map(|path| Path::new(ROOT).join(path)).collect();
    let mut files = Vec::new();
    while let Some(path) = pending.pop() {
        if path.is_dir() && !path.ends_with("target") {
            pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|ending| ending == "rs" || ending == "md") {
            files.push(path);
        }
    }
    files.sort();
    files.iter().map(|path| fs::read_to_string(path).unwrap()).collect()
}
