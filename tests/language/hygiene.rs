//! Generated code and the user's names stay out of each other's way.

const OUTER: u8 = 1;

#[allow(dead_code, non_camel_case_types)]
mod crowded {
    pub struct Token;
    pub struct Span;
    pub struct Parser;
    pub struct Result;
    pub struct Option;
    pub struct Vec;
    pub struct String;
    pub struct Ok;
    pub struct Err;
    pub struct Some;
    pub struct None;
    pub struct str;
    pub struct usize;

    pub mod prefix {
        #[derive(Debug, PartialEq)]
        pub struct Value(pub u8);
    }

    #[derive(Debug, PartialEq)]
    pub enum Name {
        Token,
        Span,
    }

    const INNER: u8 = 2;

    fn start(n: u8) -> u8 {
        n + 10
    }

    fn p() -> u8 {
        20
    }

    ll1::grammar! {
        pub mod g;
        use self::Name::*;
        use super::OUTER as RENAMED;
        skip " ";
        token Some = r"[a-z]+";

        pub rule start -> self::prefix::Value = value:"x"? span:Some* {
            let sum = super::OUTER + self::INNER + RENAMED + p();
            prefix::Value(start(sum) + u8::from(value.is_some()) + span.len() as u8 + span!().end as u8)
        };
        pub rule name -> (Name, prefix::Value) = "t" { (Token, prefix::Value(0)) } | "s" { (Span, prefix::Value(1)) };
    }

    ll1::grammar! {
        #![crate = crate::hygiene::renamed]
        pub mod second;
        pub rule start = "x";
    }
}

pub(crate) use ll1 as renamed;

ll1::grammar! { #![crate = renamed] mod bare; pub rule start -> &str = gen:"x" { gen }; }

mod inner {
    ll1::grammar! { #![crate = super::renamed] pub mod relative; pub rule start = "x"; }
}

#[test]
fn the_crates_path_may_be_relative() {
    assert_eq!((bare::start("x"), inner::relative::start("x")), (Ok("x"), Ok(())));
}

#[test]
fn the_users_names_mean_what_they_do_beside_the_call() {
    assert_eq!(crowded::g::start("x a b"), Ok(crowded::prefix::Value(42)));
    assert_eq!(crowded::g::name("s").unwrap().0, crowded::Name::Span);
    assert_eq!(crowded::second::start("x"), Ok(()));
}

macro_rules! list_of {
    ($module:ident, $pattern:literal, $separator:literal, $ty:ty, $text:ident => $convert:expr) => {
        ll1::grammar! {
            mod $module;
            token ITEM = $pattern;
            pub rule list -> Vec<$ty> = ($text:ITEM { $convert })* % $separator;
        }
    };
}

list_of!(numbers, r"[0-9]+", ",", u8, digits => digits.parse()?);

#[test]
fn a_macro_can_write_a_grammar() {
    assert_eq!(numbers::list("1,2"), Ok(vec![1, 2]));
}

mod ast {
    #[derive(Debug, PartialEq)]
    pub struct Number(pub usize);

    pub fn number(text: &str) -> Number {
        Number(text.len())
    }
}

ll1::grammar! {
    mod importing;
    use self::ast::{number, Number};
    pub rule number -> Number = text:"123" { number(text) };
}

#[test]
fn an_import_may_be_named_like_an_entry_point() {
    assert_eq!(importing::number("123"), Ok(ast::Number(3)));
}

#[deny(unused_variables)]
#[test]
fn a_rule_of_a_cycle_keeps_its_lint_levels() {
    ll1::grammar! {
        mod cycle;
        #[left_recursive] pub rule sum = more | "1";
        #[left_recursive] #[allow(unused_variables)] rule more = left:sum "+";
    }
    assert_eq!(cycle::sum("1++"), Ok(()));
}

#[deny(warnings)]
#[test]
fn what_is_unused_on_purpose_gets_no_warning() {
    ll1::grammar! {
        mod spare;
        #[allow(unused_imports)] use std::fmt;
        #[allow(unused)] fragment digit = r"[0-9]";
        fragment _letter = r"[a-z]";
        pub rule start = "x";
    }
    assert_eq!(spare::start("x"), Ok(()));
}
