//! Plain productions, made without the analysis, and the textbook's LL(1) test on them.

use ll1_analysis::flow::{self, Flow};
use ll1_analysis::model::{self, Alternative, Grammar, Item, ItemKind, TokenId};
use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbol {
    Token(TokenId),
    Rule(usize),
}

/// The productions of each nonterminal. The first ones are the grammar's rules.
pub struct Bnf(pub Vec<Vec<Vec<Symbol>>>);

/// A set of tokens, in which `None` is the empty string.
type Starts = BTreeSet<Option<TokenId>>;

impl Bnf {
    /// What the rules match if marks and guards are ignored.
    pub fn of(grammar: &Grammar) -> Self {
        let mut bnf = Self(vec![Vec::new(); grammar.rules.len()]);
        for (index, rule) in grammar.rules.iter().enumerate() {
            bnf.0[index] = bnf.productions(&rule.alternatives);
        }
        bnf
    }

    pub fn of_flow(flow: &Flow) -> Self {
        let symbol = |symbol: &flow::Symbol| match *symbol {
            flow::Symbol::Token(token) => Symbol::Token(token),
            other => Symbol::Rule(other.choice().expect("no broken call").0),
        };
        let production = |arm: &flow::Arm| arm.symbols.iter().map(symbol).collect();
        Self(
            flow.choices
                .iter()
                .map(|choice| choice.arms.iter().map(production).collect())
                .collect(),
        )
    }

    fn productions(&mut self, alternatives: &[Alternative]) -> Vec<Vec<Symbol>> {
        let production =
            |each: &Alternative| each.items.iter().map(|item| self.item(item)).collect();
        alternatives.iter().map(production).collect()
    }

    fn add(&mut self, productions: Vec<Vec<Symbol>>) -> Symbol {
        self.0.push(productions);
        Symbol::Rule(self.0.len() - 1)
    }

    fn item(&mut self, item: &Item) -> Symbol {
        let productions = match &item.kind {
            ItemKind::Symbol(model::Symbol::Token(token)) => return Symbol::Token(*token),
            ItemKind::Symbol(model::Symbol::Call(rule, _)) => return Symbol::Rule(rule.0),
            ItemKind::Empty | ItemKind::Action(_) => vec![vec![]],
            ItemKind::Group(alternatives) => self.productions(alternatives),
            ItemKind::Optional(inner) => vec![vec![self.item(inner)], vec![]],
            ItemKind::Repeat { element, at_least_one, separator } => {
                let element = self.item(element);
                let separator =
                    separator.as_ref().map(|each| (self.item(&each.item), each.trailing));
                let some = vec![element, Symbol::Rule(self.0.len())];
                let more = match separator {
                    None => some.clone(),
                    Some((separator, false)) => [&[separator], &some[..]].concat(),
                    Some((separator, true)) => vec![separator, Symbol::Rule(self.0.len() + 1)],
                };
                self.add(vec![more, vec![]]);
                if matches!(separator, Some((_, true))) {
                    self.add(vec![some.clone(), vec![]]);
                }
                if *at_least_one {
                    vec![some]
                } else {
                    vec![some, vec![]]
                }
            }
        };
        self.add(productions)
    }

    fn all(&self) -> impl Iterator<Item = (usize, &[Symbol])> {
        let rules = self.0.iter().enumerate();
        rules.flat_map(|(rule, productions)| productions.iter().map(move |each| (rule, &each[..])))
    }

    /// Whether each nonterminal has a production all of whose symbols are tokens for which
    /// `with_tokens` holds, or nonterminals that have one.
    pub fn deriving(&self, with_tokens: bool) -> Vec<bool> {
        fixpoint(vec![false; self.0.len()], |known| {
            for (rule, production) in self.all() {
                known[rule] |= production.iter().all(|&symbol| match symbol {
                    Symbol::Token(_) => with_tokens,
                    Symbol::Rule(inner) => known[inner],
                });
            }
        })
    }

    /// Every rule finishes, and no two productions of one are predicted by the same token. All
    /// rules must be reachable from the first.
    pub fn is_ll1(&self) -> bool {
        let first = fixpoint(vec![Starts::new(); self.0.len()], |first| {
            for (rule, production) in self.all() {
                let starts = starts(first, production, &Starts::from([None]));
                first[rule].extend(starts);
            }
        });
        let follow = fixpoint(vec![Starts::new(); self.0.len()], |follow| {
            follow[0].insert(Some(TokenId::END));
            for (rule, production) in self.all() {
                for (index, &symbol) in production.iter().enumerate() {
                    let Symbol::Rule(inner) = symbol else { continue };
                    let after = starts(&first, &production[index + 1..], &follow[rule]);
                    follow[inner].extend(after);
                }
            }
        });
        let mut predicted = BTreeSet::new();
        self.deriving(true).iter().all(|&finishes| finishes)
            && self.all().all(|(rule, production)| {
                let tokens = starts(&first, production, &follow[rule]);
                tokens.into_iter().all(|token| predicted.insert((rule, token)))
            })
    }

    /// Whether `tokens` have two derivations from `start`, by counting those of every stretch.
    pub fn is_ambiguous_on(&self, start: usize, tokens: &[TokenId]) -> bool {
        let size = tokens.len() + 1;
        let counts = fixpoint(vec![vec![vec![0; size]; size]; self.0.len()], |counts| {
            for (rule, from) in
                (0..self.0.len()).flat_map(|rule| (0..size).map(move |at| (rule, at)))
            {
                let ends: Vec<_> =
                    self.0[rule].iter().map(|each| ways(counts, each, tokens, from)).collect();
                counts[rule][from] = (0..size)
                    .map(|to| ends.iter().map(|ends| ends[to]).sum::<usize>().min(2))
                    .collect();
            }
        });
        counts[start][0][tokens.len()] == 2
    }
}

/// For each end, in how many ways `symbols` match from `from` to there; two stands for more.
fn ways(
    counts: &[Vec<Vec<usize>>],
    symbols: &[Symbol],
    tokens: &[TokenId],
    from: usize,
) -> Vec<usize> {
    let places = || 0..=tokens.len();
    let start = places().map(|at| usize::from(at == from)).collect();
    symbols.iter().fold(start, |before: Vec<usize>, &symbol| {
        let between = |at: usize, to: usize| match symbol {
            Symbol::Token(token) => usize::from(to == at + 1 && tokens[at] == token),
            Symbol::Rule(rule) => counts[rule][at][to],
        };
        places()
            .map(|to| (from..=to).map(|at| before[at] * between(at, to)).sum::<usize>().min(2))
            .collect()
    })
}

/// What `symbols` can start with, when `after` comes next.
fn starts(first: &[Starts], symbols: &[Symbol], after: &Starts) -> Starts {
    match symbols.split_first() {
        None => after.clone(),
        Some((&Symbol::Token(token), _)) => Starts::from([Some(token)]),
        Some((&Symbol::Rule(rule), rest)) => {
            let mut own = first[rule].clone();
            if own.remove(&None) {
                own.extend(starts(first, rest, after));
            }
            own
        }
    }
}

fn fixpoint<T: Clone + PartialEq>(mut value: T, step: impl Fn(&mut T)) -> T {
    loop {
        let before = value.clone();
        step(&mut value);
        if value == before {
            return value;
        }
    }
}
