//! The parse tree of an accepted input, with a node for each rule as written, and its leftmost
//! derivation. Helpers leave no node, and a left-recursive loop nests to the left again.

use super::run::{Action, Run};
use super::text::{Lexeme, Text};
use crate::layout::printable;
use crate::view::{View, EMPTY};
use ll1_analysis::flow::{ChoiceId, Construct, End};
use ll1_analysis::model::{Matcher, RuleId};
use std::io::{self, Write};

#[derive(Clone, Copy)]
enum Child {
    /// An index into [`Tree::nodes`].
    Node(usize),
    Leaf(Lexeme),
}

struct Node {
    rule: RuleId,
    children: Vec<Child>,
}

/// The nodes, children before their parent. It is flat, so that depth needs no recursion.
pub struct Tree<'t> {
    view: &'t View<'t>,
    nodes: Vec<Node>,
}

/// A node that is being parsed.
struct Open {
    node: Node,
    /// How many of the symbols on the stack are its own.
    pending: usize,
}

impl<'t> Tree<'t> {
    pub fn of(view: &'t View, run: &Run) -> Self {
        let (mut tree, mut open) = (Self { view, nodes: Vec::new() }, Vec::<Open>::new());
        for action in run.path.iter().map(|&step| run.steps[step].action) {
            match (action, open.last_mut()) {
                (Action::Match(lexeme), Some(parent)) => {
                    parent.pending -= 1;
                    parent.node.children.push(Child::Leaf(lexeme));
                }
                (Action::Expand(id, arm, _), _) => tree.expand(id, arm, &mut open),
                _ => {}
            }
            while let Some(Open { node, .. }) = open.pop_if(|last| last.pending == 0) {
                let child = tree.add(node);
                open.last_mut().into_iter().for_each(|parent| parent.node.children.push(child));
            }
        }
        tree
    }

    fn expand(&mut self, id: ChoiceId, arm: usize, open: &mut Vec<Open>) {
        open.last_mut().into_iter().for_each(|parent| parent.pending -= 1);
        let called = self.view.flow.called(id);
        open.extend(called.map(|rule| Open { node: Node { rule, children: vec![] }, pending: 0 }));
        let (Some(current), arm) = (open.last_mut(), &self.view.arms(id)[arm]) else { return };
        current.pending += arm.symbols.len();
        match self.view.flow.choice(id).construct {
            // What is parsed so far is the left operand of what comes next.
            Construct::Growth(rule) if !matches!(arm.end, End::Grown) => {
                let children = std::mem::take(&mut current.node.children);
                current.node.children.push(self.add(Node { rule, children }));
            }
            _ => {}
        }
    }

    fn add(&mut self, node: Node) -> Child {
        self.nodes.push(node);
        Child::Node(self.nodes.len() - 1)
    }

    fn root(&self) -> Child {
        Child::Node(self.nodes.len() - 1)
    }

    fn symbol(&self, child: Child) -> &str {
        match child {
            Child::Node(node) => &self.view.grammar.rule(self.nodes[node].rule).name,
            Child::Leaf(lexeme) => lexeme.token.map_or("", |token| self.view.terminal(token)),
        }
    }

    pub fn write_outline(&self, text: &Text, out: &mut impl Write) -> io::Result<()> {
        // Each child, the length of the rails before it, and whether it is its parent's last.
        let mut pending = vec![(self.root(), 0, None)];
        let mut rails = String::new();
        while let Some((child, indent, is_last)) = pending.pop() {
            let (twig, rail) = match is_last {
                None => ("", ""),
                Some(false) => ("├─ ", "│  "),
                Some(true) => ("└─ ", "   "),
            };
            rails.truncate(indent);
            writeln!(out, "{rails}{twig}{}{}", self.symbol(child), self.spelled(child, text))?;
            let Child::Node(node) = child else { continue };
            rails.push_str(rail);
            let children = self.nodes[node].children.iter().rev().enumerate();
            pending.extend(children.map(|(index, &child)| (child, rails.len(), Some(index == 0))));
            if self.nodes[node].children.is_empty() {
                writeln!(out, "{rails}└─ {EMPTY}")?;
            }
        }
        Ok(())
    }

    /// The text of a leaf whose token has several.
    fn spelled(&self, child: Child, text: &Text) -> String {
        let Child::Leaf(Lexeme { token: Some(token), start, end }) = child else {
            return String::new();
        };
        let spelled = String::from_utf8_lossy(&text.bytes[start..end]);
        match self.view.grammar.token(token).matcher {
            Matcher::Pattern { .. } if spelled != self.symbol(child) => {
                format!(" {}", printable(&format!("{spelled:?}")))
            }
            _ => String::new(),
        }
    }

    pub fn write_derivation(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "  {}", self.symbol(self.root()))?;
        let (mut done, mut rest) = (Vec::new(), vec![self.root()]);
        while let Some(child) = rest.pop() {
            let Child::Node(node) = child else {
                done.push(child);
                continue;
            };
            rest.extend(self.nodes[node].children.iter().rev());
            let form: Vec<_> =
                done.iter().chain(rest.iter().rev()).map(|&c| self.symbol(c)).collect();
            writeln!(out, "⇒ {}", if form.is_empty() { EMPTY.to_owned() } else { form.join(" ") })?;
        }
        Ok(())
    }
}
