//! Any text gives a parser or a diagnostic.

use crate::diagnostic::Diagnostic;
use crate::input::{self, Source};
use crate::{diagnostics, emit};
use ll1_analysis::findings::Finding;
use proc_macro2::extra::invalidate_current_thread_spans;

pub fn grammar(bytes: &[u8]) -> bool {
    // Or the text of every earlier input is kept.
    invalidate_current_thread_spans();
    let Ok(Ok(body)) = std::str::from_utf8(bytes).map(str::parse) else { return false };
    let analysis = ll1_analysis::analyse(body);
    let has_error = analysis.findings.iter().any(Finding::is_error);
    assert_ne!(has_error, analysis.plan.is_some(), "there is a parser or an error, and not both");
    assert_eq!(diagnostics::report(&analysis.findings).is_empty(), analysis.findings.is_empty());
    if let Some(syntax) = &analysis.syntax {
        assert!(!emit::stubs(syntax).is_empty());
    }
    analysis.plan.is_some_and(|plan| !emit::parser(&plan).is_empty())
}

pub fn file(bytes: &[u8]) -> bool {
    invalidate_current_thread_spans();
    let Ok(source) = Source::of(bytes.to_vec(), "input".to_owned()) else { return false };
    let Ok(grammars) = input::grammars(&source, None) else { return false };
    let mut is_valid = true;
    for (_, reading) in grammars {
        let (plan, diagnostics) = reading.map_or_else(|errors| (None, errors), |it| it.analyse());
        assert_ne!(diagnostics.iter().any(Diagnostic::is_error), plan.is_some());
        for diagnostic in diagnostics {
            crate::parsers::assert_harmless(&diagnostic.render(&source, false));
        }
        if let Some(plan) = &plan {
            assert!(plan.lexer.quadratic_risks(&plan.grammar).len() < plan.grammar.tokens.len());
        }
        is_valid &= plan.is_some();
    }
    is_valid
}
