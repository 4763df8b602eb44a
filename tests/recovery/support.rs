//! What all tests of trees check, and a compact way to write a tree down.

use ll1::tree::{Node, SyntaxKind};
use ll1::{ParseError, Tree};

/// A rule as `name(children)`, a token as its text, and error text as `«text»`.
pub fn shape<K: SyntaxKind>(node: Node<K>) -> String {
    if node.is_error() {
        return format!("«{}»", node.text());
    }
    if node.is_leaf() {
        return node.text().to_owned();
    }
    let children: Vec<_> = node.children().filter(|it| !it.is_skipped()).map(shape).collect();
    format!("{}({})", node.name(), children.join(" "))
}

/// Checks what holds for every tree of `input`, on which the strict parser gives `strict`.
#[track_caller]
pub fn check<K: SyntaxKind>(input: &str, tree: &Tree<K>, strict: Option<ParseError>) {
    assert_eq!(tree.leaves().map(|leaf| leaf.text()).collect::<String>(), input);
    assert_eq!(tree.root().text(), input);
    assert_eq!(tree.errors().first(), strict.as_ref(), "in {input:?}");
    assert!(strict.is_some() || !tree.leaves().any(|leaf| leaf.is_error()), "in {input:?}");
    let starts: Vec<_> = tree.errors().iter().take(100).map(|error| error.span().start).collect();
    assert!(starts.is_sorted(), "errors out of order in {input:?}");
    for node in tree.root().preorder().filter(|node| !node.is_leaf()) {
        assert!(node.children().all(|child| child.parent() == Some(node)));
        assert_eq!(node.children().map(|child| child.text()).collect::<String>(), node.text());
        let ends = [node.leaves().next(), node.leaves().next_back()];
        let is_tight = !ends.iter().flatten().any(|leaf| leaf.is_skipped() || leaf.is_error());
        assert!(is_tight || node == tree.root(), "{node:?} is loose in {input:?}");
    }
}

/// Every way to put at most `longest` of `pieces` in a row.
pub fn all_inputs(pieces: &[&str], longest: usize) -> Vec<String> {
    let (mut all, mut newest) = (vec![String::new()], 0);
    for _ in 0..longest {
        let extend =
            |start: &String| pieces.iter().map(|it| format!("{start}{it}")).collect::<Vec<_>>();
        let longer: Vec<_> = all[newest..].iter().flat_map(extend).collect();
        newest = all.len();
        all.extend(longer);
    }
    all
}

/// The checked tree that `grammar::tree::rule` gives.
macro_rules! checked {
    ($grammar:ident :: $rule:ident, $input:expr $(, $state:expr)?) => {{
        let input: &str = $input;
        let tree = $grammar::tree::$rule(input $(, $state)?);
        $crate::support::check(input, &tree, $grammar::$rule(input $(, $state)?).err());
        tree
    }};
}

/// The shape of that tree, and how many errors it has.
macro_rules! parsed {
    ($($arguments:tt)*) => {{
        let tree = $crate::support::checked!($($arguments)*);
        ($crate::support::shape(tree.root()).as_str(), tree.errors().len())
    }};
}

pub(crate) use {checked, parsed};

ll1::grammar! {
    #![tree]
    pub mod json;
    skip r"\s+";
    skip COMMENT = r"/\*(?s:.)*?\*/";
    token STRING = r#""([^"\\\n]|\\["\\n])*""#;
    token NUMBER = r"[0-9]+";

    pub rule value = "{" member* % "," "}" | "[" value* % "," "]" | STRING | NUMBER;
    rule member = STRING ":" value;
}
