//! Conflicts and left recursion.

use super::Finding;
use crate::model::Grammar;

pub(crate) fn raw(grammar: &Grammar, fault: &dyn std::fmt::Debug) -> Finding {
    Finding::error(grammar.header.name.span(), format!("conflict: {fault:?}"))
}
