//! Taking a token, in the cheapest way that what is known about it allows.

use super::steps::assign;
use super::values::{binding, lints, var};
use super::{Emitter, Mode};
use crate::emit::{code, lexer, state, types};
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::flow::{Target, Var};
use ll1_analysis::model::{Binding, Matcher, Role, TokenId};
use ll1_analysis::rust;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// What a decision has found out about the token that an arm starts with.
pub(super) enum Known<'a> {
    Nothing,
    /// Its first byte is there. If the rest is not, this is what was expected.
    FirstByte(&'a TokenSet),
    /// It is lexed.
    Token,
}

impl Emitter<'_> {
    pub(super) fn token(&mut self, token: TokenId, target: &Target, known: &Known) -> TokenStream {
        let is_kept = match target {
            Target::Dropped => self.mode.runs_actions() && self.plan.has_effect(token),
            _ => self.mode.runs_actions() || self.keeps_tokens(),
        };
        let target = is_kept.then_some(target);
        if self.mode.is_tolerant() {
            return self.tolerant_token(token, target);
        }
        if self.header.input.is_outside() {
            return self.outside_token(token, target, known);
        }
        let take = self.take(token, known);
        let Some(target) = target else { return quote!(#take;) };
        self.keep_text(&take, target)
    }

    /// Gives `target` the text of the span that `take` gives.
    pub(super) fn keep_text(&mut self, take: &TokenStream, target: &Target) -> TokenStream {
        if let Target::Named(name) = target {
            self.note_supposable(name);
        }
        let (lints, keep) = (self.token_lints(), assign(target, code!(p.text(span))));
        code!(let span = #take; #lints #keep)
    }

    /// Gives the user's `name` to the token in `shared`, if this mode has it.
    pub(super) fn name_token(&mut self, shared: Var, name: &Binding) -> Option<TokenStream> {
        let shared = var(shared);
        if !self.mode.runs_actions() && self.header.input.is_outside() {
            // A token that was taken before the look ahead began is a value, or is gone.
            self.held.contains(&shared).then(|| self.held.push(name.name.clone()))?;
        }
        self.note_supposable(name);
        let (lints, name) = (self.token_lints(), binding(name));
        Some(quote!(#lints let #name = #shared;))
    }

    fn note_supposable(&mut self, name: &Binding) {
        self.supposable.extend((self.mode == Mode::Tree).then(|| name.name.clone()));
    }

    /// Whether tokens are bound although no action runs, because a condition may test them.
    pub(super) fn keeps_tokens(&self) -> bool {
        let is_out_of_reach = self.mode == Mode::Tree && self.header.input.is_outside();
        self.plan.tests_tokens(self.function) && !is_out_of_reach
    }

    /// Where no action runs, a name that only actions use is unused.
    pub(super) fn token_lints(&self) -> Option<TokenStream> {
        (!self.mode.runs_actions()).then(|| quote!(#[allow(unused_variables, unused_mut)]))
    }

    /// The expression that takes a token of a text, and gives its span.
    fn take(&mut self, token: TokenId, known: &Known) -> TokenStream {
        let name = &self.names.tokens[token.0];
        let fused = self.plan.lexer.fused(token);
        let bytes = fused
            .filter(|fused| fused.is_one_byte && !fused.can_fail)
            .map(|fused| &fused.first[..]);
        match (known, bytes) {
            (Known::Token, _) => code!(p.bump()),
            (Known::FirstByte(_), Some(_)) => code!(p.bump_byte()),
            (Known::FirstByte(expected), None) => self.scan(token, expected),
            (Known::Nothing, Some(only @ [(low, high)])) if low == high => {
                let byte = lexer::byte_pattern(only);
                code!(p.expect_byte(#byte, __lex::#name)?)
            }
            _ if fused.is_some() => self.scan(token, &TokenSet::of(token)),
            _ if self.plan.grammar.token(token).role == Role::Contextual => {
                code!(p.expect_contextual(__lex::#name)?)
            }
            _ => code!(p.expect(__lex::#name)?),
        }
    }

    fn scan(&mut self, token: TokenId, expected: &TokenSet) -> TokenStream {
        self.lexed.alone.insert(token);
        let (scan, expected) =
            (format_ident!("scan_{}", self.names.tokens[token.0]), self.set(expected));
        let name = &self.names.tokens[token.0];
        code!(p.scan(__lex::#name, __lex::Lexer::#scan, &#expected)?)
    }

    /// The kind of the next token, whose first byte is one of the family that `head` heads.
    pub(super) fn kind_in_family(&mut self, head: TokenId) -> TokenStream {
        self.lexed.families.insert(head);
        let lex = format_ident!("like_{}", self.names.tokens[head.0]);
        match self.plan.grammar.token(head).matcher {
            // The family has only literals, and to lex one again is sooner than to ask if it is known.
            Matcher::Literal(_) => code!(p.lex(__lex::Lexer::#lex)),
            _ => code!(p.kind_by(__lex::Lexer::#lex)),
        }
    }

    fn outside_token(
        &mut self,
        token: TokenId,
        target: Option<&Target>,
        known: &Known,
    ) -> TokenStream {
        let name = &self.names.tokens[token.0];
        let check = matches!(known, Known::Nothing).then(|| code!(p.require(__lex::#name)?;));
        let take = match target {
            // The token stays in the stream, so that going back is possible, and is lent from there.
            Some(target) if !self.mode.runs_actions() => {
                match target {
                    Target::Named(binding) => self.held.push(binding.name.clone()),
                    Target::Var(shared) => self.held.push(var(*shared)),
                    Target::Dropped => {}
                }
                let (lints, keep) = (self.token_lints(), assign(target, code!(p.position())));
                code!(#lints #keep p.bump();)
            }
            None if !self.mode.runs_actions() => code!(p.bump();),
            Some(target) => match self.outside_value(token) {
                Some(value) => assign(target, value),
                None => {
                    let keep = assign(target, quote!(()));
                    code!(p.take(); #keep)
                }
            },
            None => code!(p.take();),
        };
        quote!(#check #take)
    }

    /// The expression that takes an outside token and gives its value, if it has one.
    pub(super) fn outside_value(&mut self, token: TokenId) -> Option<TokenStream> {
        let Matcher::Outside { value: Some(_), .. } = self.plan.grammar.token(token).matcher else {
            return None;
        };
        self.valued.insert(token);
        let (function, turbofish) = (self.value_function(token), types::turbofish(self.header));
        let state = state::arguments(self.header);
        Some(code!(#function #turbofish(p #(, #state)*)?))
    }

    fn value_function(&self, token: TokenId) -> Ident {
        format_ident!("__value_of_{}", self.names.tokens[token.0])
    }

    /// For each outside token whose value is used, the function that takes it.
    pub(super) fn token_values(&self) -> TokenStream {
        self.valued.iter().filter_map(|token| self.token_value(token)).collect()
    }

    fn token_value(&self, token: TokenId) -> Option<TokenStream> {
        let Matcher::Outside { pattern, value: Some((ty, block)), .. } =
            &self.plan.grammar.token(token).matcher
        else {
            return None;
        };
        let (name, generics, ty) =
            (self.value_function(token), types::generics(self.header), rust::of_input(ty));
        let (parser, state) = (self.parser_param(), state::params(self.header));
        let value = super::values::evaluate(block, Some(&ty), &code!(span));
        let (lints, received) = (lints(self.header), state::receive(self.header));
        Some(code! {
            #lints
            fn #name #generics(#parser #(, #state)*) -> __rt::Parsed<#ty> {
                #received
                match p.take() {
                    __rt::Some((#pattern, span)) => __rt::Ok(#value),
                    _ => __rt::Err(__rt::Fail),
                }
            }
        })
    }
}
