//! The lexer's public face: how the automata's matches are weighed against each other.

use super::{always_inline, classes, Context};
use ll1_analysis::bitset::TokenSet;
use proc_macro2::TokenStream;
use quote::quote;

impl Context<'_> {
    /// `impl Lexicon for Lexer`, the `scan_` functions, and their helpers.
    pub(super) fn lexicon(self) -> TokenStream {
        let (skip, skip_helper) = self.skip();
        let (skip_in, token_in) = (self.skip_in(), self.token_in());
        let (trivia, broken) = (self.trivia(), self.broken());
        let token = self.whole(quote!(ordinary(text.raw(), at)));
        let scans = self.scanned.iter().map(|token| {
            let (name, matcher) = (self.item("scan", token), self.item("match", token));
            let inline = always_inline();
            let found = quote!(#matcher(text.raw(), at));
            let found =
                if self.has_scanner(token) { self.whole(found) } else { quote!(#found.lexeme()) };
            quote! {
                #inline
                pub fn #name(text: &Text, at: usize) -> Option<usize> { Some(#found?.end) }
            }
        });
        let finish = self.finish();
        quote! {
            impl Lexicon for Lexer {
                type Text = Text;
                #skip
                #skip_in
                #trivia
                fn token(text: &Text, at: usize) -> Lexeme {
                    scan::or_stop(#token, text.raw(), at)
                }
                #token_in
                #broken
            }
            impl Lexer { #(#scans)* }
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

    /// `skip`, which only looks at one byte, and the function that does the work.
    fn skip(self) -> (TokenStream, Option<TokenStream>) {
        let inline = always_inline();
        if self.lexer.skips().is_empty() {
            return (quote! { #inline fn skip(_: &Text, at: usize) -> usize { at } }, None);
        }
        let first = self.lexer.alphabet().first_bytes(&self.lexer.skips().first_atoms());
        let first = classes::byte_pattern(&first);
        let skip = quote! {
            #inline
            fn skip(text: &Text, at: usize) -> usize {
                let bytes = text.raw();
                match bytes.get(at) {
                    Some(#first) => skip_all(text, at),
                    _ => at,
                }
            }
        };
        let body = self.skip_loop(None);
        (skip, Some(quote! { fn skip_all(text: &Text, mut at: usize) -> usize { #body } }))
    }

    fn skip_in(self) -> Option<TokenStream> {
        self.lexer.context_stops_skip().then(|| {
            let body = self.skip_loop(Some(quote! {
                if !found.beats(contextual(text.raw(), at, allowed)) { return at; }
            }));
            quote! {
                const CONTEXT_STOPS_SKIP: bool = true;
                fn skip_in(text: &Text, mut at: usize, allowed: &[u64]) -> usize { #body }
            }
        })
    }

    fn skip_loop(self, yield_to_context: Option<TokenStream>) -> TokenStream {
        let contested: &TokenSet = self.lexer.contested_skips();
        let kinds = contested.iter().map(|skip| self.kind(skip));
        let yield_to_token = (!contested.is_empty()).then(|| {
            quote! {
                if let #(#kinds)|* = skip.kind {
                    if !found.beats(ordinary(text.raw(), at)) { return at; }
                }
            }
        });
        let (advance, is_read) = if self.skips_have_scanners() {
            let finished =
                quote!(let Some(skip) = finish(text, at, found) else { return NOWHERE };);
            (Some(finished), yield_to_token.is_some())
        } else {
            (None, true)
        };
        let skip = if is_read { quote!(skip) } else { quote!(_) };
        quote! {
            loop {
                let found = one_skip(text.raw(), at);
                let Some(#skip) = found.lexeme() else { return at };
                #yield_to_token
                #yield_to_context
                #advance
                at = skip.end;
            }
        }
    }

    fn skips_have_scanners(self) -> bool {
        let mut accepted = self.lexer.skips().states.iter().filter_map(|state| state.accept);
        accepted.any(|skip| self.has_scanner(skip))
    }

    fn trivia(self) -> TokenStream {
        let body = if self.skips_have_scanners() {
            quote! {
                let found = one_skip(text.raw(), at);
                let kind = found.lexeme()?.kind;
                Some(finish(text, at, found).unwrap_or(Lexeme { kind, end: NOWHERE }))
            }
        } else {
            quote!(one_skip(text.raw(), at).lexeme())
        };
        quote! {
            #[inline]
            fn trivia(text: &Text, at: usize) -> Option<Lexeme> { #body }
        }
    }

    fn token_in(self) -> Option<TokenStream> {
        (!self.lexer.contextuals().is_empty()).then(|| {
            let token = self.whole(quote!(found));
            quote! {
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
