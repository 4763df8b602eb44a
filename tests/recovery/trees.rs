//! The tree of valid input, and the ways through it.

use crate::support::{checked, json, parsed};
use ll1::Span;

ll1::grammar! {
    #![tree]
    mod written;
    skip r"\s+";
    token N = r"[0-9a-z]";

    #[left_recursive]
    pub rule e = #[left(1)] e "-" e | #[right(2)] e "^" e | #[prec(3)] "!" e | "(" e ")" | N;

    #[left_recursive]
    pub rule path = field | N;
    #[left_recursive]
    rule field = path "." N;

    #[left_recursive]
    pub rule items = items N | ();

    #[factor]
    pub rule stmt = name "=" name | name "(" list<name> ")";
    rule name = N;
    rule list<X> = X* % ",";

    pub rule chain = N more;
    rule more = "+" N more | ();

    pub rule padded = "<" inner ">";
    rule inner = nothing N nothing;
    rule nothing = ();
}

#[test]
fn left_recursion_nests_as_written() {
    assert_eq!(parsed!(written::e, " 1 - 2 - 3 "), ("e(e(e(1) - e(2)) - e(3))", 0));
    assert_eq!(parsed!(written::e, "1^2^3"), ("e(e(1) ^ e(e(2) ^ e(3)))", 0));
    assert_eq!(parsed!(written::e, "!1-(2)"), ("e(e(! e(1)) - e(( e(2) )))", 0));
    assert_eq!(parsed!(written::path, "a.b.c"), ("path(field(path(field(path(a) . b)) . c))", 0));
    assert_eq!(parsed!(written::items, " a b"), ("items(items(items() a) b)", 0));
    assert_eq!(parsed!(written::items, " "), ("items()", 0));
}

#[test]
fn factoring_and_loops_leave_no_trace() {
    assert_eq!(parsed!(written::stmt, "a = b"), ("stmt(name(a) = name(b))", 0));
    assert_eq!(parsed!(written::stmt, "f(x)"), ("stmt(name(f) ( list<name>(name(x)) ))", 0));
    assert_eq!(parsed!(written::chain, "1 + 2 + 3 "), ("chain(1 more(+ 2 more(+ 3 more())))", 0));
}

#[test]
fn a_node_reaches_from_its_first_token_to_its_last() {
    let outline = r#"padded 0..7
  skip 0..1 " "
  "<" 1..2 "<"
  skip 2..3 " "
  inner 3..4
    nothing 3..3
    N 3..4 "a"
    nothing 4..4
  skip 4..5 " "
  ">" 5..6 ">"
  skip 6..7 "\n"
"#;
    assert_eq!(checked!(written::padded, " < a >\n").to_string(), outline);
}

#[test]
fn each_skip_and_the_byte_order_mark_is_a_leaf() {
    use json::tree::Kind::{Skip, COMMENT, NUMBER};
    let tree = checked!(json::value, "\u{feff} /*a*//*b*/1");
    let kinds: Vec<_> = tree.leaves().map(|leaf| leaf.kind()).collect();
    assert_eq!(kinds, [Skip, Skip, COMMENT, COMMENT, NUMBER]);
}

#[test]
fn nodes_are_found_by_offset() {
    let tree = checked!(json::value, r#"{"a": [1, 22]}"#);
    let leaf = tree.leaf_at(11).unwrap();
    assert_eq!((leaf.name(), leaf.span()), ("NUMBER", Span { start: 10, end: 12 }));
    let around: Vec<_> = leaf.ancestors().map(|node| node.text()).collect();
    assert_eq!(around, ["22", "[1, 22]", r#""a": [1, 22]"#, r#"{"a": [1, 22]}"#]);
    assert_eq!(tree.node_at(5).unwrap().kind(), json::tree::Kind::Member);
    assert_eq!(tree.leaf_at(14), None);

    let tree = checked!(written::padded, "<a>");
    let found: Vec<_> = (0..3).map(|offset| tree.leaf_at(offset).unwrap().text()).collect();
    assert_eq!(found, ["<", "a", ">"]);
}

#[test]
fn kinds_never_collide() {
    ll1::grammar! {
        #![tree]
        mod clash;
        token E = "e";
        token PLUS = "plus";
        pub rule tree = e error skip self_ a_b aB _1 type;
        rule e = E "+" PLUS;
        rule error = "1"; rule skip = "2"; rule self_ = "3"; rule a_b = "4"; rule aB = "5";
        rule _1 = "6"; rule type = "7";
    }
    let tree = checked!(clash::tree, "e+plus1234567");
    let kinds: std::collections::BTreeSet<_> = tree.root().preorder().map(|it| it.kind()).collect();
    assert_eq!(kinds.len(), tree.root().preorder().len());
    assert!(kinds.contains(&clash::tree::Kind::Type) && !kinds.contains(&clash::tree::Kind::Error));
}

#[test]
fn a_million_levels_need_no_stack() {
    const TERMS: usize = 1_000_000;
    let check = |outline: String| {
        assert!(outline.lines().count() > 3 * TERMS && outline.len() < 200 * TERMS);
    };
    check(written::tree::e(&format!("1{}", "-1".repeat(TERMS))).to_string());
    let input = format!("1{}", "+1".repeat(TERMS));
    let tree = written::tree::chain(&input);
    assert_eq!(tree.leaf_at(2 * TERMS).unwrap().ancestors().count(), TERMS + 1);
}

#[test]
fn converts_to_rowan() {
    let tree = checked!(json::value, r#" {"a": [1 ?]} "#);
    let converted = tree.to_rowan();
    assert_eq!(converted.to_string(), tree.root().text());
    let theirs = converted.descendants_with_tokens().map(|it| (it.kind(), it.text_range().into()));
    let ours = tree.root().preorder().map(|it| (it.kind(), std::ops::Range::from(it.span())));
    assert_eq!(theirs.collect::<Vec<_>>(), ours.collect::<Vec<_>>());
}
