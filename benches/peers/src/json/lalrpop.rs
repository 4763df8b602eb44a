//! LALRPOP fed by the Logos lexer, which is much faster than its built-in one.

use logos::Logos;
use trees::Json;

use super::logos::Token;
use crate::triples;

lalrpop_util::lalrpop_mod!(grammar, "/json/grammar.rs");

/// Whether the text is one JSON value.
pub fn validate(text: &str) -> bool {
    grammar::CheckParser::new().parse(text, triples(Token::lexer(text))).is_ok()
}

/// The borrowed tree.
pub fn tree(text: &str) -> Option<Json<'_>> {
    grammar::ValueParser::new().parse(text, triples(Token::lexer(text))).ok()
}
