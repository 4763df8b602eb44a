//! Random grammars, in a model of their own. The build script and the tests both use this module.

mod items;
mod print;
mod rules;
pub mod tokens;

use tokens::Set;

pub struct Grammar {
    pub input: Input,
    /// The tokens that it declares.
    pub tokens: Set,
    pub rules: Vec<Rule>,
    /// Whether it has `#![tree]`, and `#[recover]` in some rule.
    pub recovers: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Input {
    Text,
    Bytes,
    Outside,
}

#[derive(Clone, Default)]
pub struct Rule {
    /// Whether it gives a `String`.
    pub has_value: bool,
    /// Whether it takes `n: usize`.
    pub has_parameter: bool,
    /// For a use of a template, the first rule that uses it, and the argument.
    pub template: Option<(usize, Item)>,
    pub marks: Marks,
    /// Whether it has a `#[recover]` alternative.
    pub has_stand_in: bool,
    pub alternatives: Vec<Alternative>,
}

#[derive(Clone, Copy, Default)]
pub struct Marks {
    pub greedy: bool,
    pub factor: bool,
    pub backtrack: bool,
    pub left_recursive: bool,
    pub no_skip: bool,
    pub name: bool,
}

#[derive(Clone, Default, PartialEq)]
pub struct Alternative {
    pub precedence: Option<(Fixity, u32)>,
    pub guards: Vec<Guard>,
    pub items: Vec<Item>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Fixity {
    Left,
    Right,
    Nonassoc,
    Unary,
}

#[derive(Clone, PartialEq)]
pub enum Guard {
    Peek {
        negative: bool,
        alternatives: Vec<Alternative>,
    },
    /// A peek at this token, with a condition that it is one byte long.
    Short(usize),
    /// A condition on the state.
    Holds(usize),
}

#[derive(Clone)]
pub struct Item {
    pub kind: Kind,
    pub is_bound: bool,
    /// Whether it is written as the parameter of a template.
    pub is_parameter: bool,
}

#[derive(Clone, PartialEq)]
pub enum Kind {
    Token(usize),
    Call(usize, Option<Argument>),
    Action(Action),
    Group(Vec<Alternative>),
    Optional(Box<Item>),
    List(Box<List>),
}

#[derive(Clone, PartialEq)]
pub struct List {
    pub element: Item,
    pub at_least_one: bool,
    pub separator: Option<Item>,
    pub trailing: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Argument {
    Seven,
    Same,
    Next,
    SpanEnd,
}

/// A block that logs its number, its rule's parameter and the bindings of its alternative.
#[derive(Clone, Copy, PartialEq)]
pub struct Action {
    pub number: usize,
    pub uses_span: bool,
    pub can_fail: bool,
}

impl From<Kind> for Item {
    fn from(kind: Kind) -> Self {
        Self { kind, is_bound: false, is_parameter: false }
    }
}

impl From<Vec<Item>> for Alternative {
    fn from(items: Vec<Item>) -> Self {
        Self { items, ..Self::default() }
    }
}

impl PartialEq for Item {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind && self.is_bound == other.is_bound
    }
}

impl Grammar {
    /// The first rule, and each that no entry point before it leads to.
    pub fn entries(&self) -> impl Iterator<Item = usize> + '_ {
        let mut reached = vec![false; self.rules.len()];
        (0..self.rules.len()).filter(move |&id| {
            let is_entry = !reached[id] && self.rules[id].template.is_none();
            let mut pending: Vec<_> = is_entry.then_some(id).into_iter().collect();
            while let Some(rule) = pending.pop() {
                if !std::mem::replace(&mut reached[rule], true) {
                    self.rules[rule].walk(&mut |each| {
                        each.items.iter().for_each(|item| item.callees(&mut pending))
                    });
                }
            }
            is_entry
        })
    }

    /// Whether left recursion goes through a group or an optional. The interpreter can't follow it.
    fn nests_a_left_operand(&self) -> bool {
        let firsts =
            |rule: usize| self.rules[rule].alternatives.iter().flat_map(|it| it.items.first());
        (0..self.rules.len()).any(|rule| {
            let nested = firsts(rule).filter(|first| first.callee().is_none());
            let mut reached: Vec<_> = nested.flat_map(Item::corners).collect();
            for _ in &self.rules {
                reached
                    .extend(reached.clone().into_iter().flat_map(firsts).flat_map(Item::corners));
                reached.sort_unstable();
                reached.dedup();
            }
            reached.contains(&rule)
        })
    }
}

impl Rule {
    /// Visits each alternative, in groups and peeks too.
    pub fn walk(&self, visit: &mut dyn FnMut(&Alternative)) {
        self.alternatives.iter().for_each(|each| each.walk(visit));
    }
}

impl Alternative {
    fn walk(&self, visit: &mut dyn FnMut(&Alternative)) {
        visit(self);
        for guard in &self.guards {
            if let Guard::Peek { alternatives, .. } = guard {
                alternatives.iter().for_each(|each| each.walk(visit));
            }
        }
        for core in self.items.iter().flat_map(Item::cores) {
            if let Kind::Group(alternatives) = &core.kind {
                alternatives.iter().for_each(|each| each.walk(visit));
            }
        }
    }
}

impl Item {
    /// What it is made of, with every `?`, `*` and `+` taken off.
    fn cores(&self) -> Vec<&Item> {
        match &self.kind {
            Kind::Optional(inner) => inner.cores(),
            Kind::List(list) => {
                list.separator.iter().chain([&list.element]).flat_map(Item::cores).collect()
            }
            _ => vec![self],
        }
    }

    /// The rules whose calls can stand first in it.
    fn corners(&self) -> Vec<usize> {
        match &self.kind {
            Kind::Group(inner) => {
                inner.iter().flat_map(|it| it.items.first()).flat_map(Self::corners).collect()
            }
            Kind::Optional(inner) => inner.corners(),
            _ => self.callee().into_iter().collect(),
        }
    }

    fn callees(&self, found: &mut Vec<usize>) {
        found.extend(self.cores().into_iter().filter_map(Item::callee));
    }

    pub fn callee(&self) -> Option<usize> {
        match self.kind {
            Kind::Call(rule, _) => Some(rule),
            _ => None,
        }
    }

    pub fn is_action(&self) -> bool {
        matches!(self.kind, Kind::Action(_))
    }

    pub fn is_literal(&self) -> bool {
        matches!(self.kind, Kind::Token(token) if tokens::ALL[token].pattern.is_none())
    }
}
