//! Parses by the map alone, to learn what the generated parser would make of some input.
//!
//! Guards are taken to go either way, and precedence is ignored, so a walker accepts all that the
//! parser does and a little more.

use super::map::{members, Arm, Map, Place, Point, Step};
use super::stacks::{Stack, Stacks};
use super::tokens::{Reader, Token, Tokens};
use crate::lexicon::{Kind, END};
use alloc::collections::BTreeSet;
use alloc::vec::Vec;

/// How many readings of the same input are followed at once. Nested trials would double them.
const MAX_READINGS: usize = 64;

/// What was decided on the way to a token.
#[derive(Clone, Debug, Default)]
pub(super) struct Trail {
    /// The starts of the arms with trials that were taken.
    pub(super) trials: Vec<Point>,
    /// Whether some place on the way [is telling](Place::is_telling).
    pub(super) is_telling: bool,
    /// Whether the token is the first of a rule.
    pub(super) starts_rule: bool,
    /// Whether the token lies beyond the [`Fence`].
    pub(super) is_outside: bool,
}

/// One way to take a token.
#[derive(Clone, Debug)]
pub(super) struct Taken {
    pub(super) token: Token,
    /// The stack after it.
    pub(super) stack: Stack,
    pub(super) trail: Trail,
}

/// The end of a construct: where the function above `depth` frames returns or reaches `point`.
#[derive(Clone, Copy)]
pub(super) struct Fence {
    pub(super) depth: u32,
    pub(super) point: Point,
}

/// How far some input fits.
#[derive(Clone, Copy, Debug)]
pub(super) struct Reach {
    /// How many tokens were taken.
    pub(super) tokens: usize,
    /// The position after them, or `usize::MAX` if no error is in sight.
    pub(super) end: usize,
    /// The stack after them, in one of the readings.
    pub(super) stack: Stack,
}

impl Reach {
    pub(super) fn is_clear(self) -> bool {
        self.end == usize::MAX
    }
}

/// The stacks that stood at each position in earlier runs.
pub(super) type Visited = BTreeSet<(usize, Stack)>;

pub(super) struct Walker<'a> {
    map: &'static Map,
    pub(super) stacks: &'a mut Stacks,
    reader: Reader<'a>,
    fence: Option<Fence>,
    /// Counts steps, so that a search can bound its work.
    pub(super) work: usize,
}

impl<'a> Walker<'a> {
    pub(super) fn new(
        map: &'static Map,
        stacks: &'a mut Stacks,
        tokens: &'a mut dyn Tokens,
        fence: Option<Fence>,
    ) -> Self {
        let reader = Reader::new(tokens, map.contextual);
        Self { map, stacks, reader, fence, work: 0 }
    }

    /// Adds to `ways` each way in which `stack` can take the token at `at`.
    pub(super) fn read(&mut self, stack: Stack, at: usize, ways: &mut Vec<Taken>) {
        let context = self.reader.context(exposed(self.map, self.stacks, stack));
        // The gap before a token belongs to the innermost function that goes on with it.
        self.advance(stack, |reader, skips| reader.read(at, skips, context), ways);
    }

    /// Adds to `ways` each way in which `stack` can take a token of `kind` that isn't there.
    pub(super) fn suppose(&mut self, stack: Stack, kind: Kind, ways: &mut Vec<Taken>) {
        self.advance(stack, |_, _| Token { kind, start: 0, end: 0 }, ways);
    }

    /// Each way in which `stack` can take any token that isn't there.
    pub(super) fn suppose_any(&mut self, stack: Stack) -> Vec<Taken> {
        let (mut all, mut ways) = (Vec::new(), Vec::new());
        let tokens = self.map.tokens;
        for kind in members(&self.expected(stack)).filter(|&kind| kind != END && kind < tokens) {
            self.suppose(stack, kind, &mut ways);
            all.append(&mut ways);
        }
        all
    }

    /// The tokens and labels that `stack` can go on with.
    pub(super) fn expected(&self, stack: Stack) -> Vec<u64> {
        let mut expected = alloc::vec![u64::from(self.stacks.top(stack).distance == 0) << END];
        for place in exposed(self.map, self.stacks, stack) {
            expected.resize(expected.len().max(place.first.len()), 0);
            expected.iter_mut().zip(place.first).for_each(|(word, first)| *word |= first);
        }
        expected
    }

    /// Whether only the end of input can come after `stack`.
    pub(super) fn is_spent(&self, stack: Stack) -> bool {
        exposed(self.map, self.stacks, stack).all(Place::is_spent)
    }

    /// What stands at `at`, read as the innermost function of `stack` would find it out of place.
    pub(super) fn stray(&mut self, stack: Stack, at: usize) -> Token {
        self.reader.stray(at, self.map.place(self.stacks.top(stack).point).skips)
    }

