//! Inputs for a grammar: its sentences with the marks ignored, and those with small changes.

use crate::random::tokens::{members, ALL};
use crate::random::{Alternative, Grammar, Item, Kind};
use fastrand::Rng;

/// Tokens that break off, a skip that does, and what is no token at all.
const BROKEN: [&str; 6] = ["'s", ":", "--", "#c", "@", "↑"];

/// Past this many steps a sentence is cut short.
const STEPS: usize = 60;

/// Each sentence, and for each number in `changes` a copy with that many.
pub fn inputs(
    grammar: &Grammar,
    rule: usize,
    seed: u64,
    sentences: usize,
    changes: &[usize],
) -> Vec<String> {
    let mut maker = Maker { grammar, random: Rng::with_seed(seed), words: Vec::new(), steps: 0 };
    let mut inputs = Vec::new();
    for _ in 0..sentences {
        (maker.words, maker.steps) = (Vec::new(), 0);
        maker.any(&grammar.rules[rule].alternatives);
        let sentence = maker.words.clone();
        inputs.push(maker.text());
        for &count in changes {
            maker.words.clone_from(&sentence);
            (0..count).for_each(|_| maker.mutate());
            inputs.push(maker.text());
        }
    }
    inputs.sort();
    inputs.dedup();
    inputs.sort_by_key(String::len);
    inputs
}

struct Maker<'g> {
    grammar: &'g Grammar,
    random: Rng,
    words: Vec<&'static str>,
    steps: usize,
}

impl Maker<'_> {
    fn any(&mut self, alternatives: &[Alternative]) {
        self.steps += 1;
        let picked = match self.steps {
            STEPS.. => return,
            // Alternatives with no calls bring a long sentence to an end.
            12.. if self.random.u8(..4) > 0 => alternatives
                .iter()
                .min_by_key(|each| each.items.iter().filter_map(Item::callee).count()),
            _ => self.random.choice(alternatives),
        };
        picked.unwrap().items.iter().for_each(|item| self.item(item));
    }

    fn item(&mut self, item: &Item) {
        let most = if self.steps < 12 { 2 } else { self.random.usize(..2) };
        match &item.kind {
            Kind::Token(token) => self.words.extend(self.random.choice(ALL[*token].samples)),
            Kind::Call(rule, _) => self.any(&self.grammar.rules[*rule].alternatives),
            Kind::Group(alternatives) => self.any(alternatives),
            Kind::Optional(inner) if self.random.usize(..=most) > 0 => self.item(inner),
            Kind::Optional(_) | Kind::Action(_) => {}
            Kind::List(list) => {
                let count = self.random.usize(..=most) + usize::from(list.at_least_one);
                for index in 1..=count {
                    self.item(&list.element);
                    if index < count || list.trailing && self.random.bool() {
                        list.separator.iter().for_each(|separator| self.item(separator));
                    }
                }
            }
        }
    }

    fn mutate(&mut self) {
        let tokens: Vec<_> = members(self.grammar.tokens).collect();
        let word = match self.random.u8(..3) {
            0 => self.random.choice(BROKEN),
            1 => self.random.choice(&self.words).copied(),
            _ => self.random.choice(tokens).map(|token| ALL[token].samples[0]),
        };
        let at = self.random.usize(..=self.words.len());
        let next = self.words.len().min(at + 1);
        match self.random.u8(..4) {
            0 => self.words.truncate(at),
            1 => drop(self.words.drain(at..next)),
            2 => drop(self.words.splice(at..next, word)),
            _ => drop(self.words.splice(at..at, word)),
        }
    }

    /// The words, with a gap between all, some or none of them.
    fn text(&mut self) -> String {
        let gaps: &[&str] = match self.random.u8(..4) {
            0 => &[" "],
            1 => &[""],
            2 => &["", "", "", " "],
            _ => &["", " ", "  ", "#c#", " ## "],
        };
        let words = self.words.iter().chain(&[""]);
        words.flat_map(|word| [*self.random.choice(gaps).unwrap(), word]).collect()
    }
}
