//! Rust names for tokens and rules, as a person would choose them.

use ll1_analysis::model::{Grammar, Role, Token};
use ll1_analysis::rust::is_keyword;
use proc_macro2::{Ident, Span};
use std::collections::HashMap;

const SIGNS: &str = "!BANG \"QUOTE #HASH $DOLLAR %PERCENT &AMP 'TICK (LPAREN )RPAREN *STAR +PLUS \
    ,COMMA -MINUS .DOT /SLASH :COLON ;SEMI <LT =EQ >GT ?QUESTION @AT [LBRACKET \\BACKSLASH \
    ]RBRACKET ^CARET `BACKTICK {LBRACE |BAR }RBRACE ~TILDE";

pub struct Names {
    /// The constant of each token.
    pub tokens: Vec<Ident>,
    /// The function of each rule.
    pub rules: Vec<Ident>,
}

impl Names {
    pub fn of(grammar: &Grammar) -> Self {
        let (mut tokens, mut rules) = (Unique::default(), Unique::default());
        let words = |name: &str| {
            let words = name.split(|c: char| c.is_ascii() && !c.is_alphanumeric() && c != '_');
            words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_")
        };
        let rule = |rule: &ll1_analysis::model::Rule| match rule.name.split_once('<') {
            Some((template, arguments)) => {
                format!("{template}_{}", words(&arguments.replace(|c: char| !c.is_ascii(), "")))
            }
            None => rule.name.clone(),
        };
        Self {
            tokens: grammar.tokens.iter().map(|token| tokens.ident(constant(token))).collect(),
            rules: grammar.rules.iter().map(|each| rules.ident(rule(each))).collect(),
        }
    }
}

fn constant(token: &Token) -> String {
    match token.role {
        Role::End => "END".to_owned(),
        _ if token.is_named => token.name.to_ascii_uppercase(),
        Role::Skip => "SKIP".to_owned(),
        Role::Ordinary | Role::Contextual => spell_out(&token.name),
    }
}

/// `"<="` as `LT_EQ`, and `"let"` as `LET`.
fn spell_out(quoted: &str) -> String {
    let text =
        quoted.trim_start_matches('b').strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let text = text.unwrap_or_default().replace(r"\\", "\0").replace("\\\"", "\"");
    let text = text
        .replace(r"\n", " NEWLINE ")
        .replace(r"\r", " CR ")
        .replace(r"\t", " TAB ")
        .replace('\0', "\\");
    let mut spelled = String::new();
    for character in text.chars().take(40) {
        match SIGNS.split_whitespace().find_map(|sign| {
            sign.strip_prefix(character).filter(|_| character.is_ascii_punctuation())
        }) {
            Some(name) => spelled.extend([" ", name, " "]),
            None if character.is_ascii_alphanumeric() => {
                spelled.push(character.to_ascii_uppercase())
            }
            None => spelled.push(' '),
        }
    }
    let name = spelled.split_whitespace().collect::<Vec<_>>().join("_");
    if name.starts_with(char::is_alphabetic) {
        name
    } else {
        format!("LITERAL_{name}")
    }
}

/// Gives out each name once, and numbers its repeats.
#[derive(Default)]
pub struct Unique(HashMap<String, usize>);

impl Unique {
    pub fn ident(&mut self, mut name: String) -> Ident {
        while let Some(repeats) = self.0.get_mut(&name) {
            *repeats += 1;
            name = format!("{name}_{repeats}");
        }
        let ident = escaped(&name, Span::call_site());
        self.0.insert(name, 1);
        ident
    }
}

/// `name` as an identifier, which is raw if it is a keyword.
pub fn escaped(name: &str, span: Span) -> Ident {
    if is_keyword(name) {
        Ident::new_raw(name, span)
    } else {
        Ident::new(name, span)
    }
}
