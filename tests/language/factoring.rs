//! `#[factor]`.

use crate::{at, failure};

ll1::grammar! {
    mod g;
    skip " ";
    token NAME = r"[a-z]+";

    #[factor]
    pub rule statement -> String =
        | target:NAME "=" value:NAME { format!("set {target} {value}") }
        | callee:NAME "(" ")" { format!("call {callee} `{}`", text!()) }
        | NAME "(" argument:NAME ")" { format!("pass {argument}") }
        | NAME { text!().to_owned() };

    #[factor]
    pub rule implicit -> (&str, &str) = NAME ":" NAME "!" | NAME ":" _:NAME NAME;

    #[factor]
    pub rule lists -> usize = a:NAME+ % "," ";" { a.len() } | b:NAME+ % "," "!" { 10 * b.len() };

    #[factor]
    pub rule arguments -> usize = n:NAME size(n) "!" | n:NAME s:size(n) "?" { 10 * s };
    rule size(name: &'input str) -> usize = "." { name.len() };

    #[factor]
    pub rule grouped -> u8 = "[" (NAME "!" { 1 } | NAME { 2 }) "]";
}

#[test]
fn bindings_and_spans_stay_as_written() {
    assert_eq!(g::statement("a = b").unwrap(), "set a b");
    assert_eq!(g::statement(" f ( ) ").unwrap(), "call f `f ( )`");
    assert_eq!(g::statement("f(x)").unwrap(), "pass x");
    assert_eq!(g::statement("f ").unwrap(), "f");
    assert_eq!(g::implicit("a: b !"), Ok(("a", "b")));
    assert_eq!(g::implicit("a: b c"), Ok(("a", "c")));
}

#[test]
fn any_item_can_be_shared() {
    assert_eq!((g::lists("a,b;"), g::lists("a,b!")), (Ok(2), Ok(20)));
    assert_eq!((g::arguments("abc.!"), g::arguments("abc.?")), (Ok(3), Ok(30)));
    assert_eq!((g::grouped("[a!]"), g::grouped("[a]")), (Ok(1), Ok(2)));
}

#[test]
fn errors_expect_every_alternative() {
    assert_eq!(failure(g::statement("a b")), at(2, r#""(" "=" end of input"#));
}

#[test]
fn a_shared_group_may_bind_a_name_that_only_one_alternative_has_bound() {
    ll1::grammar! {
        mod shadowing;
        #[factor]
        pub rule start -> String =
            | sign:"a" inner:(sign:"b" { sign }) "." { format!("{sign}{inner}") }
            | "a" inner:(sign:"b" { sign }) "!" { inner.to_owned() };
    }
    assert_eq!([shadowing::start("ab."), shadowing::start("ab!")].map(Result::unwrap), ["ab", "b"]);
}
