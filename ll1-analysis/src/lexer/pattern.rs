//! Reads a pattern, and refuses those that can't describe a token.

use super::limits;
use crate::findings::{patterns, Finding};
use crate::model::Token;
use proc_macro2::Span;
use regex_syntax::hir::{Hir, HirKind, Repetition};
use regex_syntax::{Error, ParserBuilder};

/// Reads `regex`, the pattern of `token` with its fragments written out.
pub(super) fn parse(
    token: &Token,
    regex: &str,
    at: Span,
    is_text: bool,
) -> Result<Hir, Box<Finding>> {
    let parsed = ParserBuilder::new().unicode(is_text).utf8(is_text).build().parse(regex);
    let hir = parsed.map_err(|error| malformed(&error, regex, at, is_text))?;
    let counts_too_far =
        |repetition: &Repetition| repetition.max.unwrap_or(repetition.min) > limits::REPETITION;
    if !hir.properties().look_set().is_empty() {
        Err(patterns::anchor(token, at).into())
    } else if any_repetition(&hir, &counts_too_far) {
        Err(patterns::counts_too_far(at).into())
    } else if can_be_empty(&hir) {
        Err(patterns::matches_empty(token, at).into())
    } else {
        Ok(hir)
    }
}

/// Whether the pattern holds a lazy repetition.
pub(super) fn is_lazy(hir: &Hir) -> bool {
    any_repetition(hir, &|repetition| !repetition.greedy)
}

fn malformed(error: &Error, regex: &str, at: Span, is_text: bool) -> Finding {
    let range = |span: &regex_syntax::ast::Span| span.start.offset..span.end.offset;
    match error {
        Error::Parse(error) => patterns::malformed(at, regex, range(error.span()), error.kind()),
        Error::Translate(error) => {
            patterns::meaningless(at, regex, range(error.span()), error.kind(), is_text)
        }
        _ => patterns::malformed(at, regex, 0..regex.len(), &"it can't be read"),
    }
}

// The regex parser limits nesting, and with it the depth of these two recursions.

fn any_repetition(hir: &Hir, test: &dyn Fn(&Repetition) -> bool) -> bool {
    matches!(hir.kind(), HirKind::Repetition(repetition) if test(repetition))
        || hir.kind().subs().iter().any(|sub| any_repetition(sub, test))
}

fn can_be_empty(hir: &Hir) -> bool {
    match hir.kind() {
        HirKind::Literal(_) | HirKind::Class(_) => false,
        HirKind::Repetition(repetition) if repetition.min == 0 => true,
        HirKind::Alternation(choices) => choices.iter().any(can_be_empty),
        other => other.subs().iter().all(can_be_empty),
    }
}
