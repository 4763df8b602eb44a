//! Tells the kind of an outside lexer's token.

use super::names::Names;
use super::{code, types};
use ll1_analysis::model::{Grammar, Matcher};
use proc_macro2::TokenStream;

/// The function `__kind_of`, for tokens of type `ty`.
pub fn classifier(grammar: &Grammar, names: &Names, ty: &TokenStream) -> TokenStream {
    let arms =
        grammar.tokens.iter().zip(&names.tokens).filter_map(|(token, name)| match &token.matcher {
            Matcher::Outside { pattern, guard, .. } => {
                Some(code!(#pattern #guard => __lex::#name,))
            }
            _ => None,
        });
    let (generics, ty) = (types::generics(&grammar.header), types::of_input(ty));
    code! {
        #[allow(unused_variables, unused_mut)]
        fn __kind_of #generics(token: &#ty) -> __rt::Kind {
            match token {
                #(#arms)*
                #[allow(unreachable_patterns)]
                _ => __rt::INVALID,
            }
        }
    }
}
