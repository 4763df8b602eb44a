//! Turns what checking found into reports, and those into findings.

mod causes;
mod report;

pub use report::{
    Cause, Example, Fix, Mark, Place, Problem, Reading, Remedy, Report, Route, Sequel, Start, Way,
};

use crate::check::Checked;
use crate::findings::reports::Wording;
use crate::findings::Finding;
use crate::lexer::Lexer;
use crate::model::Grammar;

/// The errors and warnings of a checked grammar.
pub fn findings(grammar: &Grammar, lexer: &Lexer, checked: &Checked) -> Vec<Finding> {
    let wording = Wording { grammar, checked };
    reports(grammar, lexer, checked).iter().map(|report| wording.report(report)).collect()
}

/// One report for each cause of errors.
pub fn reports(_grammar: &Grammar, _lexer: &Lexer, checked: &Checked) -> Vec<Report> {
    let report = |problem, readings| Report { problem, readings, ambiguity: None, fixes: vec![] };
    let faults = checked.faults.iter().map(|fault| report(Problem::Fault(fault.clone()), vec![]));
    let conflicts = causes::distinct(causes::causes(checked)).into_iter().map(|cause| {
        let at = checked.flow.choice(cause.conflicts[0].choice).at;
        let reading = |way: &Way| Reading { way: way.clone(), at, example: None, route: None };
        let readings = cause.ways.iter().map(reading).collect();
        report(Problem::Conflict(cause), readings)
    });
    faults.chain(conflicts).collect()
}
