//! Emits a grammar's lexer: the module `__lex`.
//!
//! It holds a constant for each token's kind, and `Lexer`, which implements the runtime's
//! `Lexicon`. The code lives one module further in, where no token's name can shadow anything.

mod automaton;
mod classes;
mod flow;
mod graph;
mod lexicon;
mod matchers;
mod skips;

pub use classes::byte_pattern;

use super::always_inline;
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::lexer::Lexer;
use ll1_analysis::model::{Grammar, Input, TokenId};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

/// What the rules lex without going through the whole automaton.
#[derive(Default)]
pub struct Lexed {
    /// Fused tokens. Each gets a function `Lexer::scan_NAME`.
    pub alone: TokenSet,
    /// Heads of families. Each gets a function `Lexer::like_NAME`.
    pub families: TokenSet,
}

/// The module `__lex`, and beside it the user's scanners, whose paths only resolve out there.
///
/// `names` has the constant's name for each token.
pub fn lexer(grammar: &Grammar, lexer: &Lexer, names: &[Ident], lexed: &Lexed) -> TokenStream {
    let numbers = (0..names.len()).map(Literal::usize_unsuffixed);
    let import = super::types::runtime_in_module(&grammar.header);
    let kinds = quote! { #import #(pub const #names: __rt::Kind = #numbers;)* };
    if grammar.header.input.is_outside() {
        return quote! { mod __lex { #kinds } };
    }
    let context = Context { grammar, lexer, names, lexed };
    let text = match grammar.header.input {
        Input::Bytes => quote!([u8]),
        _ => quote!(str),
    };
    let lexicon = context.lexicon();
    let matchers = context.matchers();
    let scanners = context.scanners();
    quote! {
        mod __lex {
            pub use self::__code::Lexer;
            #kinds

            mod __code {
                use super::__rt::scan::{self, Attempt, Scannable};
                use super::__rt::{holds, Kind, Lexeme, Lexicon, NOWHERE};
                use super::__rt::{Err, None, Ok, Option, Some};

                type Text = #text;
                pub struct Lexer {}

                #lexicon
                #matchers
            }
        }
        #scanners
    }
}

/// What every part of the lexer's code is written from.
#[derive(Clone, Copy)]
struct Context<'a> {
    grammar: &'a Grammar,
    lexer: &'a Lexer,
    names: &'a [Ident],
    lexed: &'a Lexed,
}

impl Context<'_> {
    /// The path of a token's constant.
    fn kind(self, token: TokenId) -> TokenStream {
        let name = &self.names[token.0];
        quote!(super::#name)
    }

    /// The name of an item that belongs to one token.
    fn item(self, prefix: &str, token: TokenId) -> Ident {
        format_ident!("{prefix}_{}", self.names[token.0], span = proc_macro2::Span::call_site())
    }

    fn has_scanner(self, token: TokenId) -> bool {
        self.grammar.token(token).scanner.is_some()
    }

    fn with_scanners(self) -> Vec<TokenId> {
        self.grammar.token_ids().filter(|&token| self.has_scanner(token)).collect()
    }

    /// Each scanner as a constant of the right type, so that a wrong signature is the path's fault.
    fn scanners(self) -> Option<TokenStream> {
        let constants = self.grammar.token_ids().filter_map(|token| {
            let scanner = self.grammar.token(token).scanner.as_ref()?;
            let (name, path) = (self.item("SCANNER", token), &scanner.path);
            Some(
                quote! { const #name: __rt::scan::Scanner<<Self as __rt::Lexicon>::Text> = #path; },
            )
        });
        let constants: Vec<_> = constants.collect();
        (!constants.is_empty()).then(|| quote! { impl __lex::Lexer { #(#constants)* } })
    }
}
