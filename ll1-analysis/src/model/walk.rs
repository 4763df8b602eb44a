//! Visits the parts of a rule.

use super::{Alternative, Guard, Item, ItemKind, Rule, RuleId, Symbol};
use crate::rust::{mentions, unraw};
use proc_macro2::Group;

/// A part of a rule.
#[derive(Clone, Copy, Debug)]
pub enum Part<'a> {
    /// An item, before the items inside it.
    Item(&'a Item),
    /// Rust code: an action, a condition, or the arguments of a call.
    Code(&'a Group),
}

impl Rule {
    /// Visits every part in order, those in peeks too.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(Part<'a>)) {
        self.alternatives.iter().for_each(|alternative| alternative.walk(visit));
        self.recover.iter().for_each(|block| visit(Part::Code(block)));
    }

    /// The rules that this one calls or peeks at, with repeats.
    pub fn callees(&self) -> Vec<RuleId> {
        let mut callees = Vec::new();
        self.walk(&mut |part| {
            if let Part::Item(item) = part {
                callees.extend(item.callee());
            }
        });
        callees
    }
}

impl Alternative {
    /// Visits every part in order, those in peeks too.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(Part<'a>)) {
        for guard in &self.guards {
            match guard {
                Guard::Peek { alternatives, .. } => {
                    alternatives.iter().for_each(|inner| inner.walk(visit))
                }
                Guard::Condition(block) => visit(Part::Code(block)),
            }
        }
        self.items.iter().for_each(|item| item.walk(visit));
    }

    fn reads(&self, is_outer: &dyn Fn(&str) -> bool) -> bool {
        let mut bound = Vec::new();
        let in_item = |item: &Item| {
            let reads = item.reads(&|name| is_outer(name) && !bound.iter().any(|it| it == name));
            bound.extend(item.named_binding().map(|binding| unraw(&binding.name)));
            reads
        };
        self.guards.iter().any(|guard| guard.reads(is_outer)) || self.items.iter().any(in_item)
    }

    /// The items that aren't blocks.
    pub fn matching(&self) -> impl DoubleEndedIterator<Item = &Item> {
        self.items.iter().filter(|item| !matches!(item.kind, ItemKind::Action(_)))
    }

    /// Whether the last thing that it matches can be a call of `rule` outside any list.
    pub fn ends_in(&self, rule: RuleId) -> bool {
        self.matching().next_back().is_some_and(|item| item.ends_in(rule))
    }

    /// The block at its end, which gives its value.
    pub fn final_action(&self) -> Option<&Group> {
        match self.items.last() {
            Some(Item { kind: ItemKind::Action(block), binding: None, .. }) => Some(block),
            _ => None,
        }
    }
}

impl Guard {
    /// See [`Item::reads`].
    pub fn reads(&self, is_outer: &dyn Fn(&str) -> bool) -> bool {
        match self {
            Self::Peek { alternatives, .. } => alternatives.iter().any(|it| it.reads(is_outer)),
            Self::Condition(block) => mentions(&block.stream(), is_outer),
        }
    }
}

impl Item {
    /// Visits this item and every part inside it.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(Part<'a>)) {
        visit(Part::Item(self));
        match &self.kind {
            ItemKind::Action(code) | ItemKind::Symbol(Symbol::Call(_, Some(code))) => {
                visit(Part::Code(code))
            }
            ItemKind::Symbol(_) | ItemKind::Empty => {}
            ItemKind::Group(alternatives) => {
                alternatives.iter().for_each(|inner| inner.walk(visit))
            }
            ItemKind::Optional(inner) => inner.walk(visit),
            ItemKind::Repeat { element, separator, .. } => {
                element.walk(visit);
                separator.iter().for_each(|separator| separator.item.walk(visit));
            }
        }
    }

    /// The rule that this item calls, if it is a call.
    pub fn callee(&self) -> Option<RuleId> {
        match self.kind {
            ItemKind::Symbol(Symbol::Call(rule, _)) => Some(rule),
            _ => None,
        }
    }

    /// Whether the last thing that this item matches can be a call of `rule` outside any list.
    pub fn ends_in(&self, rule: RuleId) -> bool {
        match &self.kind {
            ItemKind::Optional(inner) => inner.ends_in(rule),
            ItemKind::Group(alternatives) => alternatives.iter().any(|inner| inner.ends_in(rule)),
            _ => self.callee() == Some(rule),
        }
    }

    /// How many groups, peeks and suffixes lie around its innermost item.
    pub fn nesting(&self) -> usize {
        match &self.kind {
            ItemKind::Symbol(_) | ItemKind::Empty | ItemKind::Action(_) => 0,
            ItemKind::Group(alternatives) => nesting(alternatives),
            ItemKind::Optional(inner) => 1 + inner.nesting(),
            ItemKind::Repeat { element, separator, .. } => {
                1 + element.nesting().max(separator.as_ref().map_or(0, |it| it.item.nesting()))
            }
        }
    }

    /// The Rust code in this item.
    pub fn code(&self) -> Vec<&Group> {
        let mut found = Vec::new();
        self.walk(&mut |part| {
            if let Part::Code(code) = part {
                found.push(code);
            }
        });
        found
    }

    /// Whether its code uses a name for which `is_outer` holds, and which it doesn't bind first.
    pub fn reads(&self, is_outer: &dyn Fn(&str) -> bool) -> bool {
        match &self.kind {
            ItemKind::Action(code) | ItemKind::Symbol(Symbol::Call(_, Some(code))) => {
                mentions(&code.stream(), is_outer)
            }
            ItemKind::Symbol(_) | ItemKind::Empty => false,
            ItemKind::Group(alternatives) => alternatives.iter().any(|inner| inner.reads(is_outer)),
            ItemKind::Optional(inner) => inner.reads(is_outer),
            ItemKind::Repeat { element, separator, .. } => {
                element.reads(is_outer) || separator.iter().any(|it| it.item.reads(is_outer))
            }
        }
    }

    /// The binding, unless there is none or it is `_`.
    pub fn named_binding(&self) -> Option<&super::Binding> {
        self.binding.as_ref().filter(|binding| binding.name != "_")
    }
}

fn nesting(alternatives: &[Alternative]) -> usize {
    let peeks = alternatives.iter().flat_map(|each| &each.guards).map(|guard| match guard {
        Guard::Peek { alternatives, .. } => nesting(alternatives),
        Guard::Condition(_) => 0,
    });
    let items = alternatives.iter().flat_map(|each| &each.items).map(Item::nesting);
    1 + items.chain(peeks).max().unwrap_or(0)
}
