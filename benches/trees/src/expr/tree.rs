//! An expression as a tree of boxes.

use super::{Infix, Operand, Prefix};

/// `let name = value;`
pub type Binding<'a> = (&'a str, Expr<'a>);

/// An expression. Parentheses leave no node.
#[derive(Clone, Debug, PartialEq)]
pub enum Expr<'a> {
    /// `nil`
    Nil,
    /// `true` or `false`
    Bool(bool),
    /// Digits with an optional fraction, as written.
    Number(&'a str),
    /// A Unicode identifier that is no keyword.
    Name(&'a str),
    /// `name(a, b)`
    Call(Box<(&'a str, Vec<Expr<'a>>)>),
    /// `if a then b else c end`
    If(Box<[Expr<'a>; 3]>),
    /// An operator before its operand.
    Prefix(Prefix, Box<Expr<'a>>),
    /// An operator between its operands.
    Infix(Infix, Box<[Expr<'a>; 2]>),
}

impl<'a> Expr<'a> {
    /// A bare name, or a call if arguments follow it.
    #[inline]
    pub fn named(name: &'a str, arguments: Option<Vec<Self>>) -> Self {
        match arguments {
            Some(arguments) => Expr::Call(Box::new((name, arguments))),
            None => Expr::Name(name),
        }
    }

    /// `if condition then yes else no end`
    #[inline]
    pub fn choice(condition: Self, yes: Self, no: Self) -> Self {
        Expr::If(Box::new([condition, yes, no]))
    }
}

impl Operand for Expr<'_> {
    #[inline]
    fn prefix(operator: Prefix, operand: Self) -> Self {
        Expr::Prefix(operator, Box::new(operand))
    }

    #[inline]
    fn infix(operator: Infix, left: Self, right: Self) -> Self {
        Expr::Infix(operator, Box::new([left, right]))
    }
}
