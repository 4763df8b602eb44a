//! Writes out a derivation, first as tokens and then as text.

use super::contexts::Context;
use super::shortest::{Leads, Shortest};
use crate::bitset::TokenSet;
use crate::explain::{Example, Start};
use crate::flow::{Position, Symbol};
use crate::lexer::Lexer;
use crate::model::{Grammar, TokenId};
use std::collections::HashMap;

/// A longer example would help nobody, and a small grammar can have only huge inputs.
const LONGEST: usize = 1000;

/// An input in the making. The methods give `None` if it can't be finished, or grows too long.
pub(super) struct Sentence<'a> {
    grammar: &'a Grammar,
    shortest: &'a Shortest<'a>,
    context: &'a Context,
    /// Each token, and whether `#[no_skip]` forbids a gap before it.
    tokens: Vec<(TokenId, bool)>,
    dot: usize,
    /// The outermost arm since the last token, which owns the next gap: its depth and its mark.
    gap: Option<(usize, bool)>,
}

impl<'a> Sentence<'a> {
    /// All that comes before the choice of `context`, and the dot.
    pub(super) fn open(
        grammar: &'a Grammar,
        shortest: &'a Shortest<'a>,
        context: &'a Context,
    ) -> Option<Self> {
        let mut sentence = Self { grammar, shortest, context, tokens: vec![], dot: 0, gap: None };
        for (depth, &used) in context.path.iter().enumerate() {
            sentence.write(Position { index: 0, ..used }, used.index, depth)?;
        }
        sentence.put_dot();
        Some(sentence)
    }

    pub(super) fn put_dot(&mut self) {
        self.dot = self.tokens.len();
    }

    pub(super) fn push(&mut self, token: TokenId) {
        self.tokens.push((token, self.gap.take().is_some_and(|(_, is_tight)| is_tight)));
    }

    /// Adds the first `count` symbols from `from`, in an arm of the context's choice.
    pub(super) fn add_some(&mut self, from: Position, count: usize) -> Option<()> {
        self.write(from, count, self.context.path.len())
    }

    /// Adds the rest of such an arm. With `leads`, it starts with their goal.
    pub(super) fn add(&mut self, from: Position, leads: Option<&Leads>) -> Option<()> {
        self.write_rest(from, leads, self.context.path.len())
    }

    /// Adds all that comes after the choice. With `leads`, that starts with their goal.
    pub(super) fn close(&mut self, leads: Option<&Leads>) -> Option<()> {
        self.context.path.iter().enumerate().rev().try_for_each(|(depth, used)| {
            let leads = leads.filter(|_| self.context.follower == Some(depth));
            self.write_rest(used.next(), leads, depth)
        })
    }

    fn write_rest(&mut self, from: Position, leads: Option<&Leads>, depth: usize) -> Option<()> {
        let Some(leads) = leads else { return self.write(from, usize::MAX, depth) };
        let (_, descent) = self.shortest.lead(from, leads)?;
        self.enter(from, depth);
        descent.iter().enumerate().rev().try_for_each(|(level, &at)| {
            let is_goal = level + 1 == descent.len();
            self.write(if is_goal { at } else { at.next() }, usize::MAX, depth + level)
        })
    }

    fn write(&mut self, from: Position, count: usize, depth: usize) -> Option<()> {
        let flow = self.shortest.flow;
        self.enter(from, depth);
        let mut pending: Vec<_> = flow.onward(from).take(count).map(|at| (at, depth)).collect();
        pending.reverse();
        while let Some((at, depth)) = pending.pop() {
            self.enter(at, depth);
            let symbol = flow.rest(at)[0];
            let length = self.shortest.of(symbol)?.tokens;
            if self.tokens.len().saturating_add(length) > LONGEST {
                return None;
            } else if let Symbol::Token(token) = symbol {
                self.push(token);
            } else if length > 0 {
                let arm = self.shortest.arm(symbol.choice()?)?;
                pending.extend(flow.onward(arm).rev().map(|at| (at, depth + 1)));
            }
        }
        // The caller goes on in this arm, or in one around it.
        self.enter(from, depth);
        Some(())
    }

    fn enter(&mut self, at: Position, depth: usize) {
        if self.gap.is_none_or(|(outermost, _)| depth < outermost) {
            let function = self.shortest.flow.choice(at.choice).function;
            self.gap = Some((depth, self.grammar.rule(function).marks.no_skip.is_some()));
        }
    }

    /// `decisive` replaces the text of the token after the dot.
    pub(super) fn example(&self, speller: &mut Speller, decisive: Option<&str>) -> Example {
        let separator = speller.separator.clone();
        let mut text = String::new();
        for (index, &(token, is_tight)) in self.tokens.iter().enumerate() {
            let gap = if is_tight && index > 0 { "" } else { &separator };
            text.extend((index > 0).then_some(gap));
            text.extend((index == self.dot).then(|| format!("•{gap}")));
            text += decisive.filter(|_| index == self.dot).unwrap_or(speller.spell(token));
        }
        if self.dot == self.tokens.len() {
            text.extend((self.dot > 0).then_some(&*separator).into_iter().chain(["•"]));
        }
        let flow = self.shortest.flow;
        let peek = Start::Peek(flow.choice(self.context.root).rules[0]);
        Example {
            start: flow.called(self.context.root).map_or(peek, Start::Rule),
            tokens: self.tokens.iter().map(|&(token, _)| token).collect(),
            dot: self.dot,
            text: visible(&text),
        }
    }
}

/// An example stays on one line.
fn visible(text: &str) -> String {
    let show = |c: char| if c.is_control() { c.escape_default().collect() } else { c.to_string() };
    text.chars().map(show).collect()
}

/// Knows a text for each token.
pub(super) struct Speller<'a> {
    grammar: &'a Grammar,
    lexer: &'a Lexer,
    separator: String,
    samples: HashMap<TokenId, String>,
}

impl<'a> Speller<'a> {
    pub(super) fn new(grammar: &'a Grammar, lexer: &'a Lexer) -> Self {
        let separator = match grammar.header.input.is_outside() {
            true => " ".to_owned(),
            false => lexer.separator().unwrap_or_default(),
        };
        Self { grammar, lexer, separator, samples: HashMap::new() }
    }

    /// A token that has no text, as those of an outside lexer, is shown by its name.
    pub(super) fn spell(&mut self, id: TokenId) -> &str {
        let token = self.grammar.token(id);
        self.samples.entry(id).or_insert_with(|| {
            if self.grammar.header.input.is_outside() {
                let unquoted = token.name.strip_prefix('"').and_then(|name| name.strip_suffix('"'));
                return unquoted.unwrap_or(&token.name).to_owned();
            }
            match self.lexer.sample(id) {
                Some(opening) if token.scanner.is_some() => format!("{opening}…"),
                Some(sample) => sample,
                None => format!("<{}>", token.name),
            }
        })
    }

    /// A text that is both tokens, where one of them is contextual.
    pub(super) fn shared(&self, tokens: [TokenId; 2]) -> Option<String> {
        let is_read_as = |text: &str, token| {
            let found = self.lexer.token_at(text.as_bytes(), 0, &TokenSet::of(token));
            found == Some((token, text.len()))
        };
        let mut samples = tokens.iter().filter_map(|&token| self.lexer.sample(token));
        samples.find(|text| tokens.iter().all(|&token| is_read_as(text, token)))
    }
}
