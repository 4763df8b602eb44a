//! The sets of tokens that the rules refer to, each declared once.

use super::names::{Names, Unique};
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::model::TokenId;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{quote, ToTokens};
use std::collections::HashMap;

/// A set of up to this many tokens is named after them.
const MOST_NAMED: usize = 3;
/// A set of up to this many lists them, and a larger one is written as bits.
const MOST_LISTED: usize = 16;

pub struct Sets<'a> {
    names: &'a Names,
    words: usize,
    declared: Vec<(Ident, TokenSet)>,
    index: HashMap<TokenSet, usize>,
    /// The indices of the sets that have a slot, and for each set whether it has.
    slots: Vec<usize>,
    has_slot: Vec<bool>,
    unique: Unique,
}

impl<'a> Sets<'a> {
    pub fn new(names: &'a Names, labels: usize) -> Self {
        let words = (names.tokens.len() + labels).div_ceil(64);
        let (declared, index, slots, has_slot, unique) = Default::default();
        Self { names, words, declared, index, slots, has_slot, unique }
    }

    /// The constant for `set`. A large one is named after the first `user` of it.
    pub fn set(&mut self, set: &TokenSet, user: &Ident) -> TokenStream {
        let index = self.declare(set, user);
        let name = &self.declared[index].0;
        quote!(__set::#name)
    }

    /// The constant for the slot in which the parser notes where it passed over `set`.
    pub fn slot(&mut self, set: &TokenSet, user: &Ident) -> TokenStream {
        let index = self.declare(set, user);
        if !std::mem::replace(&mut self.has_slot[index], true) {
            self.slots.push(index);
        }
        let name = &self.declared[index].0;
        quote!(__slot::#name)
    }

    fn declare(&mut self, set: &TokenSet, user: &Ident) -> usize {
        if let Some(&index) = self.index.get(set) {
            return index;
        }
        let members = set
            .iter()
            .take(MOST_NAMED + 1)
            .map(|token| Some(self.names.tokens.get(token.0)?.to_string()));
        let name = match members.collect::<Option<Vec<_>>>() {
            Some(members) if members.is_empty() => "NOTHING".to_owned(),
            Some(members) if members.len() <= MOST_NAMED => members.join("_OR_"),
            _ => format!("IN_{}", ll1_analysis::rust::unraw(user).to_ascii_uppercase()),
        };
        self.declared.push((self.unique.ident(name), set.clone()));
        self.has_slot.push(false);
        self.index.insert(set.clone(), self.declared.len() - 1);
        self.declared.len() - 1
    }

    /// The type of a set.
    pub fn ty(&self) -> TokenStream {
        let words = Literal::usize_unsuffixed(self.words);
        quote!(__rt::Set<#words>)
    }

    /// The set of each slot, in order.
    pub fn slotted(&self) -> Vec<&Ident> {
        self.slots.iter().map(|&index| &self.declared[index].0).collect()
    }

    /// `__set` and `__slot`. The first is a type, since a module could not see `__lex`.
    pub fn declarations(&self) -> TokenStream {
        let ty = self.ty();
        let sets = self.declared.iter().map(|(name, set)| {
            let value = self.value(set);
            quote!(pub const #name: #ty = #value;)
        });
        let (slots, numbers) =
            (self.slotted(), (0..self.slots.len()).map(Literal::usize_unsuffixed));
        quote! {
            #[allow(non_camel_case_types)]
            struct __set {}
            impl __set { #(#sets)* }
            mod __slot { #(pub const #slots: usize = #numbers;)* }
        }
    }

    fn value(&self, set: &TokenSet) -> TokenStream {
        if set.len() <= MOST_LISTED {
            let members = set.iter().map(|token| self.member(token));
            return quote!(__rt::Set::of(&[#(#members),*]));
        }
        let word = |index| Literal::u64_unsuffixed(set.words().get(index).copied().unwrap_or(0));
        let words = (0..self.words).map(word);
        quote!(__rt::Set([#(#words),*]))
    }

    fn member(&self, token: TokenId) -> TokenStream {
        match self.names.tokens.get(token.0) {
            Some(name) => quote!(__lex::#name),
            None => Literal::usize_unsuffixed(token.0).into_token_stream(),
        }
    }
}
