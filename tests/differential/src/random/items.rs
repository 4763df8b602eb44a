//! Makes up the parts of a rule. Whatever it makes has the right Rust type, but may conflict.

use super::tokens::{self, members};
use super::{Action, Alternative, Argument, Grammar, Guard, Item, Kind, List};
use fastrand::Rng;

pub struct Writer<'g> {
    pub random: Rng,
    pub grammar: &'g Grammar,
    pub rule: usize,
    /// How often, in a hundred, a token is one that the rule has used already.
    pub echo: u32,
    /// How often an alternative has a guard.
    pub guarding: u32,
    /// How often an alternative starts like the one before.
    pub sharing: u32,
    /// Inside a peek there is no Rust code.
    in_peek: bool,
    unused: Vec<usize>,
    used: Vec<usize>,
}

impl<'g> Writer<'g> {
    pub fn new(grammar: &'g Grammar, rule: usize, seed: u64) -> Self {
        let (random, unused, used) = (Rng::with_seed(seed), Vec::new(), Vec::new());
        Self {
            random,
            grammar,
            rule,
            echo: 5,
            guarding: 0,
            sharing: 0,
            in_peek: false,
            unused,
            used,
        }
    }

    pub fn chance(&mut self, in_a_hundred: u32) -> bool {
        self.random.u32(..100) < in_a_hundred
    }

    fn token_id(&mut self) -> usize {
        if self.unused.is_empty() {
            self.unused = members(self.grammar.tokens).collect();
            // These are the tokens whose lexing depends on the parser.
            self.unused.extend(members(
                self.grammar.tokens & (tokens::CONTEXTUAL | tokens::bit(tokens::NAME)),
            ));
            self.random.shuffle(&mut self.unused);
        }
        let echoed = self.random.choice(&self.used).copied().filter(|_| self.chance(self.echo));
        let token = echoed.or_else(|| self.unused.pop()).unwrap();
        self.used.push(token);
        token
    }

    pub fn token(&mut self) -> Item {
        Kind::Token(self.token_id()).into()
    }

    pub fn call(&mut self, rule: usize) -> Item {
        let all = [Argument::Seven, Argument::SpanEnd, Argument::Same, Argument::Next];
        let usable = if self.grammar.rules[self.rule].has_parameter { 4 } else { 2 };
        let argument = all[self.random.usize(..usable)];
        Kind::Call(rule, self.grammar.rules[rule].has_parameter.then_some(argument)).into()
    }

    /// Mostly a later rule. A template calls no other use of itself.
    fn callee(&mut self) -> usize {
        let rules = &self.grammar.rules;
        let template = rules[self.rule].template.as_ref().map(|&(first, _)| first);
        let from = if self.chance(65) { template.unwrap_or(self.rule) + 1 } else { 0 };
        let rule = self.random.usize(from.min(rules.len() - 1)..rules.len());
        if template.is_some() && rules[rule].template.is_some() {
            self.rule
        } else {
            rule
        }
    }

    /// An item with no `?`, `*` or `+`.
    fn atom(&mut self, depth: u32) -> Item {
        match (self.random.u32(..10), &self.grammar.rules[self.rule].template) {
            (0..3, Some((_, argument))) => Item { is_parameter: true, ..argument.clone() },
            (3..6, _) if depth > 0 => self.group(depth - 1),
            (6..8, _) => {
                let rule = self.callee();
                let call = self.call(rule);
                if self.in_peek && self.grammar.rules[rule].has_parameter {
                    self.token()
                } else {
                    call
                }
            }
            _ => self.token(),
        }
    }

    pub fn item(&mut self, depth: u32) -> Item {
        match self.random.u32(..10) {
            0..2 => Kind::Optional(self.atom(depth).into()).into(),
            2..4 => Kind::List(self.list(depth).into()).into(),
            _ => self.atom(depth),
        }
    }

    fn list(&mut self, depth: u32) -> List {
        let (mut element, at_least_one) = (self.atom(depth), self.random.bool());
        let mut separator = match self.random.u32(..6) {
            0..2 => Some(self.token()),
            2 => Some(self.atom(depth)),
            _ => None,
        };
        let trailing = separator.is_some() && self.chance(40);
        if let Some(separator) = separator.as_mut().filter(|_| !trailing && self.chance(20)) {
            let part = if at_least_one && self.random.bool() { &mut element } else { separator };
            *part = Kind::Optional(part.clone().into()).into();
        }
        List { element, at_least_one, separator, trailing }
    }

