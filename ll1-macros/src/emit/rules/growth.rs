//! The loop that left recursion has become.

use super::choices::Exit;
use super::values::var;
use super::Emitter;
use crate::emit::code;
use ll1_analysis::flow::{ChoiceId, Growth, Symbol};
use proc_macro2::{Ident, Span, TokenStream};
use quote::format_ident;

impl Emitter<'_> {
    pub(super) fn growth(&mut self, growth: &Growth) -> TokenStream {
        let body = ChoiceId::body(self.function);
        let start = growth.start.filter(|_| self.mode.runs_actions());
        let start = start.map(|start| self.note_start(start, body, &[Symbol::Choice(body)], true));
        let (first, left) = (self.body(), var(growth.left));
        let states: Vec<_> = growth
            .states
            .iter()
            .map(|&(_, state)| self.choice(state, &Exit::typed(None)).expression())
            .collect();
        let types: Vec<_> = growth.states.iter().map(|&(rule, _)| self.value_type(rule)).collect();
        self.starts.clear();
        let (declaration, grown, ty, next) = match (&states[..], &types[..]) {
            ([state], [ty]) => (None, left, ty.clone(), state.clone()),
            _ => {
                let variants = growth.states.iter().map(|&(rule, _)| &self.names.rules[rule.0]);
                let variants: Vec<_> = variants.collect();
                let holes: Vec<_> = (0..types.len()).map(|it| format_ident!("T{it}")).collect();
                let declaration = code! {
                    #[allow(non_camel_case_types)]
                    enum __Grown<#(#holes),*> { #(#variants(#holes)),* }
                };
                let grown = Ident::new("grown", Span::mixed_site());
                let next = code!(match #grown { #(__Grown::#variants(#left) => #states,)* });
                (Some(declaration), grown, code!(__Grown<#(#types),*>), next)
            }
        };
        let witnesses = std::mem::take(&mut self.witnesses);
        if witnesses.is_empty() {
            return code!({
                #declaration
                #start
                let mut #grown: #ty = #first;
                'grow: loop { #grown = #next; }
            });
        }
        // Rust infers types from top to bottom, and only the copies with an operand are sure of one.
        let witnesses = witnesses.iter();
        code!({
            #declaration
            #start
            #(let #witnesses = __rt::Witness::NEW;)*
            let mut in_hand: __rt::Option<#ty> = __rt::None;
            'grow: loop {
                in_hand = __rt::Some(match in_hand {
                    __rt::Some(#grown) => #next,
                    __rt::None => #first,
                });
            }
        })
    }

    /// `value`, which the choice `id` gives, with the type of all other copies of that choice.
    pub(super) fn witnessed(&mut self, id: ChoiceId, value: TokenStream) -> TokenStream {
        let growth = self.plan.function(self.function).growth.as_ref();
        let is_partial = growth.is_some_and(|growth| growth.partial.contains(&id));
        let choice = self.plan.flow.choice(id);
        let Some(site) = choice.site.filter(|_| is_partial) else { return value };
        let name = format!("type_{}_{}", choice.rules[0].0, site.0);
        let witness = Ident::new(&name, Span::mixed_site());
        self.witnesses.insert(witness.clone());
        code!(#witness.of(#value))
    }
}
