//! The options and the `mod` line.

use super::cursor::Cursor;
use super::{attributes, declarations, Parsed};
use crate::findings::{syntax as found, Finding};
use crate::model::{Generic, Header, Input, Param};
use proc_macro2::{Delimiter, Group, TokenStream};

pub(super) fn parse(cursor: &mut Cursor, findings: &mut Vec<Finding>) -> Parsed<Header> {
    let mut listed = attributes::take(cursor, true)?;
    listed.extend(attributes::take(cursor, false)?);
    listed.extend(attributes::take(cursor, true)?);
    let (options, passed) = attributes::options(listed, findings);
    let visibility = cursor.visibility();
    if !cursor.eat_word("mod") {
        return Err(found::no_header(cursor.span()).into());
    }
    let mut header = Header {
        options,
        docs: passed.docs,
        attributes: passed.lints,
        visibility,
        name: cursor.ident("the name of the module")?,
        generics: Vec::new(),
        state: Vec::new(),
        uses: Vec::new(),
        input: Input::Text,
        error: None,
    };
    let mut rest = declarations::take_to_end(cursor, findings);
    findings.extend(state(&mut rest, &mut header).err().map(|error| *error));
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
        header.state = params(&group)?;
    }
    if let Some(param) = header.state.iter().find(|param| param.mutable) {
        return Err(found::mutable_state(&param.name).into());
    }
    cursor.finish("`;` after the module's name")
}

fn generic(declaration: TokenStream) -> Generic {
    let mut cursor = Cursor::new(declaration.clone(), proc_macro2::Span::call_site());
    cursor.eat_word("const");
    Generic { name: cursor.ident("a name").ok(), declaration }
}

/// Reads `(name: Type, ...)`.
pub(super) fn params(group: &Group) -> Parsed<Vec<Param>> {
    let mut cursor = Cursor::inside(group);
    let mut params = Vec::new();
    while !cursor.is_done() {
        let mutable = cursor.eat_word("mut");
        let name = cursor.ident("the name of a parameter")?;
        cursor.punct(':', "`:` and the parameter's type")?;
        params.push(Param { mutable, name, ty: cursor.take_type(&[','], "a type")? });
        cursor.eat_punct(',');
    }
    Ok(params)
}
