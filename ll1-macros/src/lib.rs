//! The `grammar!` macro. Depend on `ll1`, which re-exports it and documents the language.

mod diagnostics;
mod emit;
mod expand;
#[cfg(test)]
mod tests;

// The documentation is on the re-export, where its examples can run.
#[allow(missing_docs)]
#[proc_macro]
pub fn grammar(body: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand::expand(body.into()).into()
}
