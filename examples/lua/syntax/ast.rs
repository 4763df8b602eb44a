//! The syntax tree of Lua. It borrows from the source, and its spans index the file as given.

use std::borrow::Cow;
use std::mem;

use ll1::Span;

pub type Block<'a> = Vec<Stat<'a>>;

#[derive(Debug)]
pub struct Name<'a> {
    pub span: Span,
    pub text: &'a [u8],
}

#[derive(Debug)]
pub struct Stat<'a> {
    #[allow(dead_code, reason = "for the tools that are built on this tree")]
    pub span: Span,
    pub kind: StatKind<'a>,
}

#[derive(Debug)]
pub enum StatKind<'a> {
    Empty,
    Assign(Vec<Expr<'a>>, Vec<Expr<'a>>),
    Call(Expr<'a>),
    Label(Name<'a>),
    Break,
    Goto(Name<'a>),
    Do(Block<'a>),
    While(Expr<'a>, Block<'a>),
    Repeat(Block<'a>, Expr<'a>),
    /// The `if` and each `elseif`, then the `else`.
    If(Vec<(Expr<'a>, Block<'a>)>, Option<Block<'a>>),
    For(Box<For<'a>>),
    ForIn {
        names: Vec<Name<'a>>,
        values: Vec<Expr<'a>>,
        body: Block<'a>,
    },
    Function {
        path: Vec<Name<'a>>,
        method: Option<Name<'a>>,
        function: Box<Function<'a>>,
    },
    LocalFunction(Name<'a>, Box<Function<'a>>),
    Local(Vec<(Name<'a>, Option<Attribute>)>, Vec<Expr<'a>>),
    Return(Vec<Expr<'a>>),
}

#[derive(Debug)]
pub struct For<'a> {
    pub name: Name<'a>,
    pub start: Expr<'a>,
    pub limit: Expr<'a>,
    pub step: Option<Expr<'a>>,
    pub body: Block<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum Attribute {
    Const,
    Close,
}

pub struct Expr<'a> {
    pub span: Span,
    pub kind: ExprKind<'a>,
}

#[derive(Debug)]
pub enum ExprKind<'a> {
    Nil,
    Bool(bool),
    Integer(i64),
    Float(f64),
    /// With escapes decoded, and each line break as `\n`.
    String(Cow<'a, [u8]>),
    Vararg,
    Name(&'a [u8]),
    Function(Box<Function<'a>>),
    Table(Vec<Field<'a>>),
    /// Parentheses mean something: they cut many values down to one.
    Parens(Box<Expr<'a>>),
    Unary(UnaryOp, Box<Expr<'a>>),
    Binary(BinaryOp, Box<(Expr<'a>, Expr<'a>)>),
    /// `table.key`
    Field(Box<(Expr<'a>, Name<'a>)>),
    /// `table[key]`
    Index(Box<(Expr<'a>, Expr<'a>)>),
    Call(Box<Call<'a>>),
}

#[derive(Debug)]
pub struct Call<'a> {
    pub callee: Expr<'a>,
    pub method: Option<Name<'a>>,
    pub arguments: Vec<Expr<'a>>,
}

#[derive(Debug)]
pub struct Function<'a> {
    pub parameters: Vec<Name<'a>>,
    pub is_vararg: bool,
    pub body: Block<'a>,
}

#[derive(Debug)]
pub enum Field<'a> {
    Keyed(Expr<'a>, Expr<'a>),
    Named(Name<'a>, Expr<'a>),
    Positional(Expr<'a>),
}

#[derive(Clone, Copy, Debug)]
pub enum UnaryOp {
    Neg,
    Not,
    Len,
    BitNot,
}

#[derive(Clone, Copy, Debug)]
#[rustfmt::skip]
pub enum BinaryOp {
    Or, And,
    Lt, Le, Gt, Ge, Eq, Ne,
    BitOr, BitXor, BitAnd, Shl, Shr,
    Concat,
    Add, Sub, Mul, Div, FloorDiv, Rem, Pow,
}

impl<'a> ExprKind<'a> {
    pub fn at(self, span: Span) -> Expr<'a> {
        Expr { span, kind: self }
    }
}

/// Each of these makes `self` the left child of a longer expression.
impl<'a> Expr<'a> {
    pub fn binary(self, operator: BinaryOp, right: Self) -> Self {
        Expr {
            span: self.up_to(right.span),
            kind: ExprKind::Binary(operator, (self, right).into()),
        }
    }

    pub fn field(self, key: Name<'a>) -> Self {
        Expr { span: self.up_to(key.span), kind: ExprKind::Field((self, key).into()) }
    }

    pub fn index(self, key: Self, brackets: Span) -> Self {
        Expr { span: self.up_to(brackets), kind: ExprKind::Index((self, key).into()) }
    }

    pub fn call(self, method: Option<Name<'a>>, arguments: Vec<Self>, suffix: Span) -> Self {
        let span = self.up_to(suffix);
        ExprKind::Call(Box::new(Call { callee: self, method, arguments })).at(span)
    }

    fn up_to(&self, last: Span) -> Span {
        Span { start: self.span.start, end: last.end }
    }

    fn take_left_child(&mut self) -> Option<Self> {
        let child = match &mut self.kind {
            ExprKind::Binary(_, pair) | ExprKind::Index(pair) => &mut pair.0,
            ExprKind::Field(pair) => &mut pair.0,
            ExprKind::Call(call) => &mut call.callee,
            _ => return None,
        };
        Some(mem::replace(child, ExprKind::Nil.at(self.span)))
    }
}

/// The parser reads `1 + 1 + ...` and `a.b().c...` in a loop, so no limit on depth applies, and the
/// compiler's recursive drop would overflow the stack on the result. Such a chain grows only through
/// left children, so those are unhooked one by one. All other nesting is within the parser's limit.
impl Drop for Expr<'_> {
    fn drop(&mut self) {
        let mut chain = self.take_left_child();
        while let Some(mut link) = chain {
            chain = link.take_left_child();
        }
    }
}
