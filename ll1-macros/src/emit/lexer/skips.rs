//! Passing over skipped text.
//!
//! It takes up to three steps, each out of the way of the one before: a look at one byte after
//! every token, a run over white space, and the automaton of the skips for all else.

use super::{always_inline, classes, Context};
use ll1_analysis::lexer::Atoms;
use proc_macro2::TokenStream;
use quote::quote;

impl Context<'_> {
    /// `skip`, which only looks at one byte, and the functions that do the work.
    pub(super) fn skip(self) -> (TokenStream, TokenStream) {
        let inline = always_inline();
        if self.lexer.skips().is_empty() {
            let skip = quote! { #inline fn skip(_: &Text, at: usize) -> usize { at } };
            return (skip, TokenStream::new());
        }
        let (first, blanks) = (self.lexer.skips().first_atoms(), self.lexer.blanks());
        let next = if blanks.is_empty() { quote!(skip_any) } else { quote!(skip_blanks) };
        let space = self.pass_one_space(&blanks);
        let pattern = classes::byte_pattern(&with_all_controls(self.first_bytes(&first)));
        let skip = quote! {
            #inline
            fn skip(text: &Text, at: usize) -> usize {
                #space
                match text.raw().get(at) {
                    Some(#pattern) => #next(text, at),
                    _ => at,
                }
            }
        };
        (skip, self.skip_helpers(&blanks, &first.difference(&blanks)))
    }

    /// In a language of words, no branch could predict whether a space follows a token.
    fn pass_one_space(self, blanks: &Atoms) -> Option<TokenStream> {
        let is_wordy = !self.lexer.keywords().is_empty();
        (is_wordy && classes::holds(&self.first_bytes(blanks), b' '))
            .then(|| quote!(let at = scan::past_space(text.raw(), at);))
    }

    /// `others` start the skips that are more than `blanks`.
    fn skip_helpers(self, blanks: &Atoms, others: &Atoms) -> TokenStream {
        let run = (!blanks.is_empty()).then(|| classes::run(&self.first_bytes(blanks), true));
        let run = run.map(|run| quote!(let bytes = text.raw(); #run));
        let mut helpers = TokenStream::new();
        let mut rest = quote!(at);
        if !others.is_empty() {
            let others = classes::byte_pattern(&self.first_bytes(others));
            let stop = quote!(let Some(#others) = text.raw().get(at) else { return at };);
            let one = self.one_skip(None);
            helpers.extend(quote! {
                #[inline(never)]
                fn skip_any(text: &Text, mut at: usize) -> usize { loop { #one #run #stop } }
            });
            rest = quote!(#stop skip_any(text, at));
        }
        helpers.extend(run.map(|run| {
            quote! {
                #[inline(never)]
                fn skip_blanks(text: &Text, mut at: usize) -> usize { #run #rest }
            }
        }));
        helpers
    }

    fn first_bytes(self, atoms: &Atoms) -> Vec<(u8, u8)> {
        self.lexer.alphabet().first_bytes(atoms)
    }

    pub(super) fn skip_in(self) -> Option<TokenStream> {
        self.lexer.context_stops_skip().then(|| {
            let one = self.one_skip(Some(quote! {
                if !found.beats(contextual(text.raw(), at, allowed)) { return at; }
            }));
            quote! {
                const CONTEXT_STOPS_SKIP: bool = true;
                fn skip_in(text: &Text, mut at: usize, allowed: &[u64]) -> usize { loop { #one } }
            }
        })
    }

    /// The statements that move `at` past one skip, or else return.
    fn one_skip(self, yield_to_context: Option<TokenStream>) -> TokenStream {
        let contested = self.lexer.contested_skips();
        let kinds = contested.iter().map(|skip| self.kind(skip));
        let yield_to_token = (!contested.is_empty()).then(|| {
            quote! {
                if let #(#kinds)|* = skip.kind {
                    if !found.beats(ordinary(text.raw(), at)) { return at; }
                }
            }
        });
        let finish = self
            .skips_have_scanners()
            .then(|| quote!(let Some(skip) = finish(text, at, found) else { return NOWHERE };));
        let is_read = finish.is_none() || yield_to_token.is_some();
        let skip = if is_read { quote!(skip) } else { quote!(_) };
        quote! {
            let found = one_skip(text.raw(), at);
            let Some(#skip) = found.lexeme() else { return at };
            #yield_to_token
            #yield_to_context
            #finish
            at = skip.end;
        }
    }

    fn skips_have_scanners(self) -> bool {
        let mut accepted = self.lexer.skips().states.iter().filter_map(|state| state.accept);
        accepted.any(|skip| self.has_scanner(skip))
    }

    pub(super) fn trivia(self) -> TokenStream {
        let body = if self.skips_have_scanners() {
            quote! {
                let found = one_skip(text.raw(), at);
                let kind = found.lexeme()?.kind;
                Some(finish(text, at, found).unwrap_or(Lexeme { kind, end: NOWHERE }))
            }
        } else {
            quote!(one_skip(text.raw(), at).lexeme())
        };
        let sole_run = self.lexer.sole_run().map(|skip| self.kind(skip)).into_iter();
        quote! {
            #(const SOLE_RUN: Option<Kind> = Some(#sole_run);)*
            #[inline]
            fn trivia(text: &Text, at: usize) -> Option<Lexeme> { #body }
        }
    }
}

/// If spaces and line feeds are among `first`, adds the other control characters. They hardly ever
/// occur, and then one comparison after each token covers all white space.
fn with_all_controls(mut first: Vec<(u8, u8)>) -> Vec<(u8, u8)> {
    if classes::holds(&first, b' ') && classes::holds(&first, b'\n') {
        first.retain(|&(_, high)| high >= b' ');
        first[0].0 = 0;
    }
    first
}
