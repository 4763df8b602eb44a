//! A path is an alternative that is partly parsed. A left-recursive one starts with its left
//! operand in hand.

use super::sets::{any, First, Sets};
use crate::random::{Alternative, Fixity, Guard, Item, Kind, List};

#[derive(Clone)]
pub struct Path<'g> {
    pub guards: &'g [Guard],
    pub items: &'g [Item],
    /// The values of the items that are parsed.
    pub values: Vec<String>,
    pub meaning: Meaning,
    /// What comes after it, as far as that takes part in choosing it.
    pub after: First,
    /// For a separator, the list whose next element an attempt must match too.
    pub list: Option<&'g List>,
    /// For an operator that has its left operand, its precedence.
    pub level: Option<(Fixity, u32)>,
    /// The rule that its last operand is, and the lowest precedence in that.
    pub operand: Option<(usize, u32)>,
    /// Whether precedence lets it be taken here.
    pub is_open: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    /// An alternative of this rule.
    Rule(usize),
    /// An alternative of a group.
    Group,
    /// One item, whose value is the path's.
    Item,
    /// The end of a repetition, or the absence of an optional.
    Stop,
}

impl<'g> Path<'g> {
    fn new(items: &'g [Item], meaning: Meaning) -> Self {
        let (values, after) = (Vec::new(), First::EMPTY);
        Self {
            guards: &[],
            items,
            values,
            meaning,
            after,
            list: None,
            level: None,
            operand: None,
            is_open: true,
        }
    }

    pub fn of(alternative: &'g Alternative) -> Self {
        Self { guards: &alternative.guards, ..Self::new(&alternative.items, Meaning::Group) }
    }

    pub fn stop() -> Self {
        Self::new(&[], Meaning::Stop)
    }

    /// The ways to match `item`.
    pub fn through(item: &'g Item) -> Vec<Self> {
        match &item.kind {
            Kind::Group(alternatives) => alternatives.iter().map(Self::of).collect(),
            _ => vec![Self::new(std::slice::from_ref(item), Meaning::Item)],
        }
    }

    fn rest(&self) -> &'g [Item] {
        &self.items[self.values.len()..]
    }

    pub fn next(&self) -> Option<&'g Item> {
        self.rest().first()
    }

    pub fn first(&self, sets: &Sets) -> First {
        sets.first_of(self.rest()).then(self.after)
    }

    /// If the next item is the last operand of an operator, the lowest precedence in it.
    pub fn lowest_in_next(&self) -> Option<u32> {
        let ((rule, lowest), (next, after)) = (self.operand?, self.rest().split_first()?);
        (next.callee() == Some(rule) && after.iter().all(Item::is_action)).then_some(lowest)
    }

    /// Whether `#[factor]` parses the next item once for both.
    pub fn shares_next_with(&self, other: &Self) -> bool {
        let is_block_of_value = |path: &Self| matches!(path.rest(), [last] if last.is_action());
        let next = |path: &Self| {
            path.next().filter(|_| path.guards.is_empty() && !is_block_of_value(path))
        };
        next(self).zip(next(other)).is_some_and(|(mine, theirs)| mine.kind == theirs.kind)
            && self.level == other.level
            && self.lowest_in_next() == other.lowest_in_next()
    }

    /// Its own guards, and those of a lone alternative in parentheses that comes next.
    pub fn all_guards(&self) -> Vec<&'g Guard> {
        let inner = match self.next().map(|item| &item.kind) {
            Some(Kind::Group(inner)) if inner.len() == 1 && !inner[0].guards.is_empty() => {
                Self::of(&inner[0]).all_guards()
            }
            _ => Vec::new(),
        };
        self.guards.iter().chain(inner).collect()
    }
}

impl<'g> Sets<'g> {
    /// The rules that `rule` can start with, and that can start with it.
    pub fn cycle(&self, rule: usize) -> Vec<usize> {
        let rules = 0..self.grammar.rules.len();
        rules
            .filter(|&other| self.starts_with(rule, other) && self.starts_with(other, rule))
            .collect()
    }

    fn starts_with(&self, rule: usize, corner: usize) -> bool {
        let mut reached = vec![rule];
        for index in 0.. {
            let Some(&from) = reached.get(index) else { break };
            let alternatives = self.grammar.rules[from].alternatives.iter();
            for next in alternatives.filter_map(|each| each.items.first()?.callee()) {
                if next == corner {
                    return true;
                }
                reached.extend((!reached.contains(&next)).then_some(next));
            }
        }
        false
    }

    /// The ways to go on towards a match of `goal`, with a match of the rule `state` in hand.
    pub fn paths(&self, goal: usize, state: Option<usize>) -> Vec<Path<'g>> {
        let cycle = self.cycle(goal);
        let mut onward = vec![First::default(); self.grammar.rules.len()];
        onward[goal] = First::EMPTY;
        for &rule in cycle.iter().cycle().take(cycle.len().pow(2)) {
            onward[rule] = any(self
                .ways(goal, &cycle, Some(rule), &onward)
                .iter()
                .map(|path| path.first(self)));
        }
        self.ways(goal, &cycle, state, &onward)
    }

    fn ways(
        &self,
        goal: usize,
        cycle: &[usize],
        state: Option<usize>,
        onward: &[First],
    ) -> Vec<Path<'g>> {
        let mut paths = Vec::new();
        for rule in (0..onward.len()).filter(|rule| *rule == goal || cycle.contains(rule)) {
            let alternatives = &self.grammar.rules[rule].alternatives;
            let groups_right = |level| {
                alternatives.iter().any(|each| each.precedence == Some((Fixity::Right, level)))
            };
            let left = |each: &Alternative| {
                each.items.first()?.callee().filter(|left| cycle.contains(left))
            };
            paths.extend(alternatives.iter().filter(|each| left(each) == state).map(|each| {
                Path {
                    values: state.iter().map(|_| String::new()).collect(),
                    meaning: Meaning::Rule(rule),
                    after: onward[rule],
                    level: state.and(each.precedence),
                    operand: each
                        .precedence
                        .map(|(_, level)| (rule, level + u32::from(!groups_right(level)))),
                    ..Path::of(each)
                }
            }));
        }
        paths.extend((state == Some(goal)).then(Path::stop));
        paths
    }
}
