//! Whether a block that may fail must stand in its rule's own function. A closure catches its `?`
//! and `return` with no change to them, but takes for good what the block moves on any path.

use super::{find, is_keyword, is_plain_macro, is_punct, is_word, macro_call};
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

/// Words after which a `?` or a `return` may not be the block's own.
const FOREIGN: [&str; 5] = ["fn", "async", "Sized", "macro_rules", "stringify"];

/// Whether `block` may move a value that later code needs, and all of its exits are plain to see.
pub fn runs_in_place(block: &TokenStream) -> bool {
    let holds = |test: fn(&[TokenTree], usize) -> bool| {
        find(block, &mut |tokens, index| test(tokens, index).then_some(())).is_some()
    };
    holds(may_move_for_a_while) && !holds(obscures_exit)
}

/// The `Err(..)` that is the whole operand of the `return` at `index`.
pub fn returned_error(tokens: &[TokenTree], index: usize) -> Option<TokenStream> {
    let operand = tokens.get(index + 1..index + 3)?;
    let is_whole =
        index + 3 == tokens.len() || ";,".chars().any(|it| is_punct(tokens, index + 3, it));
    (is_word(tokens, index, "return") && is_word(operand, 0, "Err") && is_whole)
        .then(|| operand.iter().cloned().collect())
}

/// An assignment may restore what was moved, and a `return` may take what is otherwise kept.
fn may_move_for_a_while(tokens: &[TokenTree], index: usize) -> bool {
    is_word(tokens, index, "return") || assigns(tokens, index)
}

/// Whether the token at `index` is a lone `=` that belongs to no `let`.
fn assigns(tokens: &[TokenTree], index: usize) -> bool {
    let ends_statement = |&at: &usize| is_punct(tokens, at, ';') || is_punct(tokens, at, '=');
    let mut before = (0..index).rev().take_while(|at| !ends_statement(at));
    let is_part = is_joined(tokens, index.wrapping_sub(1))
        || is_joined(tokens, index) && "=>".chars().any(|it| is_punct(tokens, index + 1, it));
    is_punct(tokens, index, '=') && !is_part && !before.any(|at| is_word(tokens, at, "let"))
}

fn obscures_exit(tokens: &[TokenTree], index: usize) -> bool {
    FOREIGN.iter().any(|word| is_word(tokens, index, word))
        || is_word(tokens, index, "return") && returned_error(tokens, index).is_none()
        || macro_call(tokens, index).is_some_and(|(name, _)| !is_plain_macro(name))
        || may_start_closure(tokens, index) && statement_has_exit(&tokens[index..])
}

/// Whether the token at `index` is a `|` with no operand before it.
fn may_start_closure(tokens: &[TokenTree], index: usize) -> bool {
    let before = index.wrapping_sub(1);
    is_punct(tokens, index, '|')
        && match tokens.get(before) {
            Some(TokenTree::Ident(name)) => is_keyword(&name.to_string()),
            Some(TokenTree::Group(group)) => group.delimiter() != Delimiter::Parenthesis,
            Some(TokenTree::Literal(_)) => false,
            Some(TokenTree::Punct(sign)) => !matches!(sign.as_char(), '|' | '?'),
            None => true,
        }
}

/// Whether a `?` or a `return` comes before the first `;` of `tokens`.
fn statement_has_exit(tokens: &[TokenTree]) -> bool {
    let end = (0..tokens.len()).find(|&at| is_punct(tokens, at, ';')).unwrap_or(tokens.len());
    let mut is_exit = |tokens: &[TokenTree], at| {
        (is_punct(tokens, at, '?') || is_word(tokens, at, "return")).then_some(())
    };
    find(&tokens[..end].iter().cloned().collect(), &mut is_exit).is_some()
}

fn is_joined(tokens: &[TokenTree], index: usize) -> bool {
    matches!(tokens.get(index), Some(TokenTree::Punct(sign)) if sign.spacing() == Spacing::Joint)
}
