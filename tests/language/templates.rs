//! Rules with items as parameters.

use crate::{at, failure};

ll1::grammar! {
    mod g;
    skip " ";
    token NUM = r"[0-9]+";
    token NAME = r"[a-z]+";

    rule list<X> -> Vec<X> = "[" X* %% "," "]";
    rule between<Open, X, Close> -> X = Open X Close;
    rule both<A, B> -> (A, B) = A B;
    rule reversed<X> -> Vec<X> = all:list<X> { all.into_iter().rev().collect::<Vec<X>>() };
    rule depth<X>(so_far: u8) -> u8 = "(" depth<X>(so_far + 1) | _:X { so_far };
    #[left_recursive]
    rule count<X> -> usize = n:count<X> _:X { n + 1 } | _:X { 1 };
    rule number -> u8 = n:NUM { n.parse()? };

    pub rule numbers -> Vec<u8> = list<number>;
    pub rule table -> Vec<Vec<&str>> = list<list<NAME>>;
    pub rule entries -> Vec<(&str, Option<u8>)> = list<(NAME ":" number?)>;
    pub rule keys -> Vec<&str> = list<(NAME ":" _:number?)>;
    pub rule inside -> u8 = between<"(", number, ")">;
    pub rule signed -> (&str, u8) = both<"-", number>;
    pub rule backwards -> Vec<u8> = reversed<number>;
    pub rule deep -> u8 = depth<NAME>(0);
    pub rule counts -> (usize, usize) = count<NAME> count<NUM>;
}

#[test]
fn a_parameter_stands_for_an_item_and_its_type() {
    assert_eq!(g::numbers("[1, 2,]"), Ok(vec![1, 2]));
    assert_eq!(g::table("[[a], []]"), Ok(vec![vec!["a"], vec![]]));
    assert_eq!(g::entries("[a: 1, b:]"), Ok(vec![("a", Some(1)), ("b", None)]));
    assert_eq!(g::keys("[a: 1]"), Ok(vec!["a"]));
    assert_eq!(g::backwards("[1, 2]"), Ok(vec![2, 1]));
}

#[test]
fn a_literal_is_a_value_only_if_the_type_names_it() {
    assert_eq!(g::inside("(7)"), Ok(7));
    assert_eq!(g::signed("-7"), Ok(("-", 7)));
}

#[test]
fn templates_take_arguments_and_marks() {
    assert_eq!(g::deep("((a"), Ok(2));
    assert_eq!(g::counts("a b 1"), Ok((2, 1)));
}

#[test]
fn each_use_expects_its_own_tokens() {
    assert_eq!(failure(g::numbers("[a]")), at(1, r#""]" NUM"#));
}
