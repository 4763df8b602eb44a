//! The function of a rule, and calls of it.

use super::choices::Exit;
use super::recovery::catching;
use super::{Emitter, Mode};
use crate::emit::{always_inline, code, state, types};
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::flow::{ChoiceId, Code};
use ll1_analysis::model::{Input, Param, RuleId};
use ll1_analysis::plan::map::RETURN;
use ll1_analysis::plan::Context;
use ll1_analysis::rust;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

impl Emitter<'_> {
    pub(super) fn rule_function(&mut self) -> TokenStream {
        let (rule, name) =
            (self.plan.grammar.rule(self.function), &self.names.rules[self.function.0]);
        let function = self.plan.function(self.function);
        let (generics, params, ty) =
            (types::generics(self.header), self.params(), self.value_type(self.function));
        let value = match &function.growth {
            Some(growth) => self.growth(growth),
            None if function.recurs => self.recursion_as_loop(),
            None => self.body(),
        };
        let value = if function.recurs { value } else { self.recoverable(value) };
        let state = self.takes_state(self.mode).then(|| state::receive(self.header));
        // The function holds the blocks of its whole cycle.
        let members = &self.plan.flow.choice(ChoiceId::body(self.function)).rules;
        let lints = members.iter().map(|&id| &self.plan.grammar.rule(id).signature.attributes);
        let is_inlined =
            self.plan.inlining.rules.contains(self.function) && !self.mode.is_tolerant();
        let inline = is_inlined.then(always_inline);
        let written = self.plan.grammar.printer().rule(rule);
        let written = written.lines().map(|line| format!(" {line}"));
        code! {
            #(#[doc = #written])*
            #(#lints)*
            #inline
            fn #name #generics(#(#params),*) -> __rt::Parsed<#ty> {
                #state
                let value: #ty = #value;
                __rt::Ok(value)
            }
        }
    }

    /// The type of what `rule` gives in this mode.
    pub(super) fn value_type(&self, rule: RuleId) -> TokenStream {
        match self.mode.runs_actions() {
            true => types::output(&self.plan.grammar.rule(rule).signature),
            false => quote!(()),
        }
    }

    /// The parameter `p`.
    pub(super) fn parser_param(&self) -> TokenStream {
        let (parser, is_tree) = self.parser_type();
        let is_tree = is_tree.into_iter();
        let Input::Tokens(token) = &self.header.input else {
            return code!(p: &mut #parser<'input #(, #is_tree)*>);
        };
        let (token, error) = (rust::of_input(token), types::error(self.header, &quote!(__rt)));
        code!(p: &mut #parser<#token, impl __rt::Tokens<#token, #error> #(, #is_tree)*>)
    }

    /// The parser of this mode, and its last generic argument if it has one.
    pub(super) fn parser_type(&self) -> (TokenStream, Option<bool>) {
        match self.mode.is_tolerant() {
            true => (code!(__Tolerant), Some(self.mode == Mode::Tree)),
            false => (code!(__Parser), None),
        }
    }

    fn params(&self) -> Vec<TokenStream> {
        let mut params = vec![self.parser_param()];
        params.extend(self.climbs(self.function).then(|| code!(lowest: __rt::u64)));
        let set = self.sets.ty();
        params.extend(self.plan.takes_context(self.function).then(|| code!(context: #set)));
        let recurs = self.plan.function(self.function).recurs;
        params.extend(self.own_params().iter().enumerate().map(|(index, param)| {
            let (pattern, ty) =
                (if recurs { first_argument(index) } else { pattern(param) }, &param.ty);
            quote!(#pattern: #ty)
        }));
        params.extend(
            self.takes_state(self.mode).then(|| state::params(self.header)).into_iter().flatten(),
        );
        params
    }

    fn own_params(&self) -> &[Param] {
        match self.mode.runs_actions() {
            true => &self.plan.grammar.rule(self.function).signature.params,
            false => &[],
        }
    }

    pub(super) fn takes_state(&self, mode: Mode) -> bool {
        mode.runs_actions() || self.plan.tests_state()
    }

    pub(super) fn climbs(&self, rule: RuleId) -> bool {
        self.plan.function(rule).growth.as_ref().is_some_and(|growth| growth.climbs)
    }

    pub(super) fn body(&mut self) -> TokenStream {
        let label =
            self.plan.label(self.function).map(|label| self.expecting(&TokenSet::of(label)));
        let ty = self
            .plan
            .function(self.function)
            .growth
            .is_none()
            .then(|| self.value_type(self.function));
        let choice = self.choice(ChoiceId::body(self.function), &Exit::typed(ty));
        match label {
            Some(label) => choice.after(label),
            None => choice,
        }
        .expression()
    }

    fn recursion_as_loop(&mut self) -> TokenStream {
        let body = self.body();
        let (params, stand_in) = (self.own_params(), self.stand_in(self.function, RETURN));
        if params.is_empty() && stand_in.is_none() {
            return code!('again: loop { break #body; });
        }
        // A round that can be caught can't jump, so it gives the next one's arguments as an `Err`.
        let round = match stand_in {
            None => code!(break #body;),
            Some(stand_in) => {
                let outcome = catching(&code!(__rt::Ok(#body)), &code!(break 'again #stand_in));
                code! {
                    let entry = p.entry();
                    match #outcome {
                        __rt::Ok(value) => break value,
                        __rt::Err(next) => arguments = next,
                    }
                }
            }
        };
        let (types, patterns) = (params.iter().map(|param| &param.ty), params.iter().map(pattern));
        let first = (0..params.len()).map(first_argument);
        code!({
            let mut arguments: (#(#types,)*) = (#(#first,)*);
            'again: loop {
                let (#(#patterns,)*) = arguments;
                #round
            }
        })
    }

    /// The statements of a call. `keep` makes the statement that takes its value.
    pub(super) fn call(
        &mut self,
        rule: RuleId,
        arguments: Option<&Code>,
        lowest: Option<u64>,
        context: &Context,
        keep: impl FnOnce(TokenStream) -> TokenStream,
    ) -> TokenStream {
        let (prepare, invocation) = self.with_arguments(arguments, |emitter, arguments| {
            emitter.invocation(emitter.mode, rule, lowest, context, arguments)
        });
        let (call, (before, after)) =
            (keep(quote!(#invocation?)), self.around_call(rule, self.points.1));
        let mut call = quote!(#before #call #after);
        if self.plan.deepens(self.function, rule) && !self.has_descended {
            call = code!(p.descend()?; #call p.ascend(););
        }
        let skips = |rule| self.plan.grammar.rule(rule).marks.no_skip.is_none();
        if skips(self.function) != skips(rule) {
            call =
                code!(let entered_at = p.switch_skipping(); #call p.restore_skipping(entered_at););
        }
        quote!(#prepare #call)
    }

    /// The expression that calls the function of `rule`, which is then written too.
    pub(super) fn invocation(
        &mut self,
        mode: Mode,
        rule: RuleId,
        lowest: Option<u64>,
        context: &Context,
        own: Vec<TokenStream>,
    ) -> TokenStream {
        if self.called.insert((mode, rule)) {
            self.pending.push((mode, rule));
        }
        let lowest = Literal::u64_unsuffixed(lowest.unwrap_or(0));
        let mut arguments: Vec<_> =
            self.climbs(rule).then(|| quote!(#lowest)).into_iter().collect();
        arguments.extend(self.plan.takes_context(rule).then(|| self.context(context)));
        arguments.extend(own);
        arguments.extend(
            self.takes_state(mode).then(|| state::arguments(self.header)).into_iter().flatten(),
        );
        let (owner, name, turbofish) =
            (mode.owner(), &self.names.rules[rule.0], types::turbofish(self.header));
        code!(#owner::#name #turbofish(p #(, #arguments)*))
    }
}

fn pattern(param: &Param) -> TokenStream {
    let (mutable, name) = (param.mutable.then(|| quote!(mut)), &param.name);
    quote!(#mutable #name)
}

fn first_argument(index: usize) -> TokenStream {
    let name = Ident::new(&format!("first_{}", index + 1), Span::mixed_site());
    quote!(#name)
}
