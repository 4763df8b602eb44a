//! An expression folded to one number as it is parsed, as a calculator would. The number depends on
//! every operator and on the grouping.

use std::marker::PhantomData;

use super::{Infix, Operand, Prefix};

/// `let name = value;`
pub type Binding<'a> = (&'a str, Expr<'a>);

/// The checksum of an expression.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Expr<'a>(u64, PhantomData<&'a str>);

#[allow(non_snake_case, non_upper_case_globals, missing_docs)]
impl Expr<'_> {
    pub const Nil: Self = Self::of(0);

    #[inline]
    pub fn Bool(truth: bool) -> Self {
        Self::of(1 + u64::from(truth))
    }

    #[inline]
    pub fn Number(digits: &str) -> Self {
        Self::of(digits.len() as u64 + 3)
    }

    #[inline]
    pub fn Name(name: &str) -> Self {
        Self::Nil.then(Self::Number(name))
    }

    #[inline]
    pub fn named(name: &str, arguments: Option<Vec<Self>>) -> Self {
        let name = Self::Name(name);
        arguments.map_or(name, |all| all.into_iter().fold(name.then(name), Self::then))
    }

    #[inline]
    pub fn choice(condition: Self, yes: Self, no: Self) -> Self {
        condition.then(yes).then(no)
    }

    #[inline]
    const fn of(sum: u64) -> Self {
        Self(sum, PhantomData)
    }

    #[inline]
    fn then(self, next: Self) -> Self {
        Self::of((self.0.rotate_left(5) ^ next.0).wrapping_mul(0x9E37_79B9_7F4A_7C15))
    }
}

impl Operand for Expr<'_> {
    #[inline]
    fn prefix(operator: Prefix, operand: Self) -> Self {
        Self::of(operator as u64 + 1).then(operand)
    }

    #[inline]
    fn infix(operator: Infix, left: Self, right: Self) -> Self {
        Self::of(operator as u64 + 1).then(left).then(right)
    }
}
