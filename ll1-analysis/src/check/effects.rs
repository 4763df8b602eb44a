//! Drops what only follows from a fault, so that one cause is one error.

use super::{loops, unmarked_infixes, Checked, Fault, Overlap};
use crate::bitset::BitSet;
use crate::cycles::Cycle;
use crate::flow::{ChoiceId, Construct};
use crate::model::{Grammar, RuleId};

impl Checked {
    pub(super) fn drop_effects(&mut self, grammar: &Grammar) {
        let (mut looping, mut unordered) = (BitSet::new(), BitSet::new());
        for fault in &self.faults {
            match *fault {
                Fault::EmptyLoop(id) => {
                    looping.add_all(&loops::caught_in(&self.flow, &self.sets, id))
                }
                _ => {
                    _ = self.unordered(grammar, fault).map(|cycle| unordered.insert(cycle.rules[0]))
                }
            }
        }
        self.conflicts.retain(|conflict| {
            let choice = self.flow.choice(conflict.choice);
            // Without sound precedence, an operand can always go on with what follows it.
            let is_operand = matches!(choice.construct, Construct::Growth(_))
                && conflict.overlap == Overlap::FirstFollow
                && unordered.contains(choice.rules[0]);
            !is_operand && !looping.contains(conflict.choice)
        });
        let is_own_cause =
            |fault: &&Fault| !self.faults.iter().any(|other| self.covers(other, fault));
        self.faults = self.faults.iter().filter(is_own_cause).cloned().collect();
    }

    /// The cycle whose operators `fault` leaves without an order.
    fn unordered(&self, grammar: &Grammar, fault: &Fault) -> Option<&Cycle> {
        match *fault {
            Fault::Operator(rule, ..) => self.cycles.of(rule),
            Fault::LeftRecursion(index) | Fault::UnmarkedInfix(index) => {
                let cycle = &self.cycles.list[index];
                (!unmarked_infixes(grammar, cycle).is_empty()).then_some(cycle)
            }
            _ => None,
        }
    }

    /// Whether the report of `cause` says all there is to say about `effect`.
    fn covers(&self, cause: &Fault, effect: &Fault) -> bool {
        match (cause, effect) {
            (Fault::NeverFinishes(rules), &Fault::EmptyLoop(id)) => {
                self.grown(id).is_some_and(|rule| rules.contains(&rule))
            }
            (&Fault::EmptyLoop(id), &Fault::LeftRecursion(index)) => {
                self.grown(id).is_some_and(|rule| {
                    self.cycles.list[index].rules.contains(&rule)
                        && !self.faults.iter().any(|other| self.covers(other, cause))
                })
            }
            _ => false,
        }
    }

    fn grown(&self, id: ChoiceId) -> Option<RuleId> {
        match self.flow.choice(id).construct {
            Construct::Growth(rule) => Some(rule),
            _ => None,
        }
    }
}
