//! pest, with atomic tokens and every rule silent whose pair nobody reads.

use pest::iterators::{Pair, Pairs};
use pest::Parser;
use trees::Json;

use grammar::{Grammar, Rule};

#[allow(missing_docs)]
mod grammar {
    #[derive(pest_derive::Parser)]
    #[grammar_inline = r#"
        // Inside an atomic rule no pair is made.
        validate = @{ SOI ~ space ~ check ~ EOI }
        check = _{ (
            string | number
            | "[" ~ space ~ (check ~ ("," ~ space ~ check)*)? ~ "]"
            | "{" ~ space ~ (check_member ~ ("," ~ space ~ check_member)*)? ~ "}"
            | null | boolean
        ) ~ space }
        check_member = _{ string ~ space ~ ":" ~ space ~ check }

        tree = _{ SOI ~ space ~ value ~ EOI }
        value = _{ (string | number | array | object | null | boolean) ~ space }
        array = { "[" ~ space ~ (value ~ ("," ~ space ~ value)*)? ~ "]" }
        object = { "{" ~ space ~ (member ~ ("," ~ space ~ member)*)? ~ "}" }
        member = _{ string ~ space ~ ":" ~ space ~ value }

        null = { "null" }
        boolean = { "true" | "false" }
        string = @{ "\"" ~ (']'..'\u{10FFFF}' | '#'..'[' | ' '..'!' | escape)* ~ "\"" }
        escape = _{
            "\\" ~ ("\"" | "\\" | "/" | "b" | "f" | "n" | "r" | "t" | "u" ~ ASCII_HEX_DIGIT{4})
        }
        number = @{
            "-"? ~ ("0" | ASCII_DIGIT+) ~ ("." ~ ASCII_DIGIT+)?
            ~ (^"e" ~ ("+" | "-")? ~ ASCII_DIGIT+)?
        }
        space = _{ (" " | "\n" | "\t" | "\r")* }
    "#]
    pub struct Grammar;
}

/// Whether the text is one JSON value.
pub fn validate(text: &str) -> bool {
    Grammar::parse(Rule::validate, text).is_ok()
}

/// pest's own result: a pair for each value and key, and none for punctuation or space.
pub fn pairs(text: &str) -> Option<Pairs<'_, Rule>> {
    Grammar::parse(Rule::tree, text).ok()
}

/// The text of each pair that is one token, in order.
pub fn leaves<'a>(pairs: &Pairs<'a, Rule>) -> Vec<&'a str> {
    let is_token = |rule| !matches!(rule, Rule::array | Rule::object | Rule::EOI);
    let tokens = pairs.clone().flatten().filter(|pair| is_token(pair.as_rule()));
    tokens.map(|pair| pair.as_str()).collect()
}

/// The borrowed tree.
pub fn tree(text: &str) -> Option<Json<'_>> {
    pairs(text)?.next().map(value)
}

fn value(pair: Pair<'_, Rule>) -> Json<'_> {
    match pair.as_rule() {
        Rule::null => Json::Null,
        Rule::boolean => Json::Bool(pair.as_str() == "true"),
        Rule::number => Json::number(pair.as_str()),
        Rule::string => Json::String(Json::unquote(pair.as_str())),
        Rule::array => Json::Array(pair.into_inner().map(value).collect()),
        Rule::object => {
            let mut inner = pair.into_inner();
            let member = || Some((Json::unquote(inner.next()?.as_str()), value(inner.next()?)));
            Json::Object(std::iter::from_fn(member).collect())
        }
        rule => unreachable!("{rule:?} is no value"),
    }
}
