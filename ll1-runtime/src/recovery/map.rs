//! A grammar as a map of the points at which its parser can stand. Only recovery reads it.

use crate::lexicon::{holds, Kind};

/// An index into [`Map::places`].
pub type Point = u32;

/// The point at which every function ends.
pub(crate) const RETURN: Point = 0;

/// The points of all of a grammar's functions.
#[derive(Debug)]
pub struct Map {
    /// What happens at each point.
    pub places: &'static [Place],
    /// The contextual tokens.
    pub contextual: &'static [u64],
    /// How many kinds of token there are. Higher members of a set are labels.
    pub tokens: Kind,
}

/// What a function has left to do from some point on.
#[derive(Debug)]
pub struct Place {
    /// What comes first.
    pub step: Step,
    /// The tokens that it can take next, and their labels.
    pub first: &'static [u64],
    /// The fewest tokens that it can take before it returns.
    pub distance: u16,
    /// Whether it skips text before the next token.
    pub skips: bool,
    /// Whether a token that is supposed here would make up a meaning: a value or a decision.
    pub is_telling: bool,
    /// Whether only the parser can tell what is expected here.
    pub is_uncertain: bool,
}

/// One step of a function.
#[derive(Clone, Copy, Debug)]
pub enum Step {
    /// The function returns.
    Return,
    /// It takes the one token of [`Place::first`], and goes on at this point.
    Take(Point),
    /// It calls the function at the first point, and goes on at the second.
    Call(Point, Point),
    /// It goes on with one of these arms, which are in the order that it tries them.
    Choose(&'static [Arm]),
}

/// One way on from a choice.
#[derive(Clone, Copy, Debug)]
pub enum Arm {
    /// A guard or an attempt decides on it. The map can't tell how, so it follows both outcomes.
    Trial(Point),
    /// The next token picks it.
    Branch(Point),
    /// It is taken if no other is.
    Fallback(Point),
}

impl Map {
    #[inline]
    pub(crate) fn place(&self, point: Point) -> &Place {
        &self.places[point as usize]
    }
}

impl Place {
    #[inline]
    pub(crate) fn takes(&self, kind: Kind) -> bool {
        holds(self.first, kind)
    }

    #[inline]
    pub(crate) fn can_return(&self) -> bool {
        self.distance == 0
    }

    /// Whether the function is sure to return with no more ado.
    #[inline]
    pub(crate) fn is_spent(&self) -> bool {
        self.can_return() && !self.is_uncertain && self.first.iter().all(|&word| word == 0)
    }
}

/// The members of a set of tokens, in order.
pub(crate) fn members(set: &[u64]) -> impl Iterator<Item = Kind> + '_ {
    set.iter().enumerate().flat_map(|(index, &word)| {
        let without_lowest = |&rest: &u64| Some(rest & rest.wrapping_sub(1));
        core::iter::successors(Some(word), without_lowest)
            .take_while(|&rest| rest != 0)
            .map(move |rest| index as Kind * 64 + rest.trailing_zeros() as Kind)
    })
}
