//! A grammar rewritten into what a parser does: choices between arms, and steps in a row.
//!
//! Read as BNF, each [`Choice`] is a nonterminal and each [`Arm`] a production, which is how the
//! sets are computed. Read as code, a choice is a `match`, and [`End`] says where an arm goes on.
//! Lists, factoring and left recursion have all become choices here, and each choice and arm
//! remembers the construct that it came from.

mod position;
mod step;

pub(crate) use position::Position;
pub use step::{Code, Step, Target, Value, Var};

use crate::bitset::{index_type, BitSet};
use crate::graph;
use crate::model::{Location, RuleId, Site, TokenId};

index_type! {
    /// An index into [`Flow::choices`].
    ChoiceId
}

impl ChoiceId {
    /// The choice that a call of `rule` starts with.
    pub fn body(rule: RuleId) -> Self {
        Self(rule.0)
    }
}

/// A whole grammar as choices.
#[derive(Clone, Debug, Default)]
pub struct Flow {
    /// One for each rule. It is `None` for a rule that only its left-recursive cycle uses.
    pub functions: Vec<Option<Function>>,
    /// The body of each rule, in the order of the rules, then all other choices.
    pub choices: Vec<Choice>,
    /// How many `#[nonassoc]` levels there are.
    pub bars: usize,
    /// The rules in which `#[factor]` found a prefix to share.
    pub factored: BitSet<RuleId>,
    /// Where the flow outgrew a limit, if it did. It is then cut short.
    pub overflow: Option<Overflow>,
}

/// A limit that a parser outgrows, and where.
#[derive(Clone, Copy, Debug)]
pub enum Overflow {
    /// That on its arms and steps.
    Steps(Location),
    /// That on how often factored alternatives part one after another.
    Forks(Location),
}

impl Flow {
    /// The choice with this id.
    pub fn choice(&self, id: ChoiceId) -> &Choice {
        &self.choices[id.0]
    }

    /// Every choice's id.
    pub fn choice_ids(&self) -> impl Iterator<Item = ChoiceId> {
        (0..self.choices.len()).map(ChoiceId)
    }

    /// The rule whose body `id` is, if it is one.
    pub fn called(&self, id: ChoiceId) -> Option<RuleId> {
        (id.0 < self.functions.len()).then_some(RuleId(id.0))
    }

    /// How far past `end` an attempt at an arm reaches. It covers one alternative, or one more
    /// element of a list.
    pub fn attempt_after(&self, end: &End) -> Attempt<'_> {
        let (End::Tail(next) | End::Again(next)) = *end else { return Attempt::Done };
        let choice = self.choice(next);
        match (choice.construct, end) {
            (Construct::Element, _) => Attempt::Steps(next, &choice.arms[0]),
            (Construct::Rest | Construct::Group | Construct::Optional, End::Tail(_)) => {
                Attempt::Choice(next)
            }
            _ => Attempt::Done,
        }
    }

    /// The choices that `id` uses directly, its peeks included.
    pub fn successors(&self, id: ChoiceId) -> Vec<ChoiceId> {
        let used = |arm: &Arm| {
            let symbols = arm.symbols.iter().filter_map(|symbol| symbol.choice());
            symbols.chain(arm.guards.iter().filter_map(Guard::peeked)).collect::<Vec<_>>()
        };
        self.choice(id).arms.iter().flat_map(used).collect()
    }

    /// `roots`, and the choices that use them at any remove.
    pub(crate) fn leading_to(&self, roots: Vec<ChoiceId>) -> BitSet<ChoiceId> {
        if roots.is_empty() {
            return BitSet::new();
        }
        let uses = |id| self.successors(id).into_iter().map(|used| used.0).collect();
        let users = graph::reversed(&self.choice_ids().map(uses).collect::<Vec<_>>());
        graph::reachable(roots, |id: ChoiceId| users[id.0].iter().map(|&user| ChoiceId(user)))
    }

    /// The choices that can lead to a condition.
    pub(crate) fn conditional(&self) -> BitSet<ChoiceId> {
        let has_condition = |&id: &ChoiceId| {
            let mut guards = self.choice(id).arms.iter().flat_map(|arm| &arm.guards);
            guards.any(|guard| guard.peeked().is_none())
        };
        self.leading_to(self.choice_ids().filter(has_condition).collect())
    }

    /// The peeks, and the choices that they use at any remove.
    pub(crate) fn peeked(&self) -> BitSet<ChoiceId> {
        let peeks = self.choice_ids().filter(|&id| self.choice(id).construct == Construct::Peek);
        graph::reachable(peeks, |id| self.successors(id))
    }
}

/// What an attempt at an arm covers besides the arm's steps.
#[derive(Clone, Copy, Debug)]
pub enum Attempt<'a> {
    /// Nothing more.
    Done,
    /// The steps of the only arm of this choice.
    Steps(ChoiceId, &'a Arm),
    /// An attempt at whichever arm this choice picks.
    Choice(ChoiceId),
}

/// What a rule's function needs besides its body.
#[derive(Clone, Debug, Default)]
pub struct Function {
    /// The loop that left recursion has become.
    pub growth: Option<Growth>,
    /// Whether some arm ends in [`End::Recur`].
    pub recurs: bool,
}

