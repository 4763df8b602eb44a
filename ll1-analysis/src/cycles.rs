//! Finds left recursion, and whether each cycle of it can become a loop.

use crate::flow::ChoiceId;
use crate::graph;
use crate::model::{Alternative, Grammar, Guard, Item, ItemKind, Location, RuleId, Site, Symbol};
use crate::sets::Sets;
use crate::sorting::Sorting;
use std::collections::{HashMap, VecDeque};

/// All the left recursion of a grammar.
#[derive(Clone, Debug)]
pub struct Cycles {
    /// The cycles, by their first rule.
    pub list: Vec<Cycle>,
    index_of_rule: Vec<Option<usize>>,
}

/// Rules that can each reach all the others, and themselves, before taking a token.
#[derive(Clone, Debug)]
pub struct Cycle {
    /// The rules, in order.
    pub rules: Vec<RuleId>,
    /// The calls between them that come before any token.
    pub calls: Vec<LeftCall>,
    /// The rule that marked operators take as their operands.
    pub operand: Option<RuleId>,
}

/// A call that can come before any token of its rule.
#[derive(Clone, Debug)]
pub struct LeftCall {
    /// The rule that it stands in.
    pub caller: RuleId,
    /// The rule that it calls.
    pub callee: RuleId,
    /// The index of the caller's alternative that holds it.
    pub alternative: usize,
    /// The item.
    pub site: Site,
    /// Where that stands.
    pub at: Location,
    /// Why a loop can't stand for it.
    pub obstacle: Option<Obstacle>,
}

/// Why a left-recursive call can't become a loop.
#[derive(Clone, Debug)]
pub enum Obstacle {
    /// It comes after these items, which can be empty.
    Hidden(Vec<Item>),
    /// A block would have to run before it.
    Action,
    /// It is inside a list.
    Listed,
    /// It is inside a group or an optional, where the cycle's precedence marks can't reach it.
    Nested,
    /// It is inside a peek, or a peek stands before it.
    Peek,
    /// It doesn't pass on the same parameters unchanged.
    Arguments,
    /// Only one of the two rules is marked `#[no_skip]`.
    Skipping,
}

impl Cycles {
    /// `sets` are those of the grammar as written.
    pub fn find(grammar: &Grammar, sets: &Sets) -> Self {
        let calls: Vec<_> =
            grammar.rule_ids().map(|rule| left_calls(grammar, sets, rule)).collect();
        let callees = |calls: &Vec<LeftCall>| calls.iter().map(|call| call.callee.0).collect();
        let mut list = Vec::new();
        for mut members in graph::components(&calls.iter().map(callees).collect::<Vec<_>>()) {
            members.order();
            let inside = members.iter().flat_map(|&rule| &calls[rule]);
            let inside: Vec<_> = inside
                .filter(|call| members.binary_search(&call.callee.0).is_ok())
                .cloned()
                .collect();
            if !inside.is_empty() {
                let mut cycle = Cycle {
                    rules: members.into_iter().map(RuleId).collect(),
                    calls: inside,
                    operand: None,
                };
                cycle.operand = cycle.find_operand(grammar);
                cycle.bar_nested_operands(grammar);
                list.push(cycle);
            }
        }
        list.order_by(|cycle| cycle.rules[0]);
        let mut index_of_rule = vec![None; grammar.rules.len()];
        for (index, cycle) in list.iter().enumerate() {
            cycle.rules.iter().for_each(|rule| index_of_rule[rule.0] = Some(index));
        }
        Self { list, index_of_rule }
    }

    /// The cycle that `rule` is on.
    pub fn of(&self, rule: RuleId) -> Option<&Cycle> {
        self.index_of_rule[rule.0].map(|index| &self.list[index])
    }
}

impl Cycle {
    /// Whether `#[left_recursive]` can make it a loop.
    pub fn can_loop(&self) -> bool {
        self.calls.iter().all(|call| call.obstacle.is_none())
    }

