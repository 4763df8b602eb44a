//! One function for each automaton, and one for each pattern that hosts keywords.

use super::automaton::{self, Delegate};
use super::classes::CharSets;
use super::graph::Graph;
use super::{always_inline, Context};
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::lexer::Automaton;
use ll1_analysis::model::TokenId;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

impl Context<'_> {
    /// `ordinary`, `one_skip`, `contextual`, the `match_` functions, and what they look up.
    pub(super) fn matchers(self) -> TokenStream {
        let mut sets = CharSets::default();
        let mut items = TokenStream::new();
        let mut add = |inline: TokenStream, name: Ident, graph: Graph, delegates: &[Delegate]| {
            let function = automaton::function(self, &name, &graph, delegates, &mut sets);
            items.extend([inline, function]);
        };

        // A family that the parser lexes has its own function, which `ordinary` calls in its turn.
        let family = |token| self.lexer.family(token);
        let (mut delegates, mut delegated) = (Vec::new(), TokenSet::new());
        for head in self.lexed.alone.union(&self.lexed.families).iter() {
            let name = self.item("match", head);
            if self.lexer.fused(head).is_none_or(|fused| !fused.is_one_byte) {
                let members = self.grammar.token_ids().filter(|&token| family(token) == head);
                let first = self.lexer.first_bytes(members);
                delegates.push(Delegate { first, function: name.clone() });
                delegated.insert(head);
            }
            let graph = self.graph(self.lexer.ordinary(), |nearest| family(nearest) == head);
            let inline = if graph.is_small() { always_inline() } else { quote!(#[inline(never)]) };
            add(inline, name, graph, &[]);
        }
        let rest =
            self.graph(self.lexer.ordinary(), |nearest| !delegated.contains(family(nearest)));
        add(TokenStream::new(), format_ident!("ordinary"), rest, &delegates);
        let skips = self.graph(self.lexer.skips(), |_| true);
        add(TokenStream::new(), format_ident!("one_skip"), skips, &[]);
        for (token, own) in self.lexer.contextuals() {
            add(quote!(#[inline]), self.item("match", *token), self.graph(own, |_| true), &[]);
        }

        items.extend(self.contextual());
        items.extend(self.hosts().iter().map(|host| self.keyword_lookup(host)));
        items.extend(sets.statics());
        items
    }

    /// The patterns whose matches may be keywords.
    pub(super) fn hosts(self) -> TokenSet {
        self.lexer.keywords().iter().map(|keyword| keyword.host).collect()
    }

    fn graph(self, automaton: &Automaton, keep: impl Fn(TokenId) -> bool) -> Graph {
        Graph::new(automaton, self.lexer.alphabet(), keep)
    }

    fn contextual(self) -> Option<TokenStream> {
        let tokens = self.lexer.contextuals();
        let kinds = tokens.iter().map(|(token, _)| self.kind(*token));
        let matchers = tokens.iter().map(|(token, _)| self.item("match", *token));
        (!tokens.is_empty()).then(|| {
            quote! {
                fn contextual(bytes: &[u8], at: usize, allowed: &[u64]) -> Attempt {
                    let mut best = Attempt::NOTHING;
                    #(if holds(allowed, #kinds) { best = best.or_better(#matchers(bytes, at)); })*
                    best
                }
            }
        })
    }

    fn keyword_lookup(self, host: TokenId) -> TokenStream {
        let keywords = self.lexer.keywords().iter().filter(|keyword| keyword.host == host);
        let texts = keywords.clone().map(|keyword| Literal::byte_string(&keyword.text));
        let texts: Vec<_> = texts.collect();
        let kinds = keywords.clone().map(|keyword| self.kind(keyword.token));
        let word = if self.grammar.header.options.ignore_case {
            let longest = keywords.map(|keyword| keyword.text.len()).max().unwrap_or(0);
            let longest = Literal::usize_unsuffixed(longest);
            quote!(scan::lowercase(word, &mut [0; #longest]))
        } else {
            quote!(word)
        };
        let (name, search) = (self.item("keyword_or", host), self.item("search", host));
        let (host, inline) = (self.kind(host), always_inline());
        quote! {
            #inline
            fn #name(bytes: &[u8], start: usize, end: usize) -> Attempt {
                static SIEVE: scan::Sieve = scan::Sieve::of(&[#(#texts),*]);
                match bytes.get(start..end) {
                    Some(word) if SIEVE.may_hold(word) => #search(word, end),
                    _ => Attempt::matched(#host, end),
                }
            }

            #[inline(never)]
            fn #search(word: &[u8], end: usize) -> Attempt {
                let kind = match #word {
                    #(#texts => #kinds,)*
                    _ => #host,
                };
                Attempt::matched(kind, end)
            }
        }
    }
}
