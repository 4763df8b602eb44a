//! Marks that do nothing, or too much.

use super::reports::Wording;
use super::Finding;
use crate::check::Idle;
use crate::explain::Place;
use crate::flow::ChoiceId;
use crate::model::{Mark, Written};

impl Wording<'_> {
    pub(crate) fn idle(self, idle: Idle) -> Finding {
        let (rule, mark, span) = match idle {
            Idle::Mark(rule, mark, span) => (rule, mark, span),
            Idle::Peek(at) => {
                let title = "this peek settles nothing: the next token already decides";
                return Finding::warning(at, title).help("remove the peek");
            }
            Idle::Contrary(at) => {
                let title = "this alternative is never taken: it can't start with what it peeks at";
                return Finding::warning(at, title).help(
                    r#"a peek takes no input, so match its items again: `&("a" "b") "a" "b"`"#,
                );
            }
        };
        let rule = self.grammar.rule(rule).declared_name();
        let reason = match mark {
            Mark::Greedy => format!("`{rule}` has no first/follow conflict"),
            Mark::Factor => format!("no alternatives in `{rule}` share a prefix"),
            Mark::LeftRecursive => format!("`{rule}` has no left recursion"),
            Mark::Backtrack => format!("`{rule}` has no conflict for it to settle"),
        };
        Finding::warning(span, format!("`{mark}` settles nothing: {reason}"))
            .help("remove the mark")
    }

    pub(super) fn preempted(self, loser: Written, winner: Written) -> Finding {
        let rule = self.grammar.rule(loser.0);
        let [dead, taken] = [loser, winner].map(|written| self.grammar.alternative(written));
        let (lost, won) = (self.written(loser), self.written(winner));
        let title = format!("`{lost}` in `{}` can never be taken: `{won}` pre-empts it", rule.name);
        let at = dead.map_or(rule.signature.ident.span().into(), |dead| dead.at);
        let finding = Finding::error(at, title);
        let finding = finding.label(taken.map_or(at, |taken| taken.at), "this is tried first");
        match taken.is_some_and(|taken| taken.guards.is_empty()) {
            true => finding
                .note(format!(
                    "`#[backtrack]` takes the first alternative that matches, and `{won}` matches \
                     wherever this one does"
                ))
                .help("put the longer alternative first, or remove this one"),
            false => finding
                .note("a guarded alternative is tried first, and its peek holds wherever this one matches")
                .help("make the peek tell the two apart, or remove this alternative"),
        }
    }

    pub(super) fn accepts_nothing(self, id: ChoiceId) -> Finding {
        let rule = self.name(Place::of(&self.checked.flow, id).rule);
        let tokens = self.tokens(self.checked.sets.follow(id));
        let title = format!("with `#[greedy]`, `{rule}` accepts nothing");
        Finding::error(self.checked.flow.choice(id).at, title)
            .note(format!("it can end only before {tokens}, and the mark makes it go on there"))
            .help("remove the mark, and settle the conflict with a peek")
    }
}
