//! Grows a grammar rule by rule. Most whole random grammars conflict, and those that don't are
//! dull, so each rule picks the conflict that it will settle, and is redrafted until it fits.

use super::items::Writer;
use super::tokens::{self, bit, members};
use super::{Action, Alternative, Argument, Fixity, Grammar, Input, Item, Kind, Marks, Rule};
use fastrand::Rng;

const DRAFTS_OF_A_RULE: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Plain,
    Greedy,
    Factored,
    Guarded,
    Backtracking,
    LeftRecursive,
    /// Left-recursive by way of the next rule.
    Indirect,
    Operators,
}

impl Grammar {
    /// The same seed and the same answers from `accepts` give the same grammar.
    pub fn random(seed: u64, mut accepts: impl FnMut(&Grammar) -> bool) -> Self {
        let random = &mut Rng::with_seed(seed);
        let mut grammar = Self::outline(random);
        // A third of the grammars have only what a context-free parser can check.
        let shapes = match seed % 3 {
            0 => &[
                Shape::Plain,
                Shape::Plain,
                Shape::Factored,
                Shape::LeftRecursive,
                Shape::Indirect,
                Shape::Operators,
            ][..],
            _ => &[
                Shape::Plain,
                Shape::Greedy,
                Shape::Factored,
                Shape::Guarded,
                Shape::Guarded,
                Shape::Backtracking,
                Shape::Backtracking,
                Shape::LeftRecursive,
                Shape::Indirect,
                Shape::Operators,
            ],
        };
        let mut id = 0;
        while id < grammar.rules.len() {
            let (shape, before) = (*random.choice(shapes).unwrap(), grammar.rules.clone());
            let drafted = (0..DRAFTS_OF_A_RULE).find_map(|_| {
                let count = grammar.redraft(id, shape, seed % 3 != 0, random.u64(..));
                (!grammar.nests_a_left_operand() && accepts(&grammar)).then_some(count).or_else(
                    || {
                        grammar.rules.clone_from(&before);
                        None
                    },
                )
            });
            id += drafted.unwrap_or(1 + usize::from(grammar.rules[id].template.is_some()));
        }
        if seed % 2 == 1 {
            grammar.add_recovery(random);
        }
        grammar
    }

    fn add_recovery(&mut self, random: &mut Rng) {
        // The first two rules are never templates, whose uses would have to agree.
        let (surely, in_templates) = (random.usize(..2), random.bool());
        for (id, rule) in self.rules.iter_mut().enumerate() {
            let may = if rule.template.is_some() { in_templates } else { random.bool() };
            rule.has_stand_in = may || id == surely;
        }
        self.recovers = true;
    }

    /// Tokens and signatures, with one token as the body of each rule.
    fn outline(random: &mut Rng) -> Self {
        let input = *random
            .choice(&[Input::Text, Input::Text, Input::Text, Input::Bytes, Input::Outside])
            .unwrap();
        let first = if input != Input::Outside && random.bool() {
            0
        } else {
            tokens::CONTEXTUAL.count_ones() as usize
        };
        let tokens = (first..tokens::END).filter(|_| random.u8(..8) > 0).map(bit).sum();
        let pool: Vec<_> = members(tokens).collect();
        let token = |random: &mut Rng| Item::from(Kind::Token(*random.choice(&pool).unwrap()));
        let mut rules = Vec::new();
        for _ in 0..random.usize(3..=4) {
            let (has_value, has_parameter) = (random.u8(..4) > 0, random.u8(..5) == 0);
            let action = Action { number: 0, uses_span: true, can_fail: false };
            let alternatives = vec![vec![token(random), Kind::Action(action).into()].into()];
            rules.push(Rule { has_value, has_parameter, alternatives, ..Rule::default() });
        }
        if random.u8(..3) == 0 {
            let first = rules.len() - 1;
            let pair = Kind::Group(vec![vec![token(random), token(random)].into()]);
            rules.push(rules[first].clone());
            rules[first].template = Some((first, token(random)));
            let is_callable = !rules[first - 1].has_parameter && random.bool();
            rules[first + 1].template =
                Some((first, if is_callable { Kind::Call(first - 1, None) } else { pair }.into()));
        }
        Self { input, tokens, rules, recovers: false }
    }

