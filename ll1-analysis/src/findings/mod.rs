//! The catalogue of errors and warnings. Every finding is worded in a child of this module, so
//! that the macro and the command say the same thing.

pub(crate) mod conditions;
mod conflicts;
mod fixes;
pub(crate) mod limits;
mod marks;
pub(crate) mod names;
mod operators;
pub(crate) mod patterns;
mod recursion;
pub(crate) mod reports;
pub(crate) mod signatures;
mod spelling;
pub(crate) mod syntax;

use crate::model::Location;
pub(crate) use spelling::clip;
pub use spelling::nearest;

/// Whether a finding stops the build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// The grammar gives no parser.
    Error,
    /// The grammar gives a parser, but probably not as meant.
    Warning,
}

/// Something that the user should know about their grammar.
#[derive(Clone, Debug)]
pub struct Finding {
    /// Whether it stops the build.
    pub severity: Severity,
    /// What is wrong, in one line.
    pub title: String,
    /// The construct at fault.
    pub at: Location,
    /// Other constructs that take part, for a display that can underline several.
    pub labels: Vec<(Location, String)>,
    /// Lines that stand under the title, such as the readings of a conflict.
    pub details: Vec<String>,
    /// Why it is so.
    pub notes: Vec<String>,
    /// How to mend it.
    pub helps: Vec<String>,
    /// Whether all that it costs is one item, token or rule, so that the rest can be checked.
    pub(crate) is_local: bool,
}

impl Finding {
    fn error(at: impl Into<Location>, title: impl Into<String>) -> Self {
        Self {
            severity: Severity::Error,
            title: title.into(),
            at: at.into(),
            labels: Vec::new(),
            details: Vec::new(),
            notes: Vec::new(),
            helps: Vec::new(),
            is_local: false,
        }
    }

    fn warning(at: impl Into<Location>, title: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(at, title) }
    }

    fn label(mut self, at: impl Into<Location>, text: impl Into<String>) -> Self {
        self.labels.push((at.into(), text.into()));
        self
    }

    fn note(mut self, text: impl Into<String>) -> Self {
        self.notes.push(text.into());
        self
    }

    fn help(mut self, text: impl Into<String>) -> Self {
        self.helps.push(text.into());
        self
    }

    pub(crate) fn local(self) -> Self {
        Self { is_local: true, ..self }
    }

    /// The title, then the details, the notes and the helps, each on lines of its own. The indents
    /// suit a compiler that aligns later lines with the first.
    pub fn message(&self) -> String {
        let remark =
            |kind, text: &String| format!("= {kind}: {}", text.replace('\n', "\n        "));
        let mut lines = vec![self.title.clone()];
        lines.extend(self.details.iter().map(|detail| format!("  {detail}")));
        lines.extend(self.notes.iter().map(|note| remark("note", note)));
        lines.extend(self.helps.iter().map(|help| remark("help", help)));
        lines.join("\n")
    }

    /// Whether it stops the build.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}