/// The body parses an alternative that isn't left-recursive, and reaches a state. Each state has
/// a value of one rule of the cycle in hand, and makes it the left operand of a longer one.
#[derive(Clone, Debug)]
pub struct Growth {
    /// Each rule of the cycle, with what can come once it is parsed.
    pub states: Vec<(RuleId, ChoiceId)>,
    /// Holds the value in hand.
    pub left: Var,
    /// Holds where the function started, if an action needs that.
    pub start: Option<Var>,
    /// Whether the function takes the lowest precedence that it may accept.
    pub climbs: bool,
    /// The groups and optionals that hold a left operand. Each is written once for each state that
    /// can enter it, with only the arms that fit there.
    pub partial: Vec<ChoiceId>,
}

/// A place where the parser picks an arm.
#[derive(Clone, Debug)]
pub struct Choice {
    /// The rule in whose function it stands.
    pub function: RuleId,
    /// The rules whose marks apply: the one it is written in, or else a whole left-recursive cycle.
    pub rules: Vec<RuleId>,
    /// What it was written as.
    pub construct: Construct,
    /// The item that it was written as, if it is one.
    pub site: Option<Site>,
    /// Where that stands.
    pub at: Location,
    /// Whether some arm comes back to it by [`End::Again`].
    pub is_loop: bool,
    /// What it picks from.
    pub arms: Vec<Arm>,
}

/// What a choice was written as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Construct {
    /// The alternatives of a rule; in a left-recursive cycle, all those that can come first.
    Rule,
    /// The alternatives of a group.
    Group,
    /// The alternatives of a peek.
    Peek,
    /// Whether `x?` is there.
    Optional,
    /// Whether a list starts, or goes on, with an element.
    List,
    /// Whether a list goes on with a separator.
    Separator,
    /// An element that a list must have. It has one arm.
    Element,
    /// What is left of alternatives after the prefix that they share.
    Rest,
    /// What follows a left operand, which is a value of this rule.
    Growth(RuleId),
}

/// One way on from a choice.
#[derive(Clone, Debug)]
pub struct Arm {
    /// The written alternatives that it stands for: several if they share a prefix, and none if
    /// it is an item by itself or the absence of one.
    pub alternatives: Vec<(RuleId, Site)>,
    /// Where the first of those stands, or else the item.
    pub at: Location,
    /// What must hold for it to be taken.
    pub guards: Vec<Guard>,
    /// The precedence of the operator that it parses.
    pub level: Option<Level>,
    /// What it does.
    pub steps: Vec<Step>,
    /// Where it goes on.
    pub end: End,
    /// The steps and the end, read as a production.
    pub symbols: Vec<Symbol>,
}

impl Arm {
    /// The user's code in its own guards, steps and end.
    pub(crate) fn code(&self) -> impl Iterator<Item = &Code> {
        let conditions = self.guards.iter().filter_map(|guard| match guard {
            Guard::Condition { code, .. } => Some(code),
            Guard::Peek { .. } => None,
        });
        let last = match &self.end {
            End::Value(value) | End::Reach(_, value) => value.code(),
            End::Recur(arguments) => arguments.as_ref(),
            End::Tail(_) | End::Again(_) | End::Grown => None,
        };
        conditions.chain(self.steps.iter().filter_map(Step::code)).chain(last)
    }
}

/// What must hold for an arm to be taken.
#[derive(Clone, Debug)]
pub enum Guard {
    /// The input ahead matches a choice, or doesn't.
    Peek {
        /// Whether it must not match.
        negative: bool,
        /// What to look for.
        choice: ChoiceId,
    },
    /// Rust code gives `true`.
    Condition {
        /// The code.
        code: Code,
        /// The alternative that it is written on.
        on: (RuleId, Site),
    },
}

impl Guard {
    /// What this peeks at, if it is a peek.
    pub fn peeked(&self) -> Option<ChoiceId> {
        match self {
            Self::Peek { choice, .. } => Some(*choice),
            Self::Condition { .. } => None,
        }
    }
}

/// The precedence of an infix or postfix operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Level {
    /// Higher binds tighter.
    pub binds: u64,
    /// For a `#[nonassoc]` level, the bar that must be down. See [`Step::Bar`].
    pub bar: Option<usize>,
}

/// Where an arm goes on after its steps.
#[derive(Clone, Debug)]
pub enum End {
    /// The choice is done, and has this value.
    Value(Value),
    /// On to a choice that stands here, and whose value is this one's.
    Tail(ChoiceId),
    /// Back to an enclosing choice.
    Again(ChoiceId),
    /// On to a state of the function's [`Growth`], with this value in hand.
    Reach(ChoiceId, Value),
    /// The value in hand is the function's.
    Grown,
    /// Back to the start of the function, with these arguments.
    Recur(Option<Code>),
}

/// A symbol of an arm read as a production.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    /// A token.
    Token(TokenId),
    /// A choice, which may be the body of a rule.
    Choice(ChoiceId),
    /// The last operand of a marked operator. Precedence decides what follows it.
    Operand(ChoiceId),
    /// Left recursion that is reported. It matches nothing, so that it causes no more errors.
    Broken,
}

impl Symbol {
    /// The choice, if it is one.
    pub fn choice(self) -> Option<ChoiceId> {
        match self {
            Self::Choice(choice) | Self::Operand(choice) => Some(choice),
            Self::Token(_) | Self::Broken => None,
        }
    }
}
