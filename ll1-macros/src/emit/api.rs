//! The module that users call.

use super::code;
use super::names::escaped;
use super::types::{self, two_levels_down};
use ll1_analysis::model::{Grammar, Header, Signature};
use ll1_analysis::rust::unraw;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

pub struct Api<'a> {
    pub header: &'a Header,
    pub entries: Vec<&'a Signature>,
    /// `None` if the grammar has errors, and the functions are only signatures.
    pub grammar: Option<&'a Grammar>,
}

/// The families of entry points.
#[derive(Clone, Copy)]
enum Family {
    Whole,
    Prefix,
}

impl Api<'_> {
    pub fn module(&self) -> TokenStream {
        let Header { docs, attributes, visibility, name, .. } = self.header;
        let (whole, prefix) = (self.family(Family::Whole), self.family(Family::Prefix));
        let listing = self.listing();
        quote! {
            #docs
            #[doc = #listing]
            #attributes
            #[allow(dead_code, unused_imports, non_snake_case, private_interfaces, private_bounds)]
            #[allow(unreachable_pub, clippy::all, clippy::pedantic, clippy::nursery)]
            #visibility mod #name {
                pub use self::__whole::*;

                mod __whole { #whole }

                /// Parsers that stop at the first token that can't continue.
                pub mod prefix { #prefix }

                pub(super) struct __Entry {}
            }
        }
    }

    /// The grammar without its actions, for the module's documentation.
    fn listing(&self) -> String {
        let Some(grammar) = self.grammar else {
            return "A parser whose grammar has errors.".to_owned();
        };
        let rules: Vec<_> = grammar.rules.iter().map(|rule| grammar.printer().rule(rule)).collect();
        let summary = if self.header.docs.is_empty() {
            "A parser, generated from the grammar below."
        } else {
            ""
        };
        format!("{summary}\n\n# Grammar\n\n```text\n{}\n```", rules.join("\n"))
    }

    /// Each family is a module two levels below the call, so that none of ours is in its scope.
    fn family(&self, family: Family) -> TokenStream {
        let uses = self.header.uses.iter().map(two_levels_down);
        let functions = self.entries.iter().map(|signature| self.function(signature, family));
        quote! {
            use super::super::*;
            #(#uses;)*
            #(#functions)*
        }
    }

    fn function(&self, signature: &Signature, family: Family) -> TokenStream {
        let rt = two_levels_down(&types::runtime(self.header));
        let name = escaped(&unraw(&signature.ident), signature.ident.span());
        let generics = two_levels_down(&types::generics(self.header));
        let input = two_levels_down(&types::input(self.header, &types::runtime(self.header)));
        let (params, arguments) = entry_params(self.header, signature);
        let (params, input_name) = (two_levels_down(&params), input_name(self.header, signature));
        let value = two_levels_down(&types::output(signature));
        let error = two_levels_down(&types::error(self.header, &types::runtime(self.header)));
        let (value, extent, keep) = match family {
            Family::Whole => (value, quote!(Whole), code!(.map(|(value, _)| value))),
            Family::Prefix => {
                (quote!((#value, ::core::primitive::usize)), quote!(Prefix), quote!())
            }
        };
        let (entry, turbofish) = (entry_name(signature), types::turbofish(self.header));
        let body = match self.grammar {
            Some(_) => {
                quote!(super::__Entry::#entry #turbofish(#rt::Extent::#extent, #input_name #(, #arguments)*) #keep)
            }
            None => quote!(let _ = (#(#arguments),*); ::core::unreachable!()),
        };
        let docs = docs(signature, family);
        let is_public = signature.visibility.to_string() == "pub";
        let visibility = if is_public { quote!(pub) } else { quote!(pub(crate)) };
        quote! {
            #docs
            #visibility fn #name #generics(#input_name: #input #params) -> #rt::Result<#value, #rt::ParseError<#error>> {
                #body
            }
        }
    }
}

fn docs(signature: &Signature, family: Family) -> TokenStream {
    let name = unraw(&signature.ident);
    let (written, errors) = (&signature.docs, "\n# Errors\n\nStops at the first error.");
    let summary = match family {
        Family::Whole if !written.is_empty() => return quote!(#written #[doc = #errors]),
        Family::Whole => format!("Parses the whole input as `{name}`."),
        Family::Prefix => format!(
            "Parses the start of the input as `{name}`, and gives where its last token ends."
        ),
    };
    quote!(#[doc = #summary] #[doc = #errors])
}

/// The function of `__Entry` that all the families of a rule call.
pub fn entry_name(signature: &Signature) -> Ident {
    format_ident!("parse_{}", unraw(&signature.ident), span = Span::call_site())
}

/// `input`, unless that is taken.
pub fn input_name(header: &Header, signature: &Signature) -> Ident {
    let is_taken = header.state.iter().chain(&signature.params).any(|param| param.name == "input");
    Ident::new(if is_taken { "__input" } else { "input" }, Span::mixed_site())
}

/// What an entry point takes after its input, each with a comma before it, and their names.
pub fn entry_params<'a>(
    header: &'a Header,
    signature: &'a Signature,
) -> (TokenStream, Vec<&'a Ident>) {
    let params = header.state.iter().chain(&signature.params);
    let (names, types): (Vec<_>, Vec<_>) = params.map(|param| (&param.name, &param.ty)).unzip();
    (quote!(#(, #names: #types)*), names)
}
