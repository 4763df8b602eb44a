//! Turns a rule with precedence marks into a rule for each level, loosest first:
//!
//! ```text
//! E   → E_1 E'        E'   → + E_1 E' | ε        left
//! E_1 → E_2 E_1'      E_1' → ^ E_1 | ε           right
//! E_2 → - E_1 | n                                prefix operators and operands
//! ```

use super::rules::{followed_by, Production, Rules};
use crate::names::Names;
use ll1_analysis::flow::{ChoiceId, Symbol};
use ll1_analysis::model::{Alternative, Assoc, RuleId};

/// An alternative of the rule, by where its operands stand.
struct Operator {
    /// `None` binds tighter than any mark.
    level: Option<u32>,
    assoc: Option<Assoc>,
    has_left: bool,
    has_right: bool,
    /// What stands between the operands.
    middle: Production,
}

/// Splits `rule` into levels, unless an operand of a marked alternative is inside a group or is
/// another rule. Says whether the result has exactly the rule's language.
pub fn split(rules: &mut Rules, rule: RuleId) -> bool {
    let (id, written) = (ChoiceId::body(rule), &rules.view.grammar.rule(rule).alternatives);
    let operators = written.iter().zip(rules.productions(id));
    let operators = operators.map(|(written, symbols)| Operator::of(rule, written, symbols));
    let Some(operators) = operators.collect::<Option<Vec<_>>>() else { return false };
    let mut levels: Vec<_> = operators.iter().filter(|o| o.has_left).map(Operator::rank).collect();
    levels.sort_unstable();
    levels.dedup();
    let (mut heads, mut tails) = (vec![id], Vec::new());
    for index in 0..levels.len() {
        tails.push(rules.add(heads[index], Names::primed));
        heads.push(rules.add(id, Names::numbered));
    }
    // An operator with its last operand, which holds all that binds tighter.
    let with_operand = |operator: &Operator| {
        let is_right =
            |other: &Operator| other.level == operator.level && other.assoc == Some(Assoc::Right);
        let lowest = operator.rank() + u64::from(!operators.iter().any(is_right));
        match operator.has_right {
            true => followed_by(
                &operator.middle,
                heads[levels.partition_point(|&level| level < lowest)],
            ),
            false => operator.middle.clone(),
        }
    };
    for (index, (&level, &tail)) in levels.iter().zip(&tails).enumerate() {
        let production = |operator: &Operator| {
            let again = match (operator.has_right, operator.assoc) {
                (false, _) => &tails[index..],
                (true, Some(Assoc::Left)) => &tails[index..=index],
                (true, _) => &[],
            };
            again
                .iter()
                .rev()
                .fold(with_operand(operator), |symbols, &id| followed_by(&symbols, id))
        };
        let own = operators.iter().filter(|operator| operator.has_left && operator.rank() == level);
        rules.set(tail, own.map(production).chain([vec![]]).collect());
        rules.set(heads[index], vec![vec![Symbol::Choice(heads[index + 1]), Symbol::Choice(tail)]]);
        rules.list[tail.0].is_greedy = true;
    }
    let operands = operators.iter().filter(|operator| !operator.has_left);
    rules.set(heads[levels.len()], operands.map(with_operand).collect());
    // Levels can't say that a chain is barred where it runs through a looser or equal operator.
    let mut unchained = operators.iter().filter(|operator| operator.assoc == Some(Assoc::Neither));
    let is_unary = |operator: &&Operator| operator.has_left != operator.has_right;
    unchained
        .all(|barred| operators.iter().filter(is_unary).all(|unary| unary.rank() > barred.rank()))
}

impl Operator {
    fn of(rule: RuleId, written: &Alternative, symbols: &[Symbol]) -> Option<Self> {
        let (operand, mark) = ([Symbol::Choice(ChoiceId::body(rule))], written.precedence);
        let after_left = symbols.strip_prefix(&operand);
        let rest = after_left.unwrap_or(symbols);
        let before_right = rest.strip_suffix(&operand).filter(|_| mark.is_some());
        let (has_left, has_right) = (after_left.is_some(), before_right.is_some());
        let is_clear = mark.is_none() || has_right || has_left && !written.ends_in(rule);
        let (level, assoc) = (mark.map(|mark| mark.level), mark.and_then(|mark| mark.assoc));
        let middle = before_right.unwrap_or(rest).to_vec();
        is_clear.then_some(Self { level, assoc, has_left, has_right, middle })
    }

    fn rank(&self) -> u64 {
        self.level.map_or(1 << u32::BITS, u64::from)
    }
}
