//! Sorts the branches of a wide decision by their first bytes.
//!
//! One operator such as `<=` keeps a whole decision from looking at a byte. Lexing first and then
//! matching on the kind takes two jumps that are hard to predict. With lanes the byte picks the
//! branch in one, and only tokens that start alike are lexed to be told apart.

use super::{Branch, Decision, Look, Plan};
use crate::bitset::TokenSet;
use crate::flow::{Arm, End, Value};
use crate::graph;
use crate::model::TokenId;
use crate::sorting::Sorting;
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

/// Fewer lanes than this save no jump, and more are not worth their code.
const WORTHWHILE: RangeInclusive<usize> = 4..=32;

/// Branches whose tokens start with bytes that start no other branch.
#[derive(Clone, Debug)]
pub struct Lane {
    /// Their indices.
    pub branches: Vec<usize>,
    /// The bytes that pick the lane, as sorted inclusive ranges.
    pub first: Vec<(u8, u8)>,
    /// What is left to do once the byte is seen.
    pub rest: Rest,
}

/// What tells the branches of a lane apart.
#[derive(Clone, Copy, Debug)]
pub enum Rest {
    /// Nothing: there is one branch, and its token is sure to match.
    Nothing,
    /// The next token, which is of the family that this token heads.
    Family(TokenId),
    /// The next token.
    Token,
}

impl Plan {
    /// The lanes of a decision between `arms`, or none if it is best left whole.
    pub(super) fn lanes(&self, decision: &Decision, arms: &[Arm]) -> Vec<Lane> {
        let is_lexed = matches!(decision.look, Look::Token)
            && !self.grammar.header.input.is_outside()
            && !decision.branches.iter().any(|branch| branch.tokens.intersects(&self.contextual));
        let can_repeat = decision.fallback.is_none_or(|arm| is_trivial(&arms[arm]));
        if !is_lexed || !can_repeat || decision.branches.len() < *WORTHWHILE.start() {
            return Vec::new();
        }
        let groups = self.starting_alike(&decision.branches);
        if !WORTHWHILE.contains(&groups.len()) {
            return Vec::new();
        }
        let mut lanes: Vec<_> =
            groups.into_iter().map(|group| self.lane(group, &decision.branches)).collect();
        // Ranges are tested in order, and a lane with many first bytes is the likeliest.
        let width = |lane: &Lane| -> usize {
            lane.first.iter().map(|&(low, high)| usize::from(high - low)).sum()
        };
        lanes.order_by(|lane| Reverse(width(lane)));
        lanes
    }

    /// The branches that families of tokens link, in their written order.
    fn starting_alike(&self, branches: &[Branch]) -> Vec<Vec<usize>> {
        let mut links = vec![Vec::new(); branches.len()];
        let mut owners = BTreeMap::new();
        for (index, branch) in branches.iter().enumerate() {
            for family in self.families(&branch.tokens).iter() {
                let owner = *owners.entry(family).or_insert(index);
                links[owner].push(index);
                links[index].push(owner);
            }
        }
        let mut groups = graph::components(&links);
        groups.iter_mut().for_each(|group| group.order());
        groups.order();
        groups
    }

    fn lane(&self, members: Vec<usize>, branches: &[Branch]) -> Lane {
        let mut tokens = TokenSet::new();
        members.iter().for_each(|&index| tokens.add_all(&branches[index].tokens));
        let is_sure = |token| self.lexer.fused(token).is_some_and(|fused| !fused.can_fail);
        let rest = match self.families(&tokens).iter().collect::<Vec<_>>()[..] {
            _ if tokens.iter().all(is_sure) => Rest::Nothing,
            [family] => Rest::Family(family),
            _ => Rest::Token,
        };
        let mut first = self.lexer.first_bytes(tokens.iter());
        if matches!(rest, Rest::Family(_)) && self.lexer.wide_families() == 1 {
            join_lead_bytes(&mut first);
        }
        Lane { branches: members, first, rest }
    }

    fn families(&self, tokens: &TokenSet) -> TokenSet {
        tokens.iter().map(|token| self.lexer.family(token)).collect()
    }
}

/// Makes one range of the bytes beyond ASCII, so that plain letters are tested sooner. No token
/// starts with those in the gaps, and the lexer says so.
fn join_lead_bytes(first: &mut Vec<(u8, u8)>) {
    let leads = first.partition_point(|&(low, _)| low.is_ascii());
    if let [(low, _), .., (_, high)] = first[leads..] {
        first.truncate(leads);
        first.push((low, high));
    }
}

/// Whether an arm holds none of the user's code, so that each lane can have a copy.
fn is_trivial(arm: &Arm) -> bool {
    arm.steps.is_empty()
        && matches!(arm.end, End::Grown | End::Value(Value::Nothing | Value::Absent))
}
