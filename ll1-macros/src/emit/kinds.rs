//! The enum `tree::Kind`, and the numbers by which a parser names its variants.
//!
//! The runtime numbers error text 0, then the tokens, then text that no skip stands for, then the
//! rules.

use super::names::{Names, Unique};
use ll1_analysis::model::{Grammar, Role, RuleId};
use ll1_analysis::rust::unraw;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

/// The number of the nodes of `rule`.
pub fn of_rule(grammar: &Grammar, rule: RuleId) -> Literal {
    Literal::usize_unsuffixed(grammar.tokens.len() + 1 + rule.0)
}

#[derive(Clone)]
struct Kind {
    variant: Ident,
    name: String,
    class: TokenStream,
    docs: String,
}

/// The enum and its table.
pub fn kinds(grammar: &Grammar, rt: &TokenStream) -> TokenStream {
    let numbered = numbered(grammar);
    let rows = numbered.iter().map(|Kind { variant, name, class, .. }| {
        quote!(#rt::KindInfo(Self::#variant, #name, #rt::Class::#class))
    });
    let first_skip = numbered.iter().position(|kind| kind.variant == "Skip");
    let distinct = numbered
        .iter()
        .enumerate()
        .filter(|&(number, kind)| kind.variant != "Skip" || Some(number) == first_skip);
    let variants = distinct.map(|(number, Kind { variant, docs, .. })| {
        let number = Literal::usize_unsuffixed(number);
        quote!(#[doc = #docs] #variant = #number)
    });
    quote! {
        /// What a node of a tree stands for.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[allow(non_camel_case_types)]
        #[non_exhaustive]
        #[repr(u16)]
        pub enum Kind { #(#variants,)* }

        impl #rt::SyntaxKind for Kind {
            const KINDS: &'static [#rt::KindInfo<Self>] = &[#(#rows),*];

            fn number(self) -> ::core::primitive::u16 {
                self as _
            }
        }
    }
}

fn numbered(grammar: &Grammar) -> Vec<Kind> {
    let mut unique = Unique::default();
    let mut kind = |variant: String, name: &str, class, docs| Kind {
        variant: unique.ident(variant),
        name: name.to_owned(),
        class,
        docs,
    };
    let error = kind("Error".into(), "error", quote!(Error), "Text that is set aside.".into());
    let skip = kind("Skip".into(), "skip", quote!(Skipped), "Skipped text with no name.".into());
    let names = Names::of(grammar);
    // Rules are named first, so that they keep their names where a token has the same.
    let rules = grammar.rules.iter().zip(&names.rules).map(|(rule, function)| {
        let docs = format!("The rule `{}`.", rule.name);
        kind(camel_case(&unraw(function)), &rule.name, quote!(Rule), docs)
    });
    let rules: Vec<_> = rules.collect();
    let tokens = grammar.tokens.iter().zip(&names.tokens).map(|(token, constant)| {
        let docs = format!(
            "The token `` {} ``.",
            token.name.escape_debug().to_string().replace("\\\"", "\"")
        );
        match token.role {
            Role::End => error.clone(),
            Role::Skip if !token.is_named => skip.clone(),
            Role::Skip => kind(unraw(constant), &token.name, quote!(Skipped), docs),
            _ => kind(unraw(constant), &token.name, quote!(Token), docs),
        }
    });
    tokens.chain([skip.clone()]).chain(rules).collect()
}

/// `after_var` as `AfterVar`. A name that would then be no identifier stays as it is.
fn camel_case(name: &str) -> String {
    let capitalised = |word: &str| {
        let mut letters = word.chars();
        letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
    };
    let camel = name.split('_').map(capitalised).collect::<Vec<String>>().concat();
    if camel.starts_with(char::is_alphabetic) && camel != "Self" {
        camel
    } else {
        name.to_owned()
    }
}
