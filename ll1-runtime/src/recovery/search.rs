//! Finds a repair: some tokens to set aside, and some to suppose in their place.
//!
//! Repairs are tried from the cheapest up, and judged by how far the input fits after them. The
//! first that pays for itself wins, unless one that costs little more gets further. The work for
//! that is bounded. If none pays, tokens are set aside until an open construct can go on.

use super::map::Point;
use super::stacks::Stack;
use super::tokens::Token;
use super::walker::{Reach, Taken, Visited, Walker};
use crate::lexicon::{Kind, END, INVALID};
use alloc::collections::{BTreeSet, BinaryHeap};
use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Reverse;

/// The cost of supposing a token that the open constructs need anyway.
const NEEDED: usize = 2;
/// The cost of any other edit, and what each token that fits afterwards pays back.
const EDIT: usize = 4;
/// The cost of supposing that a rule starts. Setting a token aside is the likelier reading.
const OPENING: usize = EDIT + 1;
/// How much more than the cheapest a repair may cost if it spares a further error.
const SPARED_ERROR: usize = 4 * EDIT;
/// The most that a repair of the first stage costs, and the most tokens that it sets aside.
const DEAREST: usize = 7 * EDIT;
const WIDEST: usize = 3;
/// How many runs of supposed tokens it makes up. In garbage none pays, and there are millions.
const MOST_INSERTIONS: usize = 1000;
/// The bounds of a search for a repair, and of one that only compares alternatives.
const THOROUGH: Bounds = Bounds { horizon: 10_000, fuel: 400_000, goal: usize::MAX };
const QUICK: Bounds = Bounds { horizon: 500, fuel: 20_000, goal: usize::MAX };
/// How many tokens the second stage supposes to close constructs, and how many must then fit.
const MAX_CLOSERS: usize = 48;
const FOOTHOLD: usize = 2;
/// How many tokens must fit for a repair to be preferred to the end of the parse.
const STRETCH: usize = 5;

/// When the first stage is content.
#[derive(Clone, Copy)]
struct Bounds {
    /// How many tokens must fit for a repair to count as flawless.
    horizon: usize,
    /// How many steps of the walker it may take.
    fuel: usize,
    /// A position that it is enough to reach.
    goal: usize,
}

/// How to go on after an error.
pub(crate) struct Repair {
    /// The position after the tokens to set aside.
    pub(crate) resume: usize,
    /// The tokens to suppose, the last one first.
    pub(crate) supposed: Vec<Supposed>,
}

/// A token that a repair puts in.
pub(crate) struct Supposed {
    pub(crate) kind: Kind,
    /// The starts of the arms with trials that lead to it.
    pub(crate) trials: Vec<Point>,
    /// Whether it would make up a value or a decision.
    pub(crate) is_telling: bool,
}

/// A run of supposed tokens, as its last one and the index of the run before that.
struct Insertion {
    last: Option<(usize, Taken)>,
    stack: Stack,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    cost: usize,
    /// How many tokens it sets aside.
    width: usize,
    insertion: usize,
}

/// What the first stage has settled on.
#[derive(Clone, Copy)]
struct Found {
    cost: usize,
    resume: usize,
    insertion: usize,
    reach: Reach,
}

pub(super) struct Search<'a> {
    walker: Walker<'a>,
    /// The first is the empty one.
    insertions: Vec<Insertion>,
    /// Whether text that is no token stood here, so that some token was likely meant.
    has_garbled_token: bool,
}

impl<'a> Search<'a> {
    pub(super) fn new(walker: Walker<'a>, stack: Stack) -> Self {
        Self { walker, insertions: vec![Insertion { last: None, stack }], has_garbled_token: false }
    }

