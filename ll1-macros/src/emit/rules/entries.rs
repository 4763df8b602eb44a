//! The functions that start a parse and end it.

use super::{Emitter, Mode};
use crate::emit::api::{self, Family};
use crate::emit::{code, kinds, map, state, types};
use ll1_analysis::flow::ChoiceId;
use ll1_analysis::model::RuleId;
use ll1_analysis::plan::map::RETURN;
use ll1_analysis::plan::Context;
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};

impl Emitter<'_> {
    pub(super) fn entries(&mut self) -> TokenStream {
        let module = &self.header.name;
        let modes = [
            (Mode::Values, Family::Whole, true),
            (Mode::Tree, Family::Tree, self.header.options.tree),
            (Mode::Recovering, Family::Recovering, self.plan.grammar.recovers()),
        ];
        let mut entries = Vec::new();
        for (mode, family, _) in modes.into_iter().filter(|&(.., is_wanted)| is_wanted) {
            self.mode = mode;
            entries.extend(self.plan.grammar.entries().map(|rule| self.entry(rule, family)));
        }
        quote! {
            #[allow(non_snake_case, non_local_definitions, clippy::all, clippy::pedantic)]
            impl #module::__Entry { #(#entries)* }
        }
    }

    fn entry(&mut self, rule: RuleId, family: Family) -> TokenStream {
        self.function = rule;
        let (header, signature) = (self.header, &self.plan.grammar.rule(rule).signature);
        let (name, input) =
            (api::entry_name(signature, family), api::input_name(header, signature));
        let (generics, input_type) = (types::generics(header), types::input(header, &quote!(__rt)));
        let (params, _) = api::entry_params(header, signature, family, self.plan.tests_state());
        let source = match header.input.is_outside() {
            true => {
                let turbofish = types::turbofish(header);
                code!(__rt::Stream::new(__rt::lexed(#input, __kind_of #turbofish)))
            }
            false => code!(__rt::Cursor::new(#input)),
        };
        let (call, (before, _)) = (self.first_call(rule), self.around_call(rule, RETURN));
        let (extent, output, body) = match family {
            Family::Whole | Family::Prefix => {
                let (value, error) =
                    (types::output(signature), types::error(header, &quote!(__rt)));
                (
                    Some(code!(extent: __rt::Extent,)),
                    code!(__rt::Result<(#value, __rt::usize), __rt::ParseError<#error>>),
                    code!(let parsed = #call; p.finish(parsed, extent)),
                )
            }
            Family::Tree => {
                let (module, kind) = (&header.name, kinds::of_rule(&self.plan.grammar, rule));
                let text = if header.input.is_outside() { quote!(&()) } else { quote!(#input) };
                let output = types::tree(header, &quote!(#module::tree::Kind), &quote!(__rt));
                let start = map::point(self.map().choice(ChoiceId::body(rule)));
                (
                    None,
                    output,
                    code!(p.begin(#start); #before let parsed = #call; p.tree(parsed, #kind, #text)),
                )
            }
            Family::Recovering => (
                None,
                types::recovered(header, signature, &quote!(__rt)),
                code!(#before let entry = p.entry(); let parsed = #call; p.value(parsed, entry)),
            ),
        };
        let (parser, _) = self.parser_type();
        let parser = match (self.mode, header.input.is_outside()) {
            (Mode::Values | Mode::Matches, _) => parser,
            (mode, is_outside) => {
                let (holes, is_tree) = (is_outside.then(|| quote!(_, _,)), mode == Mode::Tree);
                quote!(#parser::<#holes #is_tree>)
            }
        };
        let state = self.takes_state(self.mode).then(|| state::lend(header));
        let lints = (self.mode == Mode::Tree).then(|| quote!(#[allow(unused_variables)]));
        code! {
            #lints
            fn #name #generics(#extent #input: #input_type #params) -> #output {
                #state
                let p = &mut #parser::new(#source);
                #body
            }
        }
    }

    fn first_call(&mut self, rule: RuleId) -> TokenStream {
        let written = self.plan.grammar.rule(rule);
        let params = written.signature.params.iter().filter(|_| self.mode.runs_actions());
        let arguments = params.map(|param| param.name.to_token_stream()).collect();
        let call = self.invocation(self.mode, rule, None, &Context::default(), arguments);
        match written.marks.no_skip {
            Some(_) => code!({
                let entered_at = p.switch_skipping();
                #call.inspect(|_| p.restore_skipping(entered_at))
            }),
            None => call,
        }
    }
}
