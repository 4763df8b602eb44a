//! A grammar together with the file that it is written in.

use super::{Reading, Source};
use crate::args::Notation;
use crate::console::{Console, Failure, Outcome};
use crate::diagnostic::{Diagnostic, Level};
use ll1_analysis::findings::{nearest, Finding};
use ll1_analysis::lexer::Lexer;
use ll1_analysis::model::{Grammar, Location, RuleId};
use ll1_analysis::plan::Plan;
use proc_macro2::{Span, TokenStream};
use std::ops::Range;

pub struct Written<'s> {
    pub source: &'s Source,
    pub notation: Notation,
    pub grammar: Grammar,
    /// Where the notation could be read in two ways. Every subcommand shows these.
    pub doubts: Vec<Diagnostic>,
    /// What the macro's front end has said.
    pub(super) warnings: Vec<Diagnostic>,
    origins: Origins,
}

/// How the spans of the model lead to bytes of the file.
pub(super) enum Origins {
    /// They are the file's own. An empty one means the call, which starts here.
    Call(Range<usize>),
    /// They are those of a translation. Each piece of that has its offset and its origin here.
    Translation(Vec<(usize, Range<usize>)>),
}

impl<'s> Written<'s> {
    /// Reads the body of a `grammar!` call.
    pub(super) fn read(
        source: &'s Source,
        notation: Notation,
        body: TokenStream,
        origins: Origins,
    ) -> Reading<'s> {
        let (grammar, findings) = ll1_analysis::read(body);
        let warnings = findings.into_iter().map(|finding| origins.place(finding)).collect();
        let Some(grammar) = grammar else { return Err(warnings) };
        Ok(Self { source, notation, grammar, doubts: Vec::new(), warnings, origins })
    }

    /// All that the macro would report, and the parser unless there is an error.
    pub fn analyse(&self) -> (Option<Plan>, Vec<Diagnostic>) {
        let mut findings = Vec::new();
        let plan = ll1_analysis::planned(self.grammar.clone(), &mut findings);
        let placed = findings.into_iter().map(|finding| self.origins.place(finding));
        (plan, self.warnings.iter().cloned().chain(placed).collect())
    }

    /// The tokens' automata, whether or not the rules have conflicts.
    pub fn lexer(&self, console: &mut Console) -> Outcome<Lexer> {
        let mut findings = Vec::new();
        let lexer = Lexer::build(&self.grammar, &mut findings);
        let errors = findings.into_iter().filter(Finding::is_error);
        let errors: Vec<_> = errors.map(|error| self.origins.place(error)).collect();
        console.remark(self.source, &errors);
        errors.is_empty().then_some(lexer).ok_or(Failure::grammar("the tokens have errors"))
    }

    pub fn range(&self, at: Location) -> Range<usize> {
        self.origins.range(at)
    }

    /// The rule that the user calls `name`.
    pub fn rule(&self, name: &str) -> Outcome<RuleId> {
        let names = || self.grammar.rules.iter().map(|rule| rule.name.as_str());
        let bare = name.trim_start_matches('<').trim_end_matches('>');
        let spellings = [name.to_owned(), bare.to_owned(), format!("<{name}>")];
        let found = spellings.iter().find_map(|wanted| names().position(|name| name == wanted));
        found.map(RuleId).ok_or_else(|| {
            let hint = nearest(name, names()).map(|near| format!("; did you mean `{near}`?"));
            Failure::usage(format!("the grammar has no rule `{name}`{}", hint.unwrap_or_default()))
        })
    }

    /// The entry point that `--start` names, or else the first.
    pub fn starting_at(&self, name: Option<&str>) -> Outcome<RuleId> {
        let Some(name) = name else {
            return Ok(self.grammar.entries().next().unwrap_or(RuleId(0)));
        };
        let rule = self.rule(name)?;
        if self.grammar.rule(rule).signature.is_entry() {
            return Ok(rule);
        }
        let fix = match self.notation {
            Notation::Bnf => "name it after `%start`",
            Notation::Macro => "make it `pub`",
        };
        Err(Failure::usage(format!("`{name}` is no entry point; {fix}")))
    }
}

impl Origins {
    fn place(&self, finding: Finding) -> Diagnostic {
        let level = if finding.is_error() { Level::Error } else { Level::Warning };
        let Finding { title, at, labels, details, notes, helps, .. } = finding;
        let labels = labels.into_iter().map(|(at, text)| (self.range(at), text)).collect();
        Diagnostic { level, title, at: self.range(at), labels, details, notes, helps }
    }

    fn range(&self, at: Location) -> Range<usize> {
        let (first, last) = (self.of_span(at.first), self.of_span(at.last));
        first.start..last.end.max(first.end)
    }

    fn of_span(&self, span: Span) -> Range<usize> {
        let range = span.byte_range();
        match self {
            Self::Call(call) if range.end == 0 => call.clone(),
            Self::Call(_) => range,
            Self::Translation(pieces) => {
                let after = pieces.partition_point(|(offset, _)| *offset <= range.start);
                pieces[after.saturating_sub(1)].1.clone()
            }
        }
    }
}
