//! The parts of signatures that come from the grammar's header.

use ll1_analysis::model::{Header, Input, Signature};
use ll1_analysis::rust::{self, of_input};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// The path of the runtime's private module, as written beside the call.
pub fn runtime(header: &Header) -> TokenStream {
    let Some(path) = &header.options.crate_path else { return quote!(::ll1::__private) };
    quote!(#path::__private)
}

/// Imports the runtime as `__rt` into a module beside the call, and nothing else of the user's.
pub fn runtime_in_module(header: &Header) -> TokenStream {
    let rt = two_levels_down(&runtime(header));
    if header.options.crate_path.is_none() {
        return quote!(use #rt as __rt;);
    }
    quote! {
        #[allow(unused_imports)]
        mod __beside {
            use super::super::*;
            pub use #rt as __rt;
        }
        use self::__beside::__rt;
    }
}

/// `code` as written beside the call, with `self::` and `super::` fit for a module in a module.
pub fn two_levels_down(code: &TokenStream) -> TokenStream {
    rust::rewrite(code, &|tokens, index| {
        let is_first = rust::starts_path(tokens, index) && !rust::follows_path(tokens, index);
        match &tokens[index] {
            TokenTree::Ident(word) if is_first && word == "self" => Some((quote!(super::super), 1)),
            TokenTree::Ident(word) if is_first && word == "super" => {
                Some((quote!(super::super::super), 1))
            }
            _ => None,
        }
    })
}

/// `<'input, ...>`. The user may declare `'input` too, to give it bounds.
pub fn generics(header: &Header) -> TokenStream {
    let declared = header.generics.iter().map(|generic| &generic.declaration);
    let is_input = |declaration: &TokenStream| {
        let tokens: Vec<_> = declaration.clone().into_iter().collect();
        rust::lifetime(&tokens, 0).is_some_and(|name| name == "input")
    };
    let input = (!declared.clone().any(is_input)).then(|| quote!('input));
    let all = input.iter().chain(declared);
    quote!(<#(#all),*>)
}

/// The generic arguments with which one generated function calls another.
pub fn turbofish(header: &Header) -> Option<TokenStream> {
    let names: Vec<_> =
        header.generics.iter().filter_map(|generic| generic.name.as_ref()).collect();
    (!names.is_empty()).then(|| quote!(::<#(#names),*>))
}

/// The error of a failed action.
pub fn error(header: &Header, rt: &TokenStream) -> TokenStream {
    header.error.clone().unwrap_or_else(|| quote!(#rt::String))
}

/// What an entry point takes as its input.
pub fn input(header: &Header, rt: &TokenStream) -> TokenStream {
    match &header.input {
        Input::Text => quote!(&'input ::core::primitive::str),
        Input::Bytes => quote!(&'input [::core::primitive::u8]),
        Input::Tokens(token) => {
            let (token, error) = (of_input(token), error(header, rt));
            let policy = if header.error.is_some() { quote!(Convert) } else { quote!(Discard) };
            quote!(impl ::core::iter::IntoIterator<Item = impl #rt::Item<#token, #rt::#policy, #error>>)
        }
    }
}

/// What `tree::` gives, where `kind` is the path of the grammar's kinds.
pub fn tree(header: &Header, kind: &TokenStream, rt: &TokenStream) -> TokenStream {
    let error = error(header, rt);
    match header.input {
        Input::Text => quote!(#rt::Tree<'input, #kind, #rt::str, #error>),
        Input::Bytes => quote!(#rt::Tree<'input, #kind, [::core::primitive::u8], #error>),
        Input::Tokens(_) => quote!(#rt::Tree<'static, #kind, (), #error>),
    }
}

/// What `recovering::` gives for a rule.
pub fn recovered(header: &Header, signature: &Signature, rt: &TokenStream) -> TokenStream {
    let (value, error) = (output(signature), error(header, rt));
    quote!((#rt::Option<#value>, #rt::Vec<#rt::ParseError<#error>>))
}

/// The type of a rule's value.
pub fn output(signature: &Signature) -> TokenStream {
    signature.output.as_ref().map_or_else(|| quote!(()), of_input)
}
