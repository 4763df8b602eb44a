//! Decides whether a grammar is LL(1) once its marks are applied. What it finds is plain data.

mod conflicts;
mod effects;
mod greed;
mod idle;
mod loops;
mod operators;
mod preemption;
mod size;

pub use conflicts::{Conflict, Overlap, Settlement};
pub use idle::Idle;
pub use operators::OperatorFault;
pub(crate) use operators::{stands_for, unmarked_infixes};

use crate::cycles::Cycles;
use crate::flow::{Choice, ChoiceId, Construct, Flow, Overflow};
use crate::lexer::Lexer;
use crate::lower;
use crate::model::{Grammar, RuleId, Written};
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
    /// The parser outgrows a limit.
    TooBig(Overflow),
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
    /// An alternative is never taken.
    Preempted {
        /// The one that is never taken.
        loser: Written,
        /// The one that is tried first, and taken wherever the other could be.
        winner: Written,
    },
    /// `#[greedy]` never lets this choice stop, and its rule can't finish otherwise.
    AcceptsNothing(ChoiceId),
}

impl Fault {
    /// Whether it is certain although an error has cost the grammar some item or rule.
    pub(crate) fn holds_despite_gaps(&self) -> bool {
        !matches!(self, Self::Operator(..) | Self::Preempted { .. } | Self::AcceptsNothing(_))
    }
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
        let (conflicts, settlements) = match flow.overflow {
            Some(overflow) => {
                faults = vec![Fault::TooBig(overflow)];
                (Vec::new(), Vec::new())
            }
            None => {
                faults.extend(loops::empty_loops(&flow, &sets));
                let (conflicts, settlements) = conflicts::find(grammar, lexer, &flow, &sets);
                faults.extend(size::overflow(&flow, &settlements).map(Fault::TooBig));
                (conflicts, settlements)
            }
        };
        let mut checked = Self { flow, sets, cycles, faults, conflicts, settlements };
        // What the marks do is certain only where all recursion and repetition is sound.
        if checked.faults.is_empty() {
            checked.faults =
                [preemption::faults(grammar, &checked), greed::faults(&checked)].concat();
        }
        checked.drop_effects(grammar);
        checked
    }

    /// Whether the grammar gives a parser.
    pub fn is_clean(&self) -> bool {
        self.faults.is_empty() && self.conflicts.is_empty()
    }
}

fn may_share_prefixes(grammar: &Grammar, flow: &Flow) -> bool {
    let is_wide_peek =
        |choice: &Choice| choice.construct == Construct::Peek && choice.arms.len() > 1;
    grammar.rules.iter().any(|rule| rule.marks.factor.is_some())
        || flow.choices.iter().any(is_wide_peek)
}
