//! The Lua example against the reference manual of Lua 5.4.

#[path = "../../examples/lua/syntax/mod.rs"]
pub mod syntax;

use std::ops::Range;

use syntax::ast::StatKind;
use syntax::lua;

use crate::program::rejects;

/// The syntax tree, as S-expressions.
pub fn tree(source: impl AsRef<[u8]>) -> Result<String, ll1::ParseError<String>> {
    let statements: Vec<_> = lua::chunk(source.as_ref())?.iter().map(|s| s.to_string()).collect();
    Ok(statements.join(" "))
}

#[track_caller]
fn check_expressions(cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        assert_eq!(tree(format!("return {source}")), Ok(format!("(return [{expected}])")));
    }
}

#[test]
fn statements() {
    for (source, expected) in [
        ("; ::a:: goto a break", "(empty) (label a) (goto a) (break)"),
        ("a, (b).c, d()[1] = 1", "(assign [a (field (parens b) c) (index (call d []) 1)] [1])"),
        ("(a)'b'.c:d{}", "(method (field (call (parens a) [\"b\"]) c) d [(table [])])"),
        ("a[[b]]", "(call a [\"b\"])"),
        ("a = b\n(c)()", "(assign [a] [(call (call b [c]) [])])"),
        ("while a do do end end repeat until b", "(while a [(do [])]) (repeat [] b)"),
        (
            "if a then elseif b then else return; end",
            "(if [(when a []) (when b [])] [(return [])])",
        ),
        ("for a = 1, 2 do end for a, b in c do end", "(for a 1 2 - []) (for-in [a b] [c] [])"),
        ("function a.b:c(d, ...) end", "(define [a b] c (vararg-function [d] []))"),
        ("local function a() end", "(define-local a (function [] []))"),
        ("local const <const>, close <close>", "(local [(Const const) (Close close)] [])"),
    ] {
        assert_eq!(tree(source).as_deref(), Ok(expected));
    }
}

#[test]
fn precedence_and_tables() {
    check_expressions(&[
        ("a or b and c < d | e ~ f", "(Or a (And b (Lt c (BitOr d (BitXor e f)))))"),
        (
            "a ~ b & c << d .. e + f * g",
            "(BitXor a (BitAnd b (Shl c (Concat d (Add e (Mul f g))))))",
        ),
        ("a - b - c, a .. b .. c", "(Sub (Sub a b) c) (Concat a (Concat b c))"),
        ("-a ^ -b ^ c // d", "(FloorDiv (Neg (Pow a (Neg (Pow b c)))) d)"),
        ("not #a == ~b", "(Eq (Not (Len a)) (BitNot b))"),
        ("{a, a = 1; [a] = ..., a == 1,}", "(table [a (named a 1) (keyed a ...) (Eq a 1)])"),
    ]);
}

#[test]
fn numerals() {
    check_expressions(&[
        ("007, 3., .5, 1E+2, 0xfF, 0x1e+1", "7 3.0 0.5 100.0 255 (Add 30 1)"),
        ("9223372036854775808, 0x1ffffffffffffffff", "9.223372036854776e18 -1"),
        ("0x.8, 0xA.8p1, 0X1P-1074, 0x0p99999999999999999999, 1e999", "0.5 21.0 5e-324 0.0 inf"),
        (
            "0xf083f0393.322d779f459cp-1058, 0x1p-1075, 0x3p-1075",
            "2.090486305098439e-308 0.0 1e-323",
        ),
        ("0x1.00000000000008, 0x1.000000000000080000001", "1.0 1.0000000000000002"),
    ]);
}

#[test]
fn strings_and_comments() {
    check_expressions(&[
        (r#"'\a\b\f\n\r\t\v\\\"\''"#, r#""\x07\x08\x0c\n\r\t\x0b\\\"\'""#),
        (r"'\0\65\0651\255\x41'", r#""\x00AA1\xffA""#),
        (
            r"'\u{0}\u{e9}\u{800}\u{007FFFFFFF}'",
            r#""\x00\xc3\xa9\xe0\xa0\x80\xfd\xbf\xbf\xbf\xbf\xbf""#,
        ),
        ("'a\\z \r\n\x0B b\\\r\nc\\\n\rd'", r#""ab\nc\nd""#),
        ("[==[\r\n]]\\n]=]\r\r\n]===]]==]", r#""]]\\n]=]\n\n]===]""#),
        ("--[=[ ]] \n ]=] 1 --[= 2\r, 3 --", "1 3"),
    ]);
    assert_eq!(tree(b"a'\xE9' --\xFF").as_deref(), Ok(r#"(call a ["\xe9"])"#));
}

#[test]
fn spans_index_the_file_as_given() {
    let source = "\u{FEFF}#!lua\n  x = -a.b[c]:d(e) + 1 -- f\n";
    let text = |span: ll1::Span| &source[Range::from(span)];
    let chunk = lua::chunk(source.as_bytes()).unwrap();
    assert_eq!(text(chunk[0].span), "x = -a.b[c]:d(e) + 1");
    let StatKind::Assign(targets, values) = &chunk[0].kind else { panic!("{chunk:?}") };
    assert_eq!((text(targets[0].span), text(values[0].span)), ("x", "-a.b[c]:d(e) + 1"));
}

#[test]
fn what_lua_rejects() {
    let statements = ["a", "a.b", "(a)", "a:b", "f() = 1", "(a) = 1", "a, f() = 1", "a, (b) = 1"];
    let others = ["return return", "local a <b>", "function f(a,) end", "function f(..., a) end"];
    for source in statements.into_iter().chain(others).chain([" #a", "\n#a", "\u{FEFF}\u{FEFF}"]) {
        assert!(tree(source).is_err(), "{source}");
    }
    let numerals = ["1y = 2", "1..2", "0x", "1e+", "0x1p", "1.2.3"];
    let escapes = [r"'\256'", r"'\q'", r"'\x4'", r"'\u{}'", r"'\u{80000000}'"];
    for value in numerals.into_iter().chain(escapes).chain(["'\n'", "[=[]]", "1 --[[", "{,}", "é"])
    {
        assert!(tree(format!("x = {value}")).is_err(), "{value}");
    }
}

#[test]
fn errors_name_the_cause() {
    rejects("lua", "x = = 1", &["expected an expression", ":1:5"]);
    rejects("lua", "f() = 1", &[":1:5"]);
    rejects("lua", "x = 3y", &["found \"3y\"", ":1:5"]);
    rejects("lua", "x = 'a\ny = 1", &["a string", ":1:"]);
    rejects("lua", "x = [==[ a ]]", &["a long string", ":1:5"]);
}
