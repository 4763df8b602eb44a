//! One nondeterministic automaton for all of a grammar's patterns and literals.
//!
//! Each piece is built backwards from the node that follows it. Forks list their branches in the
//! order that the `regex` crate prefers them, which is what gives a lazy pattern its meaning.

use super::alphabet::Ranges;
use super::limits::{self, TooBig};
use super::pattern;
use crate::bitset::TokenSet;
use crate::model::TokenId;
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Repetition};
use regex_syntax::utf8::Utf8Sequences;
use std::collections::HashMap;

/// What a node does.
pub(super) enum Step {
    /// Reads one symbol of a class.
    Read { class: usize, next: usize },
    /// Goes to any of these nodes, the first for preference.
    Fork(Vec<usize>),
    /// Ends a match.
    Accept,
}

/// A step in the pattern of one token.
pub(super) struct Node {
    pub token: TokenId,
    pub step: Step,
}

/// The automaton, which grows a token at a time.
pub(super) struct Nfa {
    pub nodes: Vec<Node>,
    /// The distinct classes that nodes read.
    pub classes: Vec<Ranges>,
    /// Each token's first node, unless its pattern is at fault.
    pub starts: Vec<Option<usize>>,
    /// The tokens that take their preferred match, and not their longest.
    pub lazy: TokenSet,
    is_text: bool,
    class_ids: HashMap<Ranges, usize>,
    /// The token being added, and how many more parts of its pattern may be visited.
    token: TokenId,
    allowance: usize,
}

impl Nfa {
    pub fn new(tokens: usize, is_text: bool) -> Self {
        Self {
            nodes: Vec::new(),
            classes: Vec::new(),
            starts: vec![None; tokens],
            lazy: TokenSet::new(),
            is_text,
            class_ids: HashMap::new(),
            token: TokenId::END,
            allowance: 0,
        }
    }

    /// Adds a token that matches `hir`.
    pub fn add(&mut self, token: TokenId, hir: &Hir) -> Result<(), TooBig> {
        (self.token, self.allowance) = (token, limits::PATTERN_STEPS);
        let accept = self.push(Step::Accept)?;
        self.starts[token.0] = Some(self.piece(hir, accept)?);
        if pattern::is_lazy(hir) {
            self.lazy.insert(token);
        }
        Ok(())
    }

    fn push(&mut self, step: Step) -> Result<usize, TooBig> {
        self.allowance = self.allowance.checked_sub(1).ok_or(TooBig)?;
        self.nodes.push(Node { token: self.token, step });
        Ok(self.nodes.len() - 1)
    }

    fn read(&mut self, class: Ranges, next: usize) -> Result<usize, TooBig> {
        let class = *self.class_ids.entry(class).or_insert_with_key(|class| {
            self.classes.push(class.clone());
            self.classes.len() - 1
        });
        self.push(Step::Read { class, next })
    }

    /// The node that matches `hir` and goes on at `next`.
    fn piece(&mut self, hir: &Hir, next: usize) -> Result<usize, TooBig> {
        match hir.kind() {
            HirKind::Empty | HirKind::Look(_) => self.push(Step::Fork(vec![next])),
            HirKind::Literal(literal) => self.literal(&literal.0, next),
            HirKind::Class(Class::Bytes(class)) => {
                self.read(class.iter().map(|r| (r.start().into(), r.end().into())).collect(), next)
            }
            HirKind::Class(Class::Unicode(class)) if self.is_text => {
                self.read(class.iter().map(|r| (r.start().into(), r.end().into())).collect(), next)
            }
            HirKind::Class(Class::Unicode(class)) => self.encoded(class, next),
            HirKind::Capture(capture) => self.piece(&capture.sub, next),
            HirKind::Repetition(repetition) => self.repetition(repetition, next),
            HirKind::Concat(parts) => {
                parts.iter().try_rfold(next, |next, part| self.piece(part, next))
            }
            HirKind::Alternation(choices) => {
                let branches = choices.iter().map(|choice| self.piece(choice, next));
                let branches = branches.collect::<Result<_, _>>()?;
                self.push(Step::Fork(branches))
            }
        }
    }

    fn literal(&mut self, bytes: &[u8], next: usize) -> Result<usize, TooBig> {
        let symbols: Vec<u32> = match std::str::from_utf8(bytes) {
            Ok(text) if self.is_text => text.chars().map(u32::from).collect(),
            _ => bytes.iter().copied().map(u32::from).collect(),
        };
        symbols.iter().try_rfold(next, |next, &symbol| self.read(vec![(symbol, symbol)], next))
    }

    /// A class of characters in byte input: their UTF-8 forms, with common endings shared.
    fn encoded(&mut self, class: &ClassUnicode, next: usize) -> Result<usize, TooBig> {
        let mut endings = HashMap::new();
        let mut branches = Vec::new();
        for sequence in class.iter().flat_map(|r| Utf8Sequences::new(r.start(), r.end())) {
            let mut node = next;
            for bytes in sequence.as_slice().iter().rev() {
                let range = (u32::from(bytes.start), u32::from(bytes.end));
                let key = (range, node);
                node = match endings.get(&key) {
                    Some(&known) => known,
                    None => self.read(vec![range], node)?,
                };
                endings.insert(key, node);
            }
            branches.push(node);
        }
        self.push(Step::Fork(branches))
    }

    fn repetition(&mut self, repetition: &Repetition, next: usize) -> Result<usize, TooBig> {
        let Repetition { min, max, greedy, ref sub } = *repetition;
        let choice = |more| Step::Fork(if greedy { vec![more, next] } else { vec![next, more] });
        let (mut node, mut required) = (next, min);
        if let Some(max) = max {
            for _ in min..max {
                let more = self.piece(sub, node)?;
                node = self.push(choice(more))?;
            }
        } else {
            let again = self.push(Step::Accept)?;
            let body = self.piece(sub, again)?;
            self.nodes[again].step = choice(body);
            required = min.saturating_sub(1);
            // `x*` is built as `(x+)?`, which keeps the order of preference when `x` can be empty.
            node = if min == 0 { self.push(choice(body))? } else { body };
        }
        (0..required).try_fold(node, |node, _| self.piece(sub, node))
    }
}

/// The pattern for a literal. ASCII letters fold only to ASCII, so that `k` isn't the Kelvin sign.
pub(super) fn literal_pattern(bytes: &[u8], ignore_case: bool) -> Hir {
    if !ignore_case {
        return Hir::literal(bytes);
    }
    let single = |character| ClassUnicodeRange::new(character, character);
    let mut parts = Vec::new();
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            let cases = [character.to_ascii_lowercase(), character.to_ascii_uppercase()];
            let mut class = ClassUnicode::new(cases.map(single));
            if !character.is_ascii() {
                class.case_fold_simple();
            }
            parts.push(Hir::class(Class::Unicode(class)));
        }
        parts.push(Hir::literal(chunk.invalid()));
    }
    Hir::concat(parts)
}
