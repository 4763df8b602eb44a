//! Hands a rule's type down to the groups, optionals and lists that make its value, so that their
//! blocks are coerced to it as the rule's own are.

use super::Emitter;
use ll1_analysis::flow::{Arm, Construct, End, Step, Target, Value, Var};
use ll1_analysis::rust::{argument_of, tuple_parts};
use proc_macro2::TokenStream;

impl Emitter<'_> {
    /// Works back from `ty`, the type of the arm's choice, to the variables of its steps.
    pub(super) fn expect_types(&mut self, arm: &Arm, ty: Option<&TokenStream>) {
        match &arm.end {
            End::Value(value) => self.expect(value, ty.cloned()),
            End::Reach(state, value) => {
                if let Construct::Growth(rule) = self.plan.flow.choice(*state).construct {
                    self.expect(value, Some(self.value_type(rule)));
                }
            }
            End::Tail(_) | End::Again(_) | End::Grown | End::Recur(_) => {}
        }
        for step in arm.steps.iter().rev() {
            match step {
                Step::Let(value, Target::Var(var)) => self.expect(value, self.type_of(*var)),
                Step::Push(_, value) => self.expect(value, self.expected_type(step)),
                _ => {}
            }
        }
    }

    fn expect(&mut self, value: &Value, ty: Option<TokenStream>) {
        let Some(ty) = ty.filter(|_| self.mode.runs_actions()) else { return };
        match value {
            Value::Present(value) => self.expect(value, argument_of(&ty, "Option")),
            Value::Parts(parts, _) => {
                let types = if parts.len() == 1 { vec![ty] } else { tuple_parts(&ty) };
                if types.len() == parts.len() {
                    self.expected.extend(parts.iter().copied().zip(types));
                }
            }
            Value::Nothing | Value::Action(_) | Value::Absent | Value::NewList => {}
        }
    }

    fn type_of(&self, var: Var) -> Option<TokenStream> {
        let found = self.expected.iter().find(|(other, _)| *other == var);
        found.filter(|_| self.mode.runs_actions()).map(|(_, ty)| ty.clone())
    }

    /// The type of the value that `step` makes. One that can't fit is left out, so that the
    /// mismatch shows once, at the user's alternative.
    pub(super) fn expected_type(&self, step: &Step) -> Option<TokenStream> {
        let applied = |var, name| self.type_of(var).filter(|ty| argument_of(ty, name).is_some());
        match *step {
            Step::Choose(choice, Target::Var(var)) => match self.plan.flow.choice(choice).construct
            {
                Construct::Optional => applied(var, "Option"),
                _ => self.type_of(var),
            },
            Step::Let(Value::NewList, Target::Var(var)) => applied(var, "Vec"),
            Step::Push(list, _) => argument_of(&self.type_of(list)?, "Vec"),
            _ => None,
        }
    }
}
