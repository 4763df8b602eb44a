//! `#[left_recursive]`, direct and indirect.

use crate::{at, failure};

ll1::grammar! {
    mod g;
    skip " ";
    token NAME = r"[a-z]+";

    #[left_recursive]
    pub rule texts -> Vec<&str> = mut all:texts "-" NAME { all.push(text!()); all } | NAME { vec![text!()] };

    #[left_recursive]
    pub rule count -> usize = n:count "x" { n + 1 } | () { 0 };

    #[left_recursive]
    pub rule scaled(by: usize) -> usize = n:scaled(by) "x" { n + by } | "0" { 0 };

    #[left_recursive]
    pub rule prefix -> String = v:variable { v.0 } | call | "(" prefix ")";
    #[left_recursive]
    pub rule variable -> (String, usize) =
        | n:NAME { (n.to_owned(), 0) }
        | p:prefix "." n:NAME { (format!("({p}.{n})"), span!().end) };
    #[left_recursive]
    pub rule call -> String = p:prefix "(" ")" { format!("({p}())") };

    #[left_recursive]
    #[factor]
    pub rule both -> String =
        | a:both "[" "]" { format!("all({a})") }
        | b:both "[" n:NAME "]" { format!("at({b},{n})") }
        | NAME "!" { "loud".to_owned() }
        | n:NAME { n.to_owned() };
}

#[test]
fn actions_associate_to_the_left() {
    assert_eq!(g::texts(" a - b - c").unwrap(), ["a", "a - b", "a - b - c"]);
    assert_eq!(g::scaled("0 x x", 4), Ok(8));
}

#[test]
fn a_long_chain_uses_no_depth() {
    assert_eq!(g::count(&"x ".repeat(1_000_000)), Ok(1_000_000));
}

#[test]
fn each_rule_of_a_cycle_keeps_its_own_language_and_type() {
    assert_eq!(g::prefix("a.b().c").unwrap(), "(((a.b)()).c)");
    assert_eq!(g::variable("(a()).c").unwrap(), ("((a()).c)".to_owned(), 7));
    assert_eq!(g::call("a.b()()").unwrap(), "(((a.b)())())");
    assert_eq!(failure(g::call("a().b")), at(5, r#""(" ".""#));
    assert_eq!(failure(g::variable("a()")), at(3, r#""(" ".""#));
}

#[test]
fn it_combines_with_factoring() {
    assert_eq!(g::both("a[][i]").unwrap(), "at(all(a),i)");
    assert_eq!(g::both("a![]").unwrap(), "all(loud)");
}

ll1::grammar! {
    #![tree]
    mod nested;
    skip " ";
    token NAME = r"[a-z]+";

    #[left_recursive]
    pub rule path -> String = outer:(path "." { format!("<{}>", text!()) })? name:NAME {
        outer.unwrap_or_default() + name
    };

    #[left_recursive]
    pub rule count -> usize = before:count? "x" { before.unwrap_or(0) + 1 };

    #[left_recursive]
    pub rule call(name: char) -> String =
        | callee:(name:call(name) { name } | (field(name) | n:NAME { n.into() })) "(" ")" {
            format!("{name}[{callee}]")
        };
    #[left_recursive]
    rule field(name: char) -> String = of:call(name) "." n:NAME { format!("{of}.{n}") };
}

#[test]
fn the_left_operand_may_be_in_a_group_or_an_optional() {
    assert_eq!(nested::path(" a . b.c").unwrap(), "<a . b.>c");
    assert_eq!(failure(nested::path("a.")), at(2, "NAME"));
    assert_eq!(nested::count(&"x ".repeat(100_000)), Ok(100_000));
    assert_eq!(nested::call("f()().g()", '!').unwrap(), "![![![f]].g]");
    assert_eq!(failure(nested::call("f().g", '!')), at(5, r#""(""#));
}

#[test]
fn such_an_operand_is_a_node_of_the_tree() {
    let tree = nested::tree::path("a.b");
    let parts: Vec<_> = tree.root().children().map(|it| (it.name(), it.text())).collect();
    assert_eq!(parts, [("path", "a"), (r#"".""#, "."), ("NAME", "b")]);
}
