//! Tells the kind of an outside lexer's token.

use super::names::Names;
use super::{code, types};
use ll1_analysis::model::{Grammar, Matcher};
use ll1_analysis::rust::{self, is_punct, is_word};
use proc_macro2::TokenStream;

/// The function `__kind_of`, for tokens of type `ty`.
pub fn classifier(grammar: &Grammar, names: &Names, ty: &TokenStream) -> TokenStream {
    // A reference is matched as it is, because a pattern such as `"+"` doesn't see through a second.
    let is_reference = rust::is_reference(ty);
    let copy = is_reference.then(|| code!(*));
    let arms =
        grammar.tokens.iter().zip(&names.tokens).filter_map(|(token, name)| match &token.matcher {
            Matcher::Outside { pattern, guard, .. } => {
                let guard = (!guard.is_empty()).then(|| by_value(pattern, guard));
                let pattern = if is_reference { pattern.clone() } else { borrowing(pattern) };
                Some(code!(#pattern #guard => __lex::#name,))
            }
            _ => None,
        });
    let (generics, ty) = (types::generics(&grammar.header), rust::of_input(ty));
    code! {
        #[allow(unused_variables, unused_mut)]
        fn __kind_of #generics(token: &#ty) -> __rt::Kind {
            match #copy token {
                #(#arms)*
                #[allow(unreachable_patterns)]
                _ => __rt::INVALID,
            }
        }
    }
}

/// `pattern` without the `mut` and `ref` of its bindings, which then all borrow from the token.
fn borrowing(pattern: &TokenStream) -> TokenStream {
    rust::rewrite(pattern, &|tokens, index| {
        let is_mode = is_word(tokens, index, "ref") || is_word(tokens, index, "mut");
        (is_mode && !is_punct(tokens, index.wrapping_sub(1), '&')).then(|| (TokenStream::new(), 1))
    })
}

/// `guard`, with the bindings typed as in the token's block. They would move out of the token only
/// once the guard has passed, so it leaves the `match` before that.
fn by_value(pattern: &TokenStream, guard: &TokenStream) -> TokenStream {
    let condition = guard.clone().into_iter().skip(1);
    code! {
        if 'guard: {
            #[allow(unreachable_code, unreachable_patterns, clippy::diverging_sub_expression)]
            match *token {
                #pattern if break 'guard (#(#condition)*) => {}
                _ => {}
            }
            false
        }
    }
}
