//! The map that recovery reads: every point at which the parser can stand, and what comes next.
//!
//! A choice stands in one place of one function, so what follows it there is fixed. Only calls
//! need a stack. Peeks are left out, as they never recover.

use super::Plan;
use crate::bitset::TokenSet;
use crate::flow::{self, ChoiceId, Construct, End, Target};
use crate::graph;
use crate::model::{Matcher, RuleId, TokenId};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

/// An index into [`Map::places`].
pub type Point = usize;

/// The point at which every function ends.
pub const RETURN: Point = 0;

/// The points of all functions that an entry point calls.
#[derive(Debug)]
pub struct Map {
    /// What happens at each point.
    pub places: Vec<Place>,
    choices: BTreeMap<ChoiceId, Point>,
    arms: BTreeMap<(ChoiceId, usize), Vec<Point>>,
}

/// What a function has left to do from some point on.
#[derive(Debug)]
pub struct Place {
    /// What comes first.
    pub step: Step,
    /// The tokens and labels that the function expects here, just as its errors would say.
    pub first: TokenSet,
    /// The fewest tokens that it can take before it returns.
    pub distance: u16,
    /// Whether it skips text before the next token.
    pub skips: bool,
    /// Whether a token that is supposed here would make up a value or a decision.
    pub is_telling: bool,
    /// Whether what it expects depends on a guard or a bar.
    pub is_uncertain: bool,
}

/// One step of a function.
#[derive(Debug)]
pub enum Step {
    /// The function returns.
    Return,
    /// It takes a token, and goes on at this point.
    Take(Point),
    /// It calls the function at the first point, and goes on at the second.
    Call(Point, Point),
    /// It goes on at one of these points, which are in the order that it tries them.
    Choose(Vec<(Way, Point)>),
}

/// How an arm is picked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Way {
    /// By a guard or an attempt.
    Trial,
    /// By the next token.
    Branch,
    /// For want of any other.
    Fallback,
}

impl Map {
    /// The map of a plan.
    pub fn of(plan: &Plan) -> Self {
        let map = Self { places: Vec::new(), choices: BTreeMap::new(), arms: BTreeMap::new() };
        let mut survey = Survey { plan, map, pending: Vec::new() };
        survey.add(Step::Return, true);
        plan.grammar.entries().for_each(|rule| _ = survey.choice(ChoiceId::body(rule), RETURN));
        while let Some((id, after)) = survey.pending.pop() {
            survey.fill(id, after);
        }
        let mut map = survey.map;
        map.find_distances();
        map.spread_expectations();
        map
    }

    /// Where a choice is made.
    pub fn choice(&self, id: ChoiceId) -> Point {
        self.choices[&id]
    }

    /// The point before each step of an arm that matches something, then the point after them.
    pub fn arm(&self, id: ChoiceId, arm: usize) -> &[Point] {
        &self.arms[&(id, arm)]
    }

    /// Settles the points from the nearest up, as in Dijkstra's algorithm.
    fn find_distances(&mut self) {
        let uses = |place: &Place| match place.step {
            Step::Return => Vec::new(),
            Step::Take(next) => vec![next],
            Step::Call(callee, next) => vec![callee, next],
            Step::Choose(ref arms) => arms.iter().map(|&(_, start)| start).collect(),
        };
        let users = graph::reversed(&self.places.iter().map(uses).collect::<Vec<_>>());
        let mut known: Vec<Option<u16>> = vec![None; self.places.len()];
        let mut queue = BinaryHeap::from([Reverse((0, RETURN))]);
        while let Some(Reverse((distance, point))) = queue.pop() {
            if known[point].is_some() {
                continue;
            }
            (known[point], self.places[point].distance) = (Some(distance), distance);
            queue.extend(users[point].iter().filter_map(|&user| {
                let distance = match self.places[user].step {
                    Step::Take(_) => distance.saturating_add(1),
                    Step::Call(callee, next) => known[callee]?.saturating_add(known[next]?),
                    Step::Choose(_) | Step::Return => distance,
                };
                Some(Reverse((distance, user)))
            }));
        }
    }

    /// Gives each place what is expected at the places that it goes on to without a token.
    fn spread_expectations(&mut self) {
        let is_open = |point: Point| self.places[point].distance == 0;
        let onward = |place: &Place| match place.step {
            Step::Return | Step::Take(_) => Vec::new(),
            Step::Call(callee, next) if is_open(callee) => vec![callee, next],
            Step::Call(callee, _) => vec![callee],
            Step::Choose(ref arms) => {
                arms.iter().filter(|(way, _)| *way == Way::Fallback).map(|&(_, at)| at).collect()
            }
        };
        let edges: Vec<_> = self.places.iter().map(onward).collect();
        let mut first: Vec<_> = self.places.iter().map(|place| place.first.clone()).collect();
        graph::propagate(&edges, &mut first);
        let users = graph::reversed(&edges);
        let sources = (0..self.places.len()).filter(|&point| self.places[point].is_uncertain);
        let uncertain = graph::reachable(sources, |point: Point| users[point].iter().copied());
        for (point, (place, first)) in self.places.iter_mut().zip(first).enumerate() {
            (place.first, place.is_uncertain) = (first, uncertain.contains(point));
        }
    }
}

