//! The options and the `mod` line.

use super::cursor::Cursor;
use super::{attributes, declarations, signature, Parsed};
use crate::findings::{signatures, syntax as found, Finding};
use crate::model::{Generic, Header, Input};
use crate::rust::is_reserved;
use proc_macro2::{Delimiter, TokenStream};

pub(super) fn parse(cursor: &mut Cursor, findings: &mut Vec<Finding>) -> Parsed<Header> {
    let mut listed = attributes::take(cursor, true)?;
    listed.extend(attributes::take(cursor, false)?);
    listed.extend(attributes::take(cursor, true)?);
    let (options, passed) = attributes::options(listed, findings);
    let visibility = cursor.visibility();
    if !cursor.eat_word("mod") {
        return Err(found::no_header(cursor.span()).into());
    }
    let name = cursor.ident("the name of the module")?;
    if name == "_" || is_reserved(&name) {
        return Err(signatures::keyword_module(&name).into());
    }
    if cursor.is_group(0, Delimiter::Brace) {
        return Err(signatures::module_with_braces(&name).into());
    }
    let mut header = Header {
        options,
        docs: passed.docs,
        attributes: passed.lints,
        visibility,
        name,
        generics: Vec::new(),
        state: Vec::new(),
        uses: Vec::new(),
        input: Input::Text,
        error: None,
    };
    let (mut rest, missing_end) = declarations::take_to_end(cursor);
    let mistake = state(&mut rest, &mut header).err().map(|error| *error);
    findings.extend(mistake.or(missing_end.map(found::missing_semicolon)));
    Ok(header)
}

fn state(cursor: &mut Cursor, header: &mut Header) -> Parsed<()> {
    if cursor.eat_punct('<') {
        while !cursor.eat_punct('>') {
            let declaration = cursor.take_type(&[',', '>'], "a generic parameter or `>`")?;
            header.generics.push(generic(declaration));
            cursor.eat_punct(',');
        }
    }
    if let Some(group) = cursor.eat_group(Delimiter::Parenthesis) {
        header.state = signature::params(&group)?;
    }
    if cursor.is_word(0, "where") {
        return Err(signatures::where_clause(cursor.span()).into());
    }
    cursor.finish("`;` after the module's name")
}

fn generic(declaration: TokenStream) -> Generic {
    let mut cursor = Cursor::new(declaration.clone(), proc_macro2::Span::call_site());
    cursor.eat_word("const");
    Generic { name: cursor.ident("a name").ok(), declaration }
}
