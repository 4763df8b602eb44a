//! A choice as a `match`, and where its arms go on.

use super::steps::Block;
use super::tokens::Known;
use super::values::var;
use super::Emitter;
use crate::emit::{code, lexer};
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::flow::{Arm, Attempt, ChoiceId, Code, Construct, End, Level, Value};
use ll1_analysis::plan::map::RETURN;
use ll1_analysis::plan::{Branch, Context, Decision, Look, Plan, Rest};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// A branch with more tokens than this tests a set, which keeps the code of big grammars linear.
const MOST_PATTERNS: usize = 32;

/// How the arms of a choice deliver its value.
#[derive(Clone, Default)]
pub(super) struct Exit {
    /// The type of the value, where it is known.
    ty: Option<TokenStream>,
    /// Whether it is part of a list's loop. A list has one loop, and keeps its values in a
    /// variable, so an arm either breaks or falls off its end to go round again.
    is_in_loop: bool,
    /// Whether the code is an attempt at one arm, and so ends where that does.
    is_attempt: bool,
}

impl Exit {
    pub(super) fn typed(ty: Option<TokenStream>) -> Self {
        Self { ty, ..Self::default() }
    }

    pub(super) fn of_attempt() -> Self {
        Self { is_attempt: true, ..Self::default() }
    }
}

