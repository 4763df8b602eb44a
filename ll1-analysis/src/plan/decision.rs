//! How one choice picks its arm.

use super::{Context, Lane, Plan};
use crate::bitset::TokenSet;
use crate::check::Settlement;
use crate::flow::{Arm, ChoiceId, Guard, Level, Symbol};
use crate::model::TokenId;

/// The trials in order, then one look at the input that picks a branch, or else the fallback.
#[derive(Clone, Debug)]
pub struct Decision {
    /// The arms with guards, then those that `#[backtrack]` attempts.
    pub trials: Vec<Trial>,
    /// How the branches are told apart.
    pub look: Look,
    /// The arms that the next token picks. No token is in two.
    pub branches: Vec<Branch>,
    /// The branches by their first bytes, where that is faster than the look. Else it is empty.
    pub lanes: Vec<Lane>,
    /// The arm that can be empty, which is taken on any other token. With none, that is an error.
    pub fallback: Option<usize>,
    /// The tokens and labels of the branches, less those of `#[nonassoc]` operators.
    pub expected: TokenSet,
    /// Those of `#[nonassoc]` operators, which are expected only where their level allows them.
    pub unless_barred: Vec<(Level, TokenSet)>,
    /// All that could stand here. It is expected if a branch's token breaks off.
    pub expected_if_broken: TokenSet,
}

/// How a decision looks at the input.
#[derive(Clone, Debug)]
pub enum Look {
    /// At the next byte, which says which token it must start.
    Byte,
    /// At the next ordinary token.
    Token,
    /// At the next token, with contextual ones competing.
    InContext(Context),
}

/// An arm that is taken if its level, its guards and the next token allow it.
#[derive(Clone, Debug)]
pub struct Trial {
    /// The index of the arm.
    pub arm: usize,
    /// Whether it is taken only if it matches whole.
    pub is_attempt: bool,
    /// How to look at the next token; never [`Look::Byte`].
    pub look: Look,
    /// Which tokens make it worth trying.
    pub gate: Gate,
    /// The tokens and labels that it could start with.
    pub expected: TokenSet,
}

/// The tokens on which a trial is made.
#[derive(Clone, Debug)]
pub enum Gate {
    /// Those that it expects.
    Expected,
    /// It can be empty, so all but these, which only other arms can go on with.
    AllBut(TokenSet),
}

/// An arm that the next token picks.
#[derive(Clone, Debug)]
pub struct Branch {
    /// The index of the arm.
    pub arm: usize,
    /// The tokens that pick it.
    pub tokens: TokenSet,
    /// Whether its first byte picks it, and the token may then still fail to match.
    pub may_break: bool,
    /// Whether it is the last resort of `#[backtrack]`, whose actions run only if it matches whole.
    pub is_rehearsed: bool,
}

impl Plan {
    pub(super) fn decide(&self, id: ChoiceId, settled: &Settlement) -> Decision {
        let arms = &self.flow.choice(id).arms;
        let (guarded, unguarded): (Vec<_>, Vec<_>) =
            (0..arms.len()).partition(|&arm| !arms[arm].guards.is_empty());
        let (attempted, plain): (Vec<_>, Vec<_>) =
            unguarded.into_iter().partition(|&arm| settled.attempted.contains(arm));
        let trial = |arm| self.trial(id, arm, settled.attempted.contains(arm));
        let fallback =
            plain.iter().copied().find(|&arm| self.sets.are_nullable(&arms[arm].symbols));
        let mut upcoming = TokenSet::new();
        plain.iter().for_each(|&arm| upcoming.add_all(&self.upcoming(id, &arms[arm].symbols)));
        let mut decision = Decision {
            trials: guarded.into_iter().chain(attempted).map(trial).collect(),
            look: self.look(id, &upcoming, &settled.withheld),
            branches: Vec::new(),
            lanes: Vec::new(),
            fallback,
            expected: TokenSet::new(),
            unless_barred: Vec::new(),
            expected_if_broken: upcoming,
        };
        for arm in plain.into_iter().filter(|&arm| Some(arm) != fallback) {
            self.add_branch(&mut decision, arm, &arms[arm], settled.retried.contains(arm));
        }
        self.fuse(&mut decision);
        decision.lanes = self.lanes(&decision, arms);
        decision
    }