    pub fn group(&mut self, depth: u32) -> Item {
        let alternatives = match self.random.u32(..5) {
            0 => vec![vec![self.token()].into(), vec![self.token()].into()],
            1 | 2 => self.alternatives(1, depth),
            _ => {
                let all = self.alternatives(2, depth);
                all.into_iter().map(|each| self.with_action(each)).collect()
            }
        };
        Kind::Group(alternatives).into()
    }

    pub fn alternatives(&mut self, count: usize, depth: u32) -> Vec<Alternative> {
        let mut all: Vec<Alternative> = Vec::new();
        for _ in 0..count {
            let mut next = self.alternative(depth);
            if let Some(before) = all.last().filter(|_| self.chance(self.sharing)) {
                let mut prefix = before.items
                    [..self.random.usize(..=before.items.len()).max(1).min(before.items.len())]
                    .to_vec();
                if !prefix.iter().any(Item::is_action) {
                    prefix
                        .iter_mut()
                        .for_each(|item| item.is_bound = !self.in_peek && self.random.bool());
                }
                next.items.splice(..0, prefix);
                next.items.truncate(4);
            }
            if self.chance(self.guarding) {
                next.guards =
                    (0..1 + self.random.u32(..5) / 4).map(|_| self.guard(&next)).collect();
            }
            all.push(next);
        }
        all
    }

    pub fn alternative(&mut self, depth: u32) -> Alternative {
        let count = [0, 1, 1, 2, 2, 2, 2, 3, 3, 3][self.random.usize(..10)];
        let mut items = Vec::new();
        for index in 0..count {
            let item = match index {
                0 if self.chance(60) => self.token(),
                _ if index + 1 < count && !self.in_peek && self.chance(15) => self.action(),
                _ => self.item(depth),
            };
            items.push(Item { is_bound: !self.in_peek && self.chance(30), ..item });
        }
        items.into()
    }

    fn action(&mut self) -> Item {
        let (uses_span, can_fail) = (self.chance(70), self.chance(25));
        Kind::Action(Action { number: self.random.usize(..1000), uses_span, can_fail }).into()
    }

    /// `alternative`, ending in a block that sees most of its items.
    pub fn with_action(&mut self, mut alternative: Alternative) -> Alternative {
        if !self.in_peek {
            // A block that alternatives share must see the same names in each.
            let after_blocks =
                alternative.items.iter_mut().rev().take_while(|item| !item.is_action());
            after_blocks.for_each(|item| item.is_bound |= self.chance(70));
            alternative.items.push(self.action());
        }
        alternative
    }

    /// `alternative`, giving what its rule must.
    pub fn completed(&mut self, mut alternative: Alternative) -> Alternative {
        let rules = &self.grammar.rules;
        let callee = if self.random.bool() { self.rule } else { self.callee() };
        let is_valued = rules[self.rule].has_value;
        if !alternative.items.is_empty() && rules[callee].has_value == is_valued && self.chance(15)
        {
            alternative
                .items
                .iter_mut()
                .for_each(|item| item.is_bound |= item.is_parameter || !item.is_literal());
            alternative.items.push(self.call(callee));
            return alternative;
        }
        if is_valued || self.random.bool() {
            self.with_action(alternative)
        } else {
            alternative
        }
    }

    /// Mostly a guard that bears on how `guarded` starts.
    pub fn guard(&mut self, guarded: &Alternative) -> Guard {
        let leading = guarded.items.iter().take(self.random.usize(1..=2)).take_while(|item| {
            match item.kind {
                Kind::Token(_) | Kind::Call(_, None) => !item.is_parameter,
                _ => false,
            }
        });
        let mut start: Vec<_> = leading.map(|item| Item::from(item.kind.clone())).collect();
        match (self.random.u32(..10), start.first()) {
            (0..3, _) => return Guard::Holds(self.random.usize(..3)),
            (3..6, Some(&Item { kind: Kind::Token(token @ (tokens::NAME | tokens::NUM)), .. })) => {
                return Guard::Short(token)
            }
            _ => {}
        }
        let outer =
            (std::mem::replace(&mut self.in_peek, true), std::mem::replace(&mut self.guarding, 10));
        if start.is_empty() || self.chance(40) {
            start.push(self.item(1));
        }
        let mut alternatives = vec![start.into()];
        if self.chance(15) {
            alternatives.extend(self.alternatives(1, 0));
        }
        (self.in_peek, self.guarding) = outer;
        Guard::Peek { negative: self.chance(30), alternatives }
    }
}
