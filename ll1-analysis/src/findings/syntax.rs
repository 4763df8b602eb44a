//! Mistakes in how a grammar is spelled.

use super::{nearest, Finding};
use crate::limits::NESTING;
use crate::model::Location;
use proc_macro2::{Delimiter, Ident, Span, TokenTree};

pub(crate) const ON_GRAMMAR: &str = "at the top of the grammar";
pub(crate) const ON_RULE: &str = "on a rule";
pub(crate) const ON_TOKEN: &str = "on a token";
pub(crate) const ON_ALTERNATIVE: &str = "on an alternative";
pub(crate) const ON_OTHER: &str = "on this declaration";

const RUST_ITEMS: &str = "const enum fn impl macro_rules mod static struct trait";

fn describe(token: &TokenTree) -> String {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => "`{`".to_owned(),
        TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => "`[`".to_owned(),
        TokenTree::Group(_) => "`(`".to_owned(),
        token => format!("`{}`", super::clip(&token.to_string())),
    }
}

pub(crate) fn expected(at: Span, wanted: &str, found: Option<&TokenTree>) -> Finding {
    match found {
        Some(found) => Finding::error(at, format!("expected {wanted}, found {}", describe(found))),
        None => Finding::error(at, format!("expected {wanted}")),
    }
}

pub(crate) fn no_header(at: Span) -> Finding {
    Finding::error(at, "a grammar starts with the name of its module")
        .help("write `pub mod my_parser;` after any `#![...]` options")
}

pub(crate) fn missing_semicolon(after: Span) -> Finding {
    Finding::error(after, "missing `;` after this declaration")
}

pub(crate) fn no_declaration(at: Span, found: Option<&TokenTree>, keywords: &[&str]) -> Finding {
    let finding = expected(at, "`rule`, `token`, `skip`, `fragment`, `use` or `type`", found);
    let Some(TokenTree::Ident(word)) = found else { return finding };
    if RUST_ITEMS.split(' ').any(|item| word == item) {
        return finding.help("declare Rust items beside the grammar, whose actions will see them");
    }
    match nearest(&word.to_string(), keywords.iter().copied()) {
        Some(keyword) => finding.help(format!("did you mean `{keyword}`?")),
        None => finding.help(format!("a rule is declared as `rule {word} = ...;`")),
    }
}

pub(crate) fn late_option(at: Span) -> Finding {
    Finding::error(at, "options come first").help("move this above the `mod` line")
}

pub(crate) fn unknown_mark(name: &Ident, place: &str, places: &[(&str, &[&str])]) -> Finding {
    let text = name.to_string();
    if let Some((right, _)) = places.iter().find(|(_, marks)| marks.contains(&text.as_str())) {
        return Finding::error(name.span(), format!("`{name}` can't stand {place}"))
            .help(format!("it belongs {right}"));
    }
    let what = if place == ON_GRAMMAR { "option" } else { "mark" };
    let finding = Finding::error(name.span(), format!("unknown {what} `{name}`"));
    let Some((_, known)) = places.iter().find(|(known, _)| *known == place) else { return finding };
    match nearest(&text, known.iter().copied()) {
        Some(mark) => finding.help(format!("did you mean `{mark}`?")),
        None => finding.note(format!("these can stand {place}: {}", known.join(", "))),
    }
}

pub(crate) fn repeated_mark(name: &Ident) -> Finding {
    Finding::error(name.span(), format!("`{name}` is given twice")).help("remove one")
}

pub(crate) fn second_precedence(at: Span) -> Finding {
    Finding::error(at, "an alternative takes one precedence mark").help("remove one")
}

pub(crate) fn mark_in_group(at: Span) -> Finding {
    Finding::error(at, "this mark can't stand inside a group")
        .help("put it on one of the rule's own alternatives")
}

pub(crate) fn public_non_rule(keyword: &Ident) -> Finding {
    Finding::error(keyword.span(), format!("a `{keyword}` can't be `pub`; only a rule can"))
        .help("remove `pub`")
}

pub(crate) fn second_type(name: &Ident, first: &Ident) -> Finding {
    Finding::error(name.span(), format!("`type {first}` is already declared"))
        .label(first.span(), "first declared here")
        .note("a grammar has one `type Error`, and one of `type Input` and `type Token`")
}

pub(crate) fn unknown_input(name: &Ident) -> Finding {
    Finding::error(name.span(), "`type Input` is `str` or `[u8]`")
        .help("to parse the tokens of your own lexer, declare `type Token = YourToken;`")
}

pub(crate) fn unknown_type(name: &Ident) -> Finding {
    Finding::error(name.span(), "`type` declares only `Input`, `Token` and `Error`")
        .help(format!("declare `{name}` beside the grammar, whose actions will see it"))
}

pub(crate) fn reserved_name(name: &Ident) -> Finding {
    Finding::error(name.span(), format!("`{name}` can't name a rule or a token"))
        .help(format!("choose another name, such as `{name}_`"))
}

pub(crate) fn keyword_binding(name: &Ident) -> Finding {
    Finding::error(name.span(), format!("`{name}` is a Rust keyword, so it can't name a value"))
        .help(format!("choose another name, such as `{name}_`"))
}

pub(crate) fn contextual_skip(at: Span) -> Finding {
    Finding::error(at, "a skip can't be contextual")
        .help("to stop skipping inside a rule, mark the rule `#[no_skip]`")
}

pub(crate) fn needs_text(at: Span, what: &str) -> Finding {
    Finding::error(at, format!("{what} needs text, and this grammar reads outside tokens"))
        .note("with `type Token`, your lexer decides what is a token and what is skipped")
}

