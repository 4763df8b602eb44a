//! Decides what each word of a production stands for. A name is a rule if it has a left side, a
//! token if `%token` declares it, and otherwise a terminal that matches its own text.

use super::notation::{Kind, Word};
use super::outline::{Outline, Production};
use super::{is_epsilon, means_empty, Doubts};
use crate::diagnostic::{Diagnostic, Level};
use std::collections::{HashMap, HashSet};
use std::ops::Range;

pub enum Symbol {
    /// A rule or a declared token.
    Named(String),
    Literal(String),
    Empty,
}

/// Symbols in a row with their places. There is at least one.
pub type Alternative = Vec<(Symbol, Range<usize>)>;

/// All the productions of one left side.
pub struct Rule {
    pub name: String,
    pub at: Range<usize>,
    pub is_start: bool,
    pub alternatives: Vec<Alternative>,
}

pub fn rules(outline: &Outline, doubts: &mut Doubts) -> Vec<Rule> {
    let lefts = outline.productions.iter().map(|production| &production.left);
    let declared = lefts.chain(outline.tokens.iter().map(|(name, _)| name)).map(Word::name);
    let mut reader = Reader { declared: declared.collect(), doubts };
    let (mut rules, mut indices) = (Vec::new(), HashMap::new());
    for production in &outline.productions {
        let (name, at) = (production.left.name(), production.left.at.clone());
        let index = *indices.entry(name.clone()).or_insert_with(|| {
            let is_start = outline.starts.is_empty() && rules.is_empty();
            rules.push(Rule { name, at, is_start, alternatives: Vec::new() });
            rules.len() - 1
        });
        rules[index].alternatives.extend(reader.alternatives(production));
    }
    for start in &outline.starts {
        match indices.get(&start.name()) {
            Some(&index) => rules[index].is_start = true,
            None => reader.doubts.push(undefined(start)),
        }
    }
    drop_end_markers(&mut rules, outline);
    rules
}

struct Reader<'d> {
    declared: HashSet<String>,
    doubts: &'d mut Doubts,
}

impl Reader<'_> {
    fn alternatives(&mut self, production: &Production) -> Vec<Alternative> {
        let is_bar = |word: &Word| word.kind == Kind::Bar;
        let bars = production.words.iter().filter(|word| is_bar(word));
        let openers = [&production.arrow].into_iter().chain(bars);
        let rows = production.words.split(is_bar).zip(openers);
        rows.map(|(words, opener)| self.alternative(words, opener)).collect()
    }

    fn alternative(&mut self, words: &[Word], opener: &Word) -> Alternative {
        self.doubts.extend((1..words.len()).filter_map(|index| repetition(words, index)));
        let symbols = words.iter().map(|word| (self.symbol(word, words.len()), word.at.clone()));
        let mut symbols: Alternative = symbols.collect();
        let empty = (Symbol::Empty, words.first().unwrap_or(opener).at.clone());
        symbols.retain(|(symbol, _)| !matches!(symbol, Symbol::Empty));
        if symbols.is_empty() {
            symbols.push(empty);
        }
        symbols
    }

    fn symbol(&mut self, word: &Word, row_length: usize) -> Symbol {
        match word.kind {
            Kind::Quoted if word.inside().is_empty() => Symbol::Empty,
            Kind::Quoted => Symbol::Literal(unescape(word.inside())),
            _ if self.declared.contains(&word.name()) => Symbol::Named(word.name()),
            _ if is_epsilon(word.text) || row_length == 1 && means_empty(word.text) => {
                Symbol::Empty
            }
            Kind::Angled => {
                self.doubts.push(undefined(word));
                Symbol::Empty
            }
            _ => {
                self.doubts.extend(self.suspicion(word));
                Symbol::Literal(word.text.to_owned())
            }
        }
    }

    /// A warning if a bare terminal looks like a rule, or like several symbols: `aSb`, `TE'`.
    fn suspicion(&self, word: &Word) -> Option<Diagnostic> {
        let mut units: Vec<String> = Vec::new();
        for char in word.name().chars() {
            match units.last_mut().filter(|_| char == '\'') {
                Some(unit) => unit.push(char),
                None => units.push(char.into()),
            }
        }
        let mut capitals =
            units.iter().filter(|unit| unit.starts_with(char::is_uppercase)).peekable();
        let help = if capitals.peek().is_some() && capitals.all(|unit| self.declared.contains(unit))
        {
            format!("write `{}` for several symbols, or quote it", units.join(" "))
        } else if word.name().ends_with('\'') {
            "give it a rule, or quote it".to_owned()
        } else {
            return None;
        };
        let title = format!("`{}` has no rule, so it is read as one terminal", word.text);
        Some(Diagnostic::new(Level::Warning, &word.at, title).help(help))
    }
}

/// A warning if the word at `index` clings to the one before it as `*`, `+` or `?` does in EBNF.
fn repetition(words: &[Word], index: usize) -> Option<Diagnostic> {
    let word = &words[index];
    let clings = words[index - 1].at.end == word.at.start
        && words.get(index + 1).is_none_or(|next| next.at.start > word.at.end);
    (clings && matches!(word.text, "*" | "+" | "?")).then(|| {
        let title = format!("`{}` is read as a terminal: this notation has no EBNF", word.text);
        Diagnostic::new(Level::Warning, &word.at, title)
            .help("put a space before a terminal; for a list or an option, write a rule")
    })
}

/// In `S -> E $`, a bare `$` is the end of input, which follows a start symbol anyway.
fn drop_end_markers(rules: &mut [Rule], outline: &Outline) {
    let words = || outline.productions.iter().flat_map(|production| &production.words);
    let is_marker = |at: &Range<usize>| words().any(|word| word.at == *at && word.text == "$");
    for rule in rules.iter_mut().filter(|rule| rule.is_start) {
        let is_marked = |row: &Alternative| row.len() > 1 && is_marker(&row[row.len() - 1].1);
        if rule.alternatives.iter().all(is_marked) && words().all(|word| word.name() != rule.name) {
            rule.alternatives.iter_mut().for_each(|row| _ = row.pop());
        }
    }
}

fn undefined(word: &Word) -> Diagnostic {
    Diagnostic::error(&word.at, format!("`{}` has no rule", word.text))
}

/// A backslash before any other character stands for itself.
fn unescape(quoted: &str) -> String {
    let (mut text, mut chars) = (String::new(), quoted.chars());
    while let Some(char) = chars.next() {
        match (char == '\\').then(|| chars.next()).flatten() {
            None => text.push(char),
            Some('n') => text.push('\n'),
            Some('r') => text.push('\r'),
            Some('t') => text.push('\t'),
            Some(plain @ ('\\' | '\'' | '"')) => text.push(plain),
            Some('0') => text.push('\0'),
            Some(other) => match code_point(chars.as_str()).filter(|_| other == 'u') {
                Some((char, rest)) => {
                    text.push(char);
                    chars = rest.chars();
                }
                None => text.extend(['\\', other]),
            },
        }
    }
    text
}

/// The character that `{1F}` at the start of `text` names, and the text after that.
fn code_point(text: &str) -> Option<(char, &str)> {
    let (digits, rest) = text.strip_prefix('{')?.split_once('}')?;
    Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, rest))
}
