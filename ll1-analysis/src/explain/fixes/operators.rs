//! Gives precedence marks to the operators of a cycle that have none.

use crate::check::{stands_for, unmarked_infixes};
use crate::cycles::Cycle;
use crate::explain::{Fix, Remedy};
use crate::model::{Alternative, Assoc, Grammar, Precedence, RuleId};
use crate::sorting::Sorting;

/// The customary levels of infix operators, loosest first. None is `#[nonassoc]`, since a fix
/// never rejects an input.
const CUSTOMARY: [(Assoc, &[&str]); 8] = [
    (Assoc::Right, &["=", ":=", "+=", "-="]),
    (Assoc::Right, &["?"]),
    (Assoc::Left, &["||", "or"]),
    (Assoc::Left, &["&&", "and"]),
    (Assoc::Left, &["==", "!=", "<", "<=", ">", ">="]),
    (Assoc::Left, &["+", "-"]),
    (Assoc::Left, &["*", "/", "%"]),
    (Assoc::Right, &["^", "**"]),
];

/// Operators with the same rank get the same level.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Customary(usize),
    /// Any other infix operator, by its place in the rule.
    Infix(usize),
    Prefix,
    Postfix,
}

pub(super) fn precedence(grammar: &Grammar, cycle: &Cycle) -> Option<Fix> {
    let infix = unmarked_infixes(grammar, cycle).first().and_then(|&at| grammar.alternative(at));
    let operand = cycle.operand.or(infix.and_then(|infix| cycle.left_operand(infix)));
    let operand = operand.unwrap_or(cycle.calls[0].callee);
    let unmarked = cycle.alternatives(grammar).filter(|(rule, each)| {
        each.precedence.is_none() && stands_for(grammar, cycle, operand, *rule)
    });
    let ranked: Vec<_> = unmarked
        .enumerate()
        .filter_map(|(index, (rule, each))| {
            Some((rule, each.site, rank(grammar, cycle, operand, each, index)?))
        })
        .collect();
    let mut ranks: Vec<_> = ranked.iter().map(|&(_, _, rank)| rank).collect();
    ranks.order();
    ranks.dedup();
    let marks = cycle.alternatives(grammar).filter_map(|(_, each)| each.precedence);
    let highest = marks.map(|mark| mark.level).max().unwrap_or(0);
    let mut bodies: Vec<(RuleId, Vec<Alternative>)> = Vec::new();
    for (rule, site, rank) in ranked {
        if bodies.last().is_none_or(|(last, _)| *last != rule) {
            bodies.push((rule, grammar.rule(rule).alternatives.clone()));
        }
        let operator = bodies.last_mut()?.1.iter_mut().find(|each| each.site == site)?;
        let level =
            highest.checked_add(u32::try_from(ranks.binary_search(&rank).ok()? + 1).ok()?)?;
        operator.precedence =
            Some(Precedence { level, assoc: assoc(rank), span: operator.at.first });
    }
    (!bodies.is_empty()).then_some(Fix { remedy: Remedy::Precedence, marks: Vec::new(), bodies })
}

fn rank(
    grammar: &Grammar,
    cycle: &Cycle,
    operand: RuleId,
    alternative: &Alternative,
    index: usize,
) -> Option<Rank> {
    let symbol = grammar.printer().item(alternative.matching().nth(1)?);
    let is_customary = |(_, symbols): &(_, &[&str])| symbols.contains(&symbol.trim_matches('"'));
    match (cycle.left_operand(alternative), alternative.ends_in(operand)) {
        (Some(left), _) if left != operand => None,
        (Some(_), true) => Some(
            CUSTOMARY.iter().position(is_customary).map_or(Rank::Infix(index), Rank::Customary),
        ),
        (Some(_), false) => Some(Rank::Postfix),
        (None, has_operand) => has_operand.then_some(Rank::Prefix),
    }
}

fn assoc(rank: Rank) -> Option<Assoc> {
    match rank {
        Rank::Customary(index) => Some(CUSTOMARY[index].0),
        Rank::Infix(_) => Some(Assoc::Left),
        Rank::Prefix | Rank::Postfix => None,
    }
}
