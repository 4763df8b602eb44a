//! What analysis says of grammars: their sets, their conflicts, and the ways out.

mod examples;
mod fixes;
mod manual;
mod marks;
mod random;
mod scale;
mod textbook;
mod verdicts;

use ll1_analysis::check::Checked;
use ll1_analysis::explain::{self, Report};
use ll1_analysis::findings::Finding;
use ll1_analysis::lexer::Lexer;
use ll1_analysis::model::Grammar;

/// A grammar that has been read and checked.
struct Case {
    grammar: Grammar,
    lexer: Lexer,
    checked: Checked,
}

impl Case {
    /// `declarations` stand in a module that skips spaces.
    fn of(declarations: &str) -> Self {
        Self::whole(&format!(r#"mod g; skip r"\s+"; {declarations}"#))
    }

    fn whole(body: &str) -> Self {
        let (grammar, mut findings) = ll1_analysis::read(body.parse().unwrap());
        let grammar = grammar.unwrap_or_else(|| panic!("{body}\n{findings:#?}"));
        let lexer = Lexer::build(&grammar, &mut findings);
        assert!(!findings.iter().any(Finding::is_error), "{body}\n{findings:#?}");
        Self { checked: Checked::of(&grammar, &lexer), grammar, lexer }
    }

    fn with(&self, fix: &explain::Fix) -> Self {
        let mut grammar = self.grammar.clone();
        fix.apply(&mut grammar);
        Self { checked: Checked::of(&grammar, &self.lexer), grammar, lexer: self.lexer.clone() }
    }

    fn reports(&self) -> Vec<Report> {
        explain::reports(&self.grammar, &self.lexer, &self.checked)
    }

    fn findings(&self) -> Vec<Finding> {
        explain::findings(&self.grammar, &self.lexer, &self.checked)
    }
}

fn titles(declarations: &str) -> Vec<String> {
    Case::of(declarations).findings().into_iter().map(|finding| finding.title).collect()
}

#[track_caller]
fn assert_clean(declarations: &str) {
    assert_eq!(titles(declarations), [""; 0], "{declarations}");
}

#[track_caller]
fn only(declarations: &str) -> Finding {
    let mut findings = Case::of(declarations).findings();
    assert_eq!(findings.len(), 1, "{declarations}\n{findings:#?}");
    findings.remove(0)
}

fn examples(finding: &Finding) -> Vec<&str> {
    finding.details.iter().filter_map(|line| line.trim().strip_prefix("example: ")).collect()
}
