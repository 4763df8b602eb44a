//! LALRPOP with precedence attributes, fed by a Logos lexer.

use logos::Logos;

use super::{Binding, Expr};

lalrpop_util::lalrpop_mod!(grammar, "/expr/grammar.rs");

/// A token of the expression language.
#[derive(Clone, Copy, Debug, Logos)]
#[logos(skip r"[ \t\r\n]+")]
#[allow(missing_docs)]
#[rustfmt::skip]
pub enum Token {
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")] Name,
    #[regex(r"[0-9]+(\.[0-9]+)?")] Number,
    #[token("let")] Let, #[token("if")] If, #[token("then")] Then, #[token("else")] Else,
    #[token("end")] End, #[token("and")] And, #[token("or")] Or, #[token("not")] Not,
    #[token("nil")] Nil, #[token("true")] True, #[token("false")] False,
    #[token("==")] Eq, #[token("!=")] Ne,
    #[token("<")] Lt, #[token("<=")] Le, #[token(">")] Gt, #[token(">=")] Ge,
    #[token("|")] Bar, #[token("^")] Caret, #[token("&")] Ampersand, #[token("~")] Tilde,
    #[token("<<")] Shl, #[token(">>")] Shr, #[token("+")] Plus, #[token("-")] Minus,
    #[token("*")] Star, #[token("/")] Slash, #[token("%")] Percent, #[token("**")] Pow,
    #[token("(")] Open, #[token(")")] Close,
    #[token(",")] Comma, #[token(";")] Semicolon, #[token("=")] Assign,
}

/// The bindings of a program.
pub fn program(text: &str) -> Option<Vec<Binding<'_>>> {
    grammar::ProgramParser::new().parse(text, crate::triples(Token::lexer(text))).ok()
}
