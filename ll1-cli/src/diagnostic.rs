//! A finding that is placed in a file, and its display with a snippet of that file.

use crate::input::Source;
use crate::layout::printable;
use annotate_snippets::{self as snippets, AnnotationKind, Renderer, Snippet};
use std::ops::Range;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Level {
    Error,
    Warning,
    /// Worth knowing, and no fault.
    Note,
}

#[derive(Clone)]
pub struct Diagnostic {
    pub level: Level,
    pub title: String,
    pub at: Range<usize>,
    pub labels: Vec<(Range<usize>, String)>,
    /// Lines that stand under the title.
    pub details: Vec<String>,
    pub notes: Vec<String>,
    pub helps: Vec<String>,
}

impl Diagnostic {
    pub fn new(level: Level, at: &Range<usize>, title: impl Into<String>) -> Self {
        let (labels, details, notes, helps) = Default::default();
        Self { level, title: title.into(), at: at.clone(), labels, details, notes, helps }
    }

    pub fn error(at: &Range<usize>, title: impl Into<String>) -> Self {
        Self::new(Level::Error, at, title)
    }

    pub fn help(mut self, text: impl Into<String>) -> Self {
        self.helps.push(text.into());
        self
    }

    pub fn is_error(&self) -> bool {
        self.level == Level::Error
    }

    pub fn render(&self, source: &Source, in_colour: bool) -> String {
        let level = match self.level {
            Level::Error => snippets::Level::ERROR,
            Level::Warning => snippets::Level::WARNING,
            Level::Note => snippets::Level::NOTE,
        };
        let heading: Vec<_> = [&self.title].into_iter().chain(&self.details).cloned().collect();
        // Unlike titles and labels, messages are printed as they are.
        let lines = |text: &String| text.lines().map(printable).collect::<Vec<_>>().join("\n");
        let group = level
            .primary_title(heading.join("\n"))
            .element(self.snippet(source))
            .elements(self.notes.iter().map(|note| snippets::Level::NOTE.message(lines(note))))
            .elements(self.helps.iter().map(|help| snippets::Level::HELP.message(lines(help))));
        let text = if in_colour { Renderer::styled() } else { Renderer::plain() }.render(&[group]);
        // The renderer has made only the ASCII control characters harmless.
        text.replace(|char: char| char.is_control() && !char.is_ascii(), "\u{FFFD}")
    }

    fn snippet<'a>(&'a self, source: &'a Source) -> Snippet<'a, snippets::Annotation<'a>> {
        let kind = |at: &Range<usize>| match *at == self.at {
            true => AnnotationKind::Primary,
            false => AnnotationKind::Context,
        };
        let labels = self.labels.iter().map(|(at, text)| kind(at).span(at.clone()).label(text));
        let is_labelled = self.labels.iter().any(|(at, _)| *at == self.at);
        let bare = (!is_labelled).then(|| AnnotationKind::Primary.span(self.at.clone()));
        Snippet::source(&source.text).path(&source.name).annotations(bare.into_iter().chain(labels))
    }
}
