//! The textbook rewrites, which keep what a rule matches and need no mark.

use super::edit;
use crate::cycles::Cycle;
use crate::explain::{Cause, Fix, Remedy, Way};
use crate::graph;
use crate::model::{Alternative, Grammar, Item, ItemKind, Location, Part, Rule, RuleId};
use crate::sorting::Sorting;

/// How often a rule or a group may be written out in place. More would be no help to read.
const EXPANSIONS: usize = 12;
/// How deep the groups of a factored rule may nest.
const DEEPEST: usize = 8;

type Row = Vec<Item>;

/// The alternatives as rows, unless one has a guard or a precedence that a row would lose.
fn rows<'a>(alternatives: impl IntoIterator<Item = &'a Alternative>) -> Option<Vec<Row>> {
    let is_plain = |each: &Alternative| each.guards.is_empty() && each.precedence.is_none();
    alternatives.into_iter().map(|each| is_plain(each).then(|| edit::row(each))).collect()
}

/// `a = y x*` for `a = a x | y`. The other rules of the cycle are first written out in `a`.
pub(super) fn as_list(grammar: &Grammar, cycle: &Cycle) -> Option<Fix> {
    cycle.rules.iter().take(EXPANSIONS).find_map(|&rule| {
        let at = grammar.rule(rule).alternatives.first()?.at;
        let (mut tails, mut seeds): (Vec<_>, Vec<_>) = exposed(grammar, cycle, rule)?
            .into_iter()
            .partition(|row| row.first().and_then(Item::callee) == Some(rule));
        tails.iter_mut().for_each(|row| _ = row.remove(0));
        (!tails.is_empty() && !seeds.is_empty()).then_some(())?;
        seeds = factor(grammar, seeds, at, 0);
        let mut row =
            if seeds.len() == 1 { seeds.remove(0) } else { vec![edit::any_of(seeds, at)] };
        row.push(edit::any_number(edit::any_of(factor(grammar, tails, at, 0), at)));
        let body = vec![edit::alternative(row, at)];
        let unused = unused_with(grammar, cycle, rule, &body);
        let mut fix = Fix::replacing(Remedy::Rewrite, rule, body);
        fix.bodies.extend(unused.into_iter().map(|id| (id, vec![edit::alternative(vec![], at)])));
        Some(fix)
    })
}

/// The rules of the cycle that nothing calls once `rule` has this body.
fn unused_with(
    grammar: &Grammar,
    cycle: &Cycle,
    rule: RuleId,
    body: &[Alternative],
) -> Vec<RuleId> {
    if cycle.rules == [rule] {
        return Vec::new();
    }
    let rewritten = Rule { alternatives: body.to_vec(), ..grammar.rule(rule).clone() };
    let stays = |&id: &RuleId| id == rule || !cycle.rules.contains(&id);
    let roots = grammar.rule_ids().filter(stays).chain(grammar.entries());
    let callees = |id| if id == rule { rewritten.callees() } else { grammar.rule(id).callees() };
    let used = graph::reachable(roots, callees);
    cycle.rules.iter().copied().filter(|&id| !used.contains(id)).collect()
}

/// The rows of `rule`, written out until each left-recursive one starts with `rule` itself.
fn exposed(grammar: &Grammar, cycle: &Cycle, rule: RuleId) -> Option<Vec<Row>> {
    let mut all = rows(&grammar.rule(rule).alternatives)?;
    let hides_call = |item: &Item| {
        let mut is_found = false;
        item.walk(&mut |part| {
            let is_call = |inner: &Item| cycle.calls.iter().any(|call| call.site == inner.site);
            is_found |= matches!(part, Part::Item(inner) if is_call(inner));
        });
        is_found && item.callee() != Some(rule)
    };
    for _ in 0..EXPANSIONS {
        let Some(index) = all.iter().position(|row| row.first().is_some_and(hides_call)) else {
            return Some(all);
        };
        let row = all[index].clone();
        let starts = match &row[0].kind {
            ItemKind::Group(group) => rows(group)?,
            ItemKind::Optional(inner) => vec![vec![(**inner).clone()], Vec::new()],
            _ => rows(&grammar.rule(row[0].callee()?).alternatives)?,
        };
        all.splice(index..=index, starts.into_iter().map(|start| [&start, &row[1..]].concat()));
    }
    None
}

/// Whether two ways start with the same item, or with a left operand and then the same item.
pub(super) fn may_share_prefix(grammar: &Grammar, cause: &Cause) -> bool {
    let first = |way: &Way| {
        let Way::Written(written) = way else { return None };
        Some(grammar.printer().item(grammar.alternative(written[0])?.matching().next()?))
    };
    let mut firsts: Vec<_> = cause.ways.iter().filter_map(first).collect();
    firsts.order();
    firsts.windows(2).any(|pair| pair[0] == pair[1])
}

/// `a (b | c)` for `a b | a c`.
pub(super) fn factored(grammar: &Grammar, cause: &Cause) -> Option<Fix> {
    let rule = cause.ways[0].rule();
    let is_party = |each: &Alternative| cause.ways.contains(&Way::Written(vec![(rule, each.site)]));
    let mut body = grammar.rule(rule).alternatives.clone();
    let mut is_changed = false;
    edit::each_choice(&mut body, &mut |alternatives| {
        let Some(first) = alternatives.iter().position(is_party) else { return };
        let Some(before) = rows(alternatives.iter().filter(|each| is_party(each))) else { return };
        let (count, at) = (before.len(), alternatives[first].at);
        let after = factor(grammar, before, at, 0);
        if after.len() < count {
            alternatives.retain(|each| !is_party(each));
            alternatives
                .splice(first..first, after.into_iter().map(|row| edit::alternative(row, at)));
            is_changed = true;
        }
    });
    is_changed.then(|| Fix::replacing(Remedy::Rewrite, rule, body))
}

fn factor(grammar: &Grammar, rows: Vec<Row>, at: Location, depth: usize) -> Vec<Row> {
    let text = |row: &Row, index: usize| row.get(index).map(|item| grammar.printer().item(item));
    let mut families: Vec<(Option<String>, Vec<Row>)> = Vec::new();
    for row in rows {
        let first = text(&row, 0).filter(|_| depth < DEEPEST);
        match families.iter_mut().find(|(other, _)| first.is_some() && *other == first) {
            Some((_, family)) => family.push(row),
            None => families.push((first, vec![row])),
        }
    }
    let join = |(_, mut family): (_, Vec<Row>)| {
        let is_shared =
            |&index: &usize| family.iter().all(|row| text(row, index) == text(&family[0], index));
        let shared = (0..family[0].len()).take_while(is_shared).count();
        let rests = family.iter_mut().map(|row| row.split_off(shared));
        let (empty, rests): (Vec<_>, Vec<_>) = rests.partition(Vec::is_empty);
        let mut row = family.swap_remove(0);
        if !rests.is_empty() {
            let rest = edit::any_of(factor(grammar, rests, at, depth + 1), at);
            row.push(match empty.is_empty() {
                true => rest,
                false => edit::item(ItemKind::Optional(Box::new(rest)), at),
            });
        }
        row
    };
    families.into_iter().map(join).collect()
}
