//! An automaton in the terms of code: runs, tests of one byte or character, and whole words.
//!
//! A state's way back to itself becomes a run, and a chain of states that each allow one byte
//! becomes a word. Each node also knows whether there is a match to fall back on if it fails.

use super::classes;
use ll1_analysis::lexer::{Alphabet, Atoms, Automaton, State};
use ll1_analysis::model::TokenId;

/// A graph with no runs, and no more nodes than this, is worth a copy at each use.
const SMALL: usize = 16;

/// With more lead bytes than this to stop at, a run decodes every character beyond ASCII.
const MOST_DOUBTFUL: usize = 6;

/// The nodes that one function needs. The first is the start.
pub(super) struct Graph {
    pub nodes: Vec<Node>,
}

pub(super) struct Node {
    /// The bytes that it passes over before anything else.
    pub run: Vec<(u8, u8)>,
    /// The token that has matched by then.
    pub accept: Option<TokenId>,
    /// The token to blame for a failure here.
    pub nearest: TokenId,
    /// The ways on. A word is the only one of its node.
    pub arms: Vec<Arm>,
    /// Whether some path here has passed a match.
    pub after_match: bool,
    /// Whether some path here has passed none.
    pub before_match: bool,
}

pub(super) struct Arm {
    pub test: Test,
    pub target: usize,
}

pub(super) enum Test {
    /// One byte in these ranges.
    Byte(Vec<(u8, u8)>),
    /// Any character beyond ASCII.
    AnyWide,
    /// A character beyond ASCII, in these ranges.
    Wide(Vec<(u32, u32)>),
    /// These bytes, which are in lower case if case doesn't matter.
    Word { text: Vec<u8>, any_case: bool },
}

impl Node {
    /// Whether reaching it ends the match there and then.
    pub fn is_final(&self) -> bool {
        self.run.is_empty() && self.arms.is_empty()
    }

    /// The one byte that it insists on and its target. For a letter, also whether any case will do.
    fn only_byte(&self) -> Option<(u8, Option<bool>, usize)> {
        let [Arm { test: Test::Byte(ranges), target }] = &self.arms[..] else { return None };
        if self.accept.is_some() || !self.run.is_empty() || ranges.iter().any(|r| r.0 != r.1) {
            return None;
        }
        match ranges[..] {
            [(byte, _)] => Some((byte, byte.is_ascii_alphabetic().then_some(false), *target)),
            [(upper, _), (lower, _)] if upper.to_ascii_lowercase() == lower => {
                Some((lower, Some(true), *target))
            }
            _ => None,
        }
    }
}

impl Graph {
    /// The part of `automaton` whose first steps lead towards the tokens that `keep` holds for.
    pub fn new(automaton: &Automaton, alphabet: &Alphabet, keep: impl Fn(TokenId) -> bool) -> Self {
        let mut start = automaton.states[Automaton::START].clone();
        start.edges.retain(|edge| keep(automaton.states[edge.target].nearest));
        if let Some(edge) = start.edges.first() {
            start.nearest = automaton.states[edge.target].nearest;
        }
        let mut nodes = vec![node(&start, Automaton::START, automaton, alphabet)];
        let mut numbers = vec![None; automaton.states.len()];
        let mut next = 0;
        while next < nodes.len() {
            for arm in 0..nodes[next].arms.len() {
                let state = nodes[next].arms[arm].target;
                nodes[next].arms[arm].target = *numbers[state].get_or_insert_with(|| {
                    nodes.push(node(&automaton.states[state], state, automaton, alphabet));
                    nodes.len() - 1
                });
            }
            next += 1;
        }
        let mut graph = Self { nodes };
        graph.trace_matches();
        graph.join_words();
        graph
    }

    pub fn is_small(&self) -> bool {
        self.nodes.len() <= SMALL && self.nodes.iter().all(|node| node.run.is_empty())
    }

    /// Whether `node` has a match that a later failure may have to fall back on.
    pub fn must_remember(&self, node: &Node) -> bool {
        node.accept.is_some() && node.arms.iter().any(|a| self.nodes[a.target].accept.is_none())
    }