    /// Whether it can be a loop, and each of its rules is marked so.
    pub fn is_mended(&self, grammar: &Grammar) -> bool {
        let is_marked = |&rule: &RuleId| grammar.rule(rule).marks.left_recursive.is_some();
        self.can_loop() && self.rules.iter().all(is_marked)
    }

    /// The left-recursive call that is the item `site` of `rule`.
    pub fn call_at(&self, rule: RuleId, site: Site) -> Option<&LeftCall> {
        self.calls.iter().find(|call| call.caller == rule && call.site == site)
    }

    /// The call to blame: one that no loop can stand for, or else one in a rule with no mark.
    pub fn culprit(&self, grammar: &Grammar) -> &LeftCall {
        let is_marked = |call: &LeftCall| grammar.rule(call.caller).marks.left_recursive.is_some();
        let worst = self.calls.iter().min_by_key(|call| (call.obstacle.is_none(), is_marked(call)));
        worst.unwrap_or(&self.calls[0])
    }

    /// `first`, then the fewest calls that lead back to its caller.
    pub fn round_trip<'a>(&'a self, first: &'a LeftCall) -> Vec<&'a LeftCall> {
        let mut onward = HashMap::new();
        let mut pending = VecDeque::from([first.caller]);
        while let Some(rule) = pending.pop_front() {
            for call in self.calls.iter().filter(|call| call.callee == rule) {
                if call.caller != first.caller && !onward.contains_key(&call.caller) {
                    onward.insert(call.caller, call);
                    pending.push_back(call.caller);
                }
            }
        }
        std::iter::successors(Some(first), |call| onward.get(&call.callee).copied()).collect()
    }

    /// The alternatives of all its rules.
    pub fn alternatives<'g>(
        &'g self,
        grammar: &'g Grammar,
    ) -> impl Iterator<Item = (RuleId, &'g Alternative)> {
        self.rules
            .iter()
            .flat_map(|&rule| grammar.rule(rule).alternatives.iter().map(move |each| (rule, each)))
    }

    /// The rule of this cycle that `alternative` starts with.
    pub fn left_operand(&self, alternative: &Alternative) -> Option<RuleId> {
        self.member(alternative.items.first()?)
    }

    /// The rule of this cycle that `item` calls.
    pub(crate) fn member(&self, item: &Item) -> Option<RuleId> {
        item.callee().filter(|callee| self.rules.binary_search(callee).is_ok())
    }

    /// For each way through the groups and optionals at the start of `items`, its left operand.
    pub(crate) fn openings(&self, items: &[Item]) -> Vec<Option<RuleId>> {
        match items.first().map(|first| &first.kind) {
            Some(ItemKind::Group(inner)) => {
                inner.iter().flat_map(|each| self.openings(&each.items)).collect()
            }
            Some(ItemKind::Optional(inner)) => {
                [self.openings(std::slice::from_ref(inner)), vec![None]].concat()
            }
            _ => vec![items.first().and_then(|first| self.member(first))],
        }
    }

    /// The rule of this cycle that `alternative` ends with, unless that is its only item.
    pub fn right_operand(&self, alternative: &Alternative) -> Option<RuleId> {
        alternative.matching().nth(1)?;
        let mut candidates = self.operand.iter().chain(&self.rules).copied();
        candidates.find(|&rule| alternative.ends_in(rule))
    }

    fn bar_nested_operands(&mut self, grammar: &Grammar) {
        if self.alternatives(grammar).all(|(_, each)| each.precedence.is_none()) {
            return;
        }
        for call in &mut self.calls {
            let items = &grammar.rule(call.caller).alternatives[call.alternative].items;
            if items.first().is_some_and(|first| first.site != call.site) {
                call.obstacle.get_or_insert(Obstacle::Nested);
            }
        }
    }

    fn find_operand(&self, grammar: &Grammar) -> Option<RuleId> {
        let mut marked = self.alternatives(grammar).filter(|(_, each)| each.precedence.is_some());
        marked.find_map(|(_, each)| self.left_operand(each).or(self.right_operand(each)))
    }
}

