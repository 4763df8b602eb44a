//! How the grammar's state gets from an entry point to the rules. What the entry point takes by
//! value stays there, and the rules borrow it.

use super::code;
use ll1_analysis::model::{Header, Param};
use ll1_analysis::rust::{self, is_punct, is_word, unraw};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// Whether `param` is taken by value, and never changes.
fn is_lent(param: &Param) -> bool {
    !param.mutable && !rust::is_reference(&param.ty)
}

/// The name under which rules pass `param` on.
fn passed(param: &Param) -> Ident {
    match is_lent(param) {
        true => Ident::new(&format!("lent_{}", unraw(&param.name)), Span::mixed_site()),
        false => param.name.clone(),
    }
}

/// The type as which they do. A `&mut` is borrowed only for the call.
fn passed_type(param: &Param) -> TokenStream {
    let (ty, tokens) = (&param.ty, param.ty.clone().into_iter().collect::<Vec<_>>());
    let after_lifetime = if is_punct(&tokens, 1, '\'') { 3 } else { 1 };
    if !rust::is_reference(ty) {
        let mutable = param.mutable.then(|| quote!(mut));
        quote!(&#mutable (#ty))
    } else if is_word(&tokens, after_lifetime, "mut") {
        let borrowed = &tokens[after_lifetime..];
        quote!(&#(#borrowed)*)
    } else {
        ty.clone()
    }
}

/// The statements with which an entry point borrows what it takes by value.
pub fn lend(header: &Header) -> TokenStream {
    let lend = |param: &Param| {
        let (name, passed) = (&param.name, passed(param));
        match param.mutable {
            true => code!(let #passed = &mut { #name };),
            false => code!(let #passed = &#name;),
        }
    };
    header.state.iter().filter(|param| !rust::is_reference(&param.ty)).map(lend).collect()
}

/// The state as the parameters of a rule.
pub fn params(header: &Header) -> Vec<TokenStream> {
    let declare = |param| {
        let (name, ty) = (passed(param), passed_type(param));
        quote!(#[allow(unused_variables)] #name: #ty)
    };
    header.state.iter().map(declare).collect()
}

/// The statements with which a rule gives what is lent the user's names.
pub fn receive(header: &Header) -> TokenStream {
    let receive = |param: &Param| {
        let (name, passed) = (&param.name, passed(param));
        code!(#[allow(unused_variables)] let #name = __rt::lent(#passed).get();)
    };
    header.state.iter().filter(|param| is_lent(param)).map(receive).collect()
}

/// The state as the arguments of a rule.
pub fn arguments(header: &Header) -> Vec<TokenStream> {
    header.state.iter().map(passed).map(|name| quote!(#name)).collect()
}