    /// The best repair for the input from `at`. There is none only if nothing finishes the stack.
    /// A failed attempt may have met the error further on, at `known`, and it is mended there.
    pub(super) fn repair(mut self, at: usize, known: usize) -> Option<Repair> {
        let at = self.past_garbage(at);
        let bounds = if known > at { Bounds { goal: known, ..THOROUGH } } else { THOROUGH };
        let nearby = self.nearby(at, bounds).map(|found| (found.resume, found.insertion));
        let (resume, insertion) = nearby.or_else(|| self.further_on(at))?;
        Some(self.spell_out(resume, insertion))
    }

    /// A cheap repair for the input from `at`, after which all of it fits, or a good stretch.
    pub(super) fn convincing(mut self, at: usize) -> Option<Repair> {
        let Found { resume, insertion, reach, .. } = self.nearby(at, THOROUGH)?;
        (reach.is_clear() || reach.tokens >= STRETCH).then(|| self.spell_out(resume, insertion))
    }

    /// How well the input from `at` can be repaired: how far it then fits, and at what cost.
    pub(super) fn prospect(mut self, at: usize) -> Option<(usize, Reverse<usize>)> {
        let at = self.past_garbage(at);
        self.nearby(at, QUICK).map(|found| (found.reach.end, Reverse(found.cost)))
    }

    fn past_garbage(&mut self, mut at: usize) -> usize {
        while let Token { kind: INVALID, end, .. } = self.stray(at) {
            (at, self.has_garbled_token) = (end, true);
        }
        at
    }

    /// The repair that supposes all that the open constructs lack, at the end of the input.
    pub(super) fn completion(mut self, end: usize) -> Option<Repair> {
        let insertion = self.complete()?;
        Some(self.spell_out(end, insertion))
    }

    fn spell_out(&self, resume: usize, insertion: usize) -> Repair {
        let last = |insertion: usize| self.insertions[insertion].last.as_ref();
        let backwards = core::iter::successors(last(insertion), |(before, _)| last(*before));
        let supposed = backwards.map(|(_, Taken { token, trail, .. })| Supposed {
            kind: token.kind,
            trials: trail.trials.clone(),
            is_telling: trail.is_telling,
        });
        Repair { resume, supposed: supposed.collect() }
    }

    /// The first stage.
    fn nearby(&mut self, at: usize, Bounds { horizon, fuel, goal }: Bounds) -> Option<Found> {
        let next = |&at: &usize| Some(self.stray(at)).filter(|it| it.kind != END).map(|it| it.end);
        let resumes: Vec<_> = core::iter::successors(Some(at), next).take(WIDEST + 1).collect();
        let mut queue = BinaryHeap::from([Reverse(Candidate { cost: 0, width: 0, insertion: 0 })]);
        let (mut visited, mut supposed) = (Visited::new(), BTreeSet::new());
        let (mut dearest, mut widest) = (DEAREST, resumes.len() - 1);
        let mut best: Option<Found> = None;
        let empty_at = self.walker.work + fuel;
        while let Some(Reverse(Candidate { cost, width, insertion })) = queue.pop() {
            if cost > dearest || self.walker.work > empty_at {
                break;
            }
            let stack = self.insertions[insertion].stack;
            if width > widest || width == 0 && !supposed.insert(stack) {
                continue;
            }
            let reach = self.walker.run(stack, resumes[width], horizon, &mut visited);
            let is_enough = reach.end >= goal;
            let pays = is_enough || reach.tokens * EDIT >= cost.max(1);
            if pays && best.is_none_or(|known| reach.end > known.reach.end) {
                best = Some(Found { cost, resume: resumes[width], insertion, reach });
                (dearest, widest) = (dearest.min(cost + SPARED_ERROR), widest.min(width + 1));
            }
            if is_enough {
                break;
            }
            queue.push(Reverse(Candidate { cost: cost + EDIT, width: width + 1, insertion }));
            if width == 0 && cost + NEEDED <= dearest && self.insertions.len() < MOST_INSERTIONS {
                let longer = self.lengthen(insertion).into_iter();
                queue.extend(longer.map(|(insertion, extra)| {
                    Reverse(Candidate { cost: cost + extra, width, insertion })
                }));
            }
        }
        best
    }