/// Lays out the points. Each place gets only what it expects by itself.
struct Survey<'a> {
    plan: &'a Plan,
    map: Map,
    /// The choices that have no arms yet, each with the point after it.
    pending: Vec<(ChoiceId, Point)>,
}

impl Survey<'_> {
    fn add(&mut self, step: Step, skips: bool) -> Point {
        let (first, distance) = (TokenSet::new(), u16::MAX);
        let place = Place { step, first, distance, skips, is_telling: false, is_uncertain: false };
        self.map.places.push(place);
        self.map.places.len() - 1
    }

    fn skips(&self, id: ChoiceId) -> bool {
        self.plan.grammar.rule(self.plan.flow.choice(id).function).marks.no_skip.is_none()
    }

    fn choice(&mut self, id: ChoiceId, after: Point) -> Point {
        if let Some(&known) = self.map.choices.get(&id) {
            return known;
        }
        let point = self.add(Step::Choose(Vec::new()), self.skips(id));
        self.map.choices.insert(id, point);
        self.pending.push((id, after));
        point
    }

    fn function(&mut self, rule: RuleId) -> Point {
        self.choice(ChoiceId::body(rule), RETURN)
    }

    fn fill(&mut self, id: ChoiceId, after: Point) {
        let (plan, choice) = (self.plan, self.plan.flow.choice(id));
        let starts: Vec<_> = (0..choice.arms.len()).map(|arm| self.arm(id, arm, after)).collect();
        let point = self.map.choice(id);
        let place = &mut self.map.places[point];
        place
            .first
            .add_all(&plan.flow.called(id).and_then(|rule| plan.label(rule)).into_iter().collect());
        if plan.is_foregone(id) {
            place.step = Step::Choose(vec![(Way::Fallback, starts[0])]);
            return;
        }
        let decision = plan.decision(id);
        let trials = decision.trials.iter().map(|trial| (Way::Trial, starts[trial.arm]));
        let branches = decision.branches.iter().map(|branch| (Way::Branch, starts[branch.arm]));
        let fallback = decision.fallback.map(|arm| (Way::Fallback, starts[arm]));
        place.step = Step::Choose(trials.chain(branches).chain(fallback).collect());
        place.is_telling = choice.construct != Construct::Separator;
        place.first.add_all(&decision.expected);
        for (_, barred) in &decision.unless_barred {
            place.first.add_all(barred);
            place.is_uncertain = true;
        }
        for trial in &decision.trials {
            let arm = &choice.arms[trial.arm];
            place.first.add_all(&trial.expected);
            let can_be_empty = plan.sets.are_nullable(&arm.symbols);
            if can_be_empty {
                place.first.add_all(&plan.upcoming(id, &arm.symbols));
                place.first.remove(TokenId::END);
            }
            let is_conditional = matches!(arm.guards.first(), Some(flow::Guard::Condition { .. }));
            let is_barred = arm.level.is_some_and(|level| level.bar.is_some());
            place.is_uncertain |= can_be_empty || is_conditional || is_barred;
        }
    }

    /// Lays out an arm from its end backwards, and gives its start.
    fn arm(&mut self, id: ChoiceId, index: usize, after: Point) -> Point {
        let choice = self.plan.flow.choice(id);
        let mut next = match choice.arms[index].end {
            End::Value(_) => after,
            End::Tail(next) | End::Again(next) => self.choice(next, after),
            End::Reach(state, _) => self.choice(state, RETURN),
            End::Grown => RETURN,
            End::Recur(_) => self.function(choice.function),
        };
        let mut points = vec![next];
        for step in choice.arms[index].steps.iter().rev() {
            next = match *step {
                flow::Step::Token(token, ref target) => self.take(id, token, target, next),
                flow::Step::Call { rule, .. } => {
                    let callee = self.function(rule);
                    self.add(Step::Call(callee, next), self.skips(id))
                }
                flow::Step::Choose(inner, _) => self.choice(inner, next),
                _ => continue,
            };
            points.push(next);
        }
        points.reverse();
        self.map.arms.insert((id, index), points);
        next
    }

    fn take(&mut self, id: ChoiceId, token: TokenId, target: &Target, next: Point) -> Point {
        let point = self.add(Step::Take(next), self.skips(id));
        let place = &mut self.map.places[point];
        place.first = TokenSet::of(token);
        place.is_telling = match self.plan.grammar.token(token).matcher {
            Matcher::Literal(_) => !matches!(target, Target::Dropped),
            Matcher::Outside { ref value, .. } => value.is_some(),
            Matcher::Pattern { .. } | Matcher::End => true,
        };
        point
    }
}
