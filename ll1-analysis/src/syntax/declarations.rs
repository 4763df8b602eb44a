//! Splits a grammar into declarations, and reads `use`, `type` and the heads of rules.

use super::attributes::{self, Attribute};
use super::cursor::Cursor;
use super::{items, literal, signature, tokens, Parsed, RuleDeclaration, Syntax};
use crate::findings::{signatures, syntax as found, Finding};
use crate::model::{Header, Import, Input, Rule, Signature};
use crate::rust::unraw;
use crate::sorting::Sorting;
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};

const KEYWORDS: &[&str] = &["rule", "token", "skip", "fragment", "use", "type"];
const RESERVED: &[&str] = &["mut", "self", "Self", "super", "crate", "_"];

struct Declaration {
    attributes: Vec<Attribute>,
    visibility: TokenStream,
    keyword: Ident,
    /// What stands between the keyword and the `;`.
    rest: Cursor,
    /// Where the `;` should be, if it is missing.
    missing_end: Option<Span>,
}

impl Declaration {
    /// What it declares, as rules would spell that.
    fn name(&self) -> String {
        match literal::eat_quoted(&mut self.rest.clone()) {
            Some(literal) => literal::spell_literal(&literal.bytes),
            None => unraw(&self.rest.clone().ident("").unwrap_or_else(|_| self.keyword.clone())),
        }
    }
}

pub(super) fn parse(header: Header, cursor: &mut Cursor, findings: &mut Vec<Finding>) -> Syntax {
    let mut syntax = Syntax {
        header,
        tokens: Vec::new(),
        fragments: Vec::new(),
        rules: Vec::new(),
        unreadable: Vec::new(),
    };
    let mut declarations = split(cursor, &mut syntax.unreadable, findings);
    // How a token reads depends on the types, and how a body reads on the heads of all rules.
    declarations.order_by(|declaration| declaration.keyword != "type");
    let (mut bodies, mut types) = (Vec::new(), Vec::new());
    for declaration in declarations {
        let (name, missing_end) = (declaration.name(), declaration.missing_end);
        let is_local = declaration.keyword == "rule" || declaration.keyword == "token";
        match read(declaration, &mut syntax, &mut bodies, &mut types, findings) {
            Ok(()) => findings.extend(missing_end.map(found::missing_semicolon)),
            Err(error) => {
                findings.push(Finding { is_local, ..*error });
                syntax.unreadable.push(name);
            }
        }
    }
    items::read_bodies(&mut syntax.rules, &syntax.unreadable, bodies, findings);
    syntax
}

fn split(
    cursor: &mut Cursor,
    unreadable: &mut Vec<String>,
    findings: &mut Vec<Finding>,
) -> Vec<Declaration> {
    let mut declarations = Vec::new();
    while !cursor.is_done() {
        match head(cursor) {
            Ok((attributes, visibility, keyword)) => {
                let (rest, missing_end) = take_to_end(cursor);
                declarations.push(Declaration {
                    attributes,
                    visibility,
                    keyword,
                    rest,
                    missing_end,
                });
            }
            Err(error) => {
                findings.push(*error);
                // The name is the first word if the keyword is missing, and the second if it is wrong.
                let mut words = cursor.clone();
                unreadable.extend((0..2).map_while(|_| words.ident("").ok()).map(|it| unraw(&it)));
                if !cursor.eat_punct(';') {
                    cursor.next();
                    take_to_end(cursor);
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

/// Takes the rest of a declaration and its `;`. If that is missing, the next declaration ends it,
/// and its place is given too.
pub(super) fn take_to_end(cursor: &mut Cursor) -> (Cursor, Option<Span>) {
    let mut is_first = true;
    let rest = cursor.take_until(|at| {
        let may_be_name = std::mem::take(&mut is_first) && at.is_punct(1, '=');
        at.is_punct(0, ';') || (!may_be_name && starts_declaration(at))
    });
    (rest, (!cursor.eat_punct(';')).then(|| cursor.previous()))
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
    let Declaration { attributes, visibility, keyword, mut rest, .. } = declaration;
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
    let passed = attributes::none(attributes, findings);
    if keyword == "fragment" {
        syntax.fragments.push(tokens::fragment(&mut rest, passed.may_be_unused)?);
    } else if keyword == "type" {
        type_declaration(&mut rest, &mut syntax.header, types)?;
    } else if rest.is_done() {
        return Err(rest.expected("a path to import"));
    } else {
        let declaration = std::iter::once(keyword.into()).chain(rest.rest()).collect();
        syntax.header.uses.push(Import { lints: passed.lints, declaration });
    }
    Ok(())
}

fn type_declaration(cursor: &mut Cursor, header: &mut Header, seen: &mut Vec<Ident>) -> Parsed<()> {
    let name = cursor.ident("`Input`, `Token` or `Error`")?;
    cursor.punct('=', "`=` and a type")?;
    let ty = cursor.take_type(&[], "a type")?;
    cursor.finish("`;`")?;
    let is_input = |name: &Ident| name == "Input" || name == "Token";
    if let Some(first) =
        seen.iter().find(|&first| *first == name || (is_input(first) && is_input(&name)))
    {
        return Err(found::second_type(&name, first).into());
    }
    match (name.to_string().as_str(), ty.to_string().replace(' ', "").as_str()) {
        ("Error", _) => {
            signature::check_error(&ty, &header.generics)?;
            header.error = Some(ty);
        }
        ("Token", _) => header.input = Input::Tokens(ty),
        ("Input", "str") => header.input = Input::Text,
        ("Input", "[u8]") => header.input = Input::Bytes,
        ("Input", other) => {
            // Bytes were meant, so that byte literals are no more errors.
            header.input = if other.contains("u8") { Input::Bytes } else { Input::Text };
            return Err(found::unknown_input(&name).into());
        }
        _ => return Err(found::unknown_type(&name).into()),
    }
    let options = &header.options;
    if name == "Token" && (options.ignore_case || options.keep_bom) {
        let option = if options.ignore_case { "`#![ignore_case]`" } else { "`#![keep_bom]`" };
        return Err(found::needs_text(name.span(), option).into());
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
            if cursor.is_punct(0, '\'') || cursor.is_punct(1, ':') {
                return Err(signatures::generic_rule(cursor.span()).into());
            }
            let parameter = name(cursor, "the name of a template parameter, or `>`")?;
            signature::distinct(&parameter, template.iter())?;
            template.push(parameter);
            cursor.eat_punct(',');
        }
    }
    let params = cursor.eat_group(Delimiter::Parenthesis);
    let params = params.as_ref().map_or(Ok(Vec::new()), signature::params)?;
    let output = signature::output(cursor)?;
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