    /// The second stage, whose work for each token that it sets aside is small.
    fn further_on(&mut self, mut at: usize) -> Option<(usize, usize)> {
        let closed = |&insertion: &usize| self.close_one(insertion);
        let closers: Vec<_> = core::iter::successors(Some(0), closed).take(MAX_CLOSERS).collect();
        let mut footholds = closers.clone();
        for insertion in closers {
            footholds.extend(self.lengthen(insertion).into_iter().map(|(longer, _)| longer));
        }
        let mut seen = BTreeSet::new();
        footholds.retain(|&insertion| seen.insert(self.insertions[insertion].stack));
        // Garbage repeats itself, so most pairs of tokens are judged only once.
        let mut hopeless = BTreeSet::new();
        let mut token = self.stray(at);
        while token.kind != END {
            let next = self.stray(token.end);
            if !hopeless.contains(&(token.kind, next.kind)) {
                match self.best_foothold(&footholds, at) {
                    Some(insertion) => return Some((at, insertion)),
                    None => hopeless.insert((token.kind, next.kind)),
                };
            }
            (at, token) = (token.end, next);
        }
        Some((at, self.complete()?))
    }

    fn best_foothold(&mut self, footholds: &[usize], at: usize) -> Option<usize> {
        let mut visited = Visited::new();
        let mut best: Option<(usize, Reach)> = None;
        for &insertion in footholds {
            let stack = self.insertions[insertion].stack;
            let reach = self.walker.run(stack, at, THOROUGH.horizon, &mut visited);
            if reach.is_clear() {
                return Some(insertion);
            }
            if reach.tokens >= FOOTHOLD && best.is_none_or(|(_, known)| reach.end > known.end) {
                best = Some((insertion, reach));
            }
        }
        best.map(|(insertion, _)| insertion)
    }

    /// Each insertion that is one token longer and leads somewhere else, with what the token costs.
    fn lengthen(&mut self, insertion: usize) -> Vec<(usize, usize)> {
        let distance = self.distance(insertion);
        let mut ways = self.walker.suppose_any(self.insertions[insertion].stack);
        ways.sort_by_key(|way| (way.trail.is_telling, way.stack));
        ways.dedup_by_key(|way| way.stack);
        let add = |way: Taken| {
            let unneeded = match way.trail.starts_rule {
                _ if insertion == 0 && self.has_garbled_token => NEEDED,
                true => OPENING,
                false => EDIT,
            };
            let longer = self.add(insertion, way);
            (longer, if self.distance(longer) < distance { NEEDED } else { unneeded })
        };
        ways.into_iter().map(add).collect()
    }

    /// The insertion that is one token longer and closer to the end, if there is one.
    fn close_one(&mut self, insertion: usize) -> Option<usize> {
        let ways = self.walker.suppose_any(self.insertions[insertion].stack);
        let left = |way: &Taken| self.walker.stacks.top(way.stack).distance;
        let way = ways.into_iter().min_by_key(left)?;
        (left(&way) < self.distance(insertion)).then(|| self.add(insertion, way))
    }

    fn complete(&mut self) -> Option<usize> {
        // A grammar can be written so that its shortest input is astronomically long.
        const LONGEST: u32 = 1 << 15;
        let mut insertion = (self.distance(0) <= LONGEST).then_some(0)?;
        while self.distance(insertion) > 0 {
            insertion = self.close_one(insertion)?;
        }
        Some(insertion)
    }

    fn add(&mut self, before: usize, way: Taken) -> usize {
        self.insertions.push(Insertion { stack: way.stack, last: Some((before, way)) });
        self.insertions.len() - 1
    }

    fn stray(&mut self, at: usize) -> Token {
        self.walker.stray(self.insertions[0].stack, at)
    }

    fn distance(&self, insertion: usize) -> u32 {
        self.walker.stacks.top(self.insertions[insertion].stack).distance
    }
}
