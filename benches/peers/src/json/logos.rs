//! A Logos lexer under hand-written recursive descent. Tokens carry no data.

use logos::Logos;
use trees::Json;

/// A JSON token.
#[derive(Clone, Copy, Debug, Logos, PartialEq)]
#[logos(skip r"[ \t\r\n]+")]
#[allow(missing_docs)]
#[rustfmt::skip]
pub enum Token {
    #[token("{")] OpenBrace,
    #[token("}")] CloseBrace,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
    #[token(":")] Colon,
    #[token(",")] Comma,
    #[token("null")] Null,
    #[token("true")] True,
    #[token("false")] False,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")] Number,
    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)] String,
}

type Lexer<'a> = logos::Lexer<'a, Token>;

/// Whether the text is one JSON value.
pub fn validate(text: &str) -> bool {
    whole(text, check).is_some()
}

/// The borrowed tree.
pub fn tree(text: &str) -> Option<Json<'_>> {
    whole(text, value)
}

fn whole<'a, T>(text: &'a str, rule: impl Fn(&mut Lexer<'a>, Token) -> Option<T>) -> Option<T> {
    let mut lexer = Token::lexer(text);
    let first = next(&mut lexer)?;
    let value = rule(&mut lexer, first)?;
    lexer.next().is_none().then_some(value)
}

fn check(lexer: &mut Lexer, first: Token) -> Option<()> {
    match first {
        Token::Null | Token::True | Token::False | Token::Number | Token::String => Some(()),
        Token::OpenBracket => list(lexer, Token::CloseBracket, check),
        Token::OpenBrace => list(lexer, Token::CloseBrace, |lexer, key| {
            (key == Token::String && next(lexer)? == Token::Colon).then_some(())?;
            let first = next(lexer)?;
            check(lexer, first)
        }),
        _ => None,
    }
}

fn value<'a>(lexer: &mut Lexer<'a>, first: Token) -> Option<Json<'a>> {
    Some(match first {
        Token::Null => Json::Null,
        Token::True => Json::Bool(true),
        Token::False => Json::Bool(false),
        Token::Number => Json::number(lexer.slice()),
        Token::String => Json::String(Json::unquote(lexer.slice())),
        Token::OpenBracket => Json::Array(collect(lexer, Token::CloseBracket, value)?),
        Token::OpenBrace => Json::Object(collect(lexer, Token::CloseBrace, member)?),
        _ => return None,
    })
}

#[inline]
fn member<'a>(lexer: &mut Lexer<'a>, key: Token) -> Option<(&'a str, Json<'a>)> {
    let key = (key == Token::String).then(|| Json::unquote(lexer.slice()))?;
    (next(lexer)? == Token::Colon).then_some(())?;
    let first = next(lexer)?;
    Some((key, value(lexer, first)?))
}

#[inline]
fn collect<'a, T>(
    lexer: &mut Lexer<'a>,
    close: Token,
    item: impl Fn(&mut Lexer<'a>, Token) -> Option<T>,
) -> Option<Vec<T>> {
    let mut items = Vec::new();
    list(lexer, close, |lexer, first| item(lexer, first).map(|item| items.push(item)))?;
    Some(items)
}

/// Items between commas, up to and including `close`.
#[inline]
fn list<'a>(
    lexer: &mut Lexer<'a>,
    close: Token,
    mut item: impl FnMut(&mut Lexer<'a>, Token) -> Option<()>,
) -> Option<()> {
    let mut first = next(lexer)?;
    if first == close {
        return Some(());
    }
    loop {
        item(lexer, first)?;
        match next(lexer)? {
            Token::Comma => first = next(lexer)?,
            token => return (token == close).then_some(()),
        }
    }
}

#[inline]
fn next(lexer: &mut Lexer) -> Option<Token> {
    lexer.next()?.ok()
}