    fn add_branch(&self, decision: &mut Decision, index: usize, arm: &Arm, is_rehearsed: bool) {
        let shown = self.local.first_of(&arm.symbols);
        match arm.level.filter(|level| level.bar.is_some()) {
            None => decision.expected.add_all(&shown),
            Some(level) => {
                match decision.unless_barred.iter_mut().find(|(other, _)| *other == level) {
                    Some((_, expected)) => expected.add_all(&shown),
                    None => decision.unless_barred.push((level, shown)),
                }
            }
        }
        let tokens = self.sets.first_of(&arm.symbols);
        decision.branches.push(Branch { arm: index, tokens, may_break: false, is_rehearsed });
    }

    /// Looks at a byte instead of a token wherever that can't change the outcome. It could if a
    /// token broke off where the function might return: `prefix` would not stop before it, and the
    /// error would not know what the callers expect.
    fn fuse(&self, decision: &mut Decision) {
        if !matches!(decision.look, Look::Token) || self.grammar.header.input.is_outside() {
            return;
        }
        let may_break = |branch: &Branch| {
            branch
                .tokens
                .iter()
                .try_fold(false, |any, token| Some(self.lexer.fused(token)?.can_fail || any))
        };
        let Some(breaks) = decision.branches.iter().map(may_break).collect::<Option<Vec<_>>>()
        else {
            return;
        };
        let may_stop = decision.expected_if_broken.contains(TokenId::END)
            || decision.expected_if_broken == decision.expected;
        if breaks.contains(&true)
            && (decision.fallback.is_some() && may_stop || !decision.unless_barred.is_empty())
        {
            return;
        }
        decision.look = Look::Byte;
        decision
            .branches
            .iter_mut()
            .zip(breaks)
            .for_each(|(branch, may_break)| branch.may_break = may_break);
    }

    fn look(&self, id: ChoiceId, upcoming: &TokenSet, withheld: &TokenSet) -> Look {
        let mut context = self.context_of(id, upcoming);
        context.tokens = context.tokens.difference(withheld);
        context.withheld = withheld.clone();
        match context.inherits || !context.tokens.is_empty() {
            true => Look::InContext(context),
            false => Look::Token,
        }
    }

    /// A trial lexes for its own arm alone, so that no contextual token of a later arm hides one
    /// of its tokens.
    fn trial(&self, id: ChoiceId, index: usize, is_attempt: bool) -> Trial {
        let arm = &self.flow.choice(id).arms[index];
        let gate = match self.sets.are_nullable(&arm.symbols) {
            true => {
                Gate::AllBut(self.sets.first(id).difference(&self.sets.predict(id, &arm.symbols)))
            }
            false => Gate::Expected,
        };
        let look = self.look(id, &self.upcoming(id, &arm.symbols), &TokenSet::new());
        let mut expected = self.local.first_of(&arm.symbols);
        for guard in &arm.guards {
            let ruled_out = self.ruled_out(guard, &self.sets.first_of(&arm.symbols));
            // A label would promise all of its tokens.
            let broken =
                self.labels.iter().filter(|&&it| self.covered_by_label(it).intersects(&ruled_out));
            let broken = broken.filter_map(|&rule| self.label(rule)).collect();
            expected = expected.difference(&ruled_out.union(&broken));
        }
        Trial { arm: index, is_attempt, look, gate, expected }
    }

    /// The tokens of `first` on which `guard` is sure to fail.
    fn ruled_out(&self, guard: &Guard, first: &TokenSet) -> TokenSet {
        match *guard {
            Guard::Peek { choice, .. }
                if first.union(self.sets.first(choice)).intersects(&self.contextual) =>
            {
                TokenSet::new()
            }
            Guard::Peek { negative: true, choice } => self.whole_tokens(choice, 0),
            Guard::Peek { choice, .. } if !self.sets.is_nullable(choice) => {
                first.difference(self.sets.first(choice))
            }
            _ => TokenSet::new(),
        }
    }

    /// Tokens that are sure to match the choice `id` by themselves.
    fn whole_tokens(&self, id: ChoiceId, depth: usize) -> TokenSet {
        const DEEPEST: usize = 4;
        let mut tokens = TokenSet::new();
        let arms = &self.flow.choice(id).arms;
        for arm in arms.iter().filter(|_| arms.iter().all(|arm| arm.guards.is_empty())) {
            match arm.symbols[..] {
                [Symbol::Token(token)] => _ = tokens.insert(token),
                [Symbol::Choice(inner)] if depth < DEEPEST => {
                    tokens.add_all(&self.whole_tokens(inner, depth + 1))
                }
                _ => {}
            }
        }
        tokens
    }
}
