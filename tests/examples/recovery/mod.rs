//! How well real Lua and JSON recover from one token that is deleted, inserted or replaced.
//! `LL1_SEED` picks other mutations.

mod parse;
mod tally;
mod textbook;

use std::fs;

use crate::json::syntax::json;
use crate::lua::syntax::lua;
use crate::luac::debian_files;
use crate::program::run;
use parse::Parse;
use tally::Tally;

/// A debug build is too slow for more than the start of the measure.
const MUTATIONS: usize = if cfg!(debug_assertions) { 100 } else { 2000 };

const STATEMENTS: &[&str] = &["stat", "retstat"];
const MEMBERS: &[&str] = &["member", "value"];

/// A larger JSON value is measured by its parts.
const LARGEST_DOCUMENT: usize = 40_000;

/// The largest objects and arrays of a JSON file that aren't too large, and have several parts.
fn documents(text: &str) -> Vec<String> {
    let tree = json::tree::document(text);
    let (mut pending, mut documents) = (vec![tree.root()], Vec::new());
    while let Some(node) = pending.pop() {
        let parts: Vec<_> = node.children().filter(|child| !child.is_leaf()).collect();
        let is_container = matches!(node.name(), "object" | "array");
        match is_container && parts.len() > 1 && node.text().len() <= LARGEST_DOCUMENT {
            true => documents.push(node.text().to_owned()),
            false => pending.extend(parts),
        }
    }
    documents
}

fn real_json() -> Vec<Vec<String>> {
    let read = |path| documents(&fs::read_to_string(path).unwrap());
    let mut groups: Vec<_> = crate::corpus("json-large", "json").into_iter().map(read).collect();
    let iso_codes = crate::corpus("/usr/share/iso-codes/json", "json");
    groups.push(iso_codes.into_iter().flat_map(read).collect());
    groups
}

fn real_lua() -> [Vec<String>; 1] {
    [debian_files().into_iter().map(|(_, bytes)| String::from_utf8(bytes).unwrap()).collect()]
}

#[test]
#[ignore = "needs luarocks and lua-penlight"]
fn lua_example() {
    let parse = |source: &str| Parse::of(&lua::tree::chunk(source.as_bytes()), STATEMENTS, 0);
    Tally::of(&real_lua(), parse, MUTATIONS).check("Lua, the example");
}

#[test]
#[ignore = "needs luarocks and lua-penlight"]
fn lua_textbook() {
    let parse = |source: &str| Parse::of(&textbook::lua::tree::block(source), STATEMENTS, 0);
    Tally::of(&real_lua(), parse, MUTATIONS).check("Lua, textbook style");
}

#[test]
#[ignore = "needs the corpus and iso-codes"]
fn json_example() {
    let parse = |source: &str| Parse::of(&json::tree::document(source), MEMBERS, 1);
    Tally::of(&real_json(), parse, MUTATIONS).check("JSON, the example");
}

#[test]
#[ignore = "needs the corpus and iso-codes"]
fn json_textbook() {
    let parse = |source: &str| Parse::of(&textbook::json::tree::value(source), MEMBERS, 1);
    Tally::of(&real_json(), parse, MUTATIONS).check("JSON, textbook style");
}

#[test]
fn the_programs_print_the_outline_and_every_error() {
    let broken = [
        ("json --tree", "[1 2,\n{\"a\" 3}]", ["<stdin>:1:4", "<stdin>:2:6"], "NUMBER 11..12 \"3\""),
        ("lua --tree", "x = = 1\ny = f(2\n", ["<stdin>:1:5", "<stdin>:3:1"], "error 4..5 \"=\""),
    ];
    for (line, input, places, node) in broken {
        let run = run(line, input);
        assert_eq!((run.status, run.stderr.matches("error: ").count()), (Some(1), 2), "{run:?}");
        assert!(places.iter().all(|place| run.stderr.contains(place)), "{run:?}");
        assert!(run.stdout.contains(node), "{run:?}");
    }
    let outline = "document 0..4\n  value 0..4\n    \"null\" 0..4 \"null\"";
    assert_eq!(crate::program::accepts("json --tree", "null"), outline);
}