    /// How far the input from `at` fits `stack`, looking at most `horizon` tokens ahead.
    /// A reading that falls in with one of `visited` is dropped, as it can get no further.
    pub(super) fn run(
        &mut self,
        stack: Stack,
        at: usize,
        horizon: usize,
        visited: &mut Visited,
    ) -> Reach {
        let mut reach = Reach { tokens: 0, end: at, stack };
        let (mut ways, mut readings) = (Vec::new(), Vec::new());
        self.read(stack, at, &mut ways);
        while let Some(way) = ways.iter().max_by_key(|way| way.token.end) {
            let end = way.token.end.max(reach.end);
            reach = Reach { tokens: reach.tokens + 1, end, stack: way.stack };
            if reach.tokens >= horizon || ways.iter().any(|way| way.token.kind == END) {
                return Reach { end: usize::MAX, ..reach };
            }
            let after = ways.drain(..).map(|way| (way.token.end, way.stack));
            readings.extend(after.filter(|&reading| visited.insert(reading)));
            readings.drain(..).for_each(|(at, stack)| self.read(stack, at, &mut ways));
        }
        reach
    }

    fn advance(
        &mut self,
        mut stack: Stack,
        mut offer: impl FnMut(&mut Reader, bool) -> Token,
        ways: &mut Vec<Taken>,
    ) {
        let mut trail = Trail::default();
        loop {
            self.work += 1;
            let frame = self.stacks.top(stack);
            trail.is_outside |= self.fence.is_some_and(|fence| frame.depth <= fence.depth);
            let token = offer(&mut self.reader, self.map.place(frame.point).skips);
            if stack == Stack::EMPTY {
                return ways.extend((token.kind == END).then_some(Taken { token, stack, trail }));
            }
            match self.descend(frame.point, frame.callers, token, trail, ways) {
                Some(onward) => (stack, trail) = (frame.callers, onward),
                None => return,
            }
        }
    }

    /// Takes `token` in the function that stands at `point`. Gives the trail if the function can
    /// also return without it. This recurses only as deep as the grammar can before a token.
    fn descend(
        &mut self,
        point: Point,
        callers: Stack,
        token: Token,
        mut trail: Trail,
        ways: &mut Vec<Taken>,
    ) -> Option<Trail> {
        let place = self.map.place(point);
        if !place.takes(token.kind) || ways.len() >= MAX_READINGS {
            return place.can_return().then_some(trail);
        }
        self.work += 1;
        trail.is_outside |= self.fence.is_some_and(|fence| {
            fence.point == point && fence.depth == self.stacks.top(callers).depth
        });
        match place.step {
            Step::Return => Some(trail),
            Step::Take(next) => {
                trail.is_telling |= place.is_telling;
                ways.push(Taken { token, stack: self.stacks.push(callers, next), trail });
                None
            }
            Step::Call(callee, next) => {
                let (inner, starts_rule) = (self.stacks.push(callers, next), trail.starts_rule);
                let trail = Trail { starts_rule: true, ..trail };
                let trail = self.descend(callee, inner, token, trail, ways)?;
                self.descend(next, callers, token, Trail { starts_rule, ..trail }, ways)
            }
            Step::Choose(arms) => self.choose(arms, place.is_telling, callers, token, trail, ways),
        }
    }

    fn choose(
        &mut self,
        arms: &[Arm],
        is_telling: bool,
        callers: Stack,
        token: Token,
        trail: Trail,
        ways: &mut Vec<Taken>,
    ) -> Option<Trail> {
        let picked = |trail: Trail| Trail { is_telling: trail.is_telling | is_telling, ..trail };
        let mut onward = None;
        for &arm in arms {
            let (start, trail) = match arm {
                Arm::Trial(start) if self.admits(start, token.kind) => {
                    let mut tried = picked(trail.clone());
                    tried.trials.push(start);
                    onward = onward.or(self.descend(start, callers, token, tried, ways));
                    continue;
                }
                Arm::Branch(start) if self.admits(start, token.kind) => (start, picked(trail)),
                Arm::Fallback(start) => (start, trail),
                Arm::Trial(_) | Arm::Branch(_) => continue,
            };
            return self.descend(start, callers, token, trail, ways).or(onward);
        }
        onward
    }

    fn admits(&self, point: Point, kind: Kind) -> bool {
        let place = self.map.place(point);
        place.takes(kind) || place.can_return()
    }
}

/// The places of the frames of `stack` that could take the next token.
fn exposed<'a>(
    map: &'static Map,
    stacks: &'a Stacks,
    mut stack: Stack,
) -> impl Iterator<Item = &'static Place> + 'a {
    core::iter::from_fn(move || {
        let frame = (stack != Stack::EMPTY).then(|| stacks.top(stack))?;
        let place = map.place(frame.point);
        stack = if place.can_return() { frame.callers } else { Stack::EMPTY };
        Some(place)
    })
}
