//! The outer variables that a block leaves assigned, as in `{ sum = add(sum, term)? }`.

use super::{find, is_punct, is_word, mentions, unraw};
use proc_macro2::{Delimiter, Ident, Spacing, TokenStream, TokenTree};

/// The variables from outside `block` whose last use in it is a statement that assigns them.
pub fn left_assigned(block: &TokenStream) -> Vec<Ident> {
    let mut names: Vec<Ident> = Vec::new();
    find::<()>(block, &mut |tokens, index| {
        names.extend(assigned(&tokens[index..]).filter(|name| !names.contains(name)).cloned());
        None
    });
    names.retain(|name| !declares(block, name) && ends_by_assigning(block.clone(), name));
    names
}

/// The name that `tokens` start with, if a lone `=` follows it.
fn assigned(tokens: &[TokenTree]) -> Option<&Ident> {
    let [TokenTree::Ident(name), TokenTree::Punct(sign), ..] = tokens else { return None };
    let is_part =
        sign.spacing() == Spacing::Joint && "=>".chars().any(|it| is_punct(tokens, 2, it));
    (sign.as_char() == '=' && !is_part).then_some(name)
}

fn declares(block: &TokenStream, name: &Ident) -> bool {
    let name = name.to_string();
    let binds = |tokens: &[TokenTree], index: usize| {
        let is_borrow = is_punct(tokens, index.wrapping_sub(1), '&');
        (is_word(tokens, index, "let") || is_word(tokens, index, "mut") && !is_borrow)
            && is_word(tokens, index + 1, &name)
    };
    find(block, &mut |tokens, index| binds(tokens, index).then_some(())).is_some()
}

fn ends_by_assigning(code: TokenStream, name: &Ident) -> bool {
    let uses = |token: &TokenTree| mentions(&token.clone().into(), |used| unraw(name) == used);
    let tokens: Vec<_> = code.into_iter().collect();
    let Some(last) = tokens.iter().rposition(uses) else { return false };
    // A statement starts after a `;`, after a block, or after the `=>` of an arm.
    let starts_statement = |index: usize| {
        let is_arm = is_punct(&tokens, index.wrapping_sub(2), '=');
        index == 0
            || is_punct(&tokens, index - 1, ';')
            || is_punct(&tokens, index - 1, '>') && is_arm
            || block(&tokens[index - 1]).is_some()
    };
    let is_assignment = |index| starts_statement(index) && assigned(&tokens[index..]) == Some(name);
    let statement = (0..last).rev().find(|&index| is_punct(&tokens, index, ';')).unwrap_or(0);
    let is_macro = is_punct(&tokens, last.wrapping_sub(1), '!');
    (statement..=last).any(is_assignment)
        || block(&tokens[last])
            .filter(|_| !is_macro)
            .is_some_and(|inner| ends_by_assigning(inner, name))
}

fn block(token: &TokenTree) -> Option<TokenStream> {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => Some(group.stream()),
        _ => None,
    }
}
