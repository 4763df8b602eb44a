//! The inputs: seeded documents, which are the same in every run, and files that the user names.

pub mod expr;
pub mod json;
pub mod lua;
pub mod toml;

use std::path::{Path, PathBuf};

use anyhow::{bail, Context, Result};
use fastrand::Rng;

/// About how long a seeded document is, in bytes.
pub const SIZE: usize = 500_000;

#[derive(Clone)]
pub struct Document {
    pub name: String,
    pub text: String,
    pub role: Role,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// Named on the command line, and scored.
    File,
    /// Seeded, and scored.
    Seeded,
    /// Timed and printed, but left out of the mean.
    Shown,
}

impl Document {
    pub fn seeded(name: &str, text: String) -> Self {
        Document { name: format!("seeded {name}"), text, role: Role::Seeded }
    }
}

/// The files named on the command line, by language.
#[derive(Default)]
pub struct Named {
    pub json: Vec<Document>,
    pub toml: Vec<Document>,
    /// All Lua as one chunk, since most files parse faster than `luac` starts.
    pub lua: Option<Document>,
}

impl Named {
    pub fn read(paths: &[PathBuf]) -> Result<Self> {
        let mut named = Named::default();
        let mut scripts = Vec::new();
        for path in paths {
            match path.extension().and_then(|extension| extension.to_str()) {
                _ if path.is_dir() => read_scripts(path, &mut scripts)?,
                Some("json") => named.json.push(read(path)?),
                Some("toml") => named.toml.push(read(path)?),
                Some("lua") => scripts.push(read(path)?.text),
                _ => bail!("{} is no folder, nor a .json, .toml or .lua file", path.display()),
            }
        }
        named.lua = (!scripts.is_empty()).then(|| Document {
            name: format!("{} Lua files", scripts.len()),
            text: scripts.iter().map(|script| lua::as_block(script)).collect(),
            role: Role::File,
        });
        Ok(named)
    }
}

fn read(path: &Path) -> Result<Document> {
    let text = std::fs::read_to_string(path);
    let text = text.with_context(|| format!("can't read {}", path.display()))?;
    let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    Ok(Document { name, text, role: Role::File })
}

fn read_scripts(folder: &Path, scripts: &mut Vec<String>) -> Result<()> {
    for entry in walkdir::WalkDir::new(folder).sort_by_file_name() {
        let path = entry?.into_path();
        if path.extension().is_some_and(|extension| extension == "lua") {
            scripts.push(read(&path)?.text);
        }
    }
    Ok(())
}

/// Copies of `text` with one character deleted, or one of `pieces` put in, at a seeded place.
pub fn mutations(text: &str, pieces: &[&str]) -> Vec<String> {
    let mut rng = Rng::with_seed(1);
    let characters: Vec<_> = text.char_indices().collect();
    let mutation = |_| {
        let (start, character) = characters[rng.usize(..characters.len())];
        let end = start + if rng.bool() { character.len_utf8() } else { 0 };
        let piece = if rng.u8(..4) == 0 { "" } else { pick(&mut rng, pieces) };
        [&text[..start], piece, &text[end..]].concat()
    };
    (0..2000).map(mutation).collect()
}

/// Seeded items between separators, until there are `size` bytes.
fn fill(size: usize, separator: &str, mut item: impl FnMut(&mut Rng) -> String) -> String {
    let mut rng = Rng::with_seed(1);
    let mut text = item(&mut rng);
    while text.len() < size {
        text += separator;
        text += &item(&mut rng);
    }
    text
}

/// A seeded number of items between separators.
fn several(
    rng: &mut Rng,
    count: std::ops::Range<usize>,
    separator: &str,
    mut item: impl FnMut(&mut Rng) -> String,
) -> String {
    (0..rng.usize(count)).map(|_| item(rng)).collect::<Vec<_>>().join(separator)
}

fn pick<'a>(rng: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[rng.usize(..choices.len())]
}

/// One of the words of `choices`.
fn word(rng: &mut Rng, choices: &str) -> String {
    pick(rng, &choices.split(' ').collect::<Vec<_>>()).to_owned()
}

/// An ASCII name that is a keyword in no language here, though some start like one.
fn name(rng: &mut Rng) -> String {
    let names = "i x y id key name value count index total width offset buffer result ending \
                 letter order note format iffy thence nilpotent created_at max_depth user2";
    word(rng, names)
}

/// Words in several scripts, a third of them not ASCII.
fn prose(rng: &mut Rng, words: std::ops::Range<usize>) -> String {
    let choices = "the of a and to in parser grammar language quickly between, result. every \
                   token without reads naïve Größe déjà язык λόγος 構文解析 문법 🦀";
    several(rng, words, " ", |rng| word(rng, choices))
}
