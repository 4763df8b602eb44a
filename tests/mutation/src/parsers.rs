//! The example parsers: the tree keeps all the text, and has errors just when the strict parser does.

use ll1::tree::SyntaxKind;
use ll1::{ErrorKind, ParseError, Span, Tree};
use std::fmt::Display;
use std::ops::{Index, Range};

#[allow(dead_code, unused_imports, clippy::all)]
#[path = "../../../examples"]
mod examples {
    #[path = "json/syntax/mod.rs"]
    pub mod json;
    #[path = "lua/syntax/mod.rs"]
    pub mod lua;
    #[path = "toml/syntax/mod.rs"]
    pub mod toml;
}

/// Far more than a rendered error needs, and less than a long line that is quoted whole.
const LONGEST_RENDERING: usize = 3000;

pub fn json(bytes: &[u8]) -> bool {
    use examples::json::json;
    let text = &*String::from_utf8_lossy(bytes);
    check(text, json::document(text).err(), &json::tree::document(text))
}

pub fn toml(bytes: &[u8]) -> bool {
    use examples::toml::{parse, toml};
    let text = &*String::from_utf8_lossy(bytes);
    check(text, parse(text).err(), &toml::tree::document(text))
}

pub fn lua(bytes: &[u8]) -> bool {
    use examples::lua::lua;
    let strict = lua::chunk(bytes);
    assert!(strict.iter().flatten().all(|statement| !statement.to_string().is_empty()));
    check(bytes, strict.err(), &lua::tree::chunk(bytes))
}

fn check<'i, K, T>(input: &'i T, strict: Option<ParseError>, tree: &Tree<'i, K, T>) -> bool
where
    K: SyntaxKind,
    T: ?Sized + AsRef<[u8]> + Index<Range<usize>, Output = T>,
    Tree<'i, K, T>: Display,
{
    let joined: Vec<u8> = tree.leaves().flat_map(|leaf| leaf.text().as_ref()).copied().collect();
    assert!(joined == input.as_ref(), "the leaves don't join to the input");
    check_nesting(tree);
    assert_harmless(&tree.to_string());
    strict.iter().chain(tree.errors()).for_each(|error| check_error(input, error));

    let first = tree.errors().first();
    let is_too_deep = |error: &ParseError| *error.kind() == ErrorKind::TooDeep;
    match &strict {
        // The two parsers have frames of different sizes.
        _ if strict.iter().chain(first).any(is_too_deep) => {}
        // A tree runs no actions.
        Some(error) if matches!(error.kind(), ErrorKind::Action(_)) => {
            assert!(first.is_none_or(|first| first.span().start >= error.span().start));
        }
        _ => assert_eq!(first, strict.as_ref(), "the tree's first error is the strict one"),
    }
    assert!(first.is_some() || !tree.leaves().any(|leaf| leaf.is_error()));
    strict.is_none()
}

/// The children of each node fill its span.
fn check_nesting<K: SyntaxKind, T: ?Sized>(tree: &Tree<K, T>) {
    for node in tree.root().preorder().filter(|node| !node.is_leaf()) {
        let Span { start, end } = node.span();
        let reached = node.children().fold(start, |reached, child| {
            assert!(child.span().start == reached && child.parent() == Some(node));
            child.span().end
        });
        assert_eq!(reached, end);
    }
}

fn check_error<T>(input: &T, error: &ParseError)
where
    T: ?Sized + AsRef<[u8]> + Index<Range<usize>, Output = T>,
{
    // This panics if the span is outside the input, or cuts a character.
    _ = &input[error.span().into()];
    assert!(error.expected().is_sorted() && !error.to_string().contains('\n'));
    let rendered = error.render("input", input).to_string();
    assert!(rendered.len() < LONGEST_RENDERING, "{rendered}");
    assert_harmless(&rendered);
}

/// There is nothing in `output` that a terminal would obey.
pub fn assert_harmless(output: &str) {
    let turns_text = |char| matches!(char, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    let obeyed = output.chars().find(|&char| char != '\n' && char.is_control() || turns_text(char));
    assert_eq!(obeyed, None, "in {output:?}");
}
