//! The generated parser and its callbacks. lelwel writes a skeleton here unless this file exists.

use logos::Logos;

#[derive(Clone, Copy, Debug, Logos, PartialEq)]
#[rustfmt::skip]
pub enum Token {
    EOF,
    Error,
    #[regex(r"[ \t\r\n]+")] Space,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")] Number,
    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)] String,
    #[token("null")] Null, #[token("true")] True, #[token("false")] False,
    #[token("{")] OpenBrace, #[token("}")] CloseBrace,
    #[token("[")] OpenBracket, #[token("]")] CloseBracket,
    #[token(":")] Colon, #[token(",")] Comma,
}

include!(concat!(env!("OUT_DIR"), "/generated.rs"));

impl<'a> ParserCallbacks<'a> for Parser<'a> {
    type Diagnostic = Span;
    type Context = ();

    fn create_tokens(_: &mut (), text: &'a str, errors: &mut Vec<Span>) -> (Vec<Token>, Vec<Span>) {
        let mut or_error = |token: Result<Token, ()>, span: &Span| {
            token.inspect_err(|()| errors.push(span.clone())).unwrap_or(Token::Error)
        };
        Token::lexer(text).spanned().map(|(token, span)| (or_error(token, &span), span)).unzip()
    }

    fn create_diagnostic(&self, span: Span, _: String) -> Span {
        span
    }
}
