//! Parameters and types. What Rust would refuse in each generated function is refused here, once.

use super::cursor::Cursor;
use super::Parsed;
use crate::findings::{signatures as found, syntax::keyword_binding};
use crate::model::{Generic, Param};
use crate::rust::{self, is_reserved, unraw};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

/// Reads `(name: Type, ...)`.
pub(super) fn params(group: &Group) -> Parsed<Vec<Param>> {
    let mut cursor = Cursor::inside(group);
    let mut params: Vec<Param> = Vec::new();
    while !cursor.is_done() {
        let mutable = cursor.eat_word("mut");
        let mut name = value_name(&mut cursor, "the name of a parameter")?;
        if name == "_" {
            // Generated code passes parameters on, so each needs a name.
            name = Ident::new(&format!("_{}", params.len()), Span::mixed_site());
        }
        distinct(&name, params.iter().map(|param| &param.name))?;
        cursor.punct(':', "`:` and the parameter's type")?;
        params.push(Param { mutable, name, ty: cursor.take_type(&[','], "a type")? });
        cursor.eat_punct(',');
    }
    Ok(params)
}

/// Takes the name of a parameter or a binding.
pub(super) fn value_name(cursor: &mut Cursor, wanted: &str) -> Parsed<Ident> {
    let name = cursor.ident(wanted)?;
    if is_reserved(&name) {
        return Err(keyword_binding(&name).into());
    }
    Ok(name)
}

/// Fails if a parameter has the name of an `earlier` one.
pub(super) fn distinct<'a>(
    name: &Ident,
    mut earlier: impl Iterator<Item = &'a Ident>,
) -> Parsed<()> {
    match earlier.find(|first| unraw(first) == unraw(name)) {
        Some(first) => Err(found::repeated_parameter(name, first).into()),
        None => Ok(()),
    }
}

/// Takes `-> Type`, if that comes next.
pub(super) fn output(cursor: &mut Cursor) -> Parsed<Option<TokenStream>> {
    if !cursor.eat_arrow() {
        return Ok(None);
    }
    let first = cursor.span();
    let ty = cursor.take_type(&['='], "a type")?;
    if let Some(keyword) = rust::mention(&ty, |name| name == "impl") {
        return Err(found::opaque_value(keyword.span()).into());
    }
    if is_unsized(&ty) {
        return Err(found::unsized_value(cursor.since(first)).into());
    }
    Ok(Some(ty))
}

fn is_unsized(ty: &TokenStream) -> bool {
    match &ty.clone().into_iter().collect::<Vec<_>>()[..] {
        [TokenTree::Ident(only)] => only == "str",
        [TokenTree::Ident(first), ..] => first == "dyn",
        [TokenTree::Group(only)] if only.delimiter() == Delimiter::Bracket => {
            let mut inside = Cursor::inside(only);
            inside.take_until(|at| at.is_punct(0, ';'));
            inside.is_done()
        }
        _ => false,
    }
}

/// Fails unless `ty`, the `type Error`, is the same for every input and every call.
pub(super) fn check_error(ty: &TokenStream, generics: &[Generic]) -> Parsed<()> {
    if let Some(at) = rust::borrow(ty, &["static"]) {
        return Err(found::borrowing_error(at).into());
    }
    let names = || generics.iter().filter_map(|generic| generic.name.as_ref());
    match rust::mention(ty, |used| names().any(|name| unraw(name) == used)) {
        Some(name) => Err(found::generic_error(&name).into()),
        None => Ok(()),
    }
}
