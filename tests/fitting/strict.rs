//! Every feature of a grammar, in a crate with no `std`, no prelude, a renamed `ll1`, and all
//! warnings as errors.
#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, rust_2018_idioms, unused_qualifications, unreachable_pub)]
#![deny(clippy::pedantic)]

extern crate alloc;

use ::core::{convert::Into, option::Option, result::Result::Err};
use alloc::vec::Vec;

fn raw_end(_opening: &str, rest: &str) -> Option<usize> {
    Option::Some(rest.find('`')? + 1)
}

::renamed::grammar! {
    #![crate = ::renamed]
    #![ignore_case]
    #![tree]
    /// A little of everything.
    pub mod script<'c>(calls: &'c mut usize, strict: bool);

    skip r"\s+";
    skip COMMENT = r"/\*(?s:.)*?\*/";
    fragment digits = r"[0-9]+";
    token NUM = r"(?&digits)(\.(?&digits))?";
    token NAME = r"[\p{XID_Start}_]\w*";
    token RAW = "`" with raw_end;
    #[contextual] token ">>";

    pub rule program -> Vec<i64> = statement* %% ";";

    #[greedy]
    #[backtrack]
    rule statement -> i64 =
        | &{ strict } "strict" { 0 }
        | "if" _:expr "then" a:statement b:("else" statement)? { a + b.unwrap_or(0) }
        | NAME "=" value:expr { *calls += 1; value }
        | expr
        | #[recover] { -1 };

    #[left_recursive]
    #[factor]
    #[name = "an expression"]
    pub rule expr -> i64 =
        | #[nonassoc(1)] a:expr "<" b:expr { (a - b).signum() }
        | #[left(2)] a:expr ">>" b:expr { a >> b }
        | #[prec(3)] "-" a:expr { -a }
        | &(name:NAME &{ name.len() > 9 }) NAME { 9 }
        | _:NAME all:list<expr> { all.first().map_or(0, |first| *first) }
        | NAME { 0 }
        | n:NUM { n.parse()? }
        | "#" mut n:NUM { n = n.get(1..).ok_or("short")?; n.parse()? }
        | "?" n:NUM { if n == "0" { return Err(Into::into("zero")); } 1 }
        | RAW dots(0) { 1 }
        | path { 2 }
        | #[recover] { -2 };

    rule list<X> -> Vec<X> = "(" X* % "," ")";
    rule dots(count: usize) = "." dots(count + 1) | () | #[recover] { count };
    #[no_skip]
    rule path = "/" NAME;
}

::renamed::grammar! {
    #![crate = ::renamed]
    #![tree]
    pub mod bytes;
    type Input = [u8];
    token ANY = r"[^\x00]+";
    pub rule fields -> Vec<&'input [u8]> = ANY+ % b"\0";
}

::renamed::grammar! {
    #![crate = ::renamed]
    #![tree]
    pub mod outside;
    type Token = Option<u8>;
    token "-" = Option::None;
    token BYTE -> u8 = Option::Some(byte) { byte };
    pub rule first -> u8 = &(BYTE "-") BYTE "-" | _:BYTE BYTE | #[recover] { 0 };
}

#[test]
fn the_parsers_work() {
    let mut calls = 0;
    let values = script::program("x = 8 >> 1; IF y then f(1) /* */; `;`..", &mut calls, false);
    ::core::assert_eq!((values.unwrap(), calls), ([4, 1, 1].to_vec(), 1));
    ::core::assert_eq!(bytes::fields(b"\xff\0a").unwrap(), [b"\xff", b"a"]);
    ::core::assert_eq!(outside::first([Option::Some(1), Option::Some(2)]).unwrap(), 2);
}

#[test]
fn the_parsers_recover() {
    let (values, errors) = script::recovering::program("1; 2 < ; 3", &mut 0, false);
    ::core::assert_eq!((values.unwrap(), errors.len()), ([1, 1, 3].to_vec(), 1));
    ::core::assert_eq!(script::tree::program("1; 2 < ; 3", &mut 0, false).errors(), errors);
    ::core::assert_eq!(bytes::tree::fields(b"a\0").errors().len(), 1);
    ::core::assert_eq!(outside::recovering::first([Option::Some(1)]).0, Option::Some(0));
}
