//! The Lua example against Lua's own compiler, on real code and on seeded variations of it.

use std::fs;
use std::ops::Range;
use std::process::Command;

use crate::lua::syntax::lua;
use crate::lua::tree;
use crate::program::pipe;
use crate::windows_forms;

/// Words from the errors of `luac` that are about scope. It stops there, so it gives no verdict.
const SCOPE_ERRORS: [&str; 7] = [
    "no visible label",
    "already defined",
    "jumps into the scope",
    "break outside",
    "outside a vararg function",
    "assign to const variable",
    "multiple to-be-closed",
];

/// Longer operators come before their prefixes.
const TOKENS: &str = "and break do else elseif end false for function goto if in local nil not or \
    repeat return then true until while const close x 1 0x.8p1 's' [[s]] \
    ... .. :: << >> // == ~= <= >= + - * / % ^ # & ~ | < > = ( ) { } [ ] ; : , .";

#[derive(Debug, Default)]
struct Tally {
    accepted: usize,
    rejected: usize,
    out_of_scope: usize,
}

impl Tally {
    /// Fails unless both parsers give `source` the same verdict.
    fn compare(&mut self, source: &[u8], describe: impl Fn() -> String) {
        let mut luac = Command::new("luac5.4");
        luac.arg("-p");
        let theirs = pipe(luac, source);
        let message = String::from_utf8_lossy(&theirs.stderr);
        match (lua::chunk(source), theirs.status.code()) {
            (Ok(_), Some(0)) => self.accepted += 1,
            _ if SCOPE_ERRORS.iter().any(|words| message.contains(words)) => self.out_of_scope += 1,
            (Err(_), Some(1)) => self.rejected += 1,
            (ours, _) => panic!("{}\nours: {:?}\nluac: {message}", describe(), ours.err()),
        }
    }

    fn check_both_verdicts_are_common(&self, of: usize) {
        println!("{self:?}");
        assert!(self.accepted > of / 20 && self.rejected > of / 20, "{self:?}");
    }
}

/// A linear congruential generator, so that each run tries the same cases.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % limit
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }
}

/// The path and contents of each Lua file in the two packages, links aside.
pub fn debian_files() -> Vec<(String, Vec<u8>)> {
    let list = Command::new("dpkg").args(["-L", "luarocks", "lua-penlight"]).output().unwrap();
    assert!(list.status.success(), "{}", String::from_utf8_lossy(&list.stderr));
    let paths = String::from_utf8(list.stdout).unwrap();
    let files: Vec<_> = (paths.lines())
        .filter(|path| fs::symlink_metadata(path).is_ok_and(|file| file.is_file()))
        .map(|path| (path.to_owned(), fs::read(path).unwrap()))
        .filter(|(path, text)| path.ends_with(".lua") || text.starts_with(b"#!/usr/bin/env lua"))
        .collect();
    assert!(files.len() > 100, "only {} Lua files", files.len());
    files
}

/// Splits source into tokens, nearly: a mistake only makes for an odder mutation.
fn token_spans(source: &[u8]) -> Vec<Range<usize>> {
    let is_word = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
    let mut spans = Vec::new();
    let mut start = 0;
    while let Some(&first) = source.get(start) {
        let rest = &source[start..];
        let run =
            |test: &dyn Fn(u8) -> bool| 1 + rest[1..].iter().take_while(|b| test(**b)).count();
        let length = match first {
            b'-' if rest.starts_with(b"--") => run(&|byte| byte != b'\n'),
            b'"' | b'\'' => rest.len().min(run(&|byte| byte != first && byte != b'\n') + 1),
            _ if is_word(first) => run(&is_word),
            _ if first.is_ascii_whitespace() => run(&|byte| byte.is_ascii_whitespace()),
            _ => TOKENS.split(' ').find(|t| rest.starts_with(t.as_bytes())).map_or(1, str::len),
        };
        if !first.is_ascii_whitespace() && !rest.starts_with(b"--") {
            spans.push(start..start + length);
        }
        start += length;
    }
    spans
}

#[test]
#[ignore = "needs lua5.4, luarocks and lua-penlight"]
fn real_files() {
    let mut tally = Tally::default();
    for (path, source) in debian_files() {
        tally.compare(&source, || path.clone());
        let expected = tree(&source).ok();
        assert!(windows_forms(&source).iter().all(|form| tree(form).ok() == expected), "{path}");
    }
    println!("{tally:?}");
}

#[test]
#[ignore = "needs lua5.4, luarocks and lua-penlight"]
fn one_token_mutations() {
    let tokens: Vec<_> = TOKENS.split(' ').collect();
    let (mut random, mut tally, mut count) = (Random(1), Tally::default(), 0);
    for (path, source) in debian_files() {
        let spans = token_spans(&source);
        for _ in 0..spans.len().min(30) {
            let Range { start, end } = *random.pick(&spans);
            let token = format!(" {} ", random.pick(&tokens));
            let (delete, insert, replace) = ((end, " "), (start, &*token), (end, &*token));
            let (end, new) = *random.pick(&[delete, insert, replace]);
            let mutant = [&source[..start], new.as_bytes(), &source[end..]].concat();
            tally.compare(&mutant, || format!("{path} with {new:?} for bytes {start}..{end}"));
            count += 1;
        }
    }
    tally.check_both_verdicts_are_common(count);
}

/// Real code has few odd numerals, escapes, brackets and suffixes, so these are made up.
#[test]
#[ignore = "needs lua5.4"]
fn random_fragments() {
    const EACH: usize = 1000;
    let mut random = Random(2);
    for (before, pieces, after) in [
        ("x=", "0|0x|1|9|.|..|e|E|p|+|-|f|_| ", ""),
        ("x='", "\\|\\|2|5|6|x|z|a|\\u{|7FFFFFF|}|\n|\r| |\"", "'"),
        ("x=1 --", "[|[[|[=[|]|]]|]=]|=|-|\n|\r|,a", ""),
        ("", "a|a| |(a)|.b|[1]|()|:m|'s'|,a|=1|;", ""),
        ("", "\u{FEFF}|#|!|\n|\r| |--|a()", ""),
    ] {
        let pieces: Vec<_> = pieces.split('|').collect();
        let mut tally = Tally::default();
        for _ in 0..EACH {
            let middle: String = (0..=random.below(6)).map(|_| *random.pick(&pieces)).collect();
            let source = [before, &middle, after].concat();
            tally.compare(source.as_bytes(), || format!("{source:?}"));
        }
        tally.check_both_verdicts_are_common(EACH);
    }
}
