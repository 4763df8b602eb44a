//! Settles all that emission would otherwise have to decide: how each choice looks at the input,
//! what an error there expects, and what each function needs from its callers.

mod conditions;
mod decision;
mod inlining;
mod lanes;
pub mod map;
mod speculation;

pub use conditions::tests_state;
pub use decision::{Branch, Decision, Gate, Look, Trial};
pub use inlining::Inlining;
pub use lanes::{Lane, Rest};

use crate::bitset::{BitSet, TokenSet};
use crate::check::Checked;
use crate::findings::Finding;
use crate::flow::{Arm, ChoiceId, Flow, Function, Step, Symbol};
use crate::graph;
use crate::lexer::Lexer;
use crate::model::{Grammar, Matcher, Role, RuleId, TokenId};
use crate::rust;
use crate::sets::Sets;

/// A parser, ready to be written out.
#[derive(Debug)]
pub struct Plan {
    /// The grammar as written.
    pub grammar: Grammar,
    /// Its tokens.
    pub lexer: Lexer,
    /// Its rules, rewritten.
    pub flow: Flow,
    /// The sets of the flow.
    pub sets: Sets,
    /// The rules that have a `#[name]`. In sets of what is expected they stand for the tokens
    /// that start them, and are numbered on from the last token.
    pub labels: Vec<RuleId>,
    /// Whether what an attempt finds holds for good, because no condition takes part in it.
    pub attempts_are_pure: bool,
    /// Which rules are inlined.
    pub inlining: Inlining,
    /// The sets within each function, with the labels.
    local: Sets,
    contextual: TokenSet,
    decisions: Vec<Decision>,
    /// Each rule's place in a postorder of the calls.
    call_order: Vec<usize>,
    /// The choices that can lead to a peek or an attempt.
    leads_to_attempt: BitSet<ChoiceId>,
    conditions: conditions::Conditions,
}

/// The contextual tokens that the parser could accept at some point.
#[derive(Clone, Debug, Default)]
pub struct Context {
    /// Those that the function itself could accept.
    pub tokens: TokenSet,
    /// Whether the function could return, so that those of its caller count too.
    pub inherits: bool,
    /// Those of the caller that don't count.
    pub withheld: TokenSet,
}

impl Plan {
    /// `checked` must be clean. Adds the errors that only a plan reveals.
    pub(crate) fn new(
        grammar: Grammar,
        lexer: Lexer,
        checked: Checked,
        findings: &mut Vec<Finding>,
    ) -> Self {
        let Checked { flow, sets, settlements, .. } = checked;
        let labels: Vec<_> =
            grammar.rule_ids().filter(|&id| grammar.rule(id).marks.label.is_some()).collect();
        let label_ids = (grammar.tokens.len()..).map(TokenId);
        let labelled: Vec<_> =
            labels.iter().map(|&rule| ChoiceId::body(rule)).zip(label_ids).collect();
        let speculative = speculation::reached(&flow, &sets, &settlements);
        let conditions = conditions::Conditions::of(&grammar);
        findings.extend(conditions.errors(&grammar, &flow, &sets.reachable, &speculative));
        let mut plan = Self {
            attempts_are_pure: !speculative
                .iter()
                .any(|id| conditions::of(&flow, id).next().is_some()),
            local: sets.local(&flow, &labelled),
            contextual: grammar
                .token_ids()
                .filter(|&id| grammar.token(id).role == Role::Contextual)
                .collect(),
            inlining: Inlining::of(&grammar, &flow),
            decisions: Vec::new(),
            call_order: call_order(&grammar, &flow),
            leads_to_attempt: speculation::leading_to_attempt(&flow, &settlements),
            grammar,
            lexer,
            flow,
            sets,
            labels,
            conditions,
        };
        plan.decisions =
            plan.flow.choice_ids().map(|id| plan.decide(id, &settlements[id.0])).collect();
        plan
    }

    /// The function of a rule that is called.
    pub fn function(&self, rule: RuleId) -> &Function {
        const PLAIN: &Function = &Function { growth: None, recurs: false };
        self.flow.functions[rule.0].as_ref().unwrap_or(PLAIN)
    }

    /// How a choice picks its arm.
    pub fn decision(&self, id: ChoiceId) -> &Decision {
        &self.decisions[id.0]
    }

    /// Whether a choice has only one arm, which it takes without a look at the input.
    pub fn is_foregone(&self, id: ChoiceId) -> bool {
        let is_plain = |only: &Arm| only.level.is_none() && self.decision(id).trials.is_empty();
        matches!(&self.flow.choice(id).arms[..], [only] if is_plain(only))
    }

    /// Whether some decision lexes a token that it may leave for another to take.
    pub fn lexes_ahead(&self) -> bool {
        let lexes = |decision: &Decision| !matches!(decision.look, Look::Byte);
        let lexes = |id| !self.is_foregone(id) && lexes(self.decision(id));
        self.flow.choice_ids().any(|id| lexes(id) || !self.decision(id).trials.is_empty())
    }

