//! All that is known about one error, as data.

use crate::bitset::TokenSet;
use crate::check::{Checked, Conflict, Fault, Overlap};
use crate::flow::{ChoiceId, Construct, Flow};
use crate::model::{Alternative, Grammar, Item, Location, Mark, RuleId, Site, TokenId, Written};

/// One cause of errors, with its evidence and its ways out.
#[derive(Clone, Debug)]
pub struct Report {
    /// What is wrong.
    pub problem: Problem,
    /// The ways in which the parser could go on.
    pub readings: Vec<Reading>,
    /// An input that two of the readings share, if one was found.
    pub ambiguity: Option<Example>,
    /// Changes that were tried, and that remove the problem. The best comes first.
    pub fixes: Vec<Fix>,
}

/// What is wrong.
#[derive(Clone, Debug)]
pub enum Problem {
    /// The next token doesn't decide.
    Conflict(Cause),
    /// Anything else.
    Fault(Fault),
}

/// Conflicts of one kind that are linked by the ways that they share.
#[derive(Clone, Debug)]
pub struct Cause {
    /// How the ways overlap.
    pub overlap: Overlap,
    /// The ways, as written. For [`Overlap::FirstFollow`] the empty ones come last.
    pub ways: Vec<Way>,
    /// The tokens at issue.
    pub tokens: TokenSet,
    /// The pairs of arms, from every copy of the construct. There is at least one.
    pub conflicts: Vec<Conflict>,
}

/// One way in which the parser could go on.
#[derive(Clone, Debug)]
pub struct Reading {
    /// Which way.
    pub way: Way,
    /// Where that is written.
    pub at: Location,
    /// A shortest input that is read this way.
    pub example: Option<Example>,
    /// How the token at issue comes to stand there.
    pub route: Option<Route>,
}

/// An arm in the user's terms. All copies of an arm are the same way.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Way {
    /// An alternative, or several that share a prefix.
    Written(Vec<Written>),
    /// Into an optional, or on with a list.
    Enter(Place),
    /// Past an optional, or out of a list or a left-recursive loop.
    Leave(Place),
    /// Of two operators in a row, the first applies first.
    GroupLeft(Written, Written),
    /// Of two operators in a row, the second applies first.
    GroupRight(Written, Written),
}

/// A decision that no written alternative stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    /// The rule that holds it.
    pub rule: RuleId,
    /// The optional or the list; `None` for a left-recursive loop.
    pub site: Option<Site>,
    /// Which of its decisions it is.
    pub construct: Construct,
}

/// An input, with the place in it where the parser must decide.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Example {
    /// What the tokens are a whole match of.
    pub start: Start,
    /// The tokens.
    pub tokens: Vec<TokenId>,
    /// How many of them come before the decision.
    pub dot: usize,
    /// The tokens as text, with `•` at the decision.
    pub text: String,
}

/// What an example is a whole match of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    /// A rule. It is an entry point, unless none leads to the decision.
    Rule(RuleId),
    /// A peek in this rule.
    Peek(RuleId),
}

/// The rules that bring a token to a decision.
#[derive(Clone, Debug)]
pub struct Route {
    /// If the reading matches nothing: what then goes on with the token.
    pub sequel: Option<Sequel>,
    /// The rules that start with the token, outermost first.
    pub starts: Vec<RuleId>,
    /// The token.
    pub token: TokenId,
}

/// The alternative that goes on once a decision has matched nothing.
#[derive(Clone, Debug)]
pub struct Sequel {
    /// The rules that end at the decision, outermost first.
    pub ends: Vec<RuleId>,
    /// The rule that goes on.
    pub rule: RuleId,
    /// The alternative or the list that does.
    pub at: Location,
}

/// A change to a grammar.
#[derive(Clone, Debug)]
pub struct Fix {
    /// What kind of change it is.
    pub remedy: Remedy,
    /// The rules that get a mark.
    pub marks: Vec<(RuleId, Mark)>,
    /// The rules that get other alternatives.
    pub bodies: Vec<(RuleId, Vec<Alternative>)>,
}

/// A kind of change, with the new text where it is less than a rule.
#[derive(Clone, Debug)]
pub enum Remedy {
    /// Only marks on rules.
    Mark(Mark),
    /// Precedence marks on operators.
    Precedence,
    /// `#[backtrack]`, with the alternatives in another order.
    Reorder,
    /// A list with `%%`, in this alternative.
    Trailing(Alternative),
    /// Peeks that look at up to this many tokens, in these alternatives.
    Peek(usize, Vec<Alternative>),
    /// This item for a list or an optional of something that can be empty.
    Item(Item),
    /// A rule that matches the same, and needs no mark. It is the first of the bodies. The others
    /// are empty, and stand for the removal of rules that are written out in it.
    Rewrite,
}

impl Problem {
    /// The rule that it is in, or the first of them.
    pub fn rule(&self, checked: &Checked) -> RuleId {
        match *self {
            Self::Conflict(ref cause) => cause.ways[0].rule(),
            Self::Fault(Fault::TooBig(_)) => RuleId(0),
            Self::Fault(Fault::NeverFinishes(ref rules)) => rules[0],
            Self::Fault(Fault::LeftRecursion(cycle) | Fault::UnmarkedInfix(cycle)) => {
                checked.cycles.list[cycle].rules[0]
            }
            Self::Fault(Fault::Operator(rule, ..) | Fault::Preempted { loser: (rule, _), .. }) => {
                rule
            }
            Self::Fault(Fault::EmptyLoop(id) | Fault::AcceptsNothing(id)) => {
                Place::of(&checked.flow, id).rule
            }
        }
    }
}

impl Way {
    pub(crate) fn of(flow: &Flow, id: ChoiceId, index: usize) -> Self {
        let arms = &flow.choice(id).arms;
        match &arms[index].alternatives[..] {
            [] if index + 1 == arms.len() => Self::Leave(Place::of(flow, id)),
            [] => Self::Enter(Place::of(flow, id)),
            written => Self::Written(written.to_vec()),
        }
    }

    /// The rule that it is written in.
    pub fn rule(&self) -> RuleId {
        match self {
            Self::Written(written) => written[0].0,
            Self::Enter(place) | Self::Leave(place) => place.rule,
            Self::GroupLeft(first, _) | Self::GroupRight(first, _) => first.0,
        }
    }
}

impl Place {
    pub(crate) fn of(flow: &Flow, id: ChoiceId) -> Self {
        let choice = flow.choice(id);
        let rule = match choice.construct {
            Construct::Growth(rule) => rule,
            _ => choice.rules[0],
        };
        Self { rule, site: choice.site, construct: choice.construct }
    }

    /// The optional or the list.
    pub fn item(self, grammar: &Grammar) -> Option<&Item> {
        grammar.rule(self.rule).item(self.site?)
    }
}
