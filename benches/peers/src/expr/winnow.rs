//! winnow with its Pratt parser, `dispatch!` at every choice, and an error of no size.

use trees::expr::{Infix::*, Prefix::*};
use winnow::ascii::digit1;
use winnow::combinator::Infix::{Left, Right};
use winnow::combinator::{alt, delimited, dispatch, empty, expression, fail, not, opt, peek};
use winnow::combinator::{preceded, repeat, separated, terminated, Infix, Prefix};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::{any, one_of, take_while};

use super::{Binding, Expr};
use crate::expr::{continues_name, is_keyword, starts_name};

type Result<T> = winnow::Result<T, EmptyError>;

/// The bindings of a program.
pub fn program(text: &str) -> Option<Vec<Binding<'_>>> {
    let name = word.verify(|word: &str| !is_keyword(word));
    let binding = (delimited(keyword("let"), name, ('=', space)), terminated(expr, (';', space)));
    preceded(space, repeat(0.., binding)).parse(text).ok()
}

fn expr<'a>(input: &mut &'a str) -> Result<Expr<'a>> {
    expression(atom).prefix(prefix).infix(infix).parse_next(input)
}

fn prefix<'a>(input: &mut &'a str) -> Result<Prefix<&'a str, Expr<'a>, EmptyError>> {
    let operator = dispatch! {any;
        '-' => empty.value(Prefix(24, |_, a| Ok(Neg.of(a)))),
        '~' => empty.value(Prefix(24, |_, a| Ok(BitNot.of(a)))),
        'n' => keyword("ot").value(Prefix(24, |_, a| Ok(Not.of(a)))),
        _ => fail,
    };
    terminated(operator, space).parse_next(input)
}

fn infix<'a>(input: &mut &'a str) -> Result<Infix<&'a str, Expr<'a>, EmptyError>> {
    macro_rules! left {
        ($rest:expr, $level:literal, $operator:ident) => {
            $rest.value(Left(2 * $level, |_, a, b| Ok($operator.of(a, b))))
        };
    }
    let operator = dispatch! {any;
        'o' => left!(keyword("r"), 1, Or),
        'a' => left!(keyword("nd"), 2, And),
        '=' => left!('=', 3, Eq),
        '!' => left!('=', 3, Ne),
        '<' => alt((left!('=', 4, Le), left!('<', 8, Shl), left!(empty, 4, Lt))),
        '>' => alt((left!('=', 4, Ge), left!('>', 8, Shr), left!(empty, 4, Gt))),
        '|' => left!(empty, 5, BitOr),
        '^' => left!(empty, 6, BitXor),
        '&' => left!(empty, 7, BitAnd),
        '+' => left!(empty, 9, Add),
        '-' => left!(empty, 9, Sub),
        '*' => alt(('*'.value(Right(22, |_, a, b| Ok(Pow.of(a, b)))), left!(empty, 10, Mul))),
        '/' => left!(empty, 10, Div),
        '%' => left!(empty, 10, Rem),
        _ => fail,
    };
    terminated(operator, space).parse_next(input)
}

fn atom<'a>(input: &mut &'a str) -> Result<Expr<'a>> {
    dispatch! {peek(any);
        '0'..='9' => terminated((digit1, opt(('.', digit1))).take(), space).map(Expr::Number),
        '(' => delimited(('(', space), expr, (')', space)),
        _ => worded,
    }
    .parse_next(input)
}

/// An atom that starts with a keyword or a name, which is read once.
fn worded<'a>(input: &mut &'a str) -> Result<Expr<'a>> {
    let before = |next| terminated(expr, keyword(next));
    match word(input)? {
        "nil" => Ok(Expr::Nil),
        "true" => Ok(Expr::Bool(true)),
        "false" => Ok(Expr::Bool(false)),
        "if" => (before("then"), before("else"), before("end"))
            .map(|(a, b, c)| Expr::choice(a, b, c))
            .parse_next(input),
        word if is_keyword(word) => Err(EmptyError),
        name => Ok(Expr::named(name, opt(arguments).parse_next(input)?)),
    }
}

fn arguments<'a>(input: &mut &'a str) -> Result<Vec<Expr<'a>>> {
    delimited(('(', space), separated(0.., expr, (',', space)), (')', space)).parse_next(input)
}

fn word<'a>(input: &mut &'a str) -> Result<&'a str> {
    let word = (one_of(starts_name), take_while(0.., continues_name)).take();
    terminated(word, space).parse_next(input)
}

fn keyword<'a>(text: &'static str) -> impl Parser<&'a str, (), EmptyError> {
    (text, not(one_of(continues_name)), space).void()
}

fn space(input: &mut &str) -> Result<()> {
    take_while(0.., |c| matches!(c, ' ' | '\t' | '\r' | '\n')).void().parse_next(input)
}
