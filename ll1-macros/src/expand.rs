//! The whole macro, on tokens that need no compiler.

use crate::{diagnostics, emit};
use proc_macro2::TokenStream;

/// The code that a `grammar!` call with this body stands for.
pub fn expand(body: TokenStream) -> TokenStream {
    let analysis = ll1_analysis::analyse(body);
    let mut code = diagnostics::report(&analysis.findings);
    code.extend(match (&analysis.plan, &analysis.syntax) {
        (Some(plan), _) => emit::parser(plan),
        (None, Some(syntax)) => emit::stubs(syntax),
        (None, None) => TokenStream::new(),
    });
    code
}
