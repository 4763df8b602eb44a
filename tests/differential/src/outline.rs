//! A tree of any grammar in one type, and what must hold of every tree.

use crate::actions::{tuple, Show};
use ll1::tree::{Node, SyntaxKind};
use ll1::{ParseError, Span, Tree};

pub struct Outline {
    pub root: Part,
    pub leaves: Vec<Span>,
    pub errors: Vec<ParseError>,
}

#[derive(Debug)]
pub struct Part {
    name: &'static str,
    class: Class,
    pub span: Span,
    children: Vec<Part>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Class {
    Rule,
    Token,
    Skipped,
    Error,
}

impl Outline {
    pub fn of<K: SyntaxKind, T: ?Sized>(tree: &Tree<K, T>) -> Self {
        let mut leaves = Vec::new();
        for leaf in tree.leaves() {
            assert!(tree.leaf_at(leaf.span().start) == Some(leaf));
            leaves.push(leaf.span());
        }
        Self { root: Part::of(tree.root()), leaves, errors: tree.errors().to_vec() }
    }
}

impl Part {
    fn of<K: SyntaxKind, T: ?Sized>(node: Node<K, T>) -> Self {
        let class = match node.is_leaf() {
            false => Class::Rule,
            true if node.is_skipped() => Class::Skipped,
            true if node.is_error() => Class::Error,
            true => Class::Token,
        };
        let mut children = Vec::new();
        for child in node.children() {
            assert!(child.parent() == Some(node));
            children.push(Self::of(child));
        }
        Self { name: node.name(), class, span: node.span(), children }
    }

    /// As the interpreter writes it, with error text in `«»`.
    pub fn shape(&self) -> String {
        let shown = self.children.iter().filter(|child| child.class != Class::Skipped);
        let children: Vec<_> = shown.map(Self::shape).collect();
        match self.class {
            Class::Rule => self.name.split('<').next().unwrap().to_owned() + &tuple(&children),
            Class::Error => format!("«{}»", self.span.show()),
            Class::Token | Class::Skipped => self.span.show(),
        }
    }

    /// Whether its children tile it, and each rule in it reaches from a token to a token.
    pub fn is_sound(&self) -> bool {
        let spans: Vec<_> = self.children.iter().map(|child| child.span).collect();
        (self.class != Class::Rule || tile(&spans, self.span))
            && self.children.iter().all(|child| child.is_tight() && child.is_sound())
    }

    fn is_tight(&self) -> bool {
        let mut filled = self.children.iter().filter(|child| child.span.start < child.span.end);
        let ends = [filled.next(), filled.next_back()];
        ends.iter().flatten().all(|end| matches!(end.class, Class::Rule | Class::Token))
    }
}

/// Whether `parts` follow each other with no gap, and make up `whole`.
pub fn tile(parts: &[Span], whole: Span) -> bool {
    let follow = |end, part: &Span| (part.start == end && part.end >= end).then_some(part.end);
    parts.iter().try_fold(whole.start, follow) == Some(whole.end)
}
