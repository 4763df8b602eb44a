//! Decides whether a grammar is LL(1) once its marks are applied. What it finds is plain data.

mod conflicts;
mod loops;
mod operators;

pub use conflicts::{Conflict, Overlap, Settlement};
pub(crate) use operators::unmarked_infixes;
pub use operators::OperatorFault;

use crate::bitset::BitSet;
use crate::cycles::Cycles;
use crate::flow::{ChoiceId, Flow};
use crate::lexer::Lexer;
use crate::lower;
use crate::model::{Grammar, Location, RuleId};
use crate::sets::Sets;

/// A grammar's rewritten flow, and all that stands between it and a parser.
#[derive(Clone, Debug)]
pub struct Checked {
    /// The flow. Left recursion is a loop wherever it can be, marked or not.
    pub flow: Flow,
    /// The sets of that flow.
    pub sets: Sets,
    /// The left recursion of the grammar as written.
    pub cycles: Cycles,
    /// What is wrong apart from conflicts.
    pub faults: Vec<Fault>,
    /// The overlaps that no mark settles and no fault explains.
    pub conflicts: Vec<Conflict>,
    /// For each choice, the overlaps that marks settle.
    pub settlements: Vec<Settlement>,
}

/// A reason, other than a conflict, why a grammar gives no parser.
#[derive(Clone, Debug)]
pub enum Fault {
    /// Rewriting outgrew its limit here.
    TooBig(Location),
    /// These rules need one another in every alternative.
    NeverFinishes(Vec<RuleId>),
    /// The cycle with this index lacks a `#[left_recursive]`, or can't become a loop.
    LeftRecursion(usize),
    /// This list or left-recursive loop can go round without taking a token.
    EmptyLoop(ChoiceId),
    /// The cycle with this index has operators that recurse on both sides with no mark.
    UnmarkedInfix(usize),
    /// The alternative with this index in this rule has the wrong precedence mark, or lacks one.
    Operator(RuleId, usize, OperatorFault),
}

impl Checked {
    /// Rewrites and checks `grammar`.
    pub fn of(grammar: &Grammar, lexer: &Lexer) -> Self {
        let mut flow = lower::as_written(grammar);
        let mut sets = Sets::of(grammar, &flow);
        let cycles = Cycles::find(grammar, &sets);
        let mut faults = loops::recursion_faults(grammar, &flow, &cycles);
        faults.extend(operators::faults(grammar, &cycles));
        if !cycles.list.is_empty() || may_share_prefixes(grammar, &flow) {
            flow = lower::rewritten(grammar, &cycles);
            sets = Sets::of(grammar, &flow);
        }
        if let Some(at) = flow.overflow {
            let faults = vec![Fault::TooBig(at)];
            return Self {
                flow,
                sets,
                cycles,
                faults,
                conflicts: Vec::new(),
                settlements: Vec::new(),
            };
        }
        faults.extend(loops::empty_loops(&flow, &sets));
        let (mut conflicts, settlements) = conflicts::find(grammar, lexer, &flow, &sets);
        let mut checked = Self { flow, sets, cycles, faults, conflicts: Vec::new(), settlements };
        let explained = checked.explained_choices();
        conflicts.retain(|conflict| !explained.contains(conflict.choice));
        checked.conflicts = conflicts;
        checked
    }

    /// Whether the grammar gives a parser.
    pub fn is_clean(&self) -> bool {
        self.faults.is_empty() && self.conflicts.is_empty()
    }

    /// The choices whose overlaps are only the effects of a fault.
    fn explained_choices(&self) -> BitSet<ChoiceId> {
        let mut explained = BitSet::new();
        let mut growing = BitSet::new();
        for fault in &self.faults {
            let cycle = match fault {
                Fault::EmptyLoop(id) => {
                    explained.add_all(&loops::caught_in(&self.flow, &self.sets, *id));
                    None
                }
                Fault::LeftRecursion(index) | Fault::UnmarkedInfix(index) => {
                    Some(&self.cycles.list[*index])
                }
                Fault::Operator(rule, ..) => self.cycles.of(*rule),
                Fault::TooBig(_) | Fault::NeverFinishes(_) => None,
            };
            growing.add_all(&cycle.iter().flat_map(|cycle| cycle.rules.iter().copied()).collect());
        }
        let functions =
            growing.iter().filter_map(|rule: RuleId| self.flow.functions[rule.0].as_ref());
        let states =
            functions.flat_map(|function| &function.growth).flat_map(|growth| &growth.states);
        explained.union(&states.map(|&(_, state)| state).collect())
    }
}

fn may_share_prefixes(grammar: &Grammar, flow: &Flow) -> bool {
    let is_wide_peek = |choice: &crate::flow::Choice| {
        choice.construct == crate::flow::Construct::Peek && choice.arms.len() > 1
    };
    grammar.rules.iter().any(|rule| rule.marks.factor.is_some())
        || flow.choices.iter().any(is_wide_peek)
}
