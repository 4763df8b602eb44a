//! What a parser does to build a tree.
//!
//! Kinds are numbered: error text, the tokens from 1, text that no skip stands for, the rules.

use super::{Mapped, Tolerant};
use crate::lexicon::{Kind, Lexeme, INVALID};
use crate::parser::Parsed;
use crate::recovery::Point;
use crate::source::Revisit;
use crate::tree::{SyntaxKind, Tree};
use crate::Span;
use core::mem::take;

const ERROR: Kind = 0;

impl<G: Mapped, S: Revisit<G>> Tolerant<G, S, true> {
    /// Calls the rule of `kind`, to go on at `next`.
    #[inline]
    pub fn open(&mut self, kind: Kind, next: Point) {
        self.callers.push(next);
        self.tree.open(kind);
    }

    /// Calls a left-recursive rule, which makes its nodes with [`wrap`](Self::wrap).
    #[inline]
    pub fn grow(&mut self, kind: Kind, next: Point) {
        self.callers.push(next);
        self.tree.grow(kind);
    }

    /// The rule of `kind` calls itself as its last act.
    #[inline]
    pub fn chain(&mut self, kind: Kind) {
        self.tree.chain(kind);
    }

    /// All that the left-recursive rule has matched so far is a node of `kind`.
    #[inline]
    pub fn wrap(&mut self, kind: Kind) {
        self.tree.wrap(kind);
    }

    /// The rule has returned.
    #[inline]
    pub fn close(&mut self) {
        self.callers.pop();
        self.tree.close();
    }

    /// The tree of `text`, once the entry rule of `kind` has ended.
    pub fn tree<'input, K: SyntaxKind, T: ?Sized>(
        &mut self,
        parsed: Parsed<()>,
        kind: Kind,
        text: &'input T,
    ) -> Tree<'input, K, T, G::Error> {
        if parsed.is_ok() {
            self.close();
        }
        self.conclude(parsed.is_ok());
        self.tree.close_all();
        self.fill_gap(self.parser.source.length());
        let records = take(&mut self.tree).finish(kind, G::MAP.tokens + 1);
        Tree::new(text, records, take(&mut self.log.errors))
    }
}

impl<G: Mapped, S: Revisit<G>, const TREE: bool> Tolerant<G, S, TREE> {
    /// An outside lexer may give spans that overlap. They are cut, so that leaves tile the input.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn add_token(&mut self, kind: Kind, span: Span) {
        if span.start > self.tree.end() || !self.strays.is_empty() {
            self.fill_gap(span.start);
        }
        self.tree.token(kind, span.end.max(self.tree.end()));
    }

    /// Adds the leaves up to `end`. They wait for the next token, so that they land in the
    /// innermost rule that holds the tokens on both sides.
    #[inline(never)]
    fn fill_gap(&mut self, end: usize) {
        let gap = self.tree.len();
        if !self.strays.is_empty() {
            self.add_strays();
        }
        self.add_trivia(end);
        self.tree.hoist(gap);
    }

    #[cold]
    fn add_strays(&mut self) {
        for stray in take(&mut self.strays).into_iter().map(|stray| stray.span) {
            self.add_trivia(stray.start);
            if stray.end > self.tree.end() {
                self.tree.leaf(ERROR, stray.end);
            }
        }
    }

    #[inline]
    fn add_trivia(&mut self, limit: usize) {
        // The first gap may hold a byte-order mark.
        if let Some(kind) = S::SOLE_RUN.filter(|_| (1..limit).contains(&self.tree.end())) {
            return self.tree.leaf(kind, limit);
        }
        while self.tree.end() < limit {
            let unnamed = Lexeme { kind: INVALID, end: limit };
            let Lexeme { kind, end } =
                self.parser.source.trivia(self.tree.end()).unwrap_or(unnamed);
            self.tree.leaf(kind.min(G::MAP.tokens), end.min(limit));
        }
    }
}