    /// The contextual tokens.
    pub fn contextual(&self) -> &TokenSet {
        &self.contextual
    }

    /// What stands for `rule` in sets of what is expected, if it has a `#[name]`.
    pub fn label(&self, rule: RuleId) -> Option<TokenId> {
        self.labels
            .binary_search(&rule)
            .ok()
            .map(|index| TokenId(self.grammar.tokens.len() + index))
    }

    /// The tokens and the other labels that the label of `rule` stands for.
    pub fn covered_by_label(&self, rule: RuleId) -> TokenSet {
        let own = self.label(rule).into_iter().collect();
        self.local.first(ChoiceId::body(rule)).difference(&own)
    }

    /// The tokens and labels that can come next where `rest` is left of an arm of the choice `id`,
    /// as far as its function knows. [`TokenId::END`] means that the function can return.
    pub fn upcoming(&self, id: ChoiceId, rest: &[Symbol]) -> TokenSet {
        self.local.predict(id, rest)
    }

    /// Whether the function of `rule` is told which contextual tokens can follow it.
    pub fn takes_context(&self, rule: RuleId) -> bool {
        self.sets.follow(ChoiceId::body(rule)).intersects(&self.contextual)
    }

    /// The context where `rest` is left of an arm of the choice `id`.
    pub fn context(&self, id: ChoiceId, rest: &[Symbol]) -> Context {
        self.context_of(id, &self.upcoming(id, rest))
    }

    fn context_of(&self, id: ChoiceId, upcoming: &TokenSet) -> Context {
        let inherits =
            upcoming.contains(TokenId::END) && self.takes_context(self.flow.choice(id).function);
        Context {
            tokens: upcoming.intersection(&self.contextual),
            inherits,
            withheld: TokenSet::new(),
        }
    }

    /// Whether a call counts as a level of nesting. Every cycle of calls has one that does.
    pub fn deepens(&self, caller: RuleId, callee: RuleId) -> bool {
        self.call_order[callee.0] >= self.call_order[caller.0]
    }

    /// Whether the loop `id` can count one level for all its rounds: each of them starts with a
    /// call that counts as a level, and makes no other.
    pub fn deepens_once(&self, id: ChoiceId) -> bool {
        let choice = self.flow.choice(id);
        let deepens = |step: &Step| match *step {
            Step::Call { rule, arguments: None, .. } => self.deepens(choice.function, rule),
            _ => false,
        };
        self.is_foregone(id)
            && choice.arms[0].steps.first().is_some_and(deepens)
            && inlining::calls(&self.flow, id).len() == 1
    }

    /// Whether to remember the outcome of an attempt at `symbols` that the choice `id` makes.
    /// Only attempts that nest can repeat one another's work.
    pub fn remembers(&self, id: ChoiceId, symbols: &[Symbol]) -> bool {
        let nests = symbols
            .iter()
            .filter_map(|symbol| symbol.choice())
            .any(|used| self.leads_to_attempt.contains(used));
        let reads_outer_token = self.conditions.reads_outer_token(self.flow.choice(id));
        nests && (self.flow.called(id).is_some() || !reads_outer_token)
    }

    /// Whether some condition of the function of `rule` may test a token that an arm has bound.
    pub fn tests_tokens(&self, rule: RuleId) -> bool {
        let states = self.function(rule).growth.iter().flat_map(|growth| &growth.states);
        states.map(|&(other, _)| other).chain([rule]).any(|rule| self.conditions.tests_tokens(rule))
    }

    /// Whether some condition reads the grammar's state.
    pub fn tests_state(&self) -> bool {
        self.conditions.tests_state
    }

    /// Whether the block of an outside token must run even where its value isn't wanted.
    pub fn has_effect(&self, token: TokenId) -> bool {
        let Matcher::Outside { value: Some((_, block)), .. } = &self.grammar.token(token).matcher
        else {
            return false;
        };
        rust::may_fail(&block.stream()) || self.grammar.header.is_state_in(&block.stream())
    }

    /// The token that `arm` must start with, if its first step that matches anything takes one.
    pub fn leading_token(arm: &Arm) -> Option<TokenId> {
        match arm.symbols.first() {
            Some(&Symbol::Token(token)) => Some(token),
            _ => None,
        }
    }
}

fn call_order(grammar: &Grammar, flow: &Flow) -> Vec<usize> {
    let mut calls = vec![Vec::new(); grammar.rules.len()];
    for id in flow.choice_ids() {
        let callees = flow.successors(id).into_iter().filter_map(|used| flow.called(used));
        calls[flow.choice(id).function.0].extend(callees.map(|rule| rule.0));
    }
    let mut order = vec![0; calls.len()];
    for (place, rule) in
        graph::postorder(&calls, grammar.entries().map(|rule| rule.0)).into_iter().enumerate()
    {
        order[rule] = place;
    }
    order
}
