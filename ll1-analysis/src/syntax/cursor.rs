//! A position in a list of Rust tokens.

use super::Parsed;
use crate::findings::{signatures, syntax as found, Finding};
use crate::model::Location;
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

#[derive(Clone)]
pub(super) struct Cursor {
    tokens: Vec<TokenTree>,
    index: usize,
    /// Where an error at the end is shown.
    end: Span,
}

impl Cursor {
    pub(super) fn new(stream: TokenStream, end: Span) -> Self {
        let mut tokens = Vec::new();
        flatten(stream, &mut tokens);
        Self { tokens, index: 0, end }
    }

    pub(super) fn inside(group: &Group) -> Self {
        Self::new(group.stream(), group.span_close())
    }

    pub(super) fn peek(&self, ahead: usize) -> Option<&TokenTree> {
        self.tokens.get(self.index + ahead)
    }

    pub(super) fn next(&mut self) -> Option<TokenTree> {
        let token = self.peek(0)?.clone();
        self.index += 1;
        Some(token)
    }

    pub(super) fn is_done(&self) -> bool {
        self.peek(0).is_none()
    }

    /// Where the next token stands.
    pub(super) fn span(&self) -> Span {
        self.peek(0).map_or(self.end, TokenTree::span)
    }

    /// Where the last token taken stands.
    pub(super) fn previous(&self) -> Span {
        self.index.checked_sub(1).map_or(self.end, |index| self.tokens[index].span())
    }

    /// From `first` to the last token taken.
    pub(super) fn since(&self, first: Span) -> Location {
        Location { first, last: self.previous() }
    }

    pub(super) fn is_punct(&self, ahead: usize, punct: char) -> bool {
        matches!(self.peek(ahead), Some(TokenTree::Punct(found)) if found.as_char() == punct)
    }

    pub(super) fn is_word(&self, ahead: usize, word: &str) -> bool {
        matches!(self.peek(ahead), Some(TokenTree::Ident(found)) if found == word)
    }

    pub(super) fn is_ident(&self, ahead: usize) -> bool {
        matches!(self.peek(ahead), Some(TokenTree::Ident(_)))
    }

    pub(super) fn is_group(&self, ahead: usize, delimiter: Delimiter) -> bool {
        matches!(self.peek(ahead), Some(TokenTree::Group(found)) if found.delimiter() == delimiter)
    }

    pub(super) fn is_arrow(&self, ahead: usize) -> bool {
        self.is_punct(ahead, '-') && self.is_punct(ahead + 1, '>')
    }

    pub(super) fn eat_punct(&mut self, punct: char) -> bool {
        self.eat(usize::from(self.is_punct(0, punct)))
    }

    pub(super) fn eat_word(&mut self, word: &str) -> bool {
        self.eat(usize::from(self.is_word(0, word)))
    }

    pub(super) fn eat_arrow(&mut self) -> bool {
        self.eat(2 * usize::from(self.is_arrow(0)))
    }

    fn eat(&mut self, count: usize) -> bool {
        self.index += count;
        count > 0
    }

    pub(super) fn eat_group(&mut self, delimiter: Delimiter) -> Option<Group> {
        match self.is_group(0, delimiter).then(|| self.next())? {
            Some(TokenTree::Group(group)) => Some(group),
            _ => None,
        }
    }

    pub(super) fn punct(&mut self, punct: char, wanted: &str) -> Parsed<()> {
        self.eat_punct(punct).then_some(()).ok_or_else(|| self.expected(wanted))
    }

    pub(super) fn ident(&mut self, wanted: &str) -> Parsed<Ident> {
        match self.is_ident(0).then(|| self.next()).flatten() {
            Some(TokenTree::Ident(ident)) => Ok(ident),
            _ => Err(self.expected(wanted)),
        }
    }

    pub(super) fn finish(&self, wanted: &str) -> Parsed<()> {
        self.is_done().then_some(()).ok_or_else(|| self.expected(wanted))
    }

    pub(super) fn expected(&self, wanted: &str) -> Box<Finding> {
        Box::new(found::expected(self.span(), wanted, self.peek(0)))
    }

    /// Takes the tokens before the first place where `stop` holds.
    pub(super) fn take_until(&mut self, mut stop: impl FnMut(&Self) -> bool) -> Self {
        let start = self.index;
        while !self.is_done() && !stop(self) {
            self.index += 1;
        }
        let end = if self.is_done() { self.previous() } else { self.span() };
        Self { tokens: self.tokens[start..self.index].to_vec(), index: 0, end }
    }

    /// Takes a type or a generic parameter: all before a block or one of `stops` outside angle
    /// brackets.
    pub(super) fn take_type(&mut self, stops: &[char], wanted: &str) -> Parsed<TokenStream> {
        let (mut open, mut last) = (Vec::new(), None);
        let mut taken = self.take_until(|at| {
            let Some(TokenTree::Punct(punct)) = at.peek(0) else {
                let is_macro = last.take() == Some('!');
                return open.is_empty() && !is_macro && at.is_group(0, Delimiter::Brace);
            };
            let ends_arrow = last.replace(punct.as_char()) == Some('-');
            match punct.as_char() {
                '>' if ends_arrow => {}
                stop if open.is_empty() && stops.contains(&stop) => return true,
                '<' => open.push(punct.span()),
                '>' => _ = open.pop(),
                _ => {}
            }
            false
        });
        match open.first() {
            Some(&angle) => Err(signatures::unclosed_angle(angle).into()),
            None if taken.is_done() => Err(self.expected(wanted)),
            None => Ok(taken.rest()),
        }
    }

    /// Takes all that is left.
    pub(super) fn rest(&mut self) -> TokenStream {
        std::iter::from_fn(|| self.next()).collect()
    }

    /// Takes the last token off, if it is a block.
    pub(super) fn pop_block(&mut self) -> Option<Group> {
        match self.tokens[self.index..].last() {
            Some(TokenTree::Group(block)) if block.delimiter() == Delimiter::Brace => {
                let block = block.clone();
                self.tokens.pop();
                Some(block)
            }
            _ => None,
        }
    }

    /// Takes `pub`, `pub(...)` or nothing.
    pub(super) fn visibility(&mut self) -> TokenStream {
        let length = self.visibility_length(0);
        (0..length).filter_map(|_| self.next()).collect()
    }

    pub(super) fn visibility_length(&self, ahead: usize) -> usize {
        match self.is_word(ahead, "pub") {
            true => 1 + usize::from(self.is_group(ahead + 1, Delimiter::Parenthesis)),
            false => 0,
        }
    }
}

/// Opens the invisible groups that `macro_rules!` puts around its fragments.
fn flatten(stream: TokenStream, tokens: &mut Vec<TokenTree>) {
    for token in stream {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                flatten(group.stream(), tokens);
            }
            token => tokens.push(token),
        }
    }
}
