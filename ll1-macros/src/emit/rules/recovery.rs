//! What the modes that go on after an error add to the rules.
//!
//! A decision first settles on an arm, in a loop that goes round again after each recovery, and
//! only then parses it. Each step names its point on the map.

use super::choices::Exit;
use super::steps::{assign, Block};
use super::tokens::Known;
use super::values::evaluate;
use super::{Emitter, Mode};
use crate::emit::map::point;
use crate::emit::{code, kinds};
use ll1_analysis::flow::{ChoiceId, Construct, Target};
use ll1_analysis::model::{RuleId, TokenId};
use ll1_analysis::plan::map::{Map, Point, RETURN};
use ll1_analysis::plan::{Branch, Look};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

impl Emitter<'_> {
    pub(super) fn map(&self) -> &Map {
        self.map.get_or_init(|| Map::of(self.plan))
    }

    pub(super) fn tolerant_decision(&mut self, id: ChoiceId, exit: &Exit) -> Block {
        if self.plan.is_foregone(id) {
            return self.tolerant_arm(id, 0, exit);
        }
        let verdict = self.verdict(id);
        let count = self.plan.flow.choice(id).arms.len();
        let arms = (0..count).map(|arm| {
            let (number, body) = (number(arm), self.tolerant_arm(id, arm, exit).expression());
            let pattern = if arm + 1 == count { quote!(_) } else { quote!(#number) };
            quote!(#pattern => #body,)
        });
        let arms: Vec<_> = arms.collect();
        Block::of(code!(match loop { #verdict } { #(#arms)* }))
    }

    /// The body of the loop that breaks with the number of an arm.
    fn verdict(&mut self, id: ChoiceId) -> TokenStream {
        let decision = self.plan.decision(id);
        let mut trials = TokenStream::new();
        for trial in &decision.trials {
            let (test, arm) = (self.trial(id, trial), number(trial.arm));
            trials.extend(code!(if #test { break #arm; }));
        }
        let look = if matches!(decision.look, Look::Byte) { &Look::Token } else { &decision.look };
        let branches: Vec<_> =
            decision.branches.iter().map(|branch| self.verdict_on(id, look, branch)).collect();
        let (mut otherwise, here) = (self.passed_over(decision), point(self.map().choice(id)));
        otherwise.extend(decision.fallback.map(|arm| {
            let (start, arm) = (self.start_of(id, arm), number(arm));
            let reopen = code!(if p.reopens(#here, #start, kind) { continue; });
            code!(if p.passes(#start, kind) { #reopen break #arm; })
        }));
        let kind = if decision.fallback.is_some() { code!(kind) } else { code!(_) };
        let look = self.look(look);
        code! {
            #trials
            match #look { #(#branches)* #kind => { #otherwise } }
            p.recover(#here)?;
        }
    }

    fn verdict_on(&mut self, id: ChoiceId, look: &Look, branch: &Branch) -> TokenStream {
        let (start, arm) = (self.start_of(id, branch.arm), number(branch.arm));
        let written = &self.plan.flow.choice(id).arms[branch.arm];
        let (pattern, mut tests) = self.pattern(look, &branch.tokens);
        tests.extend(self.binding_test(written.level));
        let bar = Self::bar_test(written.level);
        tests.extend(bar.map(|bar| code!((p.is_steered(#start) || #bar))));
        let guard = (!tests.is_empty()).then(|| quote!(if #(#tests)&&*));
        if !branch.is_rehearsed {
            return code!(#pattern #guard => break #arm,);
        }
        let matcher = self.arm_matcher(id, branch.arm);
        code!(#pattern #guard => if p.is_steered(#start) || p.attempt(#matcher)? { break #arm },)
    }

    /// The test of a trial, which recovery may overrule.
    pub(super) fn steered(&self, id: ChoiceId, arm: usize, tests: &[TokenStream]) -> TokenStream {
        let start = self.start_of(id, arm);
        code!((match p.steering(#start) {
            __rt::Some(is_taken) => is_taken,
            __rt::None => #(#tests)&&*,
        }))
    }

    fn start_of(&self, id: ChoiceId, arm: usize) -> Literal {
        point(self.map().arm(id, arm)[0])
    }

    fn tolerant_arm(&mut self, id: ChoiceId, index: usize, exit: &Exit) -> Block {
        let body = self.arm(id, index, exit, &Known::Nothing);
        if self.mode != Mode::Recovering {
            return body;
        }
        let (choice, start) = (self.plan.flow.choice(id), self.start_of(id, index));
        let arm = &choice.arms[index];
        let body = if arm.guards.is_empty() { body } else { body.after(code!(p.vouch(#start)?;)) };
        let is_picked =
            !self.plan.is_foregone(id) && self.plan.decision(id).fallback != Some(index);
        let body = if is_picked { body.after(code!(p.goes_on(#start);)) } else { body };
        // An alternative of a left-recursive rule fails by itself, and then grows like any other.
        let is_alternative = matches!(choice.construct, Construct::Rule | Construct::Growth(_));
        let growth = self.plan.function(self.function).growth.as_ref().filter(|_| is_alternative);
        let rule = arm.alternatives.first().map(|&(rule, _)| rule);
        let state =
            growth.and_then(|growth| growth.states.iter().find(|state| Some(state.0) == rule));
        match state.and_then(|&(rule, state)| {
            Some((self.stand_in(rule, self.map().choice(state))?, state))
        }) {
            Some((value, state)) => {
                let (body, value) =
                    (body.expression(), self.grown(state, Some(value)).expression());
                Block::of(catching(&body, &value))
            }
            None => body,
        }
    }

    /// In a function that recovers, the value of `rule` once it has failed, if it has one.
    /// The input is passed over up to the point `end`.
    pub(super) fn stand_in(&self, rule: RuleId, end: Point) -> Option<TokenStream> {
        let written = self.plan.grammar.rule(rule);
        let block = written.recover.as_ref().filter(|_| self.mode == Mode::Recovering)?;
        let (end, ty) = (point(end), self.value_type(rule));
        let value = match written.signature.output {
            Some(_) => evaluate(block, Some(&ty), &code!(failed)),
            None => {
                let value =
                    evaluate(&super::values::as_statement(block), Some(&ty), &code!(failed));
                quote!({ #value })
            }
        };
        Some(code!({ let failed = p.catch(entry, #end)?; let _ = failed; #value }))
    }

    /// `value`, the body of a function, with the `#[recover]` alternatives that apply to it.
    pub(super) fn recoverable(&self, value: TokenStream) -> TokenStream {
        let states = self.plan.function(self.function).growth.iter().flat_map(|it| &it.states);
        let mut rules = states.map(|&(rule, _)| rule).chain([self.function]);
        if !rules.any(|rule| self.stand_in(rule, RETURN).is_some()) {
            return value;
        }
        let value = match self.stand_in(self.function, RETURN) {
            Some(stand_in) => catching(&value, &stand_in),
            None => value,
        };
        code!({ let entry = p.entry(); #value })
    }

    pub(super) fn tolerant_token(
        &mut self,
        token: TokenId,
        target: Option<&Target>,
    ) -> TokenStream {
        let (name, here) = (&self.names.tokens[token.0], point(self.points.0));
        let take = code!(p.expect_at(#here, __lex::#name)?);
        match target {
            None => quote!(#take;),
            Some(target) if !self.header.input.is_outside() => self.keep_text(&take, target),
            Some(target) => match self.outside_value(token) {
                Some(value) => {
                    let keep = assign(target, value);
                    code!(p.reach(#here, __lex::#name)?; #keep)
                }
                None => {
                    let keep = assign(target, quote!(()));
                    quote!(#take; #keep)
                }
            },
        }
    }

    /// The statements before and after a call of `rule` that goes on at `next`.
    pub(super) fn around_call(&self, rule: RuleId, next: Point) -> (TokenStream, TokenStream) {
        let (next, kind) = (point(next), kinds::of_rule(&self.plan.grammar, rule));
        match self.mode {
            Mode::Tree if self.plan.function(rule).growth.is_some() => {
                (code!(p.grow(#kind, #next);), code!(p.close();))
            }
            Mode::Tree => (code!(p.open(#kind, #next);), code!(p.close();)),
            Mode::Recovering => {
                let callee = point(self.map().choice(ChoiceId::body(rule)));
                (code!(p.call(#callee, #next);), code!(p.returned();))
            }
            Mode::Values | Mode::Matches => Default::default(),
        }
    }

    /// In a tree, the statement that makes a node of `rule` with the builder's `method`.
    pub(super) fn node(&self, method: TokenStream, rule: RuleId) -> TokenStream {
        let kind = kinds::of_rule(&self.plan.grammar, rule);
        (self.mode == Mode::Tree).then(|| code!(p.#method(#kind);)).into_iter().collect()
    }
}

/// The value of `body`, or `stand_in` if that fails.
pub(super) fn catching(body: &TokenStream, stand_in: &TokenStream) -> TokenStream {
    code!(match __rt::caught(|| __rt::Ok(#body)) {
        __rt::Ok(value) => value,
        __rt::Err(_) => #stand_in,
    })
}

fn number(arm: usize) -> Literal {
    Literal::usize_unsuffixed(arm)
}