fn left_calls(grammar: &Grammar, sets: &Sets, caller: RuleId) -> Vec<LeftCall> {
    let mut search = Search { grammar, sets, caller, alternative: 0, calls: Vec::new() };
    for (index, alternative) in grammar.rule(caller).alternatives.iter().enumerate() {
        search.alternative = index;
        search.sequence(alternative, None);
    }
    search.calls
}

struct Search<'a> {
    grammar: &'a Grammar,
    sets: &'a Sets,
    caller: RuleId,
    alternative: usize,
    calls: Vec<LeftCall>,
}

/// Each method notes the calls that can come first, and says whether its part can be empty.
impl Search<'_> {
    fn sequence(&mut self, alternative: &Alternative, outer: Option<&Obstacle>) -> bool {
        let mut outer = outer;
        for guard in &alternative.guards {
            if let Guard::Peek { alternatives, .. } = guard {
                self.any(alternatives, Some(&Obstacle::Peek));
                outer = outer.or(Some(&Obstacle::Peek));
            }
        }
        alternative.items.iter().enumerate().all(|(index, item)| {
            let before = alternative.items[..index]
                .iter()
                .filter(|item| !matches!(item.kind, ItemKind::Action(_)));
            let obstacle = match before.cloned().collect::<Vec<_>>() {
                empties if !empties.is_empty() => Some(Obstacle::Hidden(empties)),
                _ if index > 0 => Some(Obstacle::Action),
                _ => outer.cloned(),
            };
            self.item(item, obstacle)
        })
    }

    fn any(&mut self, alternatives: &[Alternative], obstacle: Option<&Obstacle>) -> bool {
        alternatives.iter().filter(|alternative| self.sequence(alternative, obstacle)).count() > 0
    }

    fn item(&mut self, item: &Item, obstacle: Option<Obstacle>) -> bool {
        match &item.kind {
            ItemKind::Symbol(Symbol::Token(_)) => false,
            ItemKind::Symbol(Symbol::Call(callee, arguments)) => {
                let (caller, callee, alternative) = (self.caller, *callee, self.alternative);
                let obstacle = obstacle.or_else(|| self.mismatch(callee, arguments.as_ref()));
                self.calls.push(LeftCall {
                    caller,
                    callee,
                    alternative,
                    site: item.site,
                    at: item.at,
                    obstacle,
                });
                self.sets.is_nullable(ChoiceId::body(callee))
            }
            ItemKind::Empty | ItemKind::Action(_) => true,
            ItemKind::Group(alternatives) => self.any(alternatives, obstacle.as_ref()),
            ItemKind::Optional(inner) => self.item(inner, obstacle) | true,
            ItemKind::Repeat { element, at_least_one, separator } => {
                let is_nullable = self.item(element, obstacle.or(Some(Obstacle::Listed)));
                if let Some(separator) = separator.as_ref().filter(|_| is_nullable) {
                    self.item(&separator.item, Some(Obstacle::Hidden(vec![(**element).clone()])));
                }
                is_nullable || !at_least_one
            }
        }
    }

    /// One function parses for all the rules of a cycle, so they must agree on what it holds.
    fn mismatch(&self, callee: RuleId, arguments: Option<&proc_macro2::Group>) -> Option<Obstacle> {
        let (caller, callee) = (self.grammar.rule(self.caller), self.grammar.rule(callee));
        let names = |rule: &crate::model::Rule| {
            rule.signature
                .params
                .iter()
                .map(|param| param.name.to_string())
                .collect::<Vec<_>>()
                .join(",")
        };
        let passed =
            arguments.map_or(String::new(), |group| group.stream().to_string().replace(' ', ""));
        if names(caller) != names(callee) || passed.trim_end_matches(',') != names(caller) {
            Some(Obstacle::Arguments)
        } else {
            (caller.marks.no_skip.is_some() != callee.marks.no_skip.is_some())
                .then_some(Obstacle::Skipping)
        }
    }
}
