//! Values, and the user's own code.

use super::Emitter;
use crate::emit::code;
use ll1_analysis::flow::{Code, Value, Var};
use ll1_analysis::model::{Binding, Header, Location, RuleId};
use ll1_analysis::rust::{self, is_builtin};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream};
use quote::{quote, quote_spanned, ToTokens};

const BUILTINS: [&str; 2] = ["span", "text"];

pub(super) fn var(var: Var) -> Ident {
    let name =
        if var.number == 1 { var.role.to_owned() } else { format!("{}_{}", var.role, var.number) };
    Ident::new(&name, Span::mixed_site())
}

pub(super) fn binding(binding: &Binding) -> TokenStream {
    let (mutable, name) =
        (binding.mutable.then(|| Ident::new("mut", binding.name.span())), &binding.name);
    quote!(#mutable #name)
}

/// The user's blocks stand where plain expressions would, and may diverge. Every function takes all
/// of the state and its generics, whether it needs them or not.
pub(super) fn lints(header: &Header) -> TokenStream {
    let of_state = (!header.state.is_empty() || !header.generics.is_empty()).then(|| {
        quote! {
            #[allow(unused_lifetimes, clippy::ptr_arg, clippy::too_many_arguments)]
            #[allow(clippy::used_underscore_binding, clippy::only_used_in_recursion)]
            #[allow(clippy::ref_option, clippy::ref_option_ref, clippy::borrowed_box)]
            #[allow(clippy::trivially_copy_pass_by_ref)]
        }
    });
    quote!(#[allow(unused_braces, unreachable_code, non_snake_case, clippy::diverging_sub_expression)] #of_state)
}

impl Emitter<'_> {
    /// The expression for `value`, unless there is none or no action runs.
    pub(super) fn value(&self, value: &Value, ty: Option<&TokenStream>) -> Option<TokenStream> {
        Some(match value {
            _ if !self.mode.runs_actions() => return None,
            Value::Nothing => return None,
            Value::Parts(parts, at) => tuple_of(parts, *at),
            Value::Action(action) => evaluate(&action.group, ty, &self.span_of(action)),
            Value::Present(value) => {
                let ty = ty.and_then(|ty| rust::argument_of(ty, "Option"));
                let value = self.value(value, ty.as_ref());
                quote!(__rt::Some(#value))
            }
            Value::Absent => quote!(__rt::None),
            Value::NewList => quote!(__rt::Vec::new()),
        })
    }

    /// The expression for an action whose value nobody wants, and whose type may be unknowable.
    pub(super) fn dropped(&self, value: &Value) -> Option<TokenStream> {
        match value {
            Value::Action(action)
                if self.mode.runs_actions() && rust::may_fail(&action.group.stream()) =>
            {
                let (block, span) = (&action.group, self.span_of(action));
                let kept = rust::left_assigned(&block.to_token_stream());
                if kept.is_empty() || rust::runs_in_place(&block.stream()) {
                    return Some(evaluate(&as_statement(block), Some(&quote!(())), &span));
                }
                // It runs in a closure, which must give back what it has moved and made anew.
                let block = Group::new(Delimiter::Brace, quote!(let _ = #block; (#(#kept,)*)));
                let outcome = evaluate(&block, None, &span);
                Some(code!({ #[allow(unused_assignments)] { (#(#kept,)*) = #outcome; } }))
            }
            _ => self.value(value, None),
        }
    }

    pub(super) fn condition(&self, condition: &Code) -> TokenStream {
        let is_used = |name: &&Ident| {
            rust::mentions(&condition.group.stream(), |used| rust::unraw(name) == used)
        };
        let lent: Vec<_> = self.held.iter().filter(is_used).collect();
        // A condition never sees a token that is only supposed, and so has no text.
        let texts = self.supposable.iter().filter(is_used);
        let (block, span) = (condition.group.to_token_stream(), self.span_of(condition));
        let lend = code!(#(let #lent = p.held(#lent)?;)*);
        let test = if !lent.is_empty() && rust::may_fail(&block) {
            let (prepare, test) = (builtins(&block, &span), raising(&without_builtins(&block)));
            code!(#prepare let outcome = { #lend #test }; p.act(span, || outcome)?)
        } else {
            let test = evaluate(&condition.group, Some(&quote!(__rt::bool)), &span);
            code!(#lend #test)
        };
        code!(#(!#texts.is_empty() &&)* ({ #test }))
    }

    /// The statements that prepare a call, and the expression for it. `invoke` writes the call
    /// around its arguments, which stay in place so that their temporaries outlive it.
    pub(super) fn with_arguments(
        &mut self,
        written: Option<&Code>,
        invoke: impl FnOnce(&mut Self, Vec<TokenStream>) -> TokenStream,
    ) -> (Option<TokenStream>, TokenStream) {
        let Some(written) = written.filter(|_| self.mode.runs_actions()) else {
            return (None, invoke(self, Vec::new()));
        };
        let arguments = listed(&written.group);
        let prepare =
            rust::needs_span(&arguments).then(|| builtins(&arguments, &self.span_of(written)));
        let call = invoke(self, vec![without_builtins(&arguments)]);
        if !rust::may_fail(&arguments) {
            return (prepare, call);
        }
        let call = raising(&call);
        (prepare, code!({ let outcome = #call; p.act(span, || outcome)? }))
    }

    /// The arguments of a call of `rule` as one tuple.
    pub(super) fn tuple(&self, rule: RuleId, written: &Code) -> TokenStream {
        let types = self.plan.grammar.rule(rule).signature.params.iter().map(|param| &param.ty);
        let arguments = listed(&written.group);
        let tuple = rust::regroup(&written.group, quote!(#arguments,));
        evaluate(&tuple, Some(&quote!((#(#types,)*))), &self.span_of(written))
    }

    fn span_of(&self, code: &Code) -> TokenStream {
        match code.start.filter(|start| self.starts.contains(start)).map(var) {
            Some(start) => code!(p.span_from(#start)),
            None => code!(p.empty_span()),
        }
    }
}

/// The expression that runs the user's `block`, which gives a `ty`. `span` gives its `span!()`.
pub(super) fn evaluate(block: &Group, ty: Option<&TokenStream>, span: &TokenStream) -> TokenStream {
    let block = block.to_token_stream();
    let uses_builtins = BUILTINS.iter().any(|name| rust::builtin(&block, name).is_some());
    let prepare = uses_builtins.then(|| builtins(&block, span));
    let block = without_builtins(&block);
    let run = |span: &TokenStream| match rust::may_fail(&block) {
        true if rust::runs_in_place(&block) => in_place(&block, ty, span),
        true => {
            let ty = ty.into_iter();
            code!(p.act #(::<#ty>)* (#span, || __rt::Ok(#block))?)
        }
        false => block.clone(),
    };
    let Some(prepare) = prepare else { return run(span) };
    let value = run(&code!(span));
    code!({ #prepare #value })
}

/// The expression that runs a `block` that may fail with no closure around it. The label makes a
/// stray `break` or `continue` an error.
fn in_place(block: &TokenStream, ty: Option<&TokenStream>, span: &TokenStream) -> TokenStream {
    let (block, ty) = (leaving_the_rule(block), ty.into_iter());
    code!({
        use __rt::OrEndParse as _;
        let place = #span;
        let outcome #(: #ty)* = 'action: { #block };
        outcome
    })
}

/// `user_code` with each `?` and `return Err(..)` as a failure of the rule, at `place`.
fn leaving_the_rule(user_code: &TokenStream) -> TokenStream {
    rust::rewrite(user_code, &|tokens, index| {
        let at = Span::mixed_site().located_at(tokens[index].span());
        if rust::is_punct(tokens, index, '?') {
            return Some((quote_spanned!(at=> .or_end_parse(p, place)?), 1));
        }
        let error = leaving_the_rule(&rust::returned_error(tokens, index)?);
        Some((quote_spanned!(at=> return __rt::end_parse::<__Grammar, _, _>(#error, p, place)), 3))
    })
}

/// The outcome of `fallible`, which borrows the parser and so can't run inside `p.act`.
fn raising(fallible: &TokenStream) -> TokenStream {
    code!(__rt::raising::<__Grammar, _>(|| __rt::Ok(#fallible)))
}

/// The locals that `span!()` and `text!()` in `user_code` stand for.
fn builtins(user_code: &TokenStream, span: &TokenStream) -> TokenStream {
    let text = rust::builtin(user_code, "text").map(|_| code!(let text = p.text(span);));
    code!(let span = #span; #text)
}

/// `user_code` with those locals in place of the macros.
fn without_builtins(user_code: &TokenStream) -> TokenStream {
    rust::rewrite(user_code, &|tokens, index| {
        let name = BUILTINS.into_iter().find(|name| is_builtin(tokens, index, name))?;
        let local = Ident::new(name, Span::mixed_site().located_at(tokens[index].span()));
        Some((local.into_token_stream(), 3))
    })
}

/// A block that runs `block` and drops its value.
pub(super) fn as_statement(block: &Group) -> Group {
    Group::new(Delimiter::Brace, quote!(let _ = #block;))
}

/// Arguments without their parentheses or a comma at their end.
fn listed(arguments: &Group) -> TokenStream {
    let mut tokens: Vec<_> = arguments.stream().into_iter().collect();
    if rust::is_punct(&tokens, tokens.len().wrapping_sub(1), ',') {
        tokens.pop();
    }
    tokens.into_iter().collect()
}

/// The value of an alternative with no block, placed so that a type error lands on it.
fn tuple_of(parts: &[Var], at: Location) -> TokenStream {
    let span = Span::mixed_site().located_at(at.first);
    let mut names: Vec<_> = parts.iter().map(|&part| var(part)).collect();
    names.iter_mut().for_each(|name| name.set_span(span));
    match &names[..] {
        [only] => only.to_token_stream(),
        _ => rust::delimit(Delimiter::Parenthesis, span, quote!(#(#names),*)).into_token_stream(),
    }
}
