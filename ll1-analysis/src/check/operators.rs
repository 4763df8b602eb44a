//! Checks that precedence marks fit the alternatives that they stand on.

use super::Fault;
use crate::cycles::{Cycle, Cycles};
use crate::model::{Alternative, Grammar, Precedence, RuleId};

/// What is wrong with an alternative as an operator.
#[derive(Clone, Copy, Debug)]
pub enum OperatorFault {
    /// It recurses on both sides with no mark, so it is ambiguous.
    UnmarkedInfix,
    /// It has no mark, so it is unclear whether it applies to a marked operator's last operand.
    UnmarkedPostfix,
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
    let mut faults = Vec::new();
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
    let left = cycle.left_operand(alternative)?;
    if cycle.right_operand(alternative) == Some(left) {
        return Some(OperatorFault::UnmarkedInfix);
    }
    let has_last_operand =
        |(_, other): (_, &Alternative)| other.precedence.is_some() && other.ends_in(left);
    let is_operator = cycle.operand == Some(left) && alternative.matching().nth(1).is_some();
    let is_unclear = is_operator && cycle.alternatives(grammar).any(has_last_operand);
    (is_unclear && grammar.rule(rule).marks.greedy.is_none())
        .then_some(OperatorFault::UnmarkedPostfix)
}
