//! Writes textbook rules as the body of a `grammar!` call, and notes where each piece comes from.

use super::notation::{Kind, Word};
use super::outline::Outline;
use super::symbols::{Rule, Symbol};
use crate::names::{raw_string, Names};
use std::collections::HashMap;
use std::ops::Range;

#[derive(Default)]
pub struct Translation {
    pub text: String,
    /// The offset of each piece in `text`, and its origin in the file.
    pub pieces: Vec<(usize, Range<usize>)>,
    /// For each identifier in `text`, the name to show for it.
    pub shown: HashMap<String, String>,
    identifiers: HashMap<String, String>,
}

impl Translation {
    /// `rules` must not be empty.
    pub fn of(module: &str, outline: &Outline, rules: &[Rule]) -> Self {
        let mut this = Self::default();
        this.name_all(outline, rules);
        this.put(&format!("pub mod {};", Names::default().identifier(module)), &rules[0].at);
        match &outline.skips {
            Some(skips) => skips.iter().for_each(|skip| this.declare("skip", skip)),
            None => this.put(&format!("skip r\"{}\";", spaces(outline, rules)), &rules[0].at),
        }
        for (name, pattern) in &outline.tokens {
            this.put(&format!("token {} =", this.identifiers[&name.name()]), &name.at);
            this.declare("", pattern.as_ref().unwrap_or(name));
        }
        rules.iter().for_each(|rule| this.rule(rule));
        this
    }

    /// `<expr>` is shown as `expr`, unless that is another symbol or has a space in it.
    fn name_all(&mut self, outline: &Outline, rules: &[Rule]) {
        let tokens = outline.tokens.iter().map(|(name, _)| name.name());
        let names: Vec<_> = tokens.chain(rules.iter().map(|rule| rule.name.clone())).collect();
        let words = outline.productions.iter().flat_map(|production| &production.words);
        let bare_words = words.filter(|word| word.kind == Kind::Name).map(Word::name);
        let spellings: Names = bare_words.chain(names.iter().cloned()).collect();
        let mut taken: Names = names.iter().collect();
        for name in &names {
            let bare = name.trim_matches(['<', '>']);
            let shown = if bare.contains(' ') || spellings.contains(bare) { name } else { bare };
            let identifier = self.identifiers.entry(name.clone());
            let identifier = identifier.or_insert_with(|| taken.identifier(name));
            self.shown.insert(identifier.clone(), shown.to_owned());
        }
    }

    /// Ends a declaration with its pattern. Plain text is a literal, and so wins ties as one.
    fn declare(&mut self, keyword: &str, pattern: &Word) {
        let text = if pattern.kind == Kind::Name { pattern.text } else { pattern.inside() };
        let spelled = match text.chars().collect::<Vec<_>>()[..] {
            [only] => format!("{only:?}"),
            _ if text.contains(|char| r"\.+*?()|[]{}^$".contains(char)) => raw_string(text),
            _ => format!("{text:?}"),
        };
        self.put(&format!("{keyword} {spelled};"), &pattern.at);
    }

    fn rule(&mut self, rule: &Rule) {
        let visibility = if rule.is_start { "pub" } else { "" };
        self.put(&format!("{visibility} rule {} =", self.identifiers[&rule.name]), &rule.at);
        for alternative in &rule.alternatives {
            self.put("|", &alternative[0].1);
            for (symbol, at) in alternative {
                let piece = match symbol {
                    Symbol::Named(name) => self.identifiers[name].clone(),
                    Symbol::Literal(text) => format!("{text:?}"),
                    Symbol::Empty => "()".to_owned(),
                };
                self.put(&piece, at);
            }
        }
        self.put(";", &rule.at);
    }

    fn put(&mut self, piece: &str, origin: &Range<usize>) {
        self.pieces.push((self.text.len(), origin.clone()));
        self.text.extend([piece, " "]);
    }
}

/// What is skipped by default. If a terminal may start with a space, then a run of spaces must not
/// beat it by length.
fn spaces(outline: &Outline, rules: &[Rule]) -> &'static str {
    let is_blank = |(symbol, _): &(Symbol, _)| matches!(symbol, Symbol::Literal(text) if text.starts_with(char::is_whitespace));
    let mentions_blank = |pattern: &Word| {
        [" ", r"\n", r"\r", r"\t", r"\s"].iter().any(|blank| pattern.text.contains(blank))
    };
    let competes = rules.iter().flat_map(|rule| &rule.alternatives).flatten().any(is_blank)
        || outline.tokens.iter().flat_map(|(_, pattern)| pattern).any(mentions_blank);
    if competes {
        r"\s"
    } else {
        r"\s+"
    }
}
