//! Guards and backtracking. What is tried ahead is written by the same code as the real parse,
//! in [`Mode::Matches`].

use super::choices::Exit;
use super::tokens::Known;
use super::{Emitter, Mode};
use crate::emit::code;
use ll1_analysis::flow::{ChoiceId, Guard, Symbol};
use ll1_analysis::plan::{Context, Gate, Trial};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

impl Emitter<'_> {
    /// The test that decides whether a trial's arm is taken.
    pub(super) fn trial(&mut self, id: ChoiceId, trial: &Trial) -> TokenStream {
        let arm = &self.plan.flow.choice(id).arms[trial.arm];
        let mut tests: Vec<_> = Self::bar_test(arm.level).into_iter().collect();
        // An arm whose leading conditions fail offers no token, not even in an error.
        let (leading, rest) = arm
            .guards
            .split_at(arm.guards.iter().take_while(|guard| guard.peeked().is_none()).count());
        tests.extend(leading.iter().map(|guard| self.guard(id, guard)));
        tests.extend(self.gate(trial));
        tests.extend(rest.iter().map(|guard| self.guard(id, guard)));
        if trial.is_attempt {
            let matcher = self.arm_matcher(id, trial.arm);
            tests.push(code!(p.attempt(#matcher)?));
        }
        if self.mode.is_tolerant() {
            tests = vec![self.steered(id, trial.arm, &tests)];
        }
        let level = self.binding_test(arm.level).into_iter();
        quote!(#(#level &&)* #(#tests)&&*)
    }

    /// The statement that fails unless the arm matches whole.
    pub(super) fn rehearsal(&mut self, id: ChoiceId, arm: usize) -> TokenStream {
        let matcher = self.arm_matcher(id, arm);
        code!(p.rehearse(#matcher)?;)
    }

    fn gate(&mut self, trial: &Trial) -> Option<TokenStream> {
        let (not, tokens) = match &trial.gate {
            Gate::Expected => (None, &trial.expected),
            Gate::AllBut(others) if others.is_empty() && trial.expected.is_empty() => return None,
            Gate::AllBut(others) => (Some(quote!(!)), others),
        };
        let (set, slot, look) =
            (self.set(tokens), self.slot(&trial.expected), self.look_method(&trial.look));
        Some(code!(#not #set.has(p.expecting(#slot).#look)))
    }

    fn guard(&mut self, id: ChoiceId, guard: &Guard) -> TokenStream {
        match *guard {
            Guard::Condition { ref code, .. } => self.condition(code),
            Guard::Peek { negative, choice } => {
                let body =
                    self.ahead(|emitter| emitter.choice(choice, &Exit::default()).contents());
                let is_remembered = self.plan.remembers(id, &[Symbol::Choice(choice)]);
                let matcher = self.matcher(
                    &body,
                    is_remembered.then_some((choice, None)),
                    &Context::default(),
                );
                let peek = if negative { quote!(peek_not) } else { quote!(peek) };
                code!(p.#peek(#matcher)?)
            }
        }
    }

    pub(super) fn arm_matcher(&mut self, id: ChoiceId, arm: usize) -> TokenStream {
        let body = self
            .ahead(|emitter| emitter.arm(id, arm, &Exit::of_attempt(), &Known::Nothing).contents());
        let is_remembered = self.plan.remembers(id, &self.plan.flow.choice(id).arms[arm].symbols);
        let context =
            Context { inherits: self.plan.takes_context(self.function), ..Context::default() };
        self.matcher(&body, is_remembered.then_some((id, Some(arm))), &context)
    }

    fn ahead(&mut self, write: impl FnOnce(&mut Self) -> TokenStream) -> TokenStream {
        self.attempts.are_made = true;
        let outer = std::mem::replace(&mut self.mode, Mode::Matches);
        let body = write(self);
        self.mode = outer;
        body
    }

    /// The closure that runs `body`. With a `key`, its outcome is remembered for each `context`.
    fn matcher(
        &mut self,
        body: &TokenStream,
        key: Option<(ChoiceId, Option<usize>)>,
        context: &Context,
    ) -> TokenStream {
        let matcher = code!(|p| { #body; __rt::Ok(()) });
        let Some(key) = key else { return matcher };
        let next = self.attempt_numbers.len();
        let number = Literal::usize_unsuffixed(*self.attempt_numbers.entry(key).or_insert(next));
        self.attempts.are_remembered = true;
        let context = self.context(context);
        code!(|p| p.once(#number, #context, #matcher))
    }
}
