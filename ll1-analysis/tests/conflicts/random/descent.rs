//! Runs a flow as the generated parser does: guards, then attempts, then the next token.

use ll1_analysis::check::Checked;
use ll1_analysis::flow::{Arm, Attempt, ChoiceId, End, Guard, Step, Symbol};
use ll1_analysis::model::{TokenId, Written};

pub struct Descent<'a> {
    checked: &'a Checked,
    tokens: &'a [TokenId],
    /// The alternatives that are part of the parse.
    taken: Vec<Written>,
}

impl<'a> Descent<'a> {
    /// The alternatives that the parse of all of `tokens` takes, if it succeeds.
    pub fn parse(checked: &'a Checked, tokens: &'a [TokenId]) -> Option<Vec<Written>> {
        let mut descent = Self { checked, tokens, taken: Vec::new() };
        (descent.choice(ChoiceId(0), 0)? == tokens.len()).then_some(descent.taken)
    }

    fn choice(&mut self, id: ChoiceId, at: usize) -> Option<usize> {
        let arm = self.pick(id, at)?;
        self.taken.extend(&arm.alternatives);
        self.run(arm.symbols.iter().copied(), at)
    }

    fn run(&mut self, mut symbols: impl Iterator<Item = Symbol>, at: usize) -> Option<usize> {
        symbols.try_fold(at, |at, symbol| match symbol {
            Symbol::Token(token) => (self.tokens.get(at) == Some(&token)).then_some(at + 1),
            _ => self.choice(symbol.choice()?, at),
        })
    }

    fn pick(&self, id: ChoiceId, at: usize) -> Option<&'a Arm> {
        let Checked { flow, sets, settlements, .. } = self.checked;
        let token = self.tokens.get(at).copied().unwrap_or(TokenId::END);
        let starts = |arm: &&Arm| sets.first_of(&arm.symbols).contains(token);
        let is_empty = |arm: &&Arm| sets.are_nullable(&arm.symbols);
        let is_worth_trying = |arm: &&Arm| {
            sets.predict(id, &arm.symbols).contains(token)
                || is_empty(arm) && !sets.first(id).contains(token)
        };
        let (mut guarded, mut attempted, mut plain) = (Vec::new(), Vec::new(), Vec::new());
        for (index, arm) in flow.choice(id).arms.iter().enumerate() {
            match (arm.guards.is_empty(), settlements[id.0].attempted.contains(index)) {
                (false, _) => guarded.push(arm),
                (true, true) => attempted.push(arm),
                (true, false) => plain.push(arm),
            }
        }
        let holds = |arm: &&Arm| arm.guards.iter().all(|guard| self.holds(guard, at));
        let matches = |arm: &&Arm| self.aside().attempt(arm, at).is_some();
        (guarded.into_iter().filter(is_worth_trying).find(holds))
            .or_else(|| attempted.into_iter().filter(is_worth_trying).find(matches))
            .or_else(|| plain.iter().copied().find(starts))
            .or_else(|| plain.iter().copied().find(is_empty))
    }

    /// A run that leaves no trace.
    fn aside(&self) -> Self {
        Self { taken: Vec::new(), ..*self }
    }

    fn holds(&self, guard: &Guard, at: usize) -> bool {
        let Guard::Peek { negative, choice } = *guard else { unreachable!("no conditions") };
        self.aside().choice(choice, at).is_some() != negative
    }

    fn attempt(&mut self, arm: &Arm, at: usize) -> Option<usize> {
        if matches!(arm.end, End::Recur(_)) {
            return self.run(arm.symbols.iter().copied(), at);
        }
        let at = self.run(arm.steps.iter().filter_map(Step::symbol), at)?;
        match self.checked.flow.attempt_after(&arm.end) {
            Attempt::Done => Some(at),
            Attempt::Steps(_, element) => {
                self.run(element.steps.iter().filter_map(Step::symbol), at)
            }
            Attempt::Choice(next) => self.attempt(self.pick(next, at)?, at),
        }
    }
}
