//! What ll1 knows about a grammar.

pub mod bitset;
pub mod check;
pub mod cycles;
pub mod findings;
pub mod flow;
pub mod graph;
pub mod lexer;
pub mod lower;
pub mod model;
mod resolve;
pub mod rust;
pub mod sets;
pub mod syntax;

/// Parses and resolves the body of a `grammar!` call. Gives a grammar only if that finds no error.
pub fn read(body: proc_macro2::TokenStream) -> (Option<model::Grammar>, Vec<findings::Finding>) {
    let mut findings = Vec::new();
    let syntax = syntax::parse(body, &mut findings);
    let grammar = syntax.map(|syntax| resolve::resolve(&syntax, &mut findings));
    (grammar.filter(|_| !findings.iter().any(findings::Finding::is_error)), findings)
}