impl Emitter<'_> {
    pub(super) fn choice(&mut self, id: ChoiceId, exit: &Exit) -> Block {
        if !self.plan.flow.choice(id).is_loop {
            return self.decision(id, exit);
        }
        let is_apart = self.plan.inlining.apart.contains(id) && !self.mode.is_tolerant();
        let deepens = is_apart && self.plan.deepens_once(id);
        self.has_descended |= deepens;
        let body = self.decision(id, &Exit { is_in_loop: true, ..Exit::default() }).contents();
        self.has_descended &= !deepens;
        let run = if deepens { quote!(deeper) } else { quote!(apart) };
        Block::of(match is_apart {
            true => code!(p.#run(|p| { loop { #body } __rt::Ok(()) })?),
            false => code!(loop { #body }),
        })
    }

    fn decision(&mut self, id: ChoiceId, exit: &Exit) -> Block {
        if self.mode.is_tolerant() {
            return self.tolerant_decision(id, exit);
        }
        let decision = self.plan.decision(id);
        let mut trials = Vec::new();
        for trial in &decision.trials {
            let (test, arm) =
                (self.trial(id, trial), self.arm(id, trial.arm, exit, &Known::Nothing).contents());
            trials.push(code!(if #test { #arm } else));
        }
        let arms = &self.plan.flow.choice(id).arms;
        let rest = match &decision.branches[..] {
            [] => self.otherwise(id, decision, exit),
            [_] if arms.len() == 1 && arms[0].level.is_none() => {
                self.arm(id, 0, exit, &Known::Nothing)
            }
            _ => Block::of(self.switch(id, decision, exit)),
        };
        if trials.is_empty() {
            return rest;
        }
        let rest = rest.contents();
        Block::of(quote!(#(#trials)* { #rest }))
    }

    fn switch(&mut self, id: ChoiceId, decision: &Decision, exit: &Exit) -> TokenStream {
        if !decision.lanes.is_empty() {
            return self.lanes(id, decision, exit);
        }
        let look = self.look(&decision.look);
        let branch = |branch| self.branch(id, &decision.look, branch, exit);
        let branches: Vec<_> = decision.branches.iter().map(branch).collect();
        let otherwise = self.otherwise(id, decision, exit).expression();
        code!(match #look { #(#branches)* _ => #otherwise, })
    }

    /// A `match` on the next byte, with one on the next token wherever the byte leaves a doubt.
    fn lanes(&mut self, id: ChoiceId, decision: &Decision, exit: &Exit) -> TokenStream {
        let otherwise = self.otherwise(id, decision, exit).expression();
        let mut lanes = TokenStream::new();
        for lane in &decision.lanes {
            let look = if matches!(lane.rest, Rest::Nothing) { Look::Byte } else { Look::Token };
            let branch = |&index: &usize| self.branch(id, &look, &decision.branches[index], exit);
            let branches: TokenStream = lane.branches.iter().map(branch).collect();
            let kind = match lane.rest {
                Rest::Nothing => {
                    lanes.extend(branches);
                    continue;
                }
                Rest::Family(head) => self.kind_in_family(head),
                Rest::Token => self.look(&look),
            };
            let bytes = lexer::byte_pattern(&lane.first);
            lanes.extend(code!(__rt::Some(#bytes) => match #kind { #branches _ => #otherwise, },));
        }
        code!(match p.byte() { #lanes _ => #otherwise, })
    }

    pub(super) fn look(&mut self, look: &Look) -> TokenStream {
        let method = self.look_method(look);
        code!(p.#method)
    }

    pub(super) fn look_method(&mut self, look: &Look) -> TokenStream {
        match look {
            Look::Byte => quote!(byte()),
            Look::Token => quote!(kind()),
            Look::InContext(context) => {
                let context = self.context(context);
                quote!(kind_in(#context))
            }
        }
    }

    pub(super) fn context(&mut self, context: &Context) -> TokenStream {
        if !context.inherits {
            return self.set(&context.tokens);
        }
        let without =
            (!context.withheld.is_empty()).then(|| self.set(&context.withheld)).into_iter();
        let with = (!context.tokens.is_empty()).then(|| self.set(&context.tokens)).into_iter();
        code!(context #(.without(#without))* #(.with(#with))*)
    }

    fn branch(&mut self, id: ChoiceId, look: &Look, branch: &Branch, exit: &Exit) -> TokenStream {
        let decision = self.plan.decision(id);
        let arm = &self.plan.flow.choice(id).arms[branch.arm];
        let (pattern, mut tests) = self.pattern(look, &branch.tokens);
        tests.extend(self.level_tests(arm.level));
        let rehearsal = (branch.is_rehearsed && self.mode.runs_actions())
            .then(|| self.rehearsal(id, branch.arm));
        let known = match look {
            _ if rehearsal.is_some() || Plan::leading_token(arm).is_none() => Known::Nothing,
            Look::Byte => Known::FirstByte(&decision.expected_if_broken),
            Look::Token | Look::InContext(_) => Known::Token,
        };
        let is_unnoted = branch.may_break && matches!(known, Known::Nothing);
        let note = is_unnoted.then(|| self.expecting(&decision.expected_if_broken));
        let body =
            self.arm(id, branch.arm, exit, &known).after(quote!(#note #rehearsal)).expression();
        let guard = (!tests.is_empty()).then(|| quote!(if #(#tests)&&*));
        quote!(#pattern #guard => #body,)
    }

    /// The pattern for `tokens`, and any test that goes with it.
    pub(super) fn pattern(
        &mut self,
        look: &Look,
        tokens: &TokenSet,
    ) -> (TokenStream, Vec<TokenStream>) {
        if matches!(look, Look::Byte) {
            let fused = tokens.iter().filter_map(|token| self.plan.lexer.fused(token));
            let mut ranges: Vec<_> = fused.flat_map(|fused| fused.first.iter().copied()).collect();
            ranges.sort_unstable();
            let bytes = lexer::byte_pattern(&ranges);
            (quote!(__rt::Some(#bytes)), Vec::new())
        } else if tokens.len() > MOST_PATTERNS {
            let set = self.set(tokens);
            (code!(kind), vec![code!(#set.has(kind))])
        } else {
            let names = tokens.iter().map(|token| &self.names.tokens[token.0]);
            (quote!(#(__lex::#names)|*), Vec::new())
        }
    }

    /// What precedence asks before an operator is taken.
    fn level_tests(&self, level: Option<Level>) -> Vec<TokenStream> {
        self.binding_test(level).into_iter().chain(Self::bar_test(level)).collect()
    }

    /// Whether the operator binds tightly enough.
    pub(super) fn binding_test(&self, level: Option<Level>) -> Option<TokenStream> {
        let binds = Literal::u64_unsuffixed(level?.binds);
        self.climbs(self.function).then(|| code!(lowest <= #binds))
    }

    /// Whether `#[nonassoc]` allows the operator.
    pub(super) fn bar_test(level: Option<Level>) -> Option<TokenStream> {
        let bar = Literal::usize_unsuffixed(level?.bar?);
        Some(code!(p.allows(#bar)))
    }

    /// What happens when no branch is taken.
    fn otherwise(&mut self, id: ChoiceId, decision: &Decision, exit: &Exit) -> Block {
        let Some(fallback) = decision.fallback else {
            let (notes, expected) = (self.unbarred(decision), self.set(&decision.expected));
            return Block::of(code!(return __rt::Err(p.unexpected(&#expected)))).after(notes);
        };
        let notes = self.passed_over(decision);
        self.arm(id, fallback, exit, &Known::Nothing).after(notes)
    }

    /// Notes the tokens of all branches as expected.
    pub(super) fn passed_over(&mut self, decision: &Decision) -> TokenStream {
        let mut notes = self.unbarred(decision);
        notes.extend((!decision.expected.is_empty()).then(|| self.expecting(&decision.expected)));
        notes
    }

    fn unbarred(&mut self, decision: &Decision) -> TokenStream {
        let mut notes = TokenStream::new();
        for (level, expected) in &decision.unless_barred {
            let (tests, note) = (self.level_tests(Some(*level)), self.expecting(expected));
            notes.extend(quote!(if #(#tests)&&* { #note }));
        }
        notes
    }

    pub(super) fn expecting(&mut self, expected: &TokenSet) -> TokenStream {
        let slot = self.slot(expected);
        code!(p.expecting(#slot);)
    }

    pub(super) fn arm(&mut self, id: ChoiceId, index: usize, exit: &Exit, known: &Known) -> Block {
        let arm = &self.plan.flow.choice(id).arms[index];
        let scope =
            (self.starts.len(), self.held.len(), self.supposable.len(), self.expected.len());
        self.expect_types(arm, exit.ty.as_ref());
        let steps = self.steps(id, index, known);
        let end = if exit.is_attempt { self.end_of_attempt(id, arm) } else { self.end(arm, exit) };
        self.starts.truncate(scope.0);
        self.held.truncate(scope.1);
        self.supposable.truncate(scope.2);
        self.expected.truncate(scope.3);
        end.after(steps)
    }

    fn end(&mut self, arm: &Arm, exit: &Exit) -> Block {
        match &arm.end {
            End::Value(_) if exit.is_in_loop => Block::of(code!(break)),
            End::Value(value) => Block::ending_in(self.value(value, exit.ty.as_ref())),
            End::Tail(next) => self.choice(*next, exit),
            End::Again(_) => Block::default(),
            End::Reach(state, value) => self.reach(*state, value),
            End::Grown => {
                let left = self
                    .plan
                    .function(self.function)
                    .growth
                    .as_ref()
                    .map(|growth| var(growth.left));
                Block::of(code!(break 'grow #left))
            }
            End::Recur(arguments) => self.recur(arguments.as_ref()),
        }
    }

    fn end_of_attempt(&mut self, id: ChoiceId, arm: &Arm) -> Block {
        if matches!(arm.end, End::Recur(_)) {
            let context = self.plan.context(id, &[]);
            return Block::default().after(self.call(
                self.function,
                None,
                None,
                &context,
                |call| quote!(#call;),
            ));
        }
        match self.plan.flow.attempt_after(&arm.end) {
            Attempt::Done => Block::default(),
            Attempt::Steps(element, _) => {
                Block::default().after(self.steps(element, 0, &Known::Nothing))
            }
            Attempt::Choice(next) => self.choice(next, &Exit::of_attempt()),
        }
    }

    fn reach(&mut self, state: ChoiceId, value: &Value) -> Block {
        let Construct::Growth(rule) = self.plan.flow.choice(state).construct else {
            return Block::default();
        };
        let value = self.value(value, Some(&self.value_type(rule)));
        self.grown(state, value).after(self.node(quote!(wrap), rule))
    }

    /// `value` in hand, as the growth's `state` takes it.
    pub(super) fn grown(&self, state: ChoiceId, value: Option<TokenStream>) -> Block {
        let Construct::Growth(rule) = self.plan.flow.choice(state).construct else {
            return Block::default();
        };
        if self.plan.flow.choice(state).rules.len() == 1 {
            return Block::ending_in(value);
        }
        let (variant, value) = (&self.names.rules[rule.0], value.unwrap_or_else(|| quote!(())));
        Block::of(quote!(__Grown::#variant(#value)))
    }

    fn recur(&mut self, arguments: Option<&Code>) -> Block {
        let arguments = arguments
            .filter(|_| self.mode.runs_actions())
            .map(|code| self.tuple(self.function, code));
        if self.stand_in(self.function, RETURN).is_some() {
            let arguments = arguments.unwrap_or_else(|| quote!(()));
            return Block::of(code!(return __rt::Ok(__rt::Err(#arguments))));
        }
        let (arguments, node) = (arguments.into_iter(), self.node(quote!(chain), self.function));
        Block::of(code!(continue 'again)).after(code!(#(arguments = #arguments;)* #node))
    }
}
