//! Finds the readings of a problem, each with a shortest input.
//!
//! The readings of a conflict share their context: the same tokens stand before the dot, and the
//! parser is in the same rules there. Each then ends as soon as it can.

mod ambiguity;
mod contexts;
mod overlaps;
mod recursion;
mod routes;
mod search;
mod sentence;
mod shortest;

use super::{Example, Problem, Reading};
use crate::check::{Checked, Fault, OperatorFault};
use crate::flow::{Flow, Symbol};
use crate::lexer::Lexer;
use crate::model::Grammar;
use crate::stacks::Stacks;
use contexts::{Context, Contexts};
use sentence::{Sentence, Speller};
use shortest::{Leads, Shortest};
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

/// The readings of a problem, and an input that two of them share.
#[derive(Default)]
pub(super) struct Evidence {
    pub(super) readings: Vec<Reading>,
    pub(super) ambiguity: Option<Example>,
}

/// Finds inputs of one flow.
pub(super) struct Examples<'a> {
    grammar: &'a Grammar,
    lexer: &'a Lexer,
    checked: &'a Checked,
    shortest: Shortest<'a>,
    contexts: Contexts,
    leads: RefCell<HashMap<Symbol, Rc<Leads>>>,
    speller: RefCell<Speller<'a>>,
    stacks: RefCell<Stacks<'a>>,
}

impl Problem {
    /// Whether its examples come from the flow as written, since rewriting removes the problem.
    pub(super) fn is_shown_as_written(&self) -> bool {
        !matches!(self, Self::Conflict(_) | Self::Fault(Fault::EmptyLoop(_)))
    }
}

impl<'a> Examples<'a> {
    pub(super) fn new(
        grammar: &'a Grammar,
        lexer: &'a Lexer,
        checked: &'a Checked,
        flow: &'a Flow,
    ) -> Self {
        let shortest = Shortest::new(flow);
        Self {
            grammar,
            lexer,
            checked,
            contexts: Contexts::new(grammar, &shortest),
            shortest,
            leads: RefCell::default(),
            speller: RefCell::new(Speller::new(grammar, lexer)),
            stacks: RefCell::new(Stacks::new(grammar, flow)),
        }
    }

    pub(super) fn evidence(&self, problem: &Problem) -> Evidence {
        let cycles = &self.checked.cycles;
        let evidence = match *problem {
            Problem::Conflict(ref cause) => Some(self.conflict(cause)),
            Problem::Fault(Fault::EmptyLoop(id)) => self.empty_loop(id),
            Problem::Fault(Fault::LeftRecursion(cycle) | Fault::UnmarkedInfix(cycle)) => {
                let cycle = &cycles.list[cycle];
                self.infix(cycle).or_else(|| self.left_recursion(cycle))
            }
            Problem::Fault(Fault::Operator(rule, index, OperatorFault::UnmarkedPostfix(first))) => {
                self.groupings(first, (rule, self.grammar.rule(rule).alternatives[index].site))
            }
            Problem::Fault(_) => None,
        };
        evidence.unwrap_or_default()
    }

    fn leads(&self, goal: Symbol) -> Rc<Leads> {
        let mut known = self.leads.borrow_mut();
        Rc::clone(known.entry(goal).or_insert_with(|| Rc::new(self.shortest.leads(goal))))
    }

    fn open<'s>(&'s self, context: &'s Context) -> Option<Sentence<'s>> {
        Sentence::open(self.grammar, &self.shortest, context)
    }

    fn spell(&self, sentence: &Sentence, decisive: Option<&str>) -> Example {
        sentence.example(&mut self.speller.borrow_mut(), decisive)
    }
}
