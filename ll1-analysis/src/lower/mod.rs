//! Rewrites a grammar as a [`Flow`].

mod arms;
mod draft;
mod growth;
mod items;
mod lists;

use crate::cycles::Cycles;
use crate::flow::{Choice, ChoiceId, Construct, Flow, Function, Var};
use crate::model::{Grammar, Location, RuleId, Site};
use crate::rust::borrows_locally;
use draft::{Draft, Goal};
use std::collections::HashMap;

struct Lowering<'g> {
    grammar: &'g Grammar,
    /// `None` keeps every rule as written.
    cycles: Option<&'g Cycles>,
    flow: Flow,
    /// The rules that are called, and may have no function yet.
    pending: Vec<RuleId>,
    function: RuleId,
    recurs: bool,
    partial: Vec<ChoiceId>,
    /// How many variables of each role the function has.
    vars: HashMap<&'static str, usize>,
    /// The bar of each `#[nonassoc]` level, by its cycle's first rule and its precedence.
    bars: HashMap<(RuleId, u32), usize>,
    /// How many arms and steps the flow has.
    size: usize,
    /// How many shared prefixes lead to the arm that is being made.
    forks: usize,
}

/// What a new choice was written as, and in which rule.
#[derive(Clone, Copy)]
struct Origin {
    rule: RuleId,
    construct: Construct,
    site: Option<Site>,
    at: Location,
}

/// The flow of a grammar as written: the arms of each rule's body are its alternatives.
pub fn as_written(grammar: &Grammar) -> Flow {
    lower(grammar, None)
}

/// The flow with prefixes factored where marked, and with left recursion as loops.
pub(crate) fn rewritten(grammar: &Grammar, cycles: &Cycles) -> Flow {
    lower(grammar, Some(cycles))
}

fn lower(grammar: &Grammar, cycles: Option<&Cycles>) -> Flow {
    let mut lowering = Lowering {
        grammar,
        cycles,
        flow: Flow { functions: vec![None; grammar.rules.len()], ..Flow::default() },
        pending: grammar.entries().collect(),
        function: RuleId(0),
        recurs: false,
        partial: Vec::new(),
        vars: HashMap::new(),
        bars: HashMap::new(),
        size: 0,
        forks: 0,
    };
    for rule in grammar.rule_ids() {
        lowering.function = rule;
        lowering.reserve(lowering.rule_origin(rule, Construct::Rule));
    }
    lowering.drain();
    // Unused rules are checked too. One function stands for a whole cycle.
    for rule in grammar.rule_ids() {
        let kin = lowering.looped_cycle(rule).map_or(&[][..], |cycle| &cycle.rules);
        if kin.iter().all(|other| lowering.flow.functions[other.0].is_none()) {
            lowering.pending.push(rule);
            lowering.drain();
        }
    }
    lowering.flow.bars = lowering.bars.len();
    lowering.flow
}

impl<'g> Lowering<'g> {
    fn drain(&mut self) {
        while let Some(rule) = self.pending.pop() {
            if self.flow.functions[rule.0].is_none() {
                (self.function, self.recurs) = (rule, false);
                self.vars.clear();
                let cycle = self.looped_cycle(rule).filter(|_| self.flow.overflow.is_none());
                let growth = cycle.map(|cycle| self.grow(cycle));
                if growth.is_none() {
                    self.body(rule);
                }
                self.flow.functions[rule.0] = Some(Function { growth, recurs: self.recurs });
            }
        }
    }

    fn body(&mut self, id: RuleId) {
        let rule = self.grammar.rule(id);
        let may_loop = !rule.signature.params.iter().any(|param| borrows_locally(&param.ty));
        let goal = Goal { is_last_act: may_loop, ..Goal::value(rule.signature.output.is_some()) };
        let drafts = rule.alternatives.iter().map(|written| Draft::of(id, written, goal)).collect();
        self.fill(ChoiceId::body(id), drafts);
    }

    fn rule_origin(&self, rule: RuleId, construct: Construct) -> Origin {
        Origin {
            rule,
            construct,
            site: None,
            at: self.grammar.rule(rule).signature.ident.span().into(),
        }
    }

    /// Adds a choice with no arms yet, so that its arms can refer to it.
    fn reserve(&mut self, origin: Origin) -> ChoiceId {
        let Origin { rule, construct, site, at } = origin;
        let (function, rules) = (self.function, vec![rule]);
        self.flow.choices.push(Choice {
            function,
            rules,
            construct,
            site,
            at,
            is_loop: false,
            arms: Vec::new(),
        });
        ChoiceId(self.flow.choices.len() - 1)
    }

    fn var(&mut self, role: &'static str) -> Var {
        let count = self.vars.entry(role).or_default();
        *count += 1;
        Var { role, number: *count }
    }
}
