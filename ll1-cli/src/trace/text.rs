//! The input of a trace, and the tokens in it. Looking at a token changes nothing.

use super::run::Verdict;
use crate::console::{Failure, Outcome};
use crate::layout::clip;
use crate::view::View;
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::lexer::Lexer;
use ll1_analysis::model::{Grammar, Input, TokenId};

const BOM: &[u8] = "\u{FEFF}".as_bytes();

/// The place after a token.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Cursor {
    pub end: usize,
    /// Whether the gap here belongs to a `#[no_skip]` rule.
    pub is_tight: bool,
}

/// What stands at a cursor.
#[derive(Clone, Copy)]
pub struct Lexeme {
    /// `None` if it is no token.
    pub token: Option<TokenId>,
    pub start: usize,
    pub end: usize,
}

pub struct Text<'t> {
    pub bytes: &'t [u8],
    grammar: &'t Grammar,
    tokens: Tokens<'t>,
}

enum Tokens<'t> {
    Lexed(&'t Lexer),
    Named(Vec<Lexeme>),
}

impl<'t> Text<'t> {
    pub fn lexed(bytes: &'t [u8], grammar: &'t Grammar, lexer: &'t Lexer) -> Self {
        Self { bytes, grammar, tokens: Tokens::Lexed(lexer) }
    }

    /// Names of tokens with spaces between them. A quoted one may hold spaces.
    pub fn named(text: &'t str, view: &'t View) -> Outcome<Self> {
        let (mut lexemes, mut rest) =
            (Vec::new(), text.trim_start_matches('\u{FEFF}').trim_start());
        while !rest.is_empty() {
            let ends = rest.match_indices(char::is_whitespace).map(|(end, _)| end);
            let mut words = ends.chain([rest.len()]).map(|end| &rest[..end]).peekable();
            let first = words.peek().copied().unwrap_or(rest);
            let token = |word| Some((view.token(word).filter(|&id| id != TokenId::END)?, word));
            let (token, word) = words.take(8).find_map(token).ok_or_else(|| {
                Failure::usage(format!("the grammar has no token `{}`", clip(first, 40)))
            })?;
            let start = text.len() - rest.len();
            lexemes.push(Lexeme { token: Some(token), start, end: start + word.len() });
            rest = rest[word.len()..].trim_start();
        }
        Ok(Self { bytes: text.as_bytes(), grammar: view.grammar, tokens: Tokens::Named(lexemes) })
    }

    pub fn start(&self) -> Cursor {
        let header = &self.grammar.header;
        let passes_bom = matches!(header.input, Input::Text) && !header.options.keep_bom;
        let end = if passes_bom && self.bytes.starts_with(BOM) { BOM.len() } else { 0 };
        Cursor { end, is_tight: false }
    }

    /// The next token, where the `allowed` contextual ones compete.
    pub fn look(&self, at: Cursor, allowed: &TokenSet) -> Result<Lexeme, Verdict> {
        let lexer = match &self.tokens {
            Tokens::Lexed(lexer) => lexer,
            Tokens::Named(lexemes) => {
                let next = lexemes.get(lexemes.partition_point(|lexeme| lexeme.start < at.end));
                let end = self.bytes.len();
                return Ok(*next.unwrap_or(&Lexeme { token: Some(TokenId::END), start: end, end }));
            }
        };
        let mut start = at.end;
        while let Some((skip, end)) = lexer.next_skip(self.bytes, start, allowed) {
            if at.is_tight {
                break;
            }
            start = self.take(Lexeme { token: Some(skip), start, end })?;
        }
        let found = lexer.token_at(self.bytes, start, allowed);
        Ok(Lexeme {
            token: found.map(|found| found.0),
            start,
            end: found.map_or(start, |found| found.1),
        })
    }

    /// Where `lexeme` ends, unless only its scanner knows.
    pub fn take(&self, lexeme: Lexeme) -> Result<usize, Verdict> {
        match (lexeme.token, &self.tokens) {
            (Some(token), Tokens::Lexed(_)) if self.grammar.token(token).scanner.is_some() => {
                Err(Verdict::NeedsScanner(token, lexeme.start))
            }
            _ => Ok(lexeme.end),
        }
    }

    /// The line and the column of `offset`, counted as the generated parser counts them.
    pub fn place(&self, offset: usize) -> String {
        let error = ll1::ParseError::custom("", offset..offset, self.bytes);
        format!("{}:{}", error.line(), error.column())
    }
}
