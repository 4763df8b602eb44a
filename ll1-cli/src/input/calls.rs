//! Finds the `grammar!` calls in Rust source, however deeply they are nested.

use crate::diagnostic::Diagnostic;
use ll1_analysis::rust::{is_punct, unraw};
use proc_macro2::{Group, LexError, TokenStream, TokenTree};

/// One call of the macro.
pub struct Call {
    /// The name of the module that it declares, if it does.
    pub name: Option<String>,
    pub body: Group,
}

/// The calls in `text`, in order. Those in comments and strings don't count.
pub fn find(text: &str) -> Result<Vec<Call>, Box<Diagnostic>> {
    let tokens: TokenStream = without_shebang(text).parse().map_err(|error: LexError| {
        Diagnostic::error(&error.span().byte_range(), "this can't be read as Rust")
            .help("look for a bracket, a string or a comment that isn't closed")
    })?;
    let (mut calls, mut streams) = (Vec::new(), vec![tokens]);
    while let Some(stream) = streams.pop() {
        let tokens: Vec<_> = stream.into_iter().collect();
        for (index, token) in tokens.iter().enumerate() {
            let TokenTree::Group(group) = token else { continue };
            let is_call = index >= 2
                && is_word(&tokens[index - 2], "grammar")
                && is_punct(&tokens, index - 1, '!');
            match is_call {
                true => calls.push(Call { name: module_name(group), body: group.clone() }),
                false => streams.push(group.stream()),
            }
        }
    }
    calls.sort_by_key(|call| call.body.span().byte_range().start);
    Ok(calls)
}

/// Blanks a `#!` line, which needn't be made of Rust tokens.
fn without_shebang(text: &str) -> String {
    let length = text.lines().next().filter(|line| line.starts_with("#!/")).map_or(0, str::len);
    " ".repeat(length) + &text[length..]
}

fn module_name(body: &Group) -> Option<String> {
    match body.stream().into_iter().skip_while(|token| !is_word(token, "mod")).nth(1) {
        Some(TokenTree::Ident(name)) => Some(unraw(&name)),
        _ => None,
    }
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}
