//! The module that users call.

use super::names::escaped;
use super::types::{self, two_levels_down};
use super::{code, kinds};
use ll1_analysis::model::{Grammar, Header, Signature};
use ll1_analysis::rust::unraw;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

pub struct Api<'a> {
    pub header: &'a Header,
    pub entries: Vec<&'a Signature>,
    pub grammar: &'a Grammar,
    /// Whether the grammar has errors, so that the functions are only signatures.
    pub is_stub: bool,
    /// Whether some rule has a `#[recover]` alternative.
    pub recovers: bool,
    /// Whether some condition reads the state, so that a tree needs it too.
    pub tests_state: bool,
}

/// The families of entry points.
#[derive(Clone, Copy)]
pub enum Family {
    Whole,
    Prefix,
    Tree,
    Recovering,
}

impl Api<'_> {
    pub fn module(&self) -> TokenStream {
        let Header { docs, attributes, visibility, name, .. } = self.header;
        let (whole, prefix) = (self.family(Family::Whole), self.family(Family::Prefix));
        let (listing, scope, tolerant) = (self.listing(), self.scope(), self.tolerant_families());
        quote! {
            #docs
            #[doc = #listing]
            #attributes
            #[allow(dead_code, unused_imports, non_snake_case, private_interfaces, private_bounds)]
            #[allow(unreachable_pub, clippy::all, clippy::pedantic, clippy::nursery)]
            #visibility mod #name {
                pub use self::__whole::*;

                #scope

                mod __whole { #whole }

                /// Parsers that stop at the first token that can't continue.
                pub mod prefix { #prefix }

                #tolerant

                pub(super) struct __Entry {}
            }
        }
    }

    /// The grammar without its actions, for the module's documentation.
    fn listing(&self) -> String {
        if self.is_stub {
            return "A parser whose grammar has errors.".to_owned();
        }
        let grammar = self.grammar;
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
        let functions = self.entries.iter().map(|signature| self.function(signature, family));
        quote! {
            use super::__scope::*;
            #(#functions)*
        }
    }

    /// The names that signatures see. They reach a family by a glob, so its functions may share them.
    fn scope(&self) -> TokenStream {
        let uses = self.header.uses.iter().map(|import| two_levels_down(&import.declaration));
        quote! {
            mod __scope {
                pub(super) use super::super::*;
                #(pub(super) #uses;)*
            }
        }
    }

    fn function(&self, signature: &Signature, family: Family) -> TokenStream {
        let (header, rt) = (self.header, types::runtime(self.header));
        let name = escaped(&unraw(&signature.ident), signature.ident.span());
        let (generics, input) = (types::generics(header), types::input(header, &rt));
        let (params, arguments) = entry_params(header, signature, family, self.tests_state);
        let (value, error) = (types::output(signature), types::error(header, &rt));
        let result = |value| quote!(#rt::Result<#value, #rt::ParseError<#error>>);
        let (output, extent, keep) = match family {
            Family::Whole => {
                (result(value), quote!(#rt::Extent::Whole,), code!(.map(|(value, _)| value)))
            }
            Family::Prefix => (
                result(quote!((#value, ::core::primitive::usize))),
                quote!(#rt::Extent::Prefix,),
                quote!(),
            ),
            Family::Tree => (types::tree(header, &quote!(__Kind), &rt), quote!(), quote!()),
            Family::Recovering => (types::recovered(header, signature, &rt), quote!(), quote!()),
        };
        let [generics, input, params, output, extent] =
            [generics, input, params, output, extent].map(|code| two_levels_down(&code));
        let (entry, turbofish) = (entry_name(signature, family), types::turbofish(header));
        let input_name = input_name(header, signature);
        let body = match self.is_stub {
            false => {
                quote!(super::__Entry::#entry #turbofish(#extent #input_name #(, #arguments)*) #keep)
            }
            true => quote!(let _ = (#(#arguments),*); ::core::unreachable!()),
        };
        let docs = docs(signature, family);
        let is_public = signature.visibility.to_string() == "pub";
        let visibility = if is_public { quote!(pub) } else { quote!(pub(crate)) };
        quote! {
            #docs
            #visibility fn #name #generics(#input_name: #input #params) -> #output { #body }
        }
    }

    /// `tree` and `recovering`, if the grammar asks for them.
    fn tolerant_families(&self) -> TokenStream {
        let tree = self.header.options.tree.then(|| {
            let functions = self.family(Family::Tree);
            let kinds = kinds::kinds(self.grammar, &quote!(super::__tree::__rt));
            let rt = two_levels_down(&types::runtime(self.header));
            quote! {
                mod __tree {
                    use super::tree::Kind as __Kind;
                    pub(super) use #rt as __rt;
                    #functions
                }

                /// Parsers that run no actions, never fail, and give a lossless tree.
                pub mod tree {
                    pub use super::__tree::*;
                    #kinds
                }
            }
        });
        let recovering = self.recovers.then(|| self.family(Family::Recovering)).into_iter();
        quote! {
            #tree
            #(
                /// Parsers that go on after an error, and give all errors.
                pub mod recovering { #recovering }
            )*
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
        Family::Tree => {
            let summary = format!("The tree of the whole input as `{name}`, with all its errors.");
            return quote!(#[doc = #summary]);
        }
        Family::Recovering => {
            let summary = format!("The value of the whole input as `{name}`, and all its errors.");
            return quote!(#[doc = #summary]);
        }
    };
    quote!(#[doc = #summary] #[doc = #errors])
}

/// The function of `__Entry` that a family calls for a rule.
pub fn entry_name(signature: &Signature, family: Family) -> Ident {
    let verb = match family {
        Family::Whole | Family::Prefix => "parse",
        Family::Tree => "tree",
        Family::Recovering => "recover",
    };
    format_ident!("{verb}_{}", unraw(&signature.ident), span = Span::call_site())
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
    family: Family,
    tests_state: bool,
) -> (TokenStream, Vec<&'a Ident>) {
    let is_tree = matches!(family, Family::Tree);
    // Only the state can tell a tree's caller which types the grammar's generics stand for.
    let needs_state = !is_tree || tests_state || types::turbofish(header).is_some();
    let state = header.state.iter().filter(|_| needs_state);
    let params = state.chain(signature.params.iter().filter(|_| !is_tree));
    let (names, types): (Vec<_>, Vec<_>) = params.map(|param| (&param.name, &param.ty)).unzip();
    (quote!(#(, #names: #types)*), names)
}
