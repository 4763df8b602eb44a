//! Writes one graph as a function from `(bytes, at)` to an `Attempt`.
//!
//! Each node passes over its run, notes its match if a later node may need it, and branches on
//! the next byte. Throughout, `next` is the node that control reaches by running off the end of
//! the code being written; a jump there needs no statement.

use super::classes::{self, CharSets};
use super::flow::{self, Flow};
use super::graph::{Arm, Graph, Node, Test};
use super::Context;
use ll1_analysis::bitset::{BitSet, TokenSet};
use ll1_analysis::model::TokenId;
use proc_macro2::{Ident, Literal, Punct, Spacing, TokenStream};
use quote::{format_ident, quote};

/// Another function, which takes over at any of these first bytes.
pub(super) struct Delegate {
    pub first: Vec<(u8, u8)>,
    pub function: Ident,
}

/// The function `name` that runs `graph`.
pub(super) fn function(
    context: Context,
    name: &Ident,
    graph: &Graph,
    delegates: &[Delegate],
    sets: &mut CharSets,
) -> TokenStream {
    if graph.nodes[0].is_final() && delegates.is_empty() {
        return quote! { fn #name(_: &[u8], _: usize) -> Attempt { Attempt::NOTHING } };
    }
    let (flow, hosts) = (Flow::new(graph), context.hosts());
    let mut accepted = graph.nodes.iter().filter_map(|node| node.accept);
    let start = accepted.any(|token| hosts.contains(token)).then(|| quote!(let start = at;));
    let last = graph.can_fall_back().then(|| quote!(let mut last = Attempt::NOTHING;));
    let (breaks, continues) = (BitSet::new(), BitSet::new());
    let flow = flow.as_ref();
    let mut writer = Writer { context, graph, flow, delegates, sets, hosts, breaks, continues };
    let body = match flow {
        Some(flow) => writer.tree(flow, 0, None),
        None => writer.state_loop(),
    };
    let moves = graph.nodes[1..].iter().any(|node| !node.is_final()).then(|| quote!(mut));
    quote! { fn #name(bytes: &[u8], #moves at: usize) -> Attempt { #start #last #body } }
}

struct Writer<'a> {
    context: Context<'a>,
    graph: &'a Graph,
    /// `None` if the graph is written as a loop over a state variable.
    flow: Option<&'a Flow>,
    delegates: &'a [Delegate],
    sets: &'a mut CharSets,
    hosts: TokenSet,
    /// The nodes whose labels have been used.
    breaks: BitSet,
    continues: BitSet,
}

impl Writer<'_> {
    fn state_loop(&mut self) -> TokenStream {
        let states = flow::reverse_postorder(self.graph).into_iter().skip(1).map(|node| {
            let (number, code) = (Literal::usize_unsuffixed(node), self.node(node, None));
            quote!(#number => { #code })
        });
        let states: Vec<_> = states.collect();
        let start = self.node(0, None);
        quote! {
            let mut state = 0_u32;
            loop { match state { #(#states)* _ => { #start } } }
        }
    }

    /// A node and all that it dominates.
    fn tree(&mut self, flow: &Flow, node: usize, next: Option<usize>) -> TokenStream {
        let next = if flow.is_loop[node] { Some(node) } else { next };
        let joins = &flow.joins[node];
        let mut code = self.node(node, joins.first().copied().or(next));
        for (index, &join) in joins.iter().enumerate() {
            if self.breaks.contains(join) {
                let label = label("to", join);
                code = quote!(#label: { #code });
            }
            code.extend(self.tree(flow, join, joins.get(index + 1).copied().or(next)));
        }
        if !flow.is_loop[node] {
            return code;
        }
        let label = self.continues.contains(node).then(|| label("again", node)).into_iter();
        quote!(#(#label:)* loop { #code })
    }

    fn node(&mut self, index: usize, next: Option<usize>) -> TokenStream {
        let node = &self.graph.nodes[index];
        let mut code = TokenStream::new();
        if !node.run.is_empty() {
            let is_early = self.graph.nodes[0].arms.iter().any(|arm| arm.target == index);
            code.extend(classes::run(&node.run, is_early));
        }
        if let Some(token) = node.accept.filter(|_| self.graph.must_remember(node)) {
            let found = self.success(token, &quote!(at));
            code.extend(quote!(last = #found;));
        }
        // Where just one arm goes on, what it leads to follows the `match` instead of nesting.
        let mut onward = node.arms.iter().filter(|arm| self.runs_on(index, arm.target, next));
        let sole = onward.next().filter(|_| onward.next().is_none()).map(|arm| arm.target);
        code.extend(self.branch(index, sole.or(next)));
        if let Some(target) = sole {
            code.extend(self.jump(index, target, next));
        }
        code
    }

    /// Whether the code for a jump is anything but a plain exit.
    fn runs_on(&self, from: usize, to: usize, next: Option<usize>) -> bool {
        next == Some(to) || self.flow.is_some_and(|flow| flow.is_inline(from, to))
    }

    fn branch(&mut self, index: usize, next: Option<usize>) -> TokenStream {
        let node = &self.graph.nodes[index];
        let stop = self.stop(index);
        let (mut arms, mut wide_arms) = (TokenStream::new(), TokenStream::new());
        for Delegate { first, function } in self.delegates.iter().filter(|_| index == 0) {
            let first = classes::byte_pattern(first);
            arms.extend(quote!(Some(#first) => return #function(bytes, at),));
        }
        for Arm { test, target } in &node.arms {
            let then = self.take(test, index, *target, next);
            match test {
                Test::Byte(ranges) => {
                    let pattern = classes::byte_pattern(ranges);
                    arms.extend(quote!(Some(#pattern) => #then,));
                }
                Test::AnyWide => arms.extend(quote!(Some(&lead @ 0x80..=0xFF) => #then,)),
                Test::Wide(ranges) => {
                    let pattern = self.sets.pattern(ranges);
                    wide_arms.extend(quote!(#pattern => #then,));
                }
                Test::Word { text, any_case } => return word(node, text, *any_case, &then, &stop),
            }
        }
        if !wide_arms.is_empty() {
            arms.extend(quote! {
                Some(0x80..=0xFF) => match scan::char_at(bytes, at) { #wide_arms _ => return #stop, },
            });
        }
        if arms.is_empty() {
            return quote!(return #stop;);
        }
        quote!(match bytes.get(at) { #arms _ => return #stop, })
    }

    /// The body of an arm whose test has passed.
    fn take(&mut self, test: &Test, from: usize, to: usize, next: Option<usize>) -> TokenStream {
        let (advance, end) = match test {
            Test::Byte(_) => (quote!(at += 1), quote!(at + 1)),
            Test::AnyWide => (quote!(at += scan::width(lead)), quote!(at + scan::width(lead))),
            Test::Wide(_) => (quote!(at += width), quote!(at + width)),
            Test::Word { .. } => (quote!(at = end), quote!(end)),
        };
        let target = &self.graph.nodes[to];
        if let Some(token) = target.accept.filter(|_| target.is_final()) {
            let found = self.success(token, &end);
            return quote!(return #found);
        }
        match self.jump(from, to, next) {
            jump if jump.is_empty() => advance,
            jump => quote!({ #advance; #jump }),
        }
    }

    fn jump(&mut self, from: usize, to: usize, next: Option<usize>) -> TokenStream {
        if next == Some(to) {
            return TokenStream::new();
        }
        match self.flow {
            None => {
                let number = Literal::usize_unsuffixed(to);
                quote!(state = #number;)
            }
            Some(flow) if flow.is_inline(from, to) => self.tree(flow, to, next),
            Some(flow) if flow.is_back(from, to) => {
                self.continues.insert(to);
                let label = label("again", to);
                quote!(continue #label;)
            }
            Some(_) => {
                self.breaks.insert(to);
                let label = label("to", to);
                quote!(break #label;)
            }
        }
    }

    /// The result when a node can't go on at `at`.
    fn stop(&self, index: usize) -> TokenStream {
        let node = &self.graph.nodes[index];
        let nearest = self.context.kind(node.nearest);
        match node.accept {
            Some(_) if self.graph.must_remember(node) => quote!(last),
            Some(token) => self.success(token, &quote!(at)),
            None if index == 0 && self.graph.can_fall_back() => quote!(last),
            None if index == 0 => quote!(Attempt::NOTHING),
            None if !node.before_match => quote!(last),
            None if !node.after_match => quote!(Attempt::broken(#nearest, at)),
            None => quote!(last.or_better(Attempt::broken(#nearest, at))),
        }
    }

    fn success(&self, token: TokenId, end: &TokenStream) -> TokenStream {
        let kind = self.context.kind(token);
        if self.context.has_scanner(token) {
            quote!(Attempt::opened(#kind, #end))
        } else if self.hosts.contains(token) {
            let lookup = self.context.item("keyword_or", token);
            quote!(#lookup(bytes, start, #end))
        } else {
            quote!(Attempt::matched(#kind, #end))
        }
    }
}

fn word(
    node: &Node,
    text: &[u8],
    any_case: bool,
    then: &TokenStream,
    stop: &TokenStream,
) -> TokenStream {
    let function = if any_case { quote!(word_in_any_case) } else { quote!(word) };
    let text = Literal::byte_string(text);
    let differs_at = if node.before_match { quote!(at) } else { quote!(_) };
    quote! {
        match scan::#function(bytes, at, #text) {
            Ok(end) => #then,
            Err(#differs_at) => return #stop,
        }
    }
}

fn label(purpose: &str, node: usize) -> TokenStream {
    let (tick, name) = (Punct::new('\'', Spacing::Joint), format_ident!("{purpose}_{node}"));
    quote!(#tick #name)
}
