//! Writes a plan as Rust, and decides nothing about the grammar.
//!
//! The public module only forwards. The parser stands beside it in an unnamed constant, where the
//! user's code sees just what it would see beside the macro call. All that is declared there
//! starts with `__`, rules are associated functions, and locals are hygienic, so nothing of the
//! user's is shadowed.

mod api;
mod facts;
mod kinds;
mod lexer;
mod map;
mod names;
mod outside;
mod rules;
mod sets;
mod state;
mod types;

use ll1_analysis::model::Import;
use ll1_analysis::plan::Plan;
use ll1_analysis::syntax::Syntax;
use proc_macro2::TokenStream;
use quote::quote;

/// Quotes with hygiene, so that generated locals and labels are invisible to the user's code.
macro_rules! code {
    ($($tokens:tt)*) => {
        quote::quote_spanned! { proc_macro2::Span::mixed_site()=> $($tokens)* }
    };
}
use code;

/// Forces inlining in optimised builds only: in others it would just swell the parser's frames.
fn always_inline() -> TokenStream {
    quote! { #[cfg_attr(not(debug_assertions), inline(always))] }
}

/// The module of a grammar, and its parser.
pub fn parser(plan: &Plan) -> TokenStream {
    let grammar = &plan.grammar;
    let header = &grammar.header;
    let names = names::Names::of(grammar);
    let mut emitter = rules::Emitter::new(plan, &names);
    let rules = emitter.all();
    let entries = grammar.entries().map(|id| &grammar.rule(id).signature).collect();
    let module = api::Api {
        header,
        entries,
        grammar,
        is_stub: false,
        recovers: grammar.recovers(),
        tests_state: plan.tests_state(),
    }
    .module();
    let rt = types::runtime(header);
    let lexer = lexer::lexer(grammar, &plan.lexer, &names.tokens, &emitter.lexed);
    let facts = facts::facts(plan, &names, &mut emitter.sets, emitter.attempts);
    let map = emitter.map.get().map(|map| map::map(plan, map, &names, &mut emitter.sets));
    let sets = emitter.sets.declarations();
    let attributes = &header.attributes;
    let uses = header.uses.iter().map(|Import { lints, declaration }| quote!(#lints #declaration));
    quote! {
        #module

        #attributes
        const _: () = {
            use #rt as __rt;
            #(#uses;)*

            #rules
            #facts
            #map
            #sets
            #lexer
        };
    }
}

/// The module of a grammar that has errors: its signatures, so that nothing else fails.
pub fn stubs(syntax: &Syntax) -> TokenStream {
    let mut entries: Vec<&ll1_analysis::model::Signature> = Vec::new();
    for declared in syntax.rules.iter().filter(|declared| declared.template.is_empty()) {
        let signature = &declared.rule.signature;
        let is_state = |name| syntax.header.state.iter().any(|state| state.name == name);
        if signature.params.iter().any(|param| is_state(param.name.to_string())) {
            continue;
        }
        if signature.is_entry() && entries.iter().all(|earlier| earlier.ident != signature.ident) {
            entries.push(signature);
        }
    }
    let recovers = syntax.rules.iter().any(|declared| declared.rule.recover.is_some());
    let (header, grammar) = (&syntax.header, &ll1_analysis::sketch(syntax));
    let tests_state = ll1_analysis::plan::tests_state(grammar);
    api::Api { header, entries, grammar, is_stub: true, recovers, tests_state }.module()
}
