//! What an arm does, and the values that it passes along.

use super::{ChoiceId, Symbol};
use crate::model::{Binding, Location, RuleId, TokenId};
use proc_macro2::{Group, Ident};

/// A variable that the user didn't name. It is unique in its function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Var {
    /// What it holds, in a word.
    pub role: &'static str,
    /// Its number among the variables with that role.
    pub number: usize,
}

/// Where the value of a step goes.
#[derive(Clone, Debug)]
pub enum Target {
    /// Nowhere.
    Dropped,
    /// To a variable.
    Var(Var),
    /// To the user's name.
    Named(Binding),
}

/// The user's Rust code: a block, or the parentheses around arguments.
#[derive(Clone, Debug)]
pub struct Code {
    /// The code.
    pub group: Group,
    /// Holds where its alternative started. `None` if that is here, or isn't needed.
    pub start: Option<Var>,
}

/// One thing that an arm does.
#[derive(Clone, Debug)]
pub enum Step {
    /// Takes a token.
    Token(TokenId, Target),
    /// Calls a rule.
    Call {
        /// The rule.
        rule: RuleId,
        /// Its arguments.
        arguments: Option<Code>,
        /// For the last operand of a marked operator, the lowest precedence that it may hold.
        lowest: Option<u64>,
        /// Where its value goes.
        target: Target,
    },
    /// Makes a choice that stands here.
    Choose(ChoiceId, Target),
    /// Stands for a call that is reported. See [`Symbol::Broken`].
    Broken,
    /// Works out a value.
    Let(Value, Target),
    /// Gives the user's name to a token that was taken before it was known which name it has.
    NameToken(Var, Binding),
    /// Notes where the alternative starts.
    Start {
        /// Holds the position.
        var: Var,
        /// Whether a condition needs it, so that it is needed where no action runs.
        for_condition: bool,
    },
    /// Adds a value to a list.
    Push(Var, Value),
    /// Bars a `#[nonassoc]` level until the next token is taken.
    Bar(usize),
}

impl Step {
    /// What this step matches, if anything.
    pub fn symbol(&self) -> Option<Symbol> {
        match *self {
            Self::Token(token, _) => Some(Symbol::Token(token)),
            Self::Call { rule, lowest: Some(_), .. } => Some(Symbol::Operand(ChoiceId::body(rule))),
            Self::Call { rule, .. } => Some(Symbol::Choice(ChoiceId::body(rule))),
            Self::Choose(choice, _) => Some(Symbol::Choice(choice)),
            Self::Broken => Some(Symbol::Broken),
            Self::Let(..)
            | Self::NameToken(..)
            | Self::Start { .. }
            | Self::Push(..)
            | Self::Bar(_) => None,
        }
    }

    /// The user's name that it binds.
    pub(crate) fn name(&self) -> Option<&Ident> {
        match self {
            Self::Token(_, Target::Named(binding))
            | Self::Call { target: Target::Named(binding), .. }
            | Self::Choose(_, Target::Named(binding))
            | Self::Let(_, Target::Named(binding))
            | Self::NameToken(_, binding) => Some(&binding.name),
            _ => None,
        }
    }

    pub(super) fn code(&self) -> Option<&Code> {
        match self {
            Self::Call { arguments, .. } => arguments.as_ref(),
            Self::Let(value, _) | Self::Push(_, value) => value.code(),
            _ => None,
        }
    }
}

/// A value that needs no more input.
#[derive(Clone, Debug)]
pub enum Value {
    /// No value is wanted.
    Nothing,
    /// One variable as it is; none or several as a tuple. A type error is shown at the location.
    Parts(Vec<Var>, Location),
    /// What a block gives.
    Action(Code),
    /// `Some(value)`.
    Present(Box<Value>),
    /// `None`.
    Absent,
    /// An empty list.
    NewList,
}

impl Value {
    pub(super) fn code(&self) -> Option<&Code> {
        match self {
            Self::Action(code) => Some(code),
            Self::Present(value) => value.code(),
            _ => None,
        }
    }
}
