//! The lexer's public face: how the automata's matches are weighed against each other.

use super::{always_inline, Context};
use proc_macro2::TokenStream;
use quote::quote;

impl Context<'_> {
    /// `impl Lexicon for Lexer`, the `scan_` and `like_` functions, and their helpers.
    pub(super) fn lexicon(self) -> TokenStream {
        let (skip, skip_helper) = self.skip();
        let (skip_in, token_in) = (self.skip_in(), self.token_in());
        let (trivia, broken) = (self.trivia(), self.broken());
        let token = self.whole(quote!(found));
        let inline = always_inline();
        let scans = self.lexed.alone.iter().map(|token| {
            let (name, matcher) = (self.item("scan", token), self.item("match", token));
            let found = quote!(#matcher(text.raw(), at));
            let found =
                if self.has_scanner(token) { self.whole(found) } else { quote!(#found.lexeme()) };
            quote! {
                #inline
                pub fn #name(text: &Text, at: usize) -> Option<usize> { Some(#found?.end) }
            }
        });
        let likes = self.lexed.families.iter().map(|head| {
            let (name, matcher) = (self.item("like", head), self.item("match", head));
            quote! {
                #inline
                pub fn #name(text: &Text, at: usize) -> Lexeme {
                    token_of(text, at, #matcher(text.raw(), at))
                }
            }
        });
        let finish = self.finish();
        quote! {
            impl Lexicon for Lexer {
                type Text = Text;
                #skip
                #skip_in
                #trivia
                #inline
                fn token(text: &Text, at: usize) -> Lexeme {
                    token_of(text, at, ordinary(text.raw(), at))
                }
                #token_in
                #broken
            }
            impl Lexer { #(#scans)* #(#likes)* }
            #inline
            fn token_of(text: &Text, at: usize, found: Attempt) -> Lexeme {
                match found.whole() {
                    Some(token) => token,
                    None => settle(text, at, found),
                }
            }
            #[cold]
            #[inline(never)]
            fn settle(text: &Text, at: usize, found: Attempt) -> Lexeme {
                scan::or_stop(#token, text.raw(), at)
            }
            #skip_helper
            #finish
        }
    }

    /// The `Option<Lexeme>` that the attempt `found` comes to once any scanner has run.
    fn whole(self, found: TokenStream) -> TokenStream {
        if self.with_scanners().is_empty() {
            quote!(#found.lexeme())
        } else {
            quote!(finish(text, at, #found))
        }
    }

    fn finish(self) -> Option<TokenStream> {
        let tokens = self.with_scanners();
        let kinds = tokens.iter().map(|&token| self.kind(token));
        let scanners = tokens.iter().map(|&token| self.item("SCANNER", token));
        (!tokens.is_empty()).then(|| {
            quote! {
                #[inline]
                fn finish(text: &Text, at: usize, found: Attempt) -> Option<Lexeme> {
                    let Lexeme { kind, end } = found.lexeme()?;
                    let end = match kind {
                        #(#kinds => text.finish(at, end, Lexer::#scanners)?,)*
                        _ => end,
                    };
                    Some(Lexeme { kind, end })
                }
            }
        })
    }

    fn token_in(self) -> Option<TokenStream> {
        (!self.lexer.contextuals().is_empty()).then(|| {
            let token = self.whole(quote!(found));
            quote! {
                const HAS_CONTEXTUAL: bool = true;
                fn token_in(text: &Text, at: usize, allowed: &[u64]) -> Lexeme {
                    let bytes = text.raw();
                    let found = contextual(bytes, at, allowed).or_better(ordinary(bytes, at));
                    scan::or_stop(#token, bytes, at)
                }
            }
        })
    }

    fn broken(self) -> TokenStream {
        let (allowed, contextual) = match self.lexer.contextuals() {
            [] => (quote!(_), None),
            _ => (quote!(allowed), Some(quote!(contextual(bytes, at, allowed),))),
        };
        let failed_scanner = (!self.with_scanners().is_empty()).then(|| {
            quote! {
                let best = Attempt::best(&attempts);
                if let (Some(opening), None) = (best.lexeme(), finish(text, at, best)) {
                    return Some(Lexeme { kind: opening.kind, end: bytes.len() });
                }
            }
        });
        quote! {
            #[cold]
            fn broken(text: &Text, at: usize, #allowed: &[u64]) -> Option<Lexeme> {
                let bytes = text.raw();
                let attempts = [#contextual ordinary(bytes, at), one_skip(bytes, at)];
                #failed_scanner
                Attempt::furthest_failure(&attempts, at)
            }
        }
    }
}
