//! `token`, `skip` and `fragment`.

use super::attributes::TokenMarks;
use super::cursor::Cursor;
use super::{declarations, literal, signature, spell_literal, Literal, Parsed, TokenDeclaration};
use crate::findings::syntax as found;
use crate::model::{Fragment, Input, Location, Matcher, Role, Scanner, Token};
use crate::rust::unraw;
use proc_macro2::{Ident, TokenTree};

const METACHARACTERS: &[u8] = br"\.+*?()|[]{}^$";

pub(super) fn token(
    keyword: &Ident,
    marks: TokenMarks,
    cursor: &mut Cursor,
    input: &Input,
) -> Parsed<TokenDeclaration> {
    let role = match (keyword == "skip", marks.contextual) {
        (true, Some(mark)) => return Err(found::contextual_skip(mark).into()),
        (true, None) if input.is_outside() => {
            return Err(found::outside_skip(keyword.span()).into())
        }
        (false, Some(mark)) if input.is_outside() => {
            return Err(found::needs_text(mark, "`#[contextual]`").into())
        }
        (true, None) => Role::Skip,
        (false, Some(_)) => Role::Contextual,
        (false, None) => Role::Ordinary,
    };
    let (at, is_named) = (cursor.span().into(), cursor.is_ident(0));
    let (name, matcher) = if is_named {
        let name = unraw(&declarations::name(cursor, "the name of the token")?);
        (name, if input.is_outside() { outside(cursor)? } else { defined(cursor, input)? })
    } else if role == Role::Skip {
        ("skip".to_owned(), pattern(cursor, input)?)
    } else {
        let text = quoted(cursor, input, "the name of the token, or a literal")?.bytes;
        let name = spell_literal(&text);
        (name, if input.is_outside() { outside(cursor)? } else { Matcher::Literal(text) })
    };
    let scanner = cursor.eat_word("with").then(|| scanner(cursor)).transpose()?;
    cursor.finish("`;`")?;
    let token = Token { name, is_named, label: marks.label, role, matcher, scanner, at };
    Ok(TokenDeclaration { token, may_be_unused: marks.may_be_unused })
}

pub(super) fn fragment(cursor: &mut Cursor, may_be_unused: bool) -> Parsed<Fragment> {
    let name = cursor.ident("the name of the fragment")?;
    let span = cursor.peek(1).map_or(name.span(), TokenTree::span);
    let regex = match defined(cursor, &Input::Bytes)? {
        Matcher::Pattern { regex, .. } => regex,
        Matcher::Literal(bytes) => escape(&bytes),
        Matcher::End | Matcher::Outside { .. } => String::new(),
    };
    cursor.finish("`;`")?;
    Ok(Fragment { name: unraw(&name), at: name.span().into(), regex, span, may_be_unused })
}

/// The pattern that matches exactly `bytes`.
fn escape(bytes: &[u8]) -> String {
    match std::str::from_utf8(bytes) {
        Ok(text) => regex_syntax::escape(text),
        Err(_) => bytes.iter().map(|byte| format!("\\x{byte:02X}")).collect::<Vec<_>>().concat(),
    }
}

fn defined(cursor: &mut Cursor, input: &Input) -> Parsed<Matcher> {
    if cursor.is_arrow(0) {
        return Err(found::typed_text_token(cursor.span()).into());
    }
    cursor.punct('=', "`=` and a pattern")?;
    pattern(cursor, input)
}

fn pattern(cursor: &mut Cursor, input: &Input) -> Parsed<Matcher> {
    let is_char = literal::is_char(cursor);
    let Literal { bytes, is_raw, at, .. } =
        quoted(cursor, input, r#"a pattern, such as `r"[0-9]+"`"#)?;
    let text = String::from_utf8_lossy(&bytes).into_owned();
    if is_raw {
        Ok(Matcher::Pattern { regex: text, span: at.first })
    } else if !is_char && bytes.iter().any(|byte| METACHARACTERS.contains(byte)) {
        Err(found::cooked_pattern(at, &text, &escape(&bytes)).into())
    } else {
        Ok(Matcher::Literal(bytes))
    }
}

fn quoted(cursor: &mut Cursor, input: &Input, wanted: &str) -> Parsed<Literal> {
    let literal = literal::eat_quoted(cursor).ok_or_else(|| cursor.expected(wanted))?;
    match literal.fault(input) {
        Some(finding) => Err(finding.into()),
        None => Ok(literal),
    }
}

impl Literal {
    /// Why this can't be a token of `input`.
    pub(crate) fn fault(&self, input: &Input) -> Option<crate::findings::Finding> {
        if self.bytes.is_empty() {
            Some(found::empty_literal(self.at))
        } else if self.is_bytes && matches!(input, Input::Text) {
            Some(found::bytes_in_text(self.at))
        } else {
            None
        }
    }
}

fn scanner(cursor: &mut Cursor) -> Parsed<Scanner> {
    let first = cursor.span();
    if cursor.is_done() {
        return Err(cursor.expected("the path of a scanner function"));
    }
    let path = cursor.rest();
    Ok(Scanner { path, at: Location { first, last: cursor.previous() } })
}

fn outside(cursor: &mut Cursor) -> Parsed<Matcher> {
    let wanted = "`=` and a Rust pattern, such as `= Tok::Plus`";
    let ty = signature::output(cursor)?;
    cursor.punct('=', wanted)?;
    let value = match ty {
        Some(ty) => {
            Some((ty, cursor.pop_block().ok_or_else(|| found::no_token_value(cursor.span()))?))
        }
        None => None,
    };
    if literal::eat_quoted(&mut cursor.clone()).is_some_and(|literal| literal.is_raw) {
        return Err(found::needs_text(cursor.span(), "a regex pattern").into());
    }
    let pattern = cursor.take_until(|at| at.is_word(0, "if")).rest();
    if pattern.is_empty() {
        return Err(cursor.expected(wanted));
    }
    // Braces after a name are a struct's fields, and after other brackets can only be a value.
    if let [.., TokenTree::Group(_), TokenTree::Group(block)] =
        &pattern.clone().into_iter().collect::<Vec<_>>()[..]
    {
        return Err(found::untyped_token_value(block.span()).into());
    }
    Ok(Matcher::Outside { pattern, guard: cursor.rest(), value })
}
