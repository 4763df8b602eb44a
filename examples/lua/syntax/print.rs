//! Prints the syntax tree as S-expressions: `x = 1 + 2` is `(assign [x] [(Add 1 2)])`.
//!
//! A chain of operators is as deep as it is long, so the printer keeps its own stack of the parts
//! that are still to come, and never recurses.

use std::borrow::Cow;
use std::fmt::{self, Debug, Display, Formatter};
use std::iter;

use super::ast::{Attribute, Block, Expr, ExprKind, Field, Function, Name, Stat, StatKind};

impl Display for Stat<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        print(self, f)
    }
}

/// Written out because the derived one would recurse.
impl Debug for Expr<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        print(self, f)
    }
}

enum Part<'a> {
    Text(Cow<'static, str>),
    Node(&'a dyn Node),
    /// Parts with spaces between them, inside a pair of brackets.
    Group([&'static str; 2], Vec<Part<'a>>),
}

trait Node {
    /// How this node prints, with its children left as nodes.
    fn expand(&self) -> Part<'_>;
}

fn print(root: &dyn Node, f: &mut Formatter) -> fmt::Result {
    let mut pending = vec![Part::Node(root)];
    while let Some(part) = pending.pop() {
        match part {
            Part::Text(text) => f.write_str(&text)?,
            Part::Node(node) => pending.push(node.expand()),
            Part::Group([open, close], parts) => {
                f.write_str(open)?;
                pending.push(text(close));
                pending.extend(parts.into_iter().rev().flat_map(|part| [text(" "), part]).skip(1));
            }
        }
    }
    Ok(())
}

fn text(text: impl Into<Cow<'static, str>>) -> Part<'static> {
    Part::Text(text.into())
}

/// `(head child child ...)`
fn form<'a>(head: impl Into<Cow<'static, str>>, children: &[&'a dyn Node]) -> Part<'a> {
    let children = children.iter().map(|&child| Part::Node(child));
    Part::Group(["(", ")"], iter::once(text(head)).chain(children).collect())
}

impl Node for Stat<'_> {
    fn expand(&self) -> Part<'_> {
        match &self.kind {
            StatKind::Empty => form("empty", &[]),
            StatKind::Assign(targets, values) => form("assign", &[targets, values]),
            StatKind::Call(call) => Part::Node(call),
            StatKind::Label(label) => form("label", &[label]),
            StatKind::Break => form("break", &[]),
            StatKind::Goto(label) => form("goto", &[label]),
            StatKind::Do(body) => form("do", &[body]),
            StatKind::While(test, body) => form("while", &[test, body]),
            StatKind::Repeat(body, test) => form("repeat", &[body, test]),
            StatKind::If(arms, otherwise) => form("if", &[arms, otherwise]),
            StatKind::For(f) => form("for", &[&f.name, &f.start, &f.limit, &f.step, &f.body]),
            StatKind::ForIn { names, values, body } => form("for-in", &[names, values, body]),
            StatKind::Function { path, method, function } => {
                form("define", &[path, method, &**function])
            }
            StatKind::LocalFunction(name, function) => form("define-local", &[name, &**function]),
            StatKind::Local(names, values) => form("local", &[names, values]),
            StatKind::Return(values) => form("return", &[values]),
        }
    }
}

impl Node for Expr<'_> {
    fn expand(&self) -> Part<'_> {
        match &self.kind {
            ExprKind::Nil => text("nil"),
            ExprKind::Bool(value) => text(value.to_string()),
            ExprKind::Integer(value) => text(value.to_string()),
            ExprKind::Float(value) => text(format!("{value:?}")),
            ExprKind::String(bytes) => text(format!("\"{}\"", bytes.escape_ascii())),
            ExprKind::Vararg => text("..."),
            ExprKind::Name(name) => text(name.escape_ascii().to_string()),
            ExprKind::Function(function) => function.expand(),
            ExprKind::Table(fields) => form("table", &[fields]),
            ExprKind::Parens(inner) => form("parens", &[&**inner]),
            ExprKind::Unary(operator, operand) => form(format!("{operator:?}"), &[&**operand]),
            ExprKind::Binary(operator, pair) => form(format!("{operator:?}"), &[&pair.0, &pair.1]),
            ExprKind::Field(pair) => form("field", &[&pair.0, &pair.1]),
            ExprKind::Index(pair) => form("index", &[&pair.0, &pair.1]),
            ExprKind::Call(call) => match &call.method {
                Some(method) => form("method", &[&call.callee, method, &call.arguments]),
                None => form("call", &[&call.callee, &call.arguments]),
            },
        }
    }
}

impl Node for Function<'_> {
    fn expand(&self) -> Part<'_> {
        let head = if self.is_vararg { "vararg-function" } else { "function" };
        form(head, &[&self.parameters, &self.body])
    }
}

impl Node for Field<'_> {
    fn expand(&self) -> Part<'_> {
        match self {
            Field::Keyed(key, value) => form("keyed", &[key, value]),
            Field::Named(key, value) => form("named", &[key, value]),
            Field::Positional(value) => Part::Node(value),
        }
    }
}

impl Node for Name<'_> {
    fn expand(&self) -> Part<'_> {
        text(self.text.escape_ascii().to_string())
    }
}

/// A variable of a `local` statement.
impl Node for (Name<'_>, Option<Attribute>) {
    fn expand(&self) -> Part<'_> {
        match self {
            (name, Some(attribute)) => form(format!("{attribute:?}"), &[name]),
            (name, None) => Part::Node(name),
        }
    }
}

/// An arm of an `if` statement.
impl Node for (Expr<'_>, Block<'_>) {
    fn expand(&self) -> Part<'_> {
        form("when", &[&self.0, &self.1])
    }
}

impl<T: Node> Node for Vec<T> {
    fn expand(&self) -> Part<'_> {
        Part::Group(["[", "]"], self.iter().map(|item| Part::Node(item)).collect())
    }
}

impl<T: Node> Node for Option<T> {
    fn expand(&self) -> Part<'_> {
        self.as_ref().map_or(text("-"), |item| Part::Node(item))
    }
}
