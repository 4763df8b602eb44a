//! `calc EXPRESSION`: a calculator, as in `calc 'r = 2; pi * r^2'`.
//!
//! It shows operator precedence, and variables kept in the grammar's state. The actions compute as
//! they go, so there is no tree.

mod support;

use std::collections::HashMap;
use std::f64::consts::{E, PI};
use std::process::ExitCode;

use support::{Operand, Program};

type Variables<'a> = HashMap<&'a str, f64>;

ll1::grammar! {
    mod calc<'v>(variables: &'v mut Variables<'input>);

    skip r"\s+";
    #[name = "a number"] token NUMBER = r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?";
    #[name = "a name"]   token NAME = r"[\p{XID_Start}_]\p{XID_Continue}*";

    /// Gives the value of the last statement.
    pub rule program -> f64 = values:statement+ %% ";" { values[values.len() - 1] };

    rule statement -> f64 =
        | &(NAME "=") name:NAME "=" value:expr { variables.insert(name, value); value }
        | expr;

    #[left_recursive] #[factor]
    rule expr -> f64 =
        | #[left(1)]  a:expr "+" b:expr { finite(a + b)? }
        | #[left(1)]  a:expr "-" b:expr { finite(a - b)? }
        | #[left(2)]  a:expr "*" b:expr { finite(a * b)? }
        | #[left(2)]  a:expr "/" b:expr { finite(a / divisor(b)?)? }
        | #[left(2)]  a:expr "%" b:expr { a % divisor(b)? }
        | #[prec(3)]  "-" a:expr        { -a }
        | #[right(4)] a:expr "^" b:expr { finite(a.powf(b))? }
        | "(" expr ")"
        | digits:NUMBER                 { finite(digits.parse()?)? }
        | name:NAME "(" arguments:expr* % "," ")" { finite(call(name, &arguments)?)? }
        | name:NAME { *variables.get(name).ok_or_else(|| format!("`{name:.40}` has no value"))? };
}

fn call(name: &str, arguments: &[f64]) -> Result<f64, String> {
    let of_one = |function: fn(f64) -> f64| match arguments {
        [x] => Ok(function(*x)),
        _ => Err(format!("`{name}` takes one argument, not {}", arguments.len())),
    };
    let of_many = |function: fn(f64, f64) -> f64| {
        let result = arguments.iter().copied().reduce(function);
        result.ok_or_else(|| format!("`{name}` takes at least one argument"))
    };
    match name {
        "abs" => of_one(f64::abs),
        "sqrt" => of_one(f64::sqrt),
        "exp" => of_one(f64::exp),
        "ln" => of_one(f64::ln),
        "sin" => of_one(f64::sin),
        "cos" => of_one(f64::cos),
        "tan" => of_one(f64::tan),
        "min" => of_many(f64::min),
        "max" => of_many(f64::max),
        _ => Err(format!(
            "`{name:.40}` is not a function; there are abs, sqrt, exp, ln, sin, cos, tan, min and max"
        )),
    }
}

fn divisor(value: f64) -> Result<f64, &'static str> {
    (value != 0.0).then_some(value).ok_or("division by zero")
}

fn finite(value: f64) -> Result<f64, &'static str> {
    value.is_finite().then_some(value).ok_or("this has no finite, real value")
}

fn main() -> ExitCode {
    let sample = "a = 3; b = 2^2; sqrt(a^2 + b^2) * -(1 - 3)";
    Program { name: "calc", flags: &[], operand: Operand::Expression, sample }.run(|input, out| {
        let mut variables = Variables::from([("pi", PI), ("e", E)]);
        let value = input.parse(|text| calc::program(text, &mut variables))?;
        Ok(writeln!(out, "{value}")?)
    })
}
