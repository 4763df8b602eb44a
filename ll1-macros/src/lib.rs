//! The `grammar!` macro. Depend on `ll1`, which re-exports it and documents the language.

mod diagnostics;
mod emit;
#[cfg(test)]
mod tests;

use proc_macro2::TokenStream;

// The documentation is on the re-export, where its examples can run.
#[allow(missing_docs)]
#[proc_macro]
pub fn grammar(body: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand(body.into()).into()
}

fn expand(body: TokenStream) -> TokenStream {
    let analysis = ll1_analysis::analyse(body);
    let mut code = diagnostics::report(&analysis.findings);
    code.extend(match (&analysis.plan, &analysis.syntax) {
        (Some(plan), _) => emit::parser(plan),
        (None, Some(syntax)) => emit::stubs(syntax),
        (None, None) => TokenStream::new(),
    });
    code
}
