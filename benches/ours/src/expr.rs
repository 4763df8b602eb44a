//! An expression language with twelve precedence levels, keywords and Unicode names.

use trees::expr::{Infix::*, Prefix::*};

use super::{Binding, Expr};

ll1::grammar! {
    mod language;

    skip r"[ \t\r\n]+";
    token NAME = r"[\p{XID_Start}_]\p{XID_Continue}*";
    token NUMBER = r"[0-9]+(\.[0-9]+)?";

    pub rule program -> Vec<Binding<'input>> = ("let" NAME "=" expr ";")*;

    #[left_recursive]
    rule expr -> Expr<'input> =
        | #[left(1)] a:expr "or" b:expr { Or.of(a, b) }
        | #[left(2)] a:expr "and" b:expr { And.of(a, b) }
        | #[left(3)] a:expr "==" b:expr { Eq.of(a, b) }
        | #[left(3)] a:expr "!=" b:expr { Ne.of(a, b) }
        | #[left(4)] a:expr "<" b:expr { Lt.of(a, b) }
        | #[left(4)] a:expr "<=" b:expr { Le.of(a, b) }
        | #[left(4)] a:expr ">" b:expr { Gt.of(a, b) }
        | #[left(4)] a:expr ">=" b:expr { Ge.of(a, b) }
        | #[left(5)] a:expr "|" b:expr { BitOr.of(a, b) }
        | #[left(6)] a:expr "^" b:expr { BitXor.of(a, b) }
        | #[left(7)] a:expr "&" b:expr { BitAnd.of(a, b) }
        | #[left(8)] a:expr "<<" b:expr { Shl.of(a, b) }
        | #[left(8)] a:expr ">>" b:expr { Shr.of(a, b) }
        | #[left(9)] a:expr "+" b:expr { Add.of(a, b) }
        | #[left(9)] a:expr "-" b:expr { Sub.of(a, b) }
        | #[left(10)] a:expr "*" b:expr { Mul.of(a, b) }
        | #[left(10)] a:expr "/" b:expr { Div.of(a, b) }
        | #[left(10)] a:expr "%" b:expr { Rem.of(a, b) }
        | #[right(11)] a:expr "**" b:expr { Pow.of(a, b) }
        | #[prec(12)] "-" a:expr { Neg.of(a) }
        | #[prec(12)] "~" a:expr { BitNot.of(a) }
        | #[prec(12)] "not" a:expr { Not.of(a) }
        | name:NAME arguments:("(" expr* % "," ")")? { Expr::named(name, arguments) }
        | number:NUMBER { Expr::Number(number) }
        | "(" expr ")"
        | "if" a:expr "then" b:expr "else" c:expr "end" { Expr::choice(a, b, c) }
        | "true" { Expr::Bool(true) }
        | "false" { Expr::Bool(false) }
        | "nil" { Expr::Nil };
}

/// The bindings of a program.
pub fn program(text: &str) -> Option<Vec<Binding<'_>>> {
    language::program(text).ok()
}
