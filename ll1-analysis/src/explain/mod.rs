//! Turns what checking found into reports, and those into findings.
//!
//! Conflicts are grouped by cause; each problem gets its readings with examples; then fixes are
//! proposed and tried. A grammar with no problem pays for none of it.

mod causes;
mod examples;
mod fixes;
mod report;

pub use report::{
    Cause, Example, Fix, Place, Problem, Reading, Remedy, Report, Route, Sequel, Start, Way,
};

use crate::check::Checked;
use crate::findings::reports::Wording;
use crate::findings::Finding;
use crate::lexer::Lexer;
use crate::lower;
use crate::model::Grammar;
use crate::sorting::Sorting;
use examples::{Evidence, Examples};
use std::cell::LazyCell;

/// Problems past this many are reported with no examples and no fixes.
const EXPLAINED: usize = 200;

/// The errors of a checked grammar or, if it has none, its warnings.
pub fn findings(grammar: &Grammar, lexer: &Lexer, checked: &Checked) -> Vec<Finding> {
    let wording = Wording { grammar, checked };
    if checked.is_clean() {
        return checked.idle_marks(grammar).into_iter().map(|idle| wording.idle(idle)).collect();
    }
    reports(grammar, lexer, checked).iter().map(|report| wording.report(report)).collect()
}

/// One report for each cause of errors.
pub fn reports(grammar: &Grammar, lexer: &Lexer, checked: &Checked) -> Vec<Report> {
    let mut problems = causes::distinct(problems(checked));
    let unexplained = problems.split_off(problems.len().min(EXPLAINED));
    let written = LazyCell::new(|| lower::as_written(grammar));
    let as_written = LazyCell::new(|| Examples::new(grammar, lexer, checked, &written));
    let rewritten = LazyCell::new(|| Examples::new(grammar, lexer, checked, &checked.flow));
    let explained = problems.into_iter().map(|problem| {
        let evidence = match problem.is_shown_as_written() {
            _ if checked.flow.overflow.is_some() => Evidence::default(),
            true => as_written.evidence(&problem),
            false => rewritten.evidence(&problem),
        };
        report(problem, evidence)
    });
    let mut reports: Vec<_> = explained.collect();
    let fixes = fixes::verified(grammar, lexer, checked, &reports);
    reports.iter_mut().zip(fixes).for_each(|(report, fixes)| report.fixes = fixes);
    reports.extend(unexplained.into_iter().map(|problem| report(problem, Evidence::default())));
    reports
}

fn report(problem: Problem, Evidence { readings, ambiguity }: Evidence) -> Report {
    Report { problem, readings, ambiguity, fixes: Vec::new() }
}

/// The faults, and the conflicts grouped by cause, in the order of their rules.
pub fn problems(checked: &Checked) -> Vec<Problem> {
    let faults = checked.faults.iter().cloned().map(Problem::Fault);
    let conflicts = causes::causes(checked).into_iter().map(Problem::Conflict);
    let mut problems: Vec<_> = faults.chain(conflicts).collect();
    problems.order_by(|problem| problem.rule(checked));
    problems
}
