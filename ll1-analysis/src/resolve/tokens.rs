//! The table of tokens, which grows as rules use undeclared literals.

use crate::findings::{names as found, Finding};
use crate::model::{ItemKind, Location, Matcher, Role, Site, Symbol, Token, TokenId};
use crate::rust::unraw;
use crate::syntax::{spell_literal, Literal, Syntax};
use proc_macro2::Ident;
use std::collections::HashMap;

/// Pieces of text that are common in patterns and rare in tokens.
const SIGNS_OF_REGEX: &[&str] = &["]+", "]*", "a-z", "0-9", r"\d+", r"\w+", r"\s+"];

pub(super) struct Table {
    pub(super) tokens: Vec<Token>,
    /// Literal tokens by their spelling, in lower case under `#![ignore_case]`.
    literals: HashMap<String, TokenId>,
    gaps: HashMap<(String, Option<Site>), TokenId>,
    ignore_case: bool,
}

impl Table {
    pub(super) fn new(syntax: &Syntax, findings: &mut Vec<Finding>) -> Self {
        let at = syntax.header.name.span().into();
        let end = Token { role: Role::End, ..unnamed("end of input".to_owned(), Matcher::End, at) };
        let ignore_case = syntax.header.options.ignore_case;
        let (literals, gaps) = Default::default();
        let mut table = Self { tokens: vec![end], literals, gaps, ignore_case };
        for declared in &syntax.tokens {
            findings.extend(table.declare(declared.token.clone()));
        }
        table
    }

    /// The id of the token that is declared at `index` among the tokens and skips.
    pub(super) fn declared(index: usize) -> TokenId {
        TokenId(index + 1)
    }

    fn declare(&mut self, token: Token) -> Option<Finding> {
        let id = TokenId(self.tokens.len());
        let spelling = match &token.matcher {
            Matcher::Literal(bytes) if token.role != Role::Skip => Some(spell_literal(bytes)),
            Matcher::Outside { .. } if !token.is_named => Some(token.name.clone()),
            _ => None,
        };
        self.tokens.push(token);
        let key = self.key(spelling?);
        let first = *self.literals.entry(key).or_insert(id);
        let (earlier, token) = (&self.tokens[first.0], &self.tokens[id.0]);
        match earlier.name == token.name {
            _ if first == id => None,
            true if token.is_named => None, // Reported with the other duplicate names.
            true => Some(found::duplicate(token.at, &token.name, earlier.at)),
            false => Some(found::same_literal(token.at, &token.name, &earlier.name, earlier.at)),
        }
    }

    /// The token that a literal in a rule stands for.
    pub(super) fn literal(
        &mut self,
        literal: &Literal,
        syntax: &Syntax,
        findings: &mut Vec<Finding>,
    ) -> TokenId {
        let name = spell_literal(&literal.bytes);
        findings.extend(literal.fault(&syntax.header.input));
        if let Some(&id) = self.literals.get(&self.key(name.clone())) {
            return id;
        }
        let text = String::from_utf8_lossy(&literal.bytes);
        if syntax.header.input.is_outside() {
            let is_reported = syntax.unreadable.contains(&name);
            findings.extend((!is_reported).then(|| found::undeclared_literal(literal.at, &name)));
        } else if literal.is_raw && SIGNS_OF_REGEX.iter().any(|sign| text.contains(sign)) {
            findings.push(found::regex_as_literal(literal.at));
        }
        self.declare(unnamed(name, Matcher::Literal(literal.bytes.clone()), literal.at));
        TokenId(self.tokens.len() - 1)
    }

    /// What stands in for a faulty use of `name`. It overlaps with nothing but itself, so it causes
    /// no more errors. With a `site`, it is for that use alone.
    pub(super) fn gap(&mut self, name: &Ident, site: Option<Site>) -> ItemKind {
        let token = self.gaps.entry((unraw(name), site)).or_insert_with(|| {
            let matcher = Matcher::Literal(Vec::new());
            self.tokens.push(unnamed(unraw(name), matcher, name.span().into()));
            TokenId(self.tokens.len() - 1)
        });
        ItemKind::Symbol(Symbol::Token(*token))
    }

    fn key(&self, spelling: String) -> String {
        if self.ignore_case {
            spelling.to_lowercase()
        } else {
            spelling
        }
    }
}

fn unnamed(name: String, matcher: Matcher, at: Location) -> Token {
    Token { name, is_named: false, label: None, role: Role::Ordinary, matcher, scanner: None, at }
}
