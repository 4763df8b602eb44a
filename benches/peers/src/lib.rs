//! The same grammars on other parser libraries, each written the way its own manual advises for
//! speed. This crate doesn't depend on ll1, so a change to ll1 never rebuilds it.
//!
//! A parser returns `None` or `false` for bad input: none is made to describe the error.

pub mod expr;
pub mod json;
pub mod lua;
pub mod toml;

/// A Logos lexer as the `(start, token, end)` stream that LALRPOP reads.
fn triples<'a, T>(
    lexer: logos::Lexer<'a, T>,
) -> impl Iterator<Item = Result<(usize, T, usize), ()>> + 'a
where
    T: logos::Logos<'a, Error = ()> + 'a,
{
    lexer.spanned().map(|(token, span)| Ok((span.start, token?, span.end)))
}
