//! The constants of a grammar that the runtime reads, and the type of its parser.

use super::names::Names;
use super::rules::Attempts;
use super::sets::Sets;
use super::{outside, types};
use ll1_analysis::model::{Input, Role, Token};
use ll1_analysis::plan::Plan;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

pub fn facts(plan: &Plan, names: &Names, sets: &mut Sets, attempts: Attempts) -> TokenStream {
    let header = &plan.grammar.header;
    let error = types::error(header, &quote!(__rt));
    let raised = header.error.clone().unwrap_or_else(|| quote!(__rt::Message));
    let (spellings, labels) = (spellings(plan), labels(plan, names, sets));
    let (set, slots) = (sets.ty(), sets.slotted());
    let [stamps, bars, max_depth, max_stack] =
        [slots.len(), plan.flow.bars, header.options.max_depth, header.options.max_stack]
            .map(Literal::usize_unsuffixed);
    let memo = if attempts.are_remembered { quote!(__rt::Memo<Self::Set>) } else { quote!(()) };
    let features = [
        (quote!(KEEPS_BOM), header.options.keep_bom),
        (quote!(HAS_NO_SKIP), plan.grammar.rules.iter().any(|rule| rule.marks.no_skip.is_some())),
        (quote!(LEXES_AHEAD), plan.lexes_ahead()),
        (quote!(SPECULATES), attempts.are_made),
        (quote!(SPECULATES_ON_CONDITIONS), !plan.attempts_are_pure),
    ];
    let features = features.into_iter().filter_map(|(name, is_used)| is_used.then_some(name));
    let tokens = plan.grammar.tokens.iter().zip(&names.tokens);
    let skips = tokens.filter_map(|(token, name)| (token.role == Role::Skip).then_some(name));
    let parser = parser_type(plan, names);
    quote! {
        #parser

        struct __Grammar {}

        impl __rt::Grammar for __Grammar {
            type Error = #error;
            type Raised = #raised;
            type Set = #set;
            type Stamps = [__rt::usize; #stamps];
            type Bars = [__rt::usize; #bars];
            type Memo = #memo;
            const SLOTS: &'static [Self::Set] = &[#(__set::#slots),*];
            const NAMES: &'static [&'static __rt::str] = &[#(#spellings),*];
            const SKIPS: &'static [__rt::Kind] = &[#(__lex::#skips),*];
            #labels
            const MAX_DEPTH: __rt::usize = #max_depth;
            const MAX_STACK: __rt::usize = #max_stack;
            #(const #features: __rt::bool = true;)*

            fn message(error: &Self::Error) -> __rt::String {
                __rt::raised(error).message()
            }
        }
    }
}

fn spellings(plan: &Plan) -> Vec<&str> {
    let is_nameless_skip =
        |token: &Token| token.role == Role::Skip && !token.is_named && token.label.is_none();
    let tokens = plan.grammar.tokens.iter().map(|token| {
        if is_nameless_skip(token) {
            "skipped text"
        } else {
            token.spelling()
        }
    });
    tokens
        .chain(
            plan.labels.iter().filter_map(|&rule| plan.grammar.rule(rule).marks.label.as_deref()),
        )
        .collect()
}

fn labels(plan: &Plan, names: &Names, sets: &mut Sets) -> Option<TokenStream> {
    let covered = plan
        .labels
        .iter()
        .map(|&rule| sets.set(&plan.covered_by_label(rule), &names.rules[rule.0]));
    let covered: Vec<_> = covered.collect();
    (!covered.is_empty()).then(|| quote!(const LABELS: &'static [Self::Set] = &[#(#covered),*];))
}

fn parser_type(plan: &Plan, names: &Names) -> TokenStream {
    let is_tolerant = plan.grammar.header.options.tree || plan.grammar.recovers();
    match &plan.grammar.header.input {
        Input::Tokens(token) => {
            let classifier = outside::classifier(&plan.grammar, names, token);
            let tolerant = is_tolerant.then(|| quote! {
                type __Tolerant<T, I, const TREE: __rt::bool> = __rt::Tolerant<__Grammar, __rt::Stream<__Grammar, T, I>, TREE>;
            });
            quote! {
                type __Parser<T, I> = __rt::Parser<__Grammar, __rt::Stream<__Grammar, T, I>>;
                #tolerant
                #classifier
            }
        }
        Input::Text | Input::Bytes => {
            let tolerant = is_tolerant.then(|| quote! {
                type __Tolerant<'input, const TREE: __rt::bool> = __rt::Tolerant<__Grammar, __rt::Cursor<'input, __Grammar, __lex::Lexer>, TREE>;
            });
            quote! {
            type __Parser<'input> = __rt::Parser<__Grammar, __rt::Cursor<'input, __Grammar, __lex::Lexer>>;
            type __Text = <__lex::Lexer as __rt::Lexicon>::Text;
                #tolerant
            }
        }
    }
}
