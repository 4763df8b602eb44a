//! Recursion and repetition that would never end.

use super::reports::Wording;
use super::Finding;
use crate::check::unmarked_infixes;
use crate::cycles::{Cycle, LeftCall, Obstacle};
use crate::explain::Place;
use crate::flow::{ChoiceId, Construct};
use crate::model::{Item, RuleId};

/// How many obstacles of one cycle are explained.
const OBSTACLES: usize = 3;

impl Wording<'_> {
    pub(super) fn never_finishes(self, rules: &[RuleId]) -> Finding {
        let ident = |rule: RuleId| self.grammar.rule(rule).signature.ident.span();
        let needed = match rules {
            [only] => format!("`{}` again", self.name(*only)),
            _ => "one of them again".to_owned(),
        };
        let names = self.rules(rules.iter().copied());
        let title = format!("{names} can never finish: every alternative needs {needed}");
        let mut finding = Finding::error(ident(rules[0]), title);
        for &rule in &rules[1..] {
            finding = finding.label(ident(rule), "this can't finish either");
        }
        if let Some(cycle) = rules.iter().find_map(|&rule| self.checked.cycles.of(rule)) {
            let path = self.path(cycle, &cycle.calls[0]);
            finding = finding.note(format!("it is left recursion too: {path}"));
        }
        finding.help("add an alternative that ends the recursion")
    }

    pub(super) fn left_recursion(self, cycle: &Cycle) -> Finding {
        let culprit = cycle.culprit(self.grammar);
        let title = format!(
            "left recursion in `{}`: {}",
            self.name(culprit.caller),
            self.path(cycle, culprit)
        );
        let mut finding = Finding::error(culprit.at, title);
        for call in &cycle.round_trip(culprit)[1..] {
            finding = finding.label(call.at, format!("`{}` comes first", self.name(call.callee)));
        }
        let blocked = cycle.calls.iter().filter_map(|call| self.obstacle(call));
        for note in blocked.take(OBSTACLES) {
            if !finding.notes.contains(&note) {
                finding.notes.push(note);
            }
        }
        let is_marked = |&rule: &RuleId| self.grammar.rule(rule).marks.left_recursive.is_some();
        if cycle.can_loop() && cycle.rules.iter().any(is_marked) {
            finding = finding.note("every rule on the cycle needs `#[left_recursive]`");
        }
        if let Some(&infix) = unmarked_infixes(self.grammar, cycle).first() {
            let infix = self.written(infix);
            finding = finding.note(format!("`{infix}` recurses on both sides, with no precedence"));
        }
        finding.help(advice(culprit.obstacle.as_ref()))
    }

    fn path(self, cycle: &Cycle, call: &LeftCall) -> String {
        let callees = cycle.round_trip(call).into_iter().map(|call| call.callee);
        self.chain(&[call.caller].into_iter().chain(callees).collect::<Vec<_>>())
    }

    fn obstacle(self, call: &LeftCall) -> Option<String> {
        let (caller, callee) = (self.name(call.caller), self.name(call.callee));
        let reason = match call.obstacle.as_ref()? {
            Obstacle::Hidden(items) => return Some(self.hidden(items, call)),
            Obstacle::Action => format!(
                "the block before `{callee}` would have to run before the parser knows how often"
            ),
            Obstacle::Nested => {
                format!("`{callee}` is inside a group or an optional, out of reach of precedence")
            }
            Obstacle::Listed => format!("`{callee}` is inside a list"),
            Obstacle::Peek => format!("a peek stands before `{callee}`, or holds it"),
            Obstacle::Arguments => {
                format!("`{caller}` doesn't pass its own parameters on to `{callee}` unchanged")
            }
            Obstacle::Skipping => format!("only one of `{caller}` and `{callee}` is `#[no_skip]`"),
        };
        Some(format!("`#[left_recursive]` can't make this a loop: {reason}"))
    }

    fn hidden(self, items: &[Item], call: &LeftCall) -> String {
        let prefix = self.grammar.printer().items(items);
        format!(
            "`{prefix}` can be empty, so it doesn't break the cycle: `{}` can reach `{}` without \
             taking a token\n`#[left_recursive]` can't make this a loop: it couldn't tell which \
             round `{prefix}` belongs to",
            self.name(call.caller),
            self.name(call.callee)
        )
    }

    pub(super) fn empty_loop(self, id: ChoiceId) -> Finding {
        let (place, at) = (Place::of(&self.checked.flow, id), self.checked.flow.choice(id).at);
        let rule = self.name(place.rule);
        if let Construct::Growth(_) = place.construct {
            let title = format!("conflict in `{rule}`: its left recursion can repeat on no input");
            let cycle = self.checked.cycles.of(place.rule);
            let path = cycle.map(|cycle| format!(": {}", self.path(cycle, &cycle.calls[0])));
            return Finding::error(at, title + &path.unwrap_or_default())
                .note(format!("a whole `{rule}` can be another `{rule}` with nothing after it"))
                .help("make each left-recursive alternative take a token after its left operand");
        }
        let (list, element) = (self.construct(place), self.operand(place, 0));
        let title = format!("conflict in `{rule}`: `{list}` repeats something that can be empty");
        Finding::error(at, title)
            .note(format!(
                "`{element}` can match nothing, so the input doesn't say how many there are"
            ))
            .help(format!("make `{element}` take at least one token"))
    }
}

fn advice(obstacle: Option<&Obstacle>) -> &'static str {
    match obstacle {
        None => "write the recursion as a list: `a = a x | y` matches the same as `a = y x*`",
        Some(Obstacle::Hidden(_)) => {
            "make the prefix take a token, and give the case without it an alternative of its own"
        }
        Some(Obstacle::Action) => "move the block after the call",
        Some(Obstacle::Nested | Obstacle::Listed) => {
            "make the call the first item of an alternative of the rule"
        }
        Some(Obstacle::Peek) => "put the peek after the call, in a group: `a (&(x y) x)`",
        Some(Obstacle::Arguments) => "give the rules the same parameters, and pass them on by name",
        Some(Obstacle::Skipping) => "mark all the rules on the cycle `#[no_skip]`, or none",
    }
}
