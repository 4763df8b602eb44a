//! Checks that precedence marks fit the alternatives that they stand on.

use super::Fault;
use crate::cycles::{Cycle, Cycles};
use crate::graph;
use crate::model::{Alternative, Grammar, Precedence, RuleId, Written};

/// What is wrong with an alternative as an operator.
#[derive(Clone, Copy, Debug)]
pub enum OperatorFault {
    /// It has no mark, so it is unclear whether it applies to this operator's last operand.
    UnmarkedPostfix(Written),
    /// It has a mark, and its rule isn't left-recursive.
    NotLeftRecursive,
    /// It has a mark, and neither starts nor ends with an operand.
    NoOperand,
    /// It is infix, and marked `#[prec]`.
    NeedsAssociativity,
    /// It is prefix or postfix, and its mark has an associativity.
    NeedsPrec,
    /// Its operand isn't this rule, which the other operators take.
    OtherOperand(RuleId),
    /// This earlier mark gives the same level another associativity.
    MixedLevel(Precedence),
}

pub(super) fn faults(grammar: &Grammar, cycles: &Cycles) -> Vec<Fault> {
    let is_ambiguous = |cycle: &Cycle| {
        // Where a rule lacks its mark, the report of the left recursion covers the operators.
        cycle.is_mended(grammar) && !unmarked_infixes(grammar, cycle).is_empty()
    };
    let ambiguous = (0..cycles.list.len()).filter(|&index| is_ambiguous(&cycles.list[index]));
    let mut faults: Vec<_> = ambiguous.map(Fault::UnmarkedInfix).collect();
    for rule in grammar.rule_ids() {
        for (index, alternative) in grammar.rule(rule).alternatives.iter().enumerate() {
            let fault = match (cycles.of(rule), alternative.precedence) {
                (None, mark) => mark.map(|_| OperatorFault::NotLeftRecursive),
                (Some(cycle), _) if !cycle.can_loop() => None,
                (Some(cycle), Some(mark)) => marked(grammar, cycle, alternative, mark),
                (Some(cycle), None) => unmarked(grammar, cycle, rule, alternative),
            };
            faults.extend(fault.map(|fault| Fault::Operator(rule, index, fault)));
        }
    }
    faults
}

fn marked(
    grammar: &Grammar,
    cycle: &Cycle,
    alternative: &Alternative,
    mark: Precedence,
) -> Option<OperatorFault> {
    let operands = [cycle.left_operand(alternative), cycle.right_operand(alternative)];
    if operands.iter().flatten().any(|&operand| Some(operand) != cycle.operand) {
        return cycle.operand.map(OperatorFault::OtherOperand);
    }
    match (operands.iter().flatten().count(), mark.assoc) {
        (0, _) => Some(OperatorFault::NoOperand),
        (1, None) => None,
        (1, Some(_)) => Some(OperatorFault::NeedsPrec),
        (_, None) => Some(OperatorFault::NeedsAssociativity),
        (_, Some(_)) => {
            let mut marks = cycle.alternatives(grammar).filter_map(|(_, other)| other.precedence);
            let first = marks.find(|other| other.level == mark.level && other.assoc.is_some())?;
            (first.assoc != mark.assoc).then_some(OperatorFault::MixedLevel(first))
        }
    }
}

fn unmarked(
    grammar: &Grammar,
    cycle: &Cycle,
    rule: RuleId,
    alternative: &Alternative,
) -> Option<OperatorFault> {
    let is_excused = grammar.rule(rule).marks.greedy.is_some();
    if is_excused || is_infix(grammar, cycle, rule, alternative) {
        return None;
    }
    unclear_beside(grammar, cycle, alternative).map(OperatorFault::UnmarkedPostfix)
}

/// A marked operator whose last operand the unmarked `alternative` could apply to.
pub(super) fn unclear_beside(
    grammar: &Grammar,
    cycle: &Cycle,
    alternative: &Alternative,
) -> Option<Written> {
    let left = cycle.left_operand(alternative).filter(|&left| cycle.operand == Some(left))?;
    alternative.matching().nth(1).filter(|_| alternative.precedence.is_none())?;
    let mut others = cycle.alternatives(grammar);
    let (rule, other) =
        others.find(|(_, other)| other.precedence.is_some() && other.ends_in(left))?;
    Some((rule, other.site))
}

/// The alternatives that recurse on both sides with no mark, and so are ambiguous.
pub(crate) fn unmarked_infixes(grammar: &Grammar, cycle: &Cycle) -> Vec<Written> {
    let unmarked = cycle.alternatives(grammar).filter(|(_, each)| each.precedence.is_none());
    let infixes = unmarked.filter(|&(rule, each)| is_infix(grammar, cycle, rule, each));
    infixes.map(|(rule, each)| (rule, each.site)).collect()
}

/// Whether `alternative` starts and ends with one rule, and is by itself a match of that rule.
fn is_infix(grammar: &Grammar, cycle: &Cycle, rule: RuleId, alternative: &Alternative) -> bool {
    cycle.left_operand(alternative).is_some_and(|left| {
        alternative.matching().nth(1).is_some()
            && alternative.ends_in(left)
            && stands_for(grammar, cycle, left, rule)
    })
}

/// Whether a match of `inner` is by itself a match of `outer`.
pub(crate) fn stands_for(grammar: &Grammar, cycle: &Cycle, outer: RuleId, inner: RuleId) -> bool {
    let lone_operands = |rule| {
        let alternatives = grammar.rule(rule).alternatives.iter();
        let lone = alternatives.filter(|each| each.matching().nth(1).is_none());
        lone.filter_map(|each| cycle.left_operand(each))
    };
    graph::reachable([outer], lone_operands).contains(inner)
}
