//! The tree of the expression language: a list of `let NAME = EXPRESSION;`.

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

impl Prefix {
    /// This operator applied to an operand.
    #[inline]
    pub fn of(self, operand: Expr<'_>) -> Expr<'_> {
        Expr::Prefix(self, Box::new(operand))
    }
}

impl Infix {
    /// This operator applied to two operands.
    #[inline]
    pub fn of<'a>(self, left: Expr<'a>, right: Expr<'a>) -> Expr<'a> {
        Expr::Infix(self, Box::new([left, right]))
    }
}
