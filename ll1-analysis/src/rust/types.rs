//! What the spelling of a type tells.

use super::{find, is_punct, is_word, lifetime, mentions, rewrite};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

/// Whether the type `ty` is written as a reference.
pub fn is_reference(ty: &TokenStream) -> bool {
    is_punct(&ty.clone().into_iter().collect::<Vec<_>>(), 0, '&')
}

/// Where the type `ty` shows a borrow for a lifetime that isn't one of `lasting`.
pub fn borrow(ty: &TokenStream, lasting: &[&str]) -> Option<Span> {
    let borrows = |tokens: &[TokenTree], index: usize| match lifetime(tokens, index) {
        Some(name) => lasting.iter().all(|lasting| name != lasting),
        None => is_punct(tokens, index, '&') && !is_punct(tokens, index + 1, '\''),
    };
    find(ty, &mut |tokens, index| borrows(tokens, index).then(|| tokens[index].span()))
}

/// Whether the type `ty` may borrow anything but the input or a static. An `impl Trait` may.
pub fn borrows_locally(ty: &TokenStream) -> bool {
    borrow(ty, &["input", "static"]).is_some() || mentions(ty, |name| name == "impl")
}

/// `ty` with its elided lifetimes as `'input`, the only one that a value could mean.
pub fn of_input(ty: &TokenStream) -> TokenStream {
    let input = || "'input".parse::<TokenStream>().unwrap_or_default();
    rewrite(ty, &|tokens, index| {
        let token = &tokens[index];
        if let Some(length) = function_signature(tokens, index) {
            Some((tokens[index..index + length].iter().cloned().collect(), length))
        } else if lifetime(tokens, index).is_some_and(|name| name == "_") {
            Some((input(), 2))
        } else if is_punct(tokens, index, '&') && !is_punct(tokens, index + 1, '\'') {
            Some((std::iter::once(token.clone()).chain(input()).collect(), 1))
        } else {
            None
        }
    })
}

/// How many tokens from `index` make a `fn(A) -> B` or `Fn(A) -> B`, which elides by its own rules.
fn function_signature(tokens: &[TokenTree], index: usize) -> Option<usize> {
    let [TokenTree::Ident(name), TokenTree::Group(_), rest @ ..] = &tokens[index..] else {
        return None;
    };
    if !["fn", "Fn", "FnMut", "FnOnce"].iter().any(|function| name == function) {
        return None;
    }
    Some(2 + length_before(rest, &[',', '+', '>']))
}

/// How many tokens come before the first of `stops` outside angle brackets.
fn length_before(tokens: &[TokenTree], stops: &[char]) -> usize {
    let mut depth = 0_usize;
    let is_end = |&at: &usize| match &tokens[at] {
        TokenTree::Punct(punct) if !is_punct(tokens, at.wrapping_sub(1), '-') => {
            let (sign, is_outside) = (punct.as_char(), depth == 0);
            depth = (depth + usize::from(sign == '<')).saturating_sub(usize::from(sign == '>'));
            is_outside && stops.contains(&sign)
        }
        _ => false,
    };
    (0..tokens.len()).find(is_end).unwrap_or(tokens.len())
}

/// `T`, if `ty` is written as `name<T>`, perhaps with a path before it.
pub fn argument_of(ty: &TokenStream, name: &str) -> Option<TokenStream> {
    let tokens: Vec<_> = ty.clone().into_iter().collect();
    let is_path =
        |at: usize| matches!(tokens[at], TokenTree::Ident(_)) || is_punct(&tokens, at, ':');
    let open = (0..tokens.len()).find(|&at| !is_path(at))?;
    let inside = &tokens[open + 1..];
    let length = length_before(inside, &[',', '>']);
    let is_named = is_word(&tokens, open.wrapping_sub(1), name) && is_punct(&tokens, open, '<');
    (is_named && length + 1 == inside.len()).then(|| inside[..length].iter().cloned().collect())
}

/// The parts of `ty`, or none unless it is written in parentheses.
pub fn tuple_parts(ty: &TokenStream) -> Vec<TokenStream> {
    let tokens: Vec<_> = match &ty.clone().into_iter().collect::<Vec<_>>()[..] {
        [TokenTree::Group(only)] if only.delimiter() == Delimiter::Parenthesis => {
            only.stream().into_iter().collect()
        }
        _ => Vec::new(),
    };
    let (mut parts, mut rest) = (Vec::new(), &tokens[..]);
    while !rest.is_empty() {
        let length = length_before(rest, &[',']);
        parts.push(rest[..length].iter().cloned().collect());
        rest = rest.get(length + 1..).unwrap_or_default();
    }
    parts
}
