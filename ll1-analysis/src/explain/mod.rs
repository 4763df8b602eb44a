//! Turns what checking found into findings.

use crate::check::Checked;
use crate::findings::{conflicts as found, Finding};
use crate::lexer::Lexer;
use crate::model::Grammar;

/// The errors and warnings of a checked grammar.
pub fn findings(grammar: &Grammar, _lexer: &Lexer, checked: &Checked) -> Vec<Finding> {
    let faults = checked.faults.iter().map(|fault| found::raw(grammar, fault));
    faults.chain(checked.conflicts.iter().map(|conflict| found::raw(grammar, conflict))).collect()
}