    /// Rewrites the rule `id`, and perhaps the next. Says how many.
    fn redraft(&mut self, id: usize, shape: Shape, may_mix: bool, seed: u64) -> usize {
        let is_template = self.rules[id].template.is_some();
        let has_partner = self.rules.get(id + 1).is_some_and(|next| {
            next.template.is_none() && next.has_parameter == self.rules[id].has_parameter
        });
        let shape =
            if shape == Shape::Indirect && !has_partner { Shape::LeftRecursive } else { shape };
        let count = 1 + usize::from(is_template || shape == Shape::Indirect);
        let mut marks = marks(shape, may_mix, &mut Rng::with_seed(!seed));
        marks.no_skip &= self.input != Input::Outside;
        for rule in id..id + count {
            // Both uses of a template get the same seed, and so the same text.
            let mut writer =
                Writer::new(self, rule, seed + if is_template { 0 } else { rule as u64 });
            writer.echo = if marks.greedy || marks.backtrack { 40 } else { 5 };
            writer.sharing =
                if marks.factor || marks.backtrack || shape == Shape::Guarded { 70 } else { 0 };
            writer.guarding = if shape == Shape::Guarded {
                50
            } else if may_mix {
                5
            } else {
                0
            };
            let alternatives = match shape {
                Shape::LeftRecursive => writer.left_recursive(rule),
                Shape::Indirect => writer.left_recursive(2 * id + 1 - rule),
                Shape::Operators => writer.operators(),
                _ => writer.plain(),
            };
            self.rules[rule] = Rule { marks, alternatives, ..self.rules[rule].clone() };
        }
        count
    }
}

fn marks(shape: Shape, may_mix: bool, random: &mut Rng) -> Marks {
    let mut now_and_then = |one_in: u8| random.u8(..one_in) == 0;
    Marks {
        greedy: shape == Shape::Greedy || may_mix && now_and_then(10),
        factor: shape == Shape::Factored || now_and_then(8),
        backtrack: shape == Shape::Backtracking || may_mix && now_and_then(10),
        left_recursive: matches!(shape, Shape::LeftRecursive | Shape::Indirect | Shape::Operators),
        no_skip: may_mix && now_and_then(6),
        name: shape != Shape::Indirect && now_and_then(6),
    }
}

impl Writer<'_> {
    fn plain(&mut self) -> Vec<Alternative> {
        let count = self.random.usize(1..=3).max(1 + usize::from(self.sharing > 0));
        self.alternatives(count, 2).into_iter().map(|each| self.completed(each)).collect()
    }

    fn left_operand(&self, rule: usize) -> Item {
        Kind::Call(rule, self.grammar.rules[rule].has_parameter.then_some(Argument::Same)).into()
    }

    /// A rule with some alternatives that start with `operand`.
    fn left_recursive(&mut self, operand: usize) -> Vec<Alternative> {
        let (seeds, longer) =
            (self.random.usize(usize::from(operand >= self.rule)..=2), self.random.usize(1..=2));
        let mut all = self.alternatives(longer, 1);
        for each in &mut all {
            if !each.guards.is_empty() {
                each.items = vec![Kind::Group(vec![std::mem::take(each)]).into()];
            }
            let starts_with = if self.chance(80) { operand } else { self.rule };
            each.items.insert(0, self.left_operand(starts_with));
        }
        if operand > self.rule && self.chance(40) {
            all[0].items = vec![self.left_operand(operand)];
        }
        all.extend(self.alternatives(seeds, 1));
        self.random.shuffle(&mut all);
        all.into_iter().map(|each| self.with_action(each)).collect()
    }

    fn operators(&mut self) -> Vec<Alternative> {
        let fixities = [0; 4].map(|_| {
            *self.random.choice(&[Fixity::Left, Fixity::Right, Fixity::Nonassoc]).unwrap()
        });
        let mut all: Vec<Alternative> = vec![vec![self.token()].into()];
        all.extend(self.alternatives(1, 0));
        for index in 0..self.random.usize(2..=4) {
            let (level, left, right) =
                (self.random.u32(..4), self.left_operand(self.rule), self.call(self.rule));
            let (operator, infix) = (self.operator(), fixities[level as usize]);
            let (fixity, items) = match self.random.u32(..if index == 0 { 6 } else { 10 }) {
                0 => (infix, vec![left, operator, right.clone(), self.token(), right]),
                1..6 => (infix, vec![left, operator, right]),
                6..8 => (Fixity::Unary, vec![operator, right]),
                _ => (Fixity::Unary, vec![left, operator]),
            };
            all.push(Alternative { precedence: Some((fixity, level)), ..items.into() });
        }
        self.random.shuffle(&mut all);
        all.into_iter().map(|each| self.with_action(each)).collect()
    }

    fn operator(&mut self) -> Item {
        let mut inner = Alternative::from(vec![self.token()]);
        if self.chance(3 * self.guarding) {
            inner.guards.push(self.guard(&inner));
            return Kind::Group(vec![inner]).into();
        }
        if self.chance(15) {
            self.group(0)
        } else {
            inner.items.remove(0)
        }
    }
}
