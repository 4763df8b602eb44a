//! The classic grammars of top-down parsing, each with the mark that it needs.

use crate::{at, failure};

#[test]
fn expression() {
    ll1::grammar! {
        mod g;
        skip " ";
        pub rule E = T E2;
        rule E2 = "+" T E2 | ();
        rule T = F T2;
        rule T2 = "*" F T2 | ();
        rule F = "(" E ")" | "id";
    }
    assert_eq!(g::E("id + id * id"), Ok(()));
    assert_eq!(failure(g::E("(id id")), at(4, r#"")" "*" "+""#));
}

#[test]
fn balanced() {
    ll1::grammar! { mod g; pub rule S = () | "a" S "b"; }
    assert_eq!((g::S(""), g::S("aabb")), (Ok(()), Ok(())));
    assert_eq!(failure(g::S("aab")), at(3, r#""b""#));
}

#[test]
fn a_million_additions() {
    ll1::grammar! { mod g; pub rule addition = "n" more; rule more = "+" "n" more | (); }
    assert_eq!(g::addition(&format!("n{}", "+n".repeat(1_000_000))), Ok(()));
}

#[test]
fn nullables() {
    ll1::grammar! {
        mod g;
        pub rule S = A B A | "c" C;
        #[greedy] rule A = () | "a";
        rule B = () | "b" D;
        rule C = A D | "b";
        rule D = "a" A | "c";
    }
    assert_eq!((g::S(""), g::S("abaaa"), g::S("caa")), (Ok(()), Ok(()), Ok(())));
    assert_eq!(failure(g::S("ca")), at(2, r#""a" "c""#));
}

#[test]
fn unfactored() {
    ll1::grammar! {
        mod g;
        #[factor] pub rule E = T | T "+" E;
        #[factor] rule T = F | F "*" T;
        rule F = "x" | "(" E ")";
    }
    assert_eq!(g::E(&format!("(x+x)*x{}", "+x".repeat(10_000))), Ok(()));
    assert_eq!(failure(g::E("x+")), at(2, r#""(" "x""#));
}

#[test]
fn cad() {
    ll1::grammar! { mod f; pub rule S = "c" A "d"; #[factor] rule A = "a" "b" | "a"; }
    ll1::grammar! { mod b; pub rule S = "c" A "d"; #[backtrack] rule A = "a" "b" | "a"; }
    for parse in [f::S, b::S] {
        assert_eq!((parse("cad"), parse("cabd")), (Ok(()), Ok(())));
        assert_eq!(failure(parse("caa")), at(2, r#""b" "d""#));
    }
}

#[test]
fn left_recursive() {
    ll1::grammar! {
        mod g;
        skip " ";
        #[left_recursive]
        pub rule expr -> i32 = a:expr "+" b:term { a + b } | a:expr "-" b:term { a - b } | term;
        #[left_recursive]
        rule term -> i32 = a:term "*" b:factor { a * b } | a:term "/" b:factor { a / b } | factor;
        rule factor -> i32 = "n" { 2 } | "id" { 5 };
    }
    assert_eq!((g::expr("id - n * id"), g::expr("n - n - n")), (Ok(-5), Ok(-2)));
}

#[test]
fn follows_itself() {
    ll1::grammar! { mod g; pub rule addition = more "n"; rule more = &("n" "+") "n" "+" more | (); }
    assert_eq!((g::addition("n"), g::addition("n+n+n")), (Ok(()), Ok(())));
    assert_eq!(failure(g::addition("nn")), at(1, r#""+" end of input"#));
}

#[test]
fn dangling_else() {
    ll1::grammar! {
        mod g;
        skip " ";
        pub rule statement -> String =
            "n" { "n".into() } | "if" "n" "then" a:statement b:otherwise { format!("if({a}{b})") };
        #[greedy]
        rule otherwise -> String = "else" s:statement { format!(" else {s}") } | { String::new() };
    }
    assert_eq!(g::statement("if n then if n then n else n").unwrap(), "if(if(n else n))");
}
