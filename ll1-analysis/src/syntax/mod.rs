//! Reads the tokens of a `grammar!` call. Rust code passes through unparsed, which keeps its
//! spans. A mistake costs only its own declaration, so a half-typed grammar keeps its signatures.

mod attributes;
mod cursor;
mod declarations;
mod header;
mod items;
mod literal;
mod signature;
mod tokens;

use crate::findings::Finding;
use crate::model::{Fragment, Header, Location, Rule, Token};
use proc_macro2::{Group, Ident, TokenStream};

pub use literal::spell_literal;

/// A grammar as parsed.
#[derive(Clone, Debug)]
pub struct Syntax {
    /// The module, its options, and what it parses.
    pub header: Header,
    /// The declared tokens and skips.
    pub tokens: Vec<TokenDeclaration>,
    /// The named parts of patterns.
    pub fragments: Vec<Fragment>,
    /// The rules and templates. One whose body could not be read has no alternatives.
    pub rules: Vec<RuleDeclaration>,
    /// The names of declarations that could not be read, so that their uses are no new errors.
    pub unreadable: Vec<String>,
}

/// A `token` or a `skip`.
#[derive(Clone, Debug)]
pub struct TokenDeclaration {
    /// The token.
    pub token: Token,
    /// Whether it is marked `#[allow(unused)]`.
    pub may_be_unused: bool,
}

/// A `rule`.
#[derive(Clone, Debug)]
pub struct RuleDeclaration {
    /// The rule.
    pub rule: Rule<Name>,
    /// Its template parameters.
    pub template: Vec<Ident>,
    /// Whether it is marked `#[allow(unused)]`.
    pub may_be_unused: bool,
}

/// How an item names a token or a rule.
#[derive(Clone, Debug)]
pub enum Name {
    /// `"+"`, `'+'` or `b"+"`.
    Literal(Literal),
    /// `name`, `name<template arguments>` or `name(arguments)`.
    Path {
        /// The name.
        ident: Ident,
        /// What stands in angle brackets.
        template: Vec<crate::model::Item<Name>>,
        /// The parentheses after a rule that declares parameters.
        arguments: Option<Group>,
    },
}

/// A quoted literal.
#[derive(Clone, Debug)]
pub struct Literal {
    /// Its value.
    pub bytes: Vec<u8>,
    /// Whether it has a `b` prefix.
    pub is_bytes: bool,
    /// Whether it is a raw string.
    pub is_raw: bool,
    /// Where it stands.
    pub at: Location,
}

/// Reads a grammar. Gives nothing only if there is no module to name.
pub fn parse(body: TokenStream, findings: &mut Vec<Finding>) -> Option<Syntax> {
    let mut cursor = cursor::Cursor::new(body, proc_macro2::Span::call_site());
    let header =
        header::parse(&mut cursor, findings).map_err(|error| findings.push(*error)).ok()?;
    Some(declarations::parse(header, &mut cursor, findings))
}

type Parsed<T> = Result<T, Box<Finding>>;
