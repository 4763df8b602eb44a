//! What ll1 knows about a grammar. This crate is internal: its API changes with every release.
//!
//! Data flows one way, and each stage keeps the user's spans:
//!
//! | Stage | Gives |
//! |---|---|
//! | [`syntax`] | declarations, with Rust code as tokens |
//! | `resolve` | the [`model`]: names resolved, templates expanded |
//! | [`lexer`] | the automata of the tokens |
//! | [`lower`] | the [`flow`]: rules rewritten as choices and loops |
//! | [`check`] | the [`sets`], the [`cycles`], and the conflicts, as data |
//! | [`explain`] | those as [`findings`], with examples and fixes |
//! | [`plan`] | how each choice is decided |

pub mod bitset;
pub mod check;
pub mod cycles;
pub mod explain;
pub mod findings;
pub mod flow;
pub mod graph;
pub mod lexer;
mod limits;
pub mod lower;
pub mod model;
pub mod plan;
mod resolve;
pub mod rust;
pub mod sets;
mod sorting;
mod stacks;
pub mod syntax;

use findings::Finding;
use proc_macro2::TokenStream;

/// All that is known about the body of a `grammar!` call.
#[derive(Debug)]
pub struct Analysis {
    /// The declarations, unless there is no module to name.
    pub syntax: Option<syntax::Syntax>,
    /// The errors and warnings.
    pub findings: Vec<Finding>,
    /// The parser, unless there is an error.
    pub plan: Option<plan::Plan>,
}

/// Runs every stage on the body of a `grammar!` call.
pub fn analyse(body: TokenStream) -> Analysis {
    let mut findings = Vec::new();
    let syntax = syntax::parse(body, &mut findings);
    let grammar = syntax.as_ref().and_then(|syntax| resolved(syntax, &mut findings));
    let plan = grammar.and_then(|grammar| planned(grammar, &mut findings));
    Analysis { syntax, findings, plan }
}

/// Parses and resolves. Gives a grammar, or else all the errors that can be found.
pub fn read(body: TokenStream) -> (Option<model::Grammar>, Vec<Finding>) {
    let mut findings = Vec::new();
    let syntax = syntax::parse(body, &mut findings);
    (syntax.and_then(|syntax| resolved(&syntax, &mut findings)), findings)
}

/// As much of the grammar as can be resolved despite its errors. It is fit only to take names from.
pub fn sketch(syntax: &syntax::Syntax) -> model::Grammar {
    resolve::resolve(syntax, &mut Vec::new())
}

fn resolved(syntax: &syntax::Syntax, findings: &mut Vec<Finding>) -> Option<model::Grammar> {
    let grammar = resolve::resolve(syntax, findings);
    if is_sound(findings) {
        return Some(grammar);
    }
    if findings.iter().all(|finding| finding.is_local || !finding.is_error()) {
        check_around_gaps(&grammar, findings);
    }
    None
}

/// Adds the errors that will remain however the gaps of `grammar` are filled.
fn check_around_gaps(grammar: &model::Grammar, findings: &mut Vec<Finding>) {
    let lexer = lexer::Lexer::build(grammar, findings);
    let mut checked = check::Checked::of(grammar, &lexer);
    checked.faults.retain(check::Fault::holds_despite_gaps);
    if !checked.is_clean() {
        findings.extend(explain::findings(grammar, &lexer, &checked));
    }
}

/// Runs the stages after [`read`]. Gives a parser unless there is an error among `findings`.
pub fn planned(grammar: model::Grammar, findings: &mut Vec<Finding>) -> Option<plan::Plan> {
    let lexer = lexer::Lexer::build(&grammar, findings);
    let checked = check::Checked::of(&grammar, &lexer);
    findings.extend(explain::findings(&grammar, &lexer, &checked));
    let is_ready = checked.is_clean() && is_sound(findings);
    let plan = is_ready.then(|| plan::Plan::new(grammar, lexer, checked, findings));
    plan.filter(|_| is_sound(findings))
}

fn is_sound(findings: &[Finding]) -> bool {
    !findings.iter().any(Finding::is_error)
}
