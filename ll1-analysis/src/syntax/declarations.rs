//! Splits a grammar into declarations, and reads `use`, `type` and the heads of rules.

use super::attributes::{self, Attribute};
use super::cursor::Cursor;
use super::{header, items, tokens, Parsed, RuleDeclaration, Syntax};
use crate::findings::{syntax as found, Finding};
use crate::model::{Header, Input, Rule, Signature};
use crate::rust::unraw;
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};

const KEYWORDS: &[&str] = &["rule", "token", "skip", "fragment", "use", "type"];
const RESERVED: &[&str] = &["mut", "self", "Self", "super", "crate", "_"];

struct Declaration {
    attributes: Vec<Attribute>,
    visibility: TokenStream,
    keyword: Ident,
    /// What stands between the keyword and the `;`.
    rest: Cursor,
}

pub(super) fn parse(header: Header, cursor: &mut Cursor, findings: &mut Vec<Finding>) -> Syntax {
    let mut syntax = Syntax {
        header,
        tokens: Vec::new(),
        fragments: Vec::new(),
        rules: Vec::new(),
        unreadable: Vec::new(),
    };
    let mut declarations = split(cursor, findings);
    // How a token reads depends on the types, and how a body reads on the heads of all rules.
    declarations.sort_by_key(|declaration| declaration.keyword != "type");
    let (mut bodies, mut types) = (Vec::new(), Vec::new());
    for declaration in declarations {
        let name = declaration.rest.clone().ident("a name").ok();
        if let Err(error) = read(declaration, &mut syntax, &mut bodies, &mut types, findings) {
            findings.push(*error);
            syntax.unreadable.extend(name.as_ref().map(unraw));
        }
    }
    items::read_bodies(&mut syntax.rules, bodies, findings);
    syntax
}

fn split(cursor: &mut Cursor, findings: &mut Vec<Finding>) -> Vec<Declaration> {
    let mut declarations = Vec::new();
    while !cursor.is_done() {
        match head(cursor) {
            Ok((attributes, visibility, keyword)) => {
                let rest = take_to_end(cursor, findings);
                declarations.push(Declaration { attributes, visibility, keyword, rest });
            }
            Err(error) => {
                findings.push(*error);
                if !cursor.eat_punct(';') {
                    cursor.next();
                    take_to_end(cursor, &mut Vec::new());
                }
            }
        }
    }
    declarations
}

fn head(cursor: &mut Cursor) -> Parsed<(Vec<Attribute>, TokenStream, Ident)> {
    let attributes = attributes::take(cursor, false)?;
    if cursor.is_punct(0, '#') {
        return Err(found::late_option(cursor.span()).into());
    }
    let visibility = cursor.visibility();
    if !KEYWORDS.iter().any(|keyword| cursor.is_word(0, keyword)) {
        return Err(found::no_declaration(cursor.span(), cursor.peek(0), KEYWORDS).into());
    }
    Ok((attributes, visibility, cursor.ident("a declaration")?))
}

/// Takes the rest of a declaration and its `;`. If that is missing, the next declaration ends it.
pub(super) fn take_to_end(cursor: &mut Cursor, findings: &mut Vec<Finding>) -> Cursor {
    let mut is_first = true;
    let rest = cursor.take_until(|at| {
        let may_be_name = std::mem::take(&mut is_first) && at.is_punct(1, '=');
        at.is_punct(0, ';') || (!may_be_name && starts_declaration(at))
    });
    if !cursor.eat_punct(';') {
        findings.push(found::missing_semicolon(cursor.previous()));
    }
    rest
}

/// Keywords are also good names, so this looks for what no list of items can hold.
fn starts_declaration(at: &Cursor) -> bool {
    let mut ahead = 0;
    while at.is_punct(ahead, '#') && at.is_group(ahead + 1, Delimiter::Bracket) {
        ahead += 2;
    }
    ahead += at.visibility_length(ahead);
    let Some(TokenTree::Ident(keyword)) = at.peek(ahead) else { return false };
    let defines = |ahead| at.is_punct(ahead, '=') || at.is_arrow(ahead);
    let is_raw = matches!(at.peek(ahead + 1), Some(TokenTree::Literal(text)) if text.to_string().starts_with('r'));
    match keyword.to_string().as_str() {
        "use" => at.is_punct(ahead + 2, ':') && at.is_punct(ahead + 3, ':'),
        "skip" if is_raw => true,
        "rule" if at.is_ident(ahead + 1) => {
            ahead += 2;
            if at.is_punct(ahead, '<') {
                ahead += 1;
                while at.is_ident(ahead) || at.is_punct(ahead, ',') {
                    ahead += 1;
                }
                ahead += 1;
            }
            defines(ahead + usize::from(at.is_group(ahead, Delimiter::Parenthesis)))
        }
        "token" | "skip" | "fragment" | "type" => {
            matches!(at.peek(ahead + 1), Some(TokenTree::Ident(_) | TokenTree::Literal(_)))
                && defines(ahead + 2)
        }
        _ => false,
    }
}

