//! Works out how a parser can go on after an error, from a [`Map`] of its grammar.
//!
//! None of this runs on valid input. It only advises: the generated parser still does the parsing,
//! over the input less some tokens that are set aside and plus some that are supposed.

mod map;
mod search;
mod stacks;
mod tokens;
mod walker;

pub use map::{Arm, Map, Place, Point, Step};
pub use tokens::{Token, Tokens};

pub(crate) use map::{members, RETURN};
pub(crate) use search::{Repair, Supposed};

use crate::lexicon::END;
use alloc::vec::Vec;
use search::Search;
use stacks::{Stack, Stacks};
use walker::{Fence, Reach, Taken, Visited, Walker};

/// How many tokens ahead decide between readings that all fit the next one.
const ARM_HORIZON: usize = 1000;
const PASSING_HORIZON: usize = 32;

/// A place in a parse, with all that is open there.
pub(crate) struct Standpoint {
    stacks: Stacks,
    stack: Stack,
    map: &'static Map,
    fence: Option<Fence>,
}

/// What comes of passing over one more token.
pub(crate) enum Passed {
    /// It belongs to the construct, and ends here.
    Token(usize),
    /// It comes after the construct.
    Outside,
    /// It fits nowhere.
    Stuck,
}

impl Standpoint {
    /// Stands at `point`, in a function whose `callers` go on at these points.
    pub(crate) fn new(map: &'static Map, callers: &[Point], point: Point) -> Self {
        let mut stacks = Stacks::new(map);
        let callers = stacks.push_all(Stack::EMPTY, callers);
        Self { stack: stacks.push(callers, point), stacks, map, fence: None }
    }

    /// Bounds [`pass`](Self::pass) to the function that `callers` called, up to its point `end`.
    pub(crate) fn within(mut self, callers: &[Point], end: Point) -> Self {
        let callers = self.stacks.push_all(Stack::EMPTY, callers);
        self.fence = Some(Fence { depth: self.stacks.top(callers).depth, point: end });
        self
    }

    fn walker<'a>(&'a mut self, tokens: &'a mut dyn Tokens) -> Walker<'a> {
        Walker::new(self.map, &mut self.stacks, tokens, self.fence)
    }

    /// The tokens and labels that could stand here.
    pub(crate) fn expected(&mut self, tokens: &mut dyn Tokens) -> Vec<u64> {
        let stack = self.stack;
        self.walker(tokens).expected(stack)
    }

    /// The best way to go on with the input from `at`, if there is any.
    /// The last error was met at `known`.
    pub(crate) fn repair(
        &mut self,
        tokens: &mut dyn Tokens,
        at: usize,
        known: usize,
    ) -> Option<Repair> {
        let stack = self.stack;
        Search::new(self.walker(tokens), stack).repair(at, known)
    }

    /// The repair that sets aside all up to `end`, and finishes what is open.
    pub(crate) fn completion(&mut self, tokens: &mut dyn Tokens, end: usize) -> Option<Repair> {
        let stack = self.stack;
        Search::new(self.walker(tokens), stack).completion(end)
    }

    /// If the token at `at` is sure to finish all that is open: where it ends, and a repair before
    /// it after which much more input fits.
    pub(crate) fn instead_of_ending(
        &mut self,
        tokens: &mut dyn Tokens,
        at: usize,
    ) -> Option<(usize, Repair)> {
        let (stack, mut ways) = (self.stack, Vec::new());
        let mut walker = self.walker(tokens);
        walker.read(stack, at, &mut ways);
        let [way] = &ways[..] else { return None };
        if !way.trail.trials.is_empty() || !walker.is_spent(way.stack) {
            return None;
        }
        Some((way.token.end, Search::new(walker, stack).convincing(at)?))
    }

    /// Of the arms of the choice that stands here, the one that the input fits longest. Arms that
    /// break at the same token are told apart by what follows it, while there are `searches` left.
    pub(crate) fn likeliest_arm(
        &mut self,
        tokens: &mut dyn Tokens,
        at: usize,
        searches: &mut usize,
    ) -> Option<Point> {
        let mut arms = self.longest_arms(tokens, at);
        if arms.len() > 1 && !arms[0].1.is_clear() && *searches >= arms.len() {
            *searches -= arms.len();
            let prospect = |&(_, reach): &(Point, Reach)| {
                Search::new(self.walker(tokens), reach.stack).prospect(reach.end)
            };
            arms = Vec::from_iter(arms.into_iter().rev().max_by_key(prospect));
        }
        arms.first().map(|&(start, _)| start)
    }

    fn longest_arms(&mut self, tokens: &mut dyn Tokens, at: usize) -> Vec<(Point, Reach)> {
        let frame = self.stacks.top(self.stack);
        let Step::Choose(arms) = self.map.place(frame.point).step else { return Vec::new() };
        let mut walker = self.walker(tokens);
        let reach = |arm: &Arm| {
            let (Arm::Trial(start) | Arm::Branch(start)) = *arm else { return None };
            let stack = walker.stacks.push(frame.callers, start);
            let reach = walker.run(stack, at, ARM_HORIZON, &mut Visited::new());
            (reach.tokens > 0).then_some((start, reach))
        };
        let mut arms: Vec<_> = arms.iter().filter_map(reach).collect();
        let furthest = arms.iter().map(|(_, reach)| reach.end).max();
        arms.retain(|(_, reach)| Some(reach.end) == furthest);
        arms
    }

    /// Moves past the `supposed` token, or else the one at `at`, if it is within the bounds.
    pub(crate) fn pass(
        &mut self,
        tokens: &mut dyn Tokens,
        at: usize,
        supposed: Option<&Supposed>,
    ) -> Passed {
        let (stack, mut ways) = (self.stack, Vec::new());
        let mut walker = self.walker(tokens);
        match supposed {
            Some(supposed) => walker.suppose(stack, supposed.kind, &mut ways),
            None => walker.read(stack, at, &mut ways),
        }
        let is_forked = ways.len() > 1;
        let merit = |way: &Taken| match supposed {
            Some(supposed) => {
                usize::from(supposed.trials.ends_with(&way.trail.trials))
                    * (1 + way.trail.trials.len())
            }
            None if !is_forked => 0,
            None => walker.run(way.stack, way.token.end, PASSING_HORIZON, &mut Visited::new()).end,
        };
        match ways.into_iter().rev().max_by_key(merit) {
            None => Passed::Stuck,
            Some(way) if way.trail.is_outside || way.token.kind == END => Passed::Outside,
            Some(way) => {
                self.stack = way.stack;
                Passed::Token(way.token.end)
            }
        }
    }
}
