//! Findings as compiler diagnostics.

use ll1_analysis::findings::Finding;
use proc_macro2::{Ident, TokenStream};
use proc_macro_error3::{Diagnostic, DiagnosticExt, Level, SpanRange};
use quote::{quote, ToTokens};

pub fn report(findings: &[Finding]) -> TokenStream {
    findings
        .iter()
        .map(|finding| if finding.is_error() { error(finding) } else { warning(finding) })
        .collect()
}

fn error(finding: &Finding) -> TokenStream {
    let range = SpanRange { first: finding.at.first, last: finding.at.last };
    Diagnostic::spanned_range(range, Level::Error, finding.message()).into_token_stream()
}

/// Stable Rust lets a macro warn only by using something deprecated.
fn warning(finding: &Finding) -> TokenStream {
    let (note, used) = (finding.message(), Ident::new("grammar_warning", finding.at.first));
    quote! {
        const _: () = {
            #[deprecated(note = #note)]
            #[allow(non_upper_case_globals)]
            const #used: () = ();
            #used
        };
    }
}
