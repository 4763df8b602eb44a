//! Prints a tree as an outline: a line for each node, indented by its depth.

use super::{Node, SyntaxKind, Tree};
use crate::Span;
use core::fmt::{Debug, Display, Formatter, Result};

/// Deeper nodes show their depth as a number, so that an outline stays linear in the tree's size.
const DEEPEST_INDENT: usize = 64;

/// Input that an outline can quote.
pub trait Excerpt {
    /// Writes a space and the quoted text of `span`, if there is any text.
    fn quote(&self, span: Span, out: &mut Formatter) -> Result;
}

impl Excerpt for str {
    fn quote(&self, span: Span, out: &mut Formatter) -> Result {
        write!(out, " {:?}", &self[span.start..span.end])
    }
}

impl Excerpt for [u8] {
    fn quote(&self, span: Span, out: &mut Formatter) -> Result {
        write!(out, " \"{}\"", self[span.start..span.end].escape_ascii())
    }
}

impl Excerpt for () {
    fn quote(&self, _: Span, _: &mut Formatter) -> Result {
        Ok(())
    }
}

/// The node's own line of the outline.
impl<K: SyntaxKind, T: ?Sized + Excerpt> Debug for Node<'_, '_, K, T> {
    fn fmt(&self, out: &mut Formatter) -> Result {
        let span = self.span();
        write!(out, "{} {}..{}", self.name(), span.start, span.end)?;
        if self.is_leaf() {
            self.input.quote(span, out)?;
        }
        Ok(())
    }
}

/// The outline of the node and all in it.
impl<K: SyntaxKind, T: ?Sized + Excerpt> Display for Node<'_, '_, K, T> {
    fn fmt(&self, out: &mut Formatter) -> Result {
        const INDENT: &str = match core::str::from_utf8(&[b' '; 2 * DEEPEST_INDENT]) {
            Ok(spaces) => spaces,
            Err(_) => unreachable!(),
        };
        self.preorder_with_depth().try_for_each(|(depth, node)| match INDENT.get(..2 * depth) {
            Some(indent) => writeln!(out, "{indent}{node:?}"),
            None => writeln!(out, "[{depth}] {node:?}"),
        })
    }
}

impl<K: SyntaxKind, T: ?Sized + Excerpt, E> Display for Tree<'_, K, T, E> {
    fn fmt(&self, out: &mut Formatter) -> Result {
        Display::fmt(&self.root(), out)
    }
}

impl<K: SyntaxKind, T: ?Sized + Excerpt, E: Debug> Debug for Tree<'_, K, T, E> {
    fn fmt(&self, out: &mut Formatter) -> Result {
        write!(out, "{self}errors: {:?}", self.errors())
    }
}
