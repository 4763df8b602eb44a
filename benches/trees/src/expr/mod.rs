//! The values of the expression language, which is a list of `let NAME = EXPRESSION;`.
//!
//! `tree` and `folded` spell their constructors alike, so one parser's source builds either.

pub mod folded;
pub mod tree;

/// `-`, `~` and `not`: the twelfth and tightest level.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Prefix {
    Neg,
    BitNot,
    Not,
}

/// Eleven levels, one a line, loosest first. Only `Pow` associates to the right.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
#[rustfmt::skip]
pub enum Infix {
    Or,
    And,
    Eq, Ne,
    Lt, Le, Gt, Ge,
    BitOr,
    BitXor,
    BitAnd,
    Shl, Shr,
    Add, Sub,
    Mul, Div, Rem,
    Pow,
}

/// What operators apply to.
pub trait Operand {
    /// `operator operand`
    fn prefix(operator: Prefix, operand: Self) -> Self;
    /// `left operator right`
    fn infix(operator: Infix, left: Self, right: Self) -> Self;
}

impl Prefix {
    /// This operator applied to an operand.
    #[inline]
    pub fn of<E: Operand>(self, operand: E) -> E {
        E::prefix(self, operand)
    }
}

impl Infix {
    /// This operator applied to two operands.
    #[inline]
    pub fn of<E: Operand>(self, left: E, right: E) -> E {
        E::infix(self, left, right)
    }
}
