//! Finds the shortest peeks that tell the ways of a conflict apart.
//!
//! Any guard silences a conflict, so checking again proves little here. What counts is that a peek
//! holds on every input of its own arm and on none of its rivals', whatever follows the choice.

use super::{edit, Proposer};
use crate::explain::{Cause, Fix, Remedy, Way};
use crate::flow::{Construct, End, Position, Step};
use crate::model::{Alternative, Guard, Item, ItemKind, Location, RuleId, Symbol, TokenId};
use crate::stacks::Stack;

/// The most tokens that a peek looks ahead.
const DEEPEST: usize = 4;
/// The most tokens that are written in one peek.
const LARGEST: usize = 16;
/// Up to this many ways, each is tried as the one that needs no peek.
const FEW: usize = 3;
/// The steps that the search for one peek may take.
const BUDGET: usize = 1500;

struct Peek {
    negative: bool,
    rows: Vec<Vec<TokenId>>,
}

impl Peek {
    fn depth(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0)
    }

    fn size(&self) -> usize {
        self.rows.iter().map(Vec::len).sum()
    }

    fn guard(&self, at: Location) -> Guard {
        let token = |&token: &TokenId| edit::item(ItemKind::Symbol(Symbol::Token(token)), at);
        let row = |row: &Vec<_>| edit::alternative(row.iter().map(token).collect(), at);
        Guard::Peek {
            negative: self.negative,
            alternatives: self.rows.iter().map(row).collect(),
            at,
        }
    }
}

