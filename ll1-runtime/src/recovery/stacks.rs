//! Call stacks that share their outer frames. Equal stacks have one id, so they compare at once.

use super::map::{Map, Point, RETURN};
use alloc::vec;
use alloc::vec::Vec;

/// A stack of the points at which functions go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Stack(u32);

impl Stack {
    /// The stack on which only the end of input can come.
    pub(super) const EMPTY: Self = Self(0);
}

/// The innermost frame of a stack.
#[derive(Clone, Copy)]
pub(super) struct Frame {
    pub(super) point: Point,
    pub(super) callers: Stack,
    pub(super) depth: u32,
    /// The fewest tokens that finish the whole stack.
    pub(super) distance: u32,
    /// The latest stack that was built on this one.
    last_callee: Stack,
    /// The stack that was built on the same callers before this one.
    sibling: Stack,
}

pub(super) struct Stacks {
    map: &'static Map,
    frames: Vec<Frame>,
}

impl Stacks {
    pub(super) fn new(map: &'static Map) -> Self {
        let none = Stack::EMPTY;
        let (callers, last_callee, sibling) = (none, none, none);
        let bottom = Frame { point: RETURN, callers, depth: 0, distance: 0, last_callee, sibling };
        Self { map, frames: vec![bottom] }
    }

    pub(super) fn top(&self, stack: Stack) -> Frame {
        self.frames[stack.0 as usize]
    }

    /// `callers` with one more frame. A function that has nothing left to do needs none.
    pub(super) fn push(&mut self, callers: Stack, point: Point) -> Stack {
        if point == RETURN {
            return callers;
        }
        let below = self.top(callers);
        let mut known = below.last_callee;
        while known != Stack::EMPTY {
            let frame = &self.frames[known.0 as usize];
            if frame.point == point {
                return known;
            }
            known = frame.sibling;
        }
        let stack = Stack(self.frames.len() as u32);
        self.frames[callers.0 as usize].last_callee = stack;
        self.frames.push(Frame {
            point,
            callers,
            depth: below.depth + 1,
            distance: below.distance.saturating_add(self.map.place(point).distance.into()),
            last_callee: Stack::EMPTY,
            sibling: below.last_callee,
        });
        stack
    }

    /// `callers` with a frame for each of `points`, the innermost last.
    pub(super) fn push_all(&mut self, callers: Stack, points: &[Point]) -> Stack {
        points.iter().fold(callers, |stack, &point| self.push(stack, point))
    }
}
