//! Finds the arms that one token can't tell apart, and applies `#[greedy]` and `#[backtrack]`.

use crate::bitset::{BitSet, TokenSet};
use crate::flow::{ChoiceId, Flow};
use crate::lexer::Lexer;
use crate::model::{Grammar, Marks, Role};
use crate::sets::Sets;

/// Two arms of a choice that the next token doesn't tell apart.
#[derive(Clone, Debug)]
pub struct Conflict {
    /// The choice.
    pub choice: ChoiceId,
    /// How they overlap.
    pub overlap: Overlap,
    /// The arms. For [`Overlap::FirstFollow`] the second is the empty one; else the later one.
    pub arms: [usize; 2],
    /// The tokens at issue for each arm. They differ only where a contextual token and an
    /// ordinary one can match the same text.
    pub tokens: [TokenSet; 2],
}

/// How two arms overlap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Overlap {
    /// Both can start with the token.
    FirstFirst,
    /// One can start with the token, and the other can be empty before it.
    FirstFollow,
    /// Both can be empty.
    BothEmpty,
}

/// What marks have settled in one choice.
#[derive(Clone, Debug, Default)]
pub struct Settlement {
    /// The guarded arms that overlap some other arm.
    pub guarded: BitSet,
    /// The arms that `#[backtrack]` tries before a later one.
    pub attempted: BitSet,
    /// The arms that `#[backtrack]` tries after an earlier one.
    pub retried: BitSet,
    /// Whether `#[greedy]` takes a token here.
    pub is_greedy: bool,
    /// Contextual tokens that could follow, and that `#[greedy]` keeps from competing.
    pub withheld: TokenSet,
}

impl Settlement {
    /// Whether no arm is tried before another that it overlaps.
    pub(super) fn tries_nothing(&self) -> bool {
        self.guarded.is_empty() && self.attempted.is_empty()
    }
}

pub(super) fn find(
    grammar: &Grammar,
    lexer: &Lexer,
    flow: &Flow,
    sets: &Sets,
) -> (Vec<Conflict>, Vec<Settlement>) {
    let contextual =
        grammar.token_ids().filter(|&id| grammar.token(id).role == Role::Contextual).collect();
    let finder = Finder { lexer, flow, sets, contextual };
    let mut conflicts = Vec::new();
    let settle = |id| {
        let choice = flow.choice(id);
        let is_marked = |mark: fn(&Marks) -> bool| {
            choice.rules.iter().any(|&rule| mark(&grammar.rule(rule).marks))
        };
        let mut settled = Settlement::default();
        for conflict in finder.overlaps(id) {
            let [earlier, later] =
                [conflict.arms[0].min(conflict.arms[1]), conflict.arms[0].max(conflict.arms[1])];
            let is_guarded = |&arm: &usize| !choice.arms[arm].guards.is_empty();
            if conflict.arms.iter().any(is_guarded) {
                settled.guarded.add_all(&conflict.arms.into_iter().filter(is_guarded).collect());
            } else if conflict.overlap == Overlap::FirstFollow
                && is_marked(|marks| marks.greedy.is_some())
            {
                settled.is_greedy = true;
                settled.withheld.add_all(&conflict.tokens[1].difference(&conflict.tokens[0]));
            } else if is_marked(|marks| marks.backtrack.is_some()) {
                settled.attempted.insert(earlier);
                settled.retried.insert(later);
            } else {
                conflicts.push(conflict);
            }
        }
        settled
    };
    let settlements = flow.choice_ids().map(settle).collect();
    (conflicts, settlements)
}

struct Finder<'a> {
    lexer: &'a Lexer,
    flow: &'a Flow,
    sets: &'a Sets,
    contextual: TokenSet,
}

impl Finder<'_> {
    fn overlaps(&self, choice: ChoiceId) -> Vec<Conflict> {
        let arms = &self.flow.choice(choice).arms;
        if arms.len() < 2 {
            return Vec::new();
        }
        let firsts: Vec<_> = arms.iter().map(|arm| self.sets.first_of(&arm.symbols)).collect();
        let empties: Vec<_> =
            (0..arms.len()).filter(|&arm| self.sets.are_nullable(&arms[arm].symbols)).collect();
        let follow = self.sets.follow(choice);
        let mut found = Vec::new();
        let mut note = |overlap, arms, tokens: Option<_>| {
            found.extend(tokens.map(|tokens| Conflict { choice, overlap, arms, tokens }));
        };
        let mut seen = TokenSet::new();
        for (arm, first) in firsts.iter().enumerate() {
            // Pairs are compared only once it is known that some pair overlaps.
            if self.shared(&seen, first).is_some() {
                (0..arm).for_each(|earlier| {
                    note(Overlap::FirstFirst, [earlier, arm], self.shared(&firsts[earlier], first))
                });
            }
            seen.add_all(first);
            for &empty in empties.iter().filter(|&&empty| empty != arm) {
                if !empties.contains(&arm) {
                    note(Overlap::FirstFollow, [arm, empty], self.shared(first, follow));
                } else if arm < empty {
                    note(Overlap::BothEmpty, [arm, empty], Some([follow.clone(), follow.clone()]));
                }
            }
        }
        found
    }

    /// The tokens of each set that can be the same text as a token of the other.
    fn shared(&self, a: &TokenSet, b: &TokenSet) -> Option<[TokenSet; 2]> {
        let mut shared = [a.intersection(b), a.intersection(b)];
        for (side, (mine, theirs)) in [(a, b), (b, a)].into_iter().enumerate() {
            for token in mine.intersection(&self.contextual).iter() {
                let rivals = self.lexer.clashes(token).intersection(theirs);
                if !rivals.is_empty() {
                    shared[side].insert(token);
                    shared[1 - side].add_all(&rivals);
                }
            }
        }
        (!shared[0].is_empty()).then_some(shared)
    }
}
