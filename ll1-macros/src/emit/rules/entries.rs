//! The functions that start a parse and end it.

use super::{Emitter, Mode};
use crate::emit::{api, code, types};
use ll1_analysis::model::RuleId;
use ll1_analysis::plan::Context;
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};

impl Emitter<'_> {
    pub(super) fn entries(&mut self) -> TokenStream {
        let module = &self.header.name;
        let entries: Vec<_> = self.plan.grammar.entries().map(|rule| self.entry(rule)).collect();
        quote! {
            #[allow(non_snake_case, non_local_definitions)]
            impl #module::__Entry { #(#entries)* }
        }
    }

    fn entry(&mut self, rule: RuleId) -> TokenStream {
        self.function = rule;
        let written = self.plan.grammar.rule(rule);
        let signature = &written.signature;
        let (name, input) = (api::entry_name(signature), api::input_name(self.header, signature));
        let (generics, input_type) =
            (types::generics(self.header), types::input(self.header, &quote!(__rt)));
        let (params, _) = api::entry_params(self.header, signature);
        let (value, error) = (types::output(signature), types::error(self.header, &quote!(__rt)));
        let source = match self.header.input.is_outside() {
            true => {
                let turbofish = types::turbofish(self.header);
                code!(__rt::Stream::new(__rt::lexed(#input, __kind_of #turbofish)))
            }
            false => code!(__rt::Cursor::new(#input)),
        };
        let arguments = signature.params.iter().map(|param| param.name.to_token_stream()).collect();
        let call = self.invocation(Mode::Values, rule, None, &Context::default(), arguments);
        let call = match written.marks.no_skip {
            Some(_) => code!({
                let entered_at = p.switch_skipping();
                #call.inspect(|_| p.restore_skipping(entered_at))
            }),
            None => call,
        };
        code! {
            fn #name #generics(extent: __rt::Extent, #input: #input_type #params)
                -> __rt::Result<(#value, __rt::usize), __rt::ParseError<#error>>
            {
                let p = &mut __Parser::new(#source);
                let parsed = #call;
                p.finish(parsed, extent)
            }
        }
    }
}
