//! Values, and the user's own code.

use super::Emitter;
use crate::emit::code;
use ll1_analysis::flow::{Code, Value, Var};
use ll1_analysis::model::{Binding, Location, RuleId};
use ll1_analysis::rust::{self, is_builtin};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream};
use quote::{quote, ToTokens};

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

/// The user's blocks stand where plain expressions would, and may diverge.
pub(super) fn lints() -> TokenStream {
    quote!(#[allow(unused_braces, unreachable_code, non_snake_case)])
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
                let value = self.value(value, None);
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
                let unit = as_statement(&action.group);
                Some(evaluate(&unit, Some(&quote!(())), &self.span_of(action)))
            }
            _ => self.value(value, None),
        }
    }

    pub(super) fn condition(&self, condition: &Code) -> TokenStream {
        let test = evaluate(&condition.group, Some(&quote!(__rt::bool)), &self.span_of(condition));
        let is_used = |name: &&Ident| {
            rust::mentions(&condition.group.stream(), |used| rust::unraw(name) == used)
        };
        let lent: Vec<_> = self.held.iter().filter(is_used).collect();
        // A condition never sees a token that is only supposed, and so has no text.
        let texts = self.supposable.iter().filter(is_used);
        code!(#(!#texts.is_empty() &&)* ({ #(let #lent = p.held(#lent)?;)* #test }))
    }

    /// The statement that prepares the arguments of a call of `rule`, and those arguments.
    pub(super) fn arguments(
        &self,
        rule: RuleId,
        written: Option<&Code>,
    ) -> (Option<TokenStream>, Vec<TokenStream>) {
        match written.filter(|_| self.mode.runs_actions()) {
            None => (None, Vec::new()),
            Some(written) if !rust::needs_span(&written.group.stream()) => {
                (None, vec![listed(&written.group)])
            }
            Some(written) => {
                let count = self.plan.grammar.rule(rule).signature.params.len();
                let names: Vec<_> = (1..=count)
                    .map(|number| var(Var { role: "argument", number }).into_token_stream())
                    .collect();
                let tuple = self.tuple(rule, written);
                (Some(quote!(let (#(#names,)*) = #tuple;)), names)
            }
        }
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
    let uses = |name| rust::builtin(&block.stream(), name).is_some();
    let (uses_span, uses_text) = (uses("span"), uses("text"));
    let block = rust::rewrite(&block.to_token_stream(), &|tokens, index| {
        let name = ["span", "text"].into_iter().find(|name| is_builtin(tokens, index, name))?;
        Some((
            Ident::new(name, Span::mixed_site().located_at(tokens[index].span()))
                .into_token_stream(),
            3,
        ))
    });
    let run = |span: &TokenStream| match rust::may_fail(&block) {
        true => {
            let ty = ty.into_iter();
            code!(p.act #(::<#ty>)* (#span, || __rt::Ok(#block))?)
        }
        false => block.clone(),
    };
    if !uses_span && !uses_text {
        return run(span);
    }
    let (text, value) = (uses_text.then(|| code!(let text = p.text(span);)), run(&code!(span)));
    code!({ let span = #span; #text #value })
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
