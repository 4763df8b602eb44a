//! Precedence marks that are missing, or don't fit.

use super::reports::{list, Wording};
use super::Finding;
use crate::check::{unmarked_infixes, OperatorFault};
use crate::cycles::Cycle;
use crate::model::{Precedence, RuleId};

impl Wording<'_> {
    pub(super) fn unmarked_infix(self, cycle: &Cycle) -> Finding {
        let infixes = unmarked_infixes(self.grammar, cycle);
        let shown = infixes.iter().map(|&infix| format!("`{}`", self.written(infix)));
        let title = format!(
            "conflict in `{}`: {} {} on both sides, with no precedence",
            self.name(infixes[0].0),
            list(shown.collect(), "and"),
            if infixes.len() == 1 { "recurses" } else { "recurse" }
        );
        let mut places = infixes.iter().filter_map(|&infix| self.grammar.alternative(infix));
        let at = places.next().map_or(cycle.calls[0].at, |first| first.at);
        let finding = Finding::error(at, title);
        places
            .fold(finding, |finding, other| finding.label(other.at, "this has none either"))
            .help("mark each operator `#[left(N)]`, `#[right(N)]` or `#[nonassoc(N)]`")
    }

    pub(super) fn operator(self, id: RuleId, index: usize, fault: OperatorFault) -> Finding {
        let alternative = &self.grammar.rule(id).alternatives[index];
        let (rule, text) = (self.name(id), self.written((id, alternative.site)));
        let at = alternative.precedence.map_or(alternative.at, |mark| mark.span.into());
        let level = alternative.precedence.map_or(1, |mark| mark.level);
        let error = |title: String| Finding::error(at, title);
        match fault {
            OperatorFault::UnmarkedPostfix(_) => {
                error(format!("conflict in `{rule}`: `{text}` has no precedence, and others do"))
                    .help("mark it `#[prec(N)]`; a higher `N` binds tighter")
            }
            OperatorFault::NotLeftRecursive => {
                error(format!("this mark has no effect, as `{rule}` has no left recursion"))
                    .note("precedence orders the operators of a `#[left_recursive]` rule")
                    .help("remove the mark")
            }
            OperatorFault::NoOperand => error(format!("`{text}` is not an operator"))
                .note(format!("an operator of `{rule}` starts or ends with an operand"))
                .help("remove the mark"),
            OperatorFault::NeedsAssociativity => error(format!(
                "`{text}` is infix, so its mark must say how it groups"
            ))
            .help(format!(
                "write `#[left({level})]`, `#[right({level})]` or `#[nonassoc({level})]`"
            )),
            OperatorFault::NeedsPrec => {
                error(format!("`{text}` has one operand, so it has no side to group to"))
                    .help(format!("write `#[prec({level})]`"))
            }
            OperatorFault::OtherOperand(operand) => {
                let operand = self.name(operand);
                error(format!("the operands of `{text}` must be `{operand}`"))
                    .note("the marked operators of one left-recursive cycle all take the same rule")
                    .help(format!("use `{operand}`, or remove the mark"))
            }
            OperatorFault::MixedLevel(first) => mixed_level(error, first),
        }
    }
}

fn mixed_level(error: impl Fn(String) -> Finding, first: Precedence) -> Finding {
    error(format!("conflict: the operators of level {} group in different ways", first.level))
        .label(first.span, "the level is first marked here")
        .note(format!("an earlier operator is marked `{first}`"))
        .help(format!("write `{first}` here too, or give this operator a level of its own"))
}
