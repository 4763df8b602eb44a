//! Operators.

use crate::{at, failure};

ll1::grammar! {
    mod g;
    skip " ";
    token NAME = r"[a-z]";

    #[left_recursive]
    pub rule expr -> String =
        | #[right(1)] c:expr "?" a:expr ":" b:expr { format!("({c}?{a}:{b})") }
        | #[left(2)] a:expr "or" b:expr { format!("({a}|{b})") }
        | #[prec(3)] "not" a:expr { format!("(~{a})") }
        | #[nonassoc(4)] a:expr "==" b:expr { format!("({a}=={b})") }
        | #[nonassoc(5)] a:expr op:("<" | ">") b:expr { format!("({a}{op}{b})") }
        | #[left(6)] a:expr "-" b:expr { format!("({a}-{b})") }
        | #[prec(7)] a:expr "!" { format!("({a}!)") }
        | #[left(8)] a:expr "*" b:expr { format!("({a}*{b})") }
        | #[prec(9)] "-" a:expr { format!("(-{a})") }
        | #[right(10)] a:expr "^" b:expr { format!("({a}^{b})") }
        | #[prec(11)] a:expr "[" i:expr "]" { format!("{a}[{i}]") }
        | "(" expr ")"
        | n:NAME { n.to_owned() };

    #[left_recursive]
    pub rule applied -> String =
        | #[left(1)] a:applied "-" b:applied { format!("({a}-{b})") }
        | #[left(2)] f:applied x:applied { format!("({f} {x})") }
        | #[left(3)] a:applied (&("-" ">") "-" ">") b:applied { format!("({a}->{b})") }
        | n:NAME { n.to_owned() };

    #[left_recursive]
    pub rule sum -> i64 = #[left(1)] a:sum "-" b:sum { a - b } | "1" { 1 };

    #[left_recursive]
    pub rule term -> String = binary | n:NAME { n.to_owned() };
    #[left_recursive]
    rule binary -> String =
        | #[left(1)] a:term "-" b:term { format!("({a}-{b})") }
        | #[left(2)] a:term "*" b:term { format!("({a}*{b})") };
}

#[test]
fn operators_group_by_level_and_associativity() {
    let cases = [
        ("a-b-c", "((a-b)-c)"),
        ("a-b*c-d", "((a-(b*c))-d)"),
        ("a^b^c", "(a^(b^c))"),
        ("-a^b", "(-(a^b))"),
        ("a^-b*c", "((a^(-b))*c)"),
        ("a*not b-c", "(a*(~(b-c)))"),
        ("a*b!*c", "(((a*b)!)*c)"),
        ("a-b!", "(a-(b!))"),
        ("a?b?c:d:e?f:g", "(a?(b?c:d):(e?f:g))"),
        ("-a[b or c][d]", "(-a[(b|c)][d])"),
        ("a<b or c<d", "((a<b)|(c<d))"),
        ("(a<b)<c", "((a<b)<c)"),
        ("a<b==c>d", "((a<b)==(c>d))"),
    ];
    for (input, grouped) in cases {
        assert_eq!(g::expr(input).unwrap(), grouped);
    }
}

#[test]
fn nonassoc_fails_at_the_second_operator() {
    let expected = r#""!" "*" "-" "==" "?" "[" "^" "or" end of input"#;
    assert_eq!(failure(g::expr("a<b<c")), at(3, expected));
    for (input, offset) in
        [("x or a<b>c", 8), ("x*not a<b<c", 9), ("x==a<b<c", 6), ("a==b<c==d", 6)]
    {
        assert_eq!(failure(g::expr(input)).0, offset, "{input}");
    }
}

#[test]
fn an_operator_may_be_nothing_or_have_a_guard() {
    assert_eq!(g::applied("f x y - g a->b").unwrap(), "(((f x) y)-(g (a->b)))");
}

#[test]
fn operators_may_stand_in_another_rule_of_the_cycle() {
    assert_eq!(g::term("a-b*c-d").unwrap(), "((a-(b*c))-d)");
}

#[test]
fn a_million_operators_use_no_depth() {
    assert_eq!(g::sum(&format!("1{}", "-1".repeat(1_000_000))), Ok(1 - 1_000_000));
}
