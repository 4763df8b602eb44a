//! rust-peg with `precedence!`. Each token takes the space after it, so none is read twice.

use trees::expr::{Infix::*, Prefix::*};

use super::{Binding, Expr};
use crate::expr::{continues_name, is_keyword, starts_name};

peg::parser! {
    grammar expr() for str {
        pub rule program() -> Vec<Binding<'input>> = _ bindings:binding()* { bindings }

        rule binding() -> Binding<'input> =
            "let" end() name:name() "=" _ value:expr() ";" _ { (name, value) }

        rule expr() -> Expr<'input> = precedence! {
            a:(@) "or" end() b:@ { Or.of(a, b) }
            --
            a:(@) "and" end() b:@ { And.of(a, b) }
            --
            a:(@) "==" _ b:@ { Eq.of(a, b) }
            a:(@) "!=" _ b:@ { Ne.of(a, b) }
            --
            a:(@) "<=" _ b:@ { Le.of(a, b) }
            a:(@) ">=" _ b:@ { Ge.of(a, b) }
            a:(@) "<" _ b:@ { Lt.of(a, b) }
            a:(@) ">" _ b:@ { Gt.of(a, b) }
            --
            a:(@) "|" _ b:@ { BitOr.of(a, b) }
            --
            a:(@) "^" _ b:@ { BitXor.of(a, b) }
            --
            a:(@) "&" _ b:@ { BitAnd.of(a, b) }
            --
            a:(@) "<<" _ b:@ { Shl.of(a, b) }
            a:(@) ">>" _ b:@ { Shr.of(a, b) }
            --
            a:(@) "+" _ b:@ { Add.of(a, b) }
            a:(@) "-" _ b:@ { Sub.of(a, b) }
            --
            a:(@) "*" !"*" _ b:@ { Mul.of(a, b) }
            a:(@) "/" _ b:@ { Div.of(a, b) }
            a:(@) "%" _ b:@ { Rem.of(a, b) }
            --
            a:@ "**" _ b:(@) { Pow.of(a, b) }
            --
            "-" _ a:(@) { Neg.of(a) }
            "~" _ a:(@) { BitNot.of(a) }
            "not" end() a:(@) { Not.of(a) }
            --
            atom:atom() { atom }
        }

        rule atom() -> Expr<'input> =
            name:name() arguments:arguments()? { Expr::named(name, arguments) }
            / number:$(['0'..='9']+ ("." ['0'..='9']+)?) _ { Expr::Number(number) }
            / "(" _ inner:expr() ")" _ { inner }
            / "if" end() a:expr() "then" end() b:expr() "else" end() c:expr() "end" end() {
                Expr::choice(a, b, c)
            }
            / "true" end() { Expr::Bool(true) }
            / "false" end() { Expr::Bool(false) }
            / "nil" end() { Expr::Nil }

        rule arguments() -> Vec<Expr<'input>> = "(" _ all:expr() ** ("," _) ")" _ { all }

        rule name() -> &'input str = word:$([c if starts_name(c)] [c if continues_name(c)]*) _ {?
            if is_keyword(word) { Err("a name") } else { Ok(word) }
        }

        /// The end of a keyword.
        rule end() = ![c if continues_name(c)] _

        rule _ = [' ' | '\t' | '\r' | '\n']*
    }
}

/// The bindings of a program.
pub fn program(text: &str) -> Option<Vec<Binding<'_>>> {
    expr::program(text).ok()
}
