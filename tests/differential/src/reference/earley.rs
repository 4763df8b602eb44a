//! An Earley parser, which takes any context-free grammar. It knows no marks, and needs no FIRST
//! or FOLLOW to say where an input stops being the start of a sentence.

use super::interpreter::Offer;
use super::lexer;
use crate::random::tokens::{bit, Set, CONTEXTUAL, END};
use crate::random::{Alternative, Fixity, Grammar, Item, Kind};

#[derive(Clone, Copy, PartialEq)]
enum Symbol {
    Token(usize),
    Rule(usize),
}

/// A production that is matched up to `dot`, since the token `origin`.
#[derive(Clone, Copy, PartialEq)]
struct State {
    rule: usize,
    production: usize,
    dot: usize,
    origin: usize,
}

pub struct Earley<'g> {
    grammar: &'g Grammar,
    /// The productions of the grammar's rules, then those of its groups, optionals and lists.
    rules: Vec<Vec<Vec<Symbol>>>,
}

impl<'g> Earley<'g> {
    /// `None` if some mark changes which inputs the grammar takes.
    pub fn of(grammar: &'g Grammar) -> Option<Self> {
        let mut earley = Self { grammar, rules: vec![Vec::new(); grammar.rules.len()] };
        let mut is_marked = false;
        for (id, rule) in grammar.rules.iter().enumerate() {
            is_marked |= rule.marks.greedy || rule.marks.backtrack || rule.marks.no_skip;
            rule.walk(&mut |each| {
                is_marked |= !each.guards.is_empty()
                    || matches!(each.precedence, Some((Fixity::Nonassoc, _)));
            });
            earley.rules[id] = earley.productions(&rule.alternatives);
        }
        (!is_marked).then_some(earley)
    }

    fn productions(&mut self, alternatives: &[Alternative]) -> Vec<Vec<Symbol>> {
        alternatives
            .iter()
            .map(|each| each.items.iter().map(|item| self.symbol(item)).collect())
            .collect()
    }

    fn add(&mut self, productions: Vec<Vec<Symbol>>) -> Symbol {
        self.rules.push(productions);
        Symbol::Rule(self.rules.len() - 1)
    }

    fn symbol(&mut self, item: &Item) -> Symbol {
        let productions = match &item.kind {
            Kind::Token(token) => return Symbol::Token(*token),
            Kind::Call(rule, _) => return Symbol::Rule(*rule),
            Kind::Action(_) => vec![vec![]],
            Kind::Group(alternatives) => self.productions(alternatives),
            Kind::Optional(inner) => vec![vec![self.symbol(inner)], vec![]],
            Kind::List(list) => {
                let element = self.symbol(&list.element);
                let separator = Vec::from_iter(list.separator.iter().map(|item| self.symbol(item)));
                let some = Symbol::Rule(self.rules.len());
                self.add(vec![vec![element], [&[some], &separator[..], &[element]].concat()]);
                let trailing = list.trailing.then(|| [&[some], &separator[..]].concat());
                [Some(vec![some]), trailing, (!list.at_least_one).then(Vec::new)]
                    .into_iter()
                    .flatten()
                    .collect()
            }
        };
        self.add(productions)
    }

    /// Accepts `text`, or says what could stand at its first wrong token.
    pub fn parse(&self, goal: usize, text: &str) -> Result<(), Offer> {
        let (mut chart, mut end) = (vec![self.predicted(goal, 0).collect::<Vec<_>>()], 0);
        loop {
            self.close(&mut chart);
            let states = &chart[chart.len() - 1];
            let expected = states
                .iter()
                .fold(0, |all, &state| all | self.offered(state, goal, chart.len() - 1));
            let next = lexer::next(text, end, self.grammar.tokens & (!CONTEXTUAL | expected), true);
            match next.token.filter(|&token| expected & bit(token) != 0) {
                None => {
                    return Err(Offer { place: (end, true), surely: expected, possibly: expected })
                }
                Some(END) => return Ok(()),
                Some(token) => chart.push(self.advanced(states, Symbol::Token(token))),
            }
            end = next.end;
        }
    }

    fn offered(&self, state: State, goal: usize, here: usize) -> Set {
        let is_named = self.grammar.rules.get(state.rule).is_some_and(|rule| rule.marks.name);
        let label = if is_named && state.origin == here { bit(END + 1 + state.rule) } else { 0 };
        label
            | match self.next(state) {
                Some(Symbol::Token(token)) => bit(token),
                None if state.rule == goal && state.origin == 0 => bit(END),
                _ => 0,
            }
    }

    /// Predicts and completes in the last set until nothing is new.
    fn close(&self, chart: &mut [Vec<State>]) {
        let (here, mut count) = (chart.len() - 1, 0);
        while count < chart[here].len() {
            count = chart[here].len();
            for state in chart[here].clone() {
                let found = match self.next(state) {
                    Some(Symbol::Token(_)) => continue,
                    Some(Symbol::Rule(rule)) => self.predicted(rule, here).collect(),
                    None => self.advanced(&chart[state.origin], Symbol::Rule(state.rule)),
                };
                for new in found {
                    if !chart[here].contains(&new) {
                        chart[here].push(new);
                    }
                }
            }
        }
    }

    fn next(&self, state: State) -> Option<Symbol> {
        self.rules[state.rule][state.production].get(state.dot).copied()
    }

    fn predicted(&self, rule: usize, origin: usize) -> impl Iterator<Item = State> {
        (0..self.rules[rule].len()).map(move |production| State {
            rule,
            production,
            dot: 0,
            origin,
        })
    }

    fn advanced(&self, states: &[State], over: Symbol) -> Vec<State> {
        let waiting = states.iter().filter(|&&state| self.next(state) == Some(over));
        waiting.map(|&state| State { dot: state.dot + 1, ..state }).collect()
    }
}