fn read(
    declaration: Declaration,
    syntax: &mut Syntax,
    bodies: &mut Vec<Option<Cursor>>,
    types: &mut Vec<Ident>,
    findings: &mut Vec<Finding>,
) -> Parsed<()> {
    let Declaration { attributes, visibility, keyword, mut rest } = declaration;
    if keyword == "rule" {
        syntax.rules.push(rule_head(attributes, visibility, &mut rest, findings)?);
        let equals = rest.punct('=', "`=` and the rule's alternatives");
        bodies.push(equals.is_ok().then_some(rest));
        return equals;
    }
    if !visibility.is_empty() {
        findings.push(found::public_non_rule(&keyword));
    }
    if keyword == "token" || keyword == "skip" {
        let marks = attributes::token_marks(attributes, findings);
        let token = tokens::token(&keyword, marks, &mut rest, &syntax.header.input)?;
        syntax.tokens.push(token);
        return Ok(());
    }
    attributes::none(attributes, findings);
    if keyword == "fragment" {
        syntax.fragments.push(tokens::fragment(&mut rest)?);
    } else if keyword == "type" {
        type_declaration(&mut rest, &mut syntax.header, types)?;
    } else {
        syntax.header.uses.push(std::iter::once(keyword.into()).chain(rest.rest()).collect());
    }
    Ok(())
}

fn type_declaration(cursor: &mut Cursor, header: &mut Header, seen: &mut Vec<Ident>) -> Parsed<()> {
    let name = cursor.ident("`Input`, `Token` or `Error`")?;
    cursor.punct('=', "`=` and a type")?;
    let ty = cursor.take_type(&[], "a type")?;
    let is_input = |name: &Ident| name == "Input" || name == "Token";
    if let Some(first) =
        seen.iter().find(|&first| *first == name || (is_input(first) && is_input(&name)))
    {
        return Err(found::second_type(&name, first).into());
    }
    match (name.to_string().as_str(), ty.to_string().replace(' ', "").as_str()) {
        ("Error", _) => header.error = Some(ty),
        ("Token", _) => header.input = Input::Tokens(ty),
        ("Input", "str") => header.input = Input::Text,
        ("Input", "[u8]") => header.input = Input::Bytes,
        ("Input", _) => return Err(found::unknown_input(&name).into()),
        _ => return Err(found::unknown_type(&name).into()),
    }
    seen.push(name);
    Ok(())
}

fn rule_head(
    attributes: Vec<Attribute>,
    visibility: TokenStream,
    cursor: &mut Cursor,
    findings: &mut Vec<Finding>,
) -> Parsed<RuleDeclaration> {
    let (marks, passed) = attributes::rule_marks(attributes, findings);
    let ident = name(cursor, "the name of the rule")?;
    let mut template = Vec::new();
    if cursor.eat_punct('<') {
        while !cursor.eat_punct('>') {
            template.push(name(cursor, "the name of a template parameter, or `>`")?);
            cursor.eat_punct(',');
        }
    }
    let params = cursor.eat_group(Delimiter::Parenthesis);
    let params = params.as_ref().map_or(Ok(Vec::new()), header::params)?;
    let output = cursor.eat_arrow().then(|| cursor.take_type(&['='], "a type")).transpose()?;
    let signature = Signature {
        docs: passed.docs,
        attributes: passed.lints,
        visibility,
        ident,
        params,
        output,
    };
    let name = unraw(&signature.ident);
    let rule = Rule { name, signature, marks, alternatives: Vec::new(), recover: None };
    Ok(RuleDeclaration { rule, template, may_be_unused: passed.may_be_unused })
}

/// Takes the name of a rule or a token.
pub(super) fn name(cursor: &mut Cursor, wanted: &str) -> Parsed<Ident> {
    let name = cursor.ident(wanted)?;
    if RESERVED.iter().any(|reserved| name == reserved) {
        return Err(found::reserved_name(&name).into());
    }
    Ok(name)
}