impl Proposer<'_> {
    /// A peek on each way but one.
    pub(super) fn peeks(&mut self, cause: &Cause) -> Option<Fix> {
        let tried = if cause.ways.len() <= FEW { FEW } else { 1 };
        let plans = cause.ways.iter().rev().take(tried).filter_map(|default| {
            let guarded: Vec<_> = cause.ways.iter().filter(|&way| way != default).collect();
            let peeks = guarded.iter().map(|&way| Some((way, self.peek(way, &guarded)?)));
            peeks.collect::<Option<Vec<_>>>()
        });
        let depth = |plan: &[(_, Peek)]| plan.iter().map(|(_, peek)| peek.depth()).max();
        let plan = plans.min_by_key(|plan| {
            let size: usize = plan.iter().map(|(_, peek)| peek.size()).sum();
            (depth(plan), size, plan.iter().filter(|(_, peek)| peek.negative).count())
        })?;
        let (mut bodies, mut shown) = (Vec::<(RuleId, Vec<Alternative>)>::new(), Vec::new());
        for (way, peek) in &plan {
            let rule = way.rule();
            // Each use of a template would need a peek of its own.
            (self.grammar.declared_with(rule).len() == 1).then_some(())?;
            if bodies.iter().all(|(other, _)| *other != rule) {
                bodies.push((rule, self.grammar.rule(rule).alternatives.clone()));
            }
            let (_, body) = bodies.iter_mut().find(|(other, _)| *other == rule)?;
            shown.push(self.put(peek, way, body)?);
        }
        Some(Fix { remedy: Remedy::Peek(depth(&plan)?, shown), marks: Vec::new(), bodies })
    }

    /// The arms that stand for `way`.
    pub(super) fn copies(&self, way: &Way) -> Vec<Position> {
        let flow = &self.checked.flow;
        let choices = flow.choice_ids().filter(|&id| flow.choice(id).rules.contains(&way.rule()));
        let starts = choices.flat_map(|id| flow.starts(id));
        starts.filter(|start| Way::of(flow, start.choice, start.arm) == *way).collect()
    }

    fn peek(&mut self, way: &Way, guarded: &[&Way]) -> Option<Peek> {
        let (flow, sets) = (&self.checked.flow, &self.checked.sets);
        let copies = self.copies(way);
        if matches!(way, Way::Leave(_)) {
            return None;
        }
        let mut rivals = Vec::new();
        for own in &copies {
            // An earlier arm with a guard has had its turn.
            rivals.extend(flow.starts(own.choice).filter(|other| {
                let is_guarded = !flow.arm(*other).guards.is_empty()
                    || guarded.contains(&&Way::of(flow, other.choice, other.arm));
                other.arm > own.arm || other.arm < own.arm && !is_guarded
            }));
        }
        let is_empty = copies.iter().any(|&own| sets.are_nullable(flow.rest(own)));
        let positive = self.separate(&copies, &rivals, false);
        // An empty arm is tried on tokens that it can't go on with, which `!( )` wouldn't stop.
        let negative = (!is_empty).then(|| self.separate(&rivals, &copies, true)).flatten();
        positive.into_iter().chain(negative).min_by_key(|peek| (peek.depth(), peek.size()))
    }

    /// The shortest starts of `sought` that `others` can't have. A negative peek needs only those
    /// whose first token they share.
    fn separate(
        &mut self,
        sought: &[Position],
        others: &[Position],
        negative: bool,
    ) -> Option<Peek> {
        self.stacks.restart(BUDGET);
        let [sought, others] = [sought, others].map(|starts| {
            starts.iter().map(|&start| self.stacks.anywhere(start)).collect::<Vec<_>>()
        });
        let mut peek = Peek { negative, rows: Vec::new() };
        self.extend(&mut peek, &[], &sought, &others)?;
        (!peek.rows.is_empty()).then_some(peek)
    }

    fn extend(
        &mut self,
        peek: &mut Peek,
        read: &[TokenId],
        sought: &[Stack],
        others: &[Stack],
    ) -> Option<()> {
        let sought = self.stacks.ahead(sought).filter(|ahead| !ahead.is_open)?;
        let others = self.stacks.ahead(others).filter(|ahead| !ahead.is_open)?;
        for (token, left) in sought.tokens {
            let alike = others
                .tokens
                .iter()
                .filter(|(&other, _)| self.lexer.can_be_same_text(token, other));
            let rivals: Vec<_> = alike.flat_map(|(_, left)| left).copied().collect();
            let row = [read, &[token]].concat();
            if rivals.is_empty() && peek.negative && read.is_empty() {
                continue;
            }
            // A peek can't name the end of input.
            (token != TokenId::END && peek.size() + row.len() <= LARGEST).then_some(())?;
            match rivals.is_empty() {
                true => peek.rows.push(row),
                false if row.len() < DEEPEST => self.extend(peek, &row, &left, &rivals)?,
                false => return None,
            }
        }
        Some(())
    }

    /// Writes the peek into `body`, and gives the alternative that shows it.
    fn put(&self, peek: &Peek, way: &Way, body: &mut Vec<Alternative>) -> Option<Alternative> {
        match way {
            Way::Written(written) => {
                let [(_, site)] = written[..] else { return None };
                let taken = self.taken(*self.copies(way).first()?)?;
                edit::change(body, |alternative| {
                    match taken {
                        _ if alternative.site != site => return false,
                        0 => alternative.guards.push(peek.guard(alternative.at)),
                        _ => guard_item(&mut alternative.items[taken], peek),
                    }
                    true
                })
            }
            Way::Enter(place) => edit::change_item(body, place.site?, |item| {
                let index = usize::from(place.construct == Construct::Separator);
                guard_item(edit::operands(item).swap_remove(index), peek);
            }),
            _ => None,
        }
    }

    /// How many items of an arm's alternative are parsed before its choice: a left operand, or a
    /// shared prefix. `None` if no item is left to guard.
    fn taken(&self, start: Position) -> Option<usize> {
        let flow = &self.checked.flow;
        if !matches!(flow.choice(start.choice).construct, Construct::Rest | Construct::Growth(_)) {
            return Some(0);
        }
        let arm = flow.arm(start);
        let ends_in_item = match arm.end {
            End::Tail(id) => {
                matches!(flow.choice(id).construct, Construct::Group | Construct::Optional)
            }
            _ => matches!(arm.end, End::Recur(_)),
        };
        let left = arm.steps.iter().filter_map(Step::symbol).count() + usize::from(ends_in_item);
        let items = self.grammar.alternative(arm.alternatives[0])?.items.iter().enumerate();
        let mut symbols =
            items.filter(|(_, item)| !matches!(item.kind, ItemKind::Empty | ItemKind::Action(_)));
        Some(symbols.nth_back(left.checked_sub(1)?)?.0)
    }
}

fn guard_item(item: &mut Item, peek: &Peek) {
    let guards = vec![peek.guard(item.at)];
    match &mut item.kind {
        ItemKind::Group(group) if group.len() == 1 => group[0].guards.extend(guards),
        _ => {
            let only = Alternative { guards, ..edit::alternative(vec![item.clone()], item.at) };
            *item = edit::item(ItemKind::Group(vec![only]), item.at);
        }
    }
}