pub(crate) fn outside_skip(at: Span) -> Finding {
    needs_text(at, "`skip`").help("to leave tokens out, `filter` the iterator that you pass")
}

pub(crate) fn typed_text_token(at: Span) -> Finding {
    Finding::error(at, "the value of a token is its text, so it takes no `->`")
        .help("convert it in a rule: `rule number -> i64 = n:NUM { n.parse()? };`")
        .help("for the tokens of your own lexer, declare `type Token = YourToken;`")
}

pub(crate) fn no_token_value(at: Span) -> Finding {
    Finding::error(at, "a token with `->` ends in a block that gives its value")
        .help("write it as in `token NUM -> i64 = Tok::Num(n) { n };`")
}

pub(crate) fn untyped_token_value(at: Span) -> Finding {
    Finding::error(at, "a token that has a value needs `->` and its type")
        .help("write it as in `token NUM -> i64 = Tok::Num(n) { n };`")
}

pub(crate) fn cooked_pattern(at: Location, text: &str, escaped: &str) -> Finding {
    let raw = |text: &str| {
        let text = text.replace('\n', r"\n").replace('\r', r"\r").replace('\t', r"\t");
        let hash = if text.contains('"') { "#" } else { "" };
        format!("r{hash}\"{text}\"{hash}")
    };
    Finding::error(at, "a pattern that holds a metacharacter must be a raw string")
        .help(format!("to match exactly this text, write `{}`", raw(escaped)))
        .help(format!("to use it as a regex, write `{}`", raw(text)))
}

pub(crate) fn empty_literal(at: Location) -> Finding {
    Finding::error(at, "this token matches the empty string")
        .help("a token is at least one character long; in a rule, `()` matches nothing")
}

pub(crate) fn bytes_in_text(at: Location) -> Finding {
    Finding::error(at, "a byte literal needs byte input")
        .help("remove the `b`, or declare `type Input = [u8];`")
}

pub(crate) fn second_recover(at: Span) -> Finding {
    Finding::error(at, "a rule has one `#[recover]` alternative").help("remove one")
}

pub(crate) fn recover_with_items(at: Location) -> Finding {
    Finding::error(at, "a `#[recover]` alternative is one block and nothing else")
        .help("write it as in `#[recover] { Stmt::Error(span!()) }`; the text to pass over is found for you")
}

pub(crate) fn only_recover(rule: &Ident) -> Finding {
    Finding::error(rule.span(), format!("`{rule}` has no alternative but `#[recover]`"))
        .help("add what the rule matches")
}

pub(crate) fn blank_alternative(at: Span) -> Finding {
    Finding::error(at, "this alternative is blank")
        .help("write `()` to match nothing, or remove the extra `|`")
}

pub(crate) fn negated_condition(at: Location) -> Finding {
    Finding::error(at, "a condition is negated in Rust").help("write `&{ !(...) }`")
}

pub(crate) fn late_guard(at: Location) -> Finding {
    Finding::error(at, "a peek or a condition stands at the start of an alternative")
        .help("put it in a group with the items that it guards: `a (&(b c) b | d)`")
}

pub(crate) fn action_in_peek(at: Span) -> Finding {
    Finding::error(at, "a peek runs no action").help("for a condition, write `&{ ... }`")
}

pub(crate) fn separator_without_list(at: Span) -> Finding {
    Finding::error(at, "a separator follows `*` or `+`").help(r#"write it as in `value* % ","`"#)
}

pub(crate) fn doubled_repetition(at: Span) -> Finding {
    Finding::error(at, "a list takes one `*` or `+`")
        .help(r#"a list with a separator is written as in `value* % ","`"#)
}

pub(crate) fn suffixed_block(at: Span) -> Finding {
    Finding::error(at, "a block matches nothing, so it can't be optional or repeated")
        .help("for Rust's `?`, write it inside: `{ n.parse()? }`")
        .help("to take the items before it along, write a group: `(item { ... })*`")
}

pub(crate) fn pattern_binding(at: Span) -> Finding {
    Finding::error(at, "an item is bound to one name, not to a pattern")
        .help("take it apart in the block: `pair:item { let (a, b) = pair; ... }`")
}

pub(crate) fn no_item(at: Span, found: Option<&TokenTree>) -> Finding {
    let finding = expected(at, "a token, a rule, a group or a block", found);
    match found.map(describe).as_deref() {
        Some("`[`") => finding.help(
            r#"an optional part is `(...)?`; a character class goes in a `token X = r"[...]";`"#,
        ),
        Some("`/`") => finding.help(r#"alternatives are separated by `|`; the token is `"/"`"#),
        Some("`=`") => {
            finding.help(r#"an action is a block with no `=>` before it; the token is `"="`"#)
        }
        Some("`~`" | "`,`") => finding.help("items follow one another with nothing between them"),
        Some("`.`") => finding
            .help(r#"a range or a wildcard goes in a `token X = r"[a-z]";`; the token is `"."`"#),
        Some("`:`") => {
            finding.help(r#"only a whole item takes a name, as in `name:item`; the token is `":"`"#)
        }
        Some("`#`") => finding.help("a mark stands at the start of its alternative, after the `|`"),
        Some(_) if matches!(found, Some(TokenTree::Punct(_))) => {
            finding.help("a literal token stands in quotes")
        }
        _ => finding,
    }
}

pub(crate) fn perhaps_arguments(finding: Finding, callee: &Ident) -> Finding {
    finding
        .note(format!("`{callee}` declares no parameters, so the parentheses after it are a group"))
}

pub(crate) fn too_nested(at: Span) -> Finding {
    Finding::error(at, format!("items nest more than {NESTING} deep here"))
        .help("move the inner part to a rule of its own")
}
