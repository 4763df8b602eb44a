//! Applies fixes to a copy of the grammar, and checks that again.
//!
//! A fix changes only the decisions in the rules that it touches, so fixes for different rules
//! share one check. The number of checks then depends on the conflicts in one rule, not on those in
//! the grammar, and it has a limit that falls as the grammar grows.

use crate::bitset::BitSet;
use crate::check::{Checked, Fault, Overlap};
use crate::explain::{problems, Fix, Place, Problem, Report, Way};
use crate::lexer::Lexer;
use crate::model::{Grammar, RuleId};
use crate::sorting::Sorting;
use std::mem::{discriminant, Discriminant};

/// The number of checks is this, divided by the number of arms in the grammar.
const ARMS_CHECKED: usize = 12_000;
/// That is never fewer than the kinds of fix for one conflict.
const FEWEST_CHECKS: usize = 4;

struct Trial<'a> {
    report: usize,
    /// Its place among the fixes for that report.
    rank: usize,
    fix: &'a Fix,
    /// The rules whose decisions it can change.
    scope: BitSet<RuleId>,
}

/// The fixes of `proposed` that pass, for each report.
pub(super) fn passing(
    grammar: &Grammar,
    lexer: &Lexer,
    checked: &Checked,
    reports: &[Report],
    proposed: Vec<Vec<Fix>>,
) -> Vec<Vec<Fix>> {
    let known: Vec<_> = problems(checked).iter().map(|each| Trace::of(each, checked)).collect();
    let arms: usize = checked.flow.choices.iter().map(|choice| choice.arms.len()).sum();
    let limit = FEWEST_CHECKS.max(ARMS_CHECKED / arms.max(1));
    let mut passed = vec![BitSet::<usize>::new(); reports.len()];
    for batch in batches(grammar, checked, &proposed).into_iter().take(limit) {
        let mut changed = grammar.clone();
        batch.iter().for_each(|trial| trial.fix.apply(&mut changed));
        let again = Checked::of(&changed, lexer);
        let left: Vec<_> = problems(&again).iter().map(|each| Trace::of(each, &again)).collect();
        for trial in batch.iter().filter(|_| again.flow.overflow.is_none()) {
            let own = Trace::of(&reports[trial.report].problem, checked);
            let mut in_scope = left.iter().filter(|trace| trial.scope.contains(trace.rule));
            if in_scope.all(|trace| known.iter().any(|old| trace.is_other(old, &own))) {
                passed[trial.report].insert(trial.rank);
            }
        }
    }
    let keep = |(fixes, passed): (Vec<Fix>, BitSet)| {
        let ranked = fixes.into_iter().enumerate();
        ranked.filter_map(|(rank, fix)| passed.contains(rank).then_some(fix)).collect()
    };
    proposed.into_iter().zip(passed).map(keep).collect()
}

/// Packs the trials so that those in a batch touch different rules, or add the same marks. The
/// best fix of every report comes before the second best of any.
fn batches<'a>(
    grammar: &Grammar,
    checked: &Checked,
    proposed: &'a [Vec<Fix>],
) -> Vec<Vec<Trial<'a>>> {
    let mut trials = Vec::new();
    for (report, fixes) in proposed.iter().enumerate() {
        let trial = |(rank, fix)| Trial { report, rank, fix, scope: scope(grammar, checked, fix) };
        trials.extend(fixes.iter().enumerate().map(trial));
    }
    trials.order_by(|trial| trial.rank);
    let mut batches: Vec<Vec<Trial>> = Vec::new();
    for trial in trials {
        let agrees = |other: &Trial| {
            let only_mark = trial.fix.bodies.is_empty() && other.fix.bodies.is_empty();
            !trial.scope.intersects(&other.scope) || only_mark && trial.fix.marks == other.fix.marks
        };
        match batches.iter_mut().find(|batch| batch.iter().all(agrees)) {
            Some(batch) => batch.push(trial),
            None => batches.push(vec![trial]),
        }
    }
    batches
}

fn scope(grammar: &Grammar, checked: &Checked, fix: &Fix) -> BitSet<RuleId> {
    let marked = fix.marks.iter().flat_map(|&(rule, _)| grammar.declared_with(rule));
    let touched = marked.chain(fix.bodies.iter().map(|&(rule, _)| rule));
    let with_cycle = |rule| checked.cycles.of(rule).map_or(vec![rule], |cycle| cycle.rules.clone());
    touched.flat_map(with_cycle).collect()
}

/// What a problem is known by before and after a change: what the user wrote, not the flow.
#[derive(PartialEq)]
struct Trace {
    rule: RuleId,
    kind: Kind,
    /// Each written alternative stands by itself here, as factoring regroups them.
    ways: Vec<Way>,
}

#[derive(PartialEq)]
enum Kind {
    Conflict(Overlap),
    Fault(Discriminant<Fault>),
}

impl Trace {
    fn of(problem: &Problem, checked: &Checked) -> Self {
        let singly = |way: &Way| match way {
            Way::Written(all) => all.iter().map(|&each| Way::Written(vec![each])).collect(),
            _ => vec![way.clone()],
        };
        let ways = match *problem {
            Problem::Conflict(ref cause) => cause.ways.iter().flat_map(singly).collect(),
            Problem::Fault(Fault::Preempted { loser, .. }) => vec![Way::Written(vec![loser])],
            Problem::Fault(Fault::EmptyLoop(id) | Fault::AcceptsNothing(id)) => {
                vec![Way::Enter(Place::of(&checked.flow, id))]
            }
            Problem::Fault(_) => Vec::new(),
        };
        let kind = match problem {
            Problem::Conflict(cause) => Kind::Conflict(cause.overlap),
            Problem::Fault(fault) => Kind::Fault(discriminant(fault)),
        };
        Self { rule: problem.rule(checked), kind, ways }
    }

    /// Whether this, found after a fix for `own`, is what is left of the other problem `old`.
    fn is_other(&self, old: &Self, own: &Self) -> bool {
        let is_within = |other: &Self| self.ways.iter().all(|way| other.ways.contains(way));
        let is_same = self.kind == old.kind && (self.rule == old.rule || !self.ways.is_empty());
        // Factoring can turn one kind of conflict into another.
        let is_moved = matches!((&self.kind, &old.kind), (Kind::Conflict(_), Kind::Conflict(_)));
        old != own && is_within(old) && (is_same || is_moved && !is_within(own))
    }
}
