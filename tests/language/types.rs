//! The types of rules, and what is inferred from them.

use std::fmt::Debug;

type Measure = Box<dyn Fn(&str) -> usize>;

ll1::grammar! {
    mod g;
    token NUM = r"[0-9]+";

    pub rule group -> Box<dyn Debug> =
        "(" ("a" { Box::new('a') } | n:NUM { Box::new(n.parse::<u8>()?) }) ")";
    pub rule list -> Vec<Box<dyn Debug>> = ("a" { Box::new(1) } | "b" { Box::new("b") })* %% ",";
    pub rule nested -> (Option<Measure>, Vec<Vec<&'static [u8]>>) =
        ("#" { Box::new(|text| text.len() + 1) })? (("x" { b"x" } | "y" { b"yy" })+ ";")*;
    pub rule trimmer -> (fn(&str) -> &str, &str) = n:NUM { (str::trim, n) };

    pub rule words -> Vec<&str> = gather<word>(Vec::new());
    rule gather<X>(mut all: Vec<X>) -> Vec<X> = x:X { all.push(x) } gather<X>(all) | { all };
    rule word -> &str = NUM ";";

    pub rule applied -> u8 = apply(|n| n + 1);
    rule apply(step: impl Fn(u8) -> u8) -> u8 = "+" apply(step) | { step(0) };
}

#[test]
fn groups_optionals_and_lists_are_coerced_to_the_rules_type() {
    assert_eq!(format!("{:?}", [g::group("(a)"), g::group("(7)")]), "[Ok('a'), Ok(7)]");
    assert_eq!(format!("{:?}", g::list("a,b,")), r#"Ok([1, "b"])"#);
    let (measure, lines) = g::nested("#xy;").unwrap();
    assert_eq!((measure.unwrap()("ab"), lines), (3, vec![vec![&b"x"[..], b"yy"]]));
}

#[test]
fn an_elided_lifetime_is_the_inputs_except_in_a_functions_type() {
    let (trim, text) = g::trimmer("12").unwrap();
    assert_eq!((trim(&String::from(" a ")), text), ("a", "12"));
    assert_eq!(g::words("1;2;"), Ok(vec!["1", "2"]));
}

#[test]
fn a_parameter_may_be_an_impl_trait() {
    assert_eq!(g::applied("++"), Ok(1));
}
