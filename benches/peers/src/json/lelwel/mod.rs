//! lelwel's lossless tree, over a Logos lexer that keeps white space.

#[allow(missing_docs, clippy::all)]
mod parser;

pub use parser::Cst;
use parser::{Node, NodeRef, Parser};

/// The tree, if the text is free of errors.
pub fn tree(text: &str) -> Option<Cst<'_>> {
    let mut errors = Vec::new();
    let tree = Parser::new(text, &mut errors).parse(&mut errors);
    errors.is_empty().then_some(tree)
}

/// The text of each token, white space included, in order.
pub fn leaves<'a>(tree: &Cst<'a>) -> Vec<&'a str> {
    let mut leaves = Vec::new();
    let mut pending = vec![NodeRef::ROOT];
    while let Some(node) = pending.pop() {
        match tree.get(node) {
            Node::Token(_, index) => leaves.push(tree.span_text(index)),
            Node::Rule(..) => pending.extend(tree.children(node).collect::<Vec<_>>().iter().rev()),
        }
    }
    leaves
}
