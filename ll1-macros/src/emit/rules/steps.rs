//! The steps of an arm as statements.

use super::choices::Exit;
use super::tokens::Known;
use super::values::{binding, var};
use super::Emitter;
use crate::emit::code;
use ll1_analysis::flow::{ChoiceId, Step, Symbol, Target, Var};
use ll1_analysis::plan::Look;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// Statements, and perhaps an expression after them.
#[derive(Default)]
pub(super) struct Block {
    statements: TokenStream,
    last: Option<TokenStream>,
}

impl Block {
    pub(super) fn of(expression: TokenStream) -> Self {
        Self::ending_in(Some(expression))
    }

    pub(super) fn ending_in(last: Option<TokenStream>) -> Self {
        Self { statements: TokenStream::new(), last }
    }

    pub(super) fn after(self, mut statements: TokenStream) -> Self {
        statements.extend(self.statements);
        Self { statements, ..self }
    }

    /// What stands between the braces.
    pub(super) fn contents(mut self) -> TokenStream {
        self.statements.extend(self.last);
        self.statements
    }

    /// The block as one expression, with braces only if it needs them.
    pub(super) fn expression(self) -> TokenStream {
        match self.last {
            Some(last) if self.statements.is_empty() => last,
            _ => {
                let contents = self.contents();
                quote!({ #contents })
            }
        }
    }
}

impl Emitter<'_> {
    /// `known` is what the decision has found out about the arm's first token.
    pub(super) fn steps(&mut self, id: ChoiceId, index: usize, known: &Known) -> TokenStream {
        let arm = &self.plan.flow.choice(id).arms[index];
        let (mut statements, mut matched) = (TokenStream::new(), 0);
        for step in &arm.steps {
            let known = if matched == 0 { known } else { &Known::Nothing };
            if self.mode.is_tolerant() && step.symbol().is_some() {
                let points = self.map().arm(id, index);
                self.points = (points[matched], points[matched + 1]);
            }
            matched += usize::from(step.symbol().is_some());
            statements.extend(self.step(id, step, &arm.symbols[matched..], known));
        }
        statements
    }

    /// `rest` is what the arm matches after the step.
    fn step(
        &mut self,
        id: ChoiceId,
        step: &Step,
        rest: &[Symbol],
        known: &Known,
    ) -> Option<TokenStream> {
        let runs_actions = self.mode.runs_actions();
        let kept = |target| if runs_actions { target } else { &Target::Dropped };
        let ty = self.expected_type(step);
        Some(match step {
            Step::Token(token, target) => self.token(*token, target, known),
            Step::Call { rule, arguments, lowest, target } => {
                let context = self.plan.context(id, rest);
                self.call(*rule, arguments.as_ref(), *lowest, &context, |call| {
                    assign(kept(target), call)
                })
            }
            Step::Choose(choice, target) => {
                match (self.choice(*choice, &Exit::typed(ty.clone())).expression(), kept(target)) {
                    (value, Target::Dropped) => quote!(#value;),
                    (value, target) => assign_as(target, ty, self.witnessed(*choice, value)),
                }
            }
            Step::Let(value, target) => {
                let is_dropped = matches!(target, Target::Dropped);
                assign_as(
                    target,
                    ty,
                    if is_dropped { self.dropped(value)? } else { self.value(value, None)? },
                )
            }
            Step::NameToken(token, name) if runs_actions || self.keeps_tokens() => {
                self.name_token(*token, name)?
            }
            Step::Start { var, for_condition } if runs_actions || *for_condition => {
                self.note_start(*var, id, rest, !matches!(known, Known::Token))
            }
            Step::Push(list, value) => {
                let (list, value) = (var(*list), self.value(value, ty.as_ref())?);
                quote!(__rt::push(&mut #list, #value);)
            }
            Step::Bar(level) => {
                let level = Literal::usize_unsuffixed(*level);
                code!(p.bar(#level);)
            }
            Step::NameToken(..) | Step::Start { .. } | Step::Broken => return None,
        })
    }

    /// Notes where `rest` starts. If a contextual token can start inside a skip, that takes a look.
    pub(super) fn note_start(
        &mut self,
        start: Var,
        id: ChoiceId,
        rest: &[Symbol],
        is_unseen: bool,
    ) -> TokenStream {
        self.starts.push(start);
        let must_look = is_unseen && self.plan.lexer.context_stops_skip();
        let look =
            must_look.then(|| self.look(&Look::InContext(self.plan.context(id, rest)))).into_iter();
        let start = var(start);
        code!(#(#look;)* let #start = p.start();)
    }
}

/// The statement that gives `value` to `target`.
pub(super) fn assign(target: &Target, value: TokenStream) -> TokenStream {
    assign_as(target, None, value)
}

fn assign_as(target: &Target, ty: Option<TokenStream>, value: TokenStream) -> TokenStream {
    let ty = ty.into_iter();
    match target {
        Target::Dropped => quote!(let _ = #value;),
        Target::Var(target) => {
            let (mutable, name) = ((target.role == "list").then(|| quote!(mut)), var(*target));
            quote!(let #mutable #name #(: #ty)* = #value;)
        }
        Target::Named(name) => {
            let name = binding(name);
            quote!(let #name = #value;)
        }
    }
}
