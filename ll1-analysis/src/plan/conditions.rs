//! What each condition reads, and whether that exists wherever the condition is tested.

use crate::bitset::BitSet;
use crate::findings::{conditions as found, Finding};
use crate::flow::{self, Choice, ChoiceId, Flow};
use crate::model::{Alternative, Grammar, Guard, Item, ItemKind, RuleId, Site, Symbol};
use crate::rust::{mention, mentions, unraw};
use proc_macro2::{Ident, TokenStream};
use std::collections::BTreeMap;

#[derive(Debug, Default)]
pub(super) struct Conditions {
    /// For each alternative whose conditions need an action's value, the name of one.
    needs_value: BTreeMap<(RuleId, Site), Ident>,
    /// The same for parameters.
    needs_param: BTreeMap<(RuleId, Site), Ident>,
    /// The rules that hold a condition.
    with_conditions: BitSet<RuleId>,
    /// The rules with a condition that reads a token from outside its peek.
    outer_readers: BitSet<RuleId>,
    pub(super) tests_state: bool,
}

/// Whether some condition reads the state of `grammar`, which may have errors.
pub fn tests_state(grammar: &Grammar) -> bool {
    Conditions::of(grammar).tests_state
}

/// The alternatives whose conditions the choice `id` tests.
pub(super) fn of(flow: &Flow, id: ChoiceId) -> impl Iterator<Item = (RuleId, Site)> + '_ {
    flow.choice(id).arms.iter().flat_map(|arm| &arm.guards).filter_map(|guard| match guard {
        flow::Guard::Condition { on, .. } => Some(*on),
        flow::Guard::Peek { .. } => None,
    })
}

impl Conditions {
    pub(super) fn of(grammar: &Grammar) -> Self {
        let mut found = Self::default();
        for rule in grammar.rule_ids() {
            let params = grammar.rule(rule).signature.params.iter();
            let names = params
                .map(|param| Name { text: unraw(&param.name), holds: Holds::Param, peeks: 0 })
                .collect();
            let mut scope = Scope { grammar, rule, names, peeks: 0, found: &mut found };
            scope.alternatives(&grammar.rule(rule).alternatives);
        }
        found
    }

    pub(super) fn tests_tokens(&self, rule: RuleId) -> bool {
        self.with_conditions.contains(rule)
    }

    pub(super) fn reads_outer_token(&self, choice: &Choice) -> bool {
        choice.rules.iter().any(|&rule| self.outer_readers.contains(rule))
    }

    pub(super) fn errors(
        &self,
        grammar: &Grammar,
        flow: &Flow,
        reachable: &BitSet<ChoiceId>,
        speculative: &BitSet<ChoiceId>,
    ) -> Vec<Finding> {
        let mut errors = BTreeMap::new();
        for id in reachable.iter() {
            // A rule's own peeks see its parameters, but a rule that is called ahead is given none.
            let is_called_ahead = speculative.contains(ChoiceId::body(flow.choice(id).function));
            for on in of(flow, id) {
                let (value, param) = (self.needs_value.get(&on), self.needs_param.get(&on));
                if let Some(name) = value.filter(|_| speculative.contains(id)) {
                    errors.insert(on.1, found::value_while_looking_ahead(name));
                } else if let Some(name) = param.filter(|_| is_called_ahead) {
                    errors.insert(on.1, found::param_while_looking_ahead(name));
                } else if let Some(name) = value.or(param).filter(|_| grammar.header.options.tree) {
                    errors.entry(on.1).or_insert_with(|| found::value_in_tree(name));
                }
            }
        }
        errors.into_values().collect()
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Holds {
    Token,
    Value,
    Param,
}

struct Name {
    text: String,
    holds: Holds,
    /// How many peeks stand around its binding.
    peeks: usize,
}

struct Scope<'a> {
    grammar: &'a Grammar,
    rule: RuleId,
    names: Vec<Name>,
    peeks: usize,
    found: &'a mut Conditions,
}

impl Scope<'_> {
    fn alternatives(&mut self, alternatives: &[Alternative]) {
        let outer = self.names.len();
        for alternative in alternatives {
            for guard in &alternative.guards {
                match guard {
                    Guard::Condition(block) => self.condition(alternative.site, &block.stream()),
                    Guard::Peek { alternatives, .. } => {
                        self.peeks += 1;
                        self.alternatives(alternatives);
                        self.peeks -= 1;
                    }
                }
            }
            alternative.items.iter().for_each(|item| self.item(item));
            self.names.truncate(outer);
        }
    }

    fn item(&mut self, item: &Item) {
        match &item.kind {
            ItemKind::Symbol(_) | ItemKind::Empty | ItemKind::Action(_) => {}
            ItemKind::Group(alternatives) => self.alternatives(alternatives),
            ItemKind::Optional(inner) => self.item(inner),
            ItemKind::Repeat { element, separator, .. } => {
                self.item(element);
                separator.iter().for_each(|separator| self.item(&separator.item));
            }
        }
        // Outside a peek, an outside token is bound to the value that its block makes of it.
        let is_token = matches!(item.kind, ItemKind::Symbol(Symbol::Token(_)))
            && (self.peeks > 0 || !self.grammar.header.input.is_outside());
        let name = |binding: &crate::model::Binding| Name {
            text: unraw(&binding.name),
            holds: if is_token { Holds::Token } else { Holds::Value },
            peeks: self.peeks,
        };
        self.names.extend(item.named_binding().map(name));
    }

    fn condition(&mut self, site: Site, code: &TokenStream) {
        let bound = |text: &str| self.names.iter().rfind(|name| name.text == text);
        let needs = |holds| {
            let name = mention(code, |text| bound(text).is_some_and(|name| name.holds == holds));
            name.map(|name| ((self.rule, site), name))
        };
        self.found.needs_value.extend(needs(Holds::Value));
        self.found.needs_param.extend(needs(Holds::Param));
        if mentions(code, |text| bound(text).is_some_and(|name| name.peeks < self.peeks.max(1))) {
            self.found.outer_readers.insert(self.rule);
        }
        self.found.with_conditions.insert(self.rule);
        self.found.tests_state |= self.grammar.header.is_state_in(code);
    }
}