    pub fn can_fall_back(&self) -> bool {
        self.nodes.iter().any(|node| self.must_remember(node))
    }

    fn trace_matches(&mut self) {
        let mut pending = vec![(0, false)];
        while let Some((index, has_matched)) = pending.pop() {
            let node = &mut self.nodes[index];
            let has_matched = has_matched || node.accept.is_some();
            let known = if has_matched { &mut node.after_match } else { &mut node.before_match };
            if !std::mem::replace(known, true) {
                pending.extend(node.arms.iter().map(|arm| (arm.target, has_matched)));
            }
        }
    }

    /// Turns chains into words. The nodes inside a word are left without arms, and unreachable.
    fn join_words(&mut self) {
        let mut entries = vec![0; self.nodes.len()];
        self.nodes.iter().flat_map(|node| &node.arms).for_each(|arm| entries[arm.target] += 1);
        // The start's test stays a `match`, since calls to other functions may join it.
        for head in 1..self.nodes.len() {
            let Some((first, mut any_case, mut target)) = self.nodes[head].only_byte() else {
                continue;
            };
            let mut text = vec![first];
            while let Some((byte, case, next)) = self.nodes[target].only_byte() {
                let cases_differ = any_case.zip(case).is_some_and(|(old, new)| old != new);
                if entries[target] > 1 || cases_differ {
                    break;
                }
                text.push(byte);
                self.nodes[target].arms.clear();
                (any_case, target) = (any_case.or(case), next);
            }
            if text.len() > 1 {
                let test = Test::Word { text, any_case: any_case == Some(true) };
                self.nodes[head].arms = vec![Arm { test, target }];
            }
        }
    }
}

/// The node for the state numbered `own`. Its arms still lead to states.
fn node(state: &State, own: usize, automaton: &Automaton, alphabet: &Alphabet) -> Node {
    let runs_over_wide = |state: usize| {
        let mut loops = automaton.states[state].edges.iter().filter(|edge| edge.target == state);
        loops.any(|edge| alphabet.wide().is_subset(&edge.atoms))
    };
    let (mut run, mut arms) = (Vec::new(), Vec::new());
    for edge in &state.edges {
        let (target, wide) = (edge.target, edge.atoms.intersection(alphabet.wide()));
        let mut bytes = alphabet.first_bytes(&edge.atoms.difference(&wide));
        let has_all_wide = !wide.is_empty() && wide == *alphabet.wide();
        if has_all_wide && runs_over_wide(target) {
            // The target's run takes every byte of every such character, so none needs decoding.
            match bytes.last_mut() {
                Some((_, high @ 0x7F)) => *high = u8::MAX,
                _ => bytes.push((0x80, u8::MAX)),
            }
        } else if has_all_wide {
            arms.push(Arm { test: Test::AnyWide, target });
        } else if !wide.is_empty() {
            arms.push(Arm { test: Test::Wide(alphabet.ranges(&wide)), target });
        }
        if target == own && !wide.is_empty() && !has_all_wide {
            bytes.extend(undoubted_bytes(alphabet, &wide));
        }
        if target == own {
            run = bytes;
        } else if !bytes.is_empty() {
            arms.push(Arm { test: Test::Byte(bytes), target });
        }
    }
    let (accept, nearest) = (state.accept, state.nearest);
    Node { run, accept, nearest, arms, after_match: false, before_match: false }
}

/// The bytes that a run over the characters `wide` can pass without decoding: all but the lead
/// bytes of other characters. There are none unless those are few, as in `[^\s"]`.
fn undoubted_bytes(alphabet: &Alphabet, wide: &Atoms) -> Vec<(u8, u8)> {
    let mut doubtful = alphabet.first_bytes(&alphabet.wide().difference(wide));
    if classes::size(&doubtful) > MOST_DOUBTFUL {
        return Vec::new();
    }
    doubtful.insert(0, (0, 0x7F));
    classes::complement(&doubtful)
}
