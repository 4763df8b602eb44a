//! Writes out each `(?&fragment)` in a pattern.
//!
//! A fragment stands for its text in a group, so flags around a use apply to it. A faulty fragment
//! is reported once, and the patterns that use it are dropped in silence.

use super::limits;
use crate::findings::{patterns, Finding};
use crate::model::{Fragment, Grammar};
use proc_macro2::Span;
use regex_syntax::ast::{parse::Parser, ErrorKind};
use std::ops::Range;

/// `regex` on one line and with no fragments left in it, or `None` if it has an error.
pub fn plain_pattern(grammar: &Grammar, regex: &str, at: Span) -> Option<String> {
    let expanded = Fragments::new(&grammar.fragments).expand(regex, at, &mut Vec::new())?;
    // Printing drops the comments and the spacing that `(?x)` allows.
    Some(Parser::new().parse(&expanded).ok()?.to_string().replace('\n', r"\n"))
}

#[derive(Clone)]
enum Progress {
    Unused,
    Expanding,
    Done(Option<String>),
}

/// The fragments of a grammar, each expanded when first used.
pub(super) struct Fragments<'g> {
    declared: &'g [Fragment],
    progress: Vec<Progress>,
    /// The fragments being expanded, outermost first.
    path: Vec<usize>,
}

impl<'g> Fragments<'g> {
    pub fn new(declared: &'g [Fragment]) -> Self {
        Self { declared, progress: vec![Progress::Unused; declared.len()], path: Vec::new() }
    }

    /// `regex` with no fragments left in it, or `None` after an error.
    pub fn expand(&mut self, regex: &str, at: Span, findings: &mut Vec<Finding>) -> Option<String> {
        let uses = find_uses(regex, at).map_err(|finding| findings.push(*finding)).ok();
        let Some(uses) = uses else {
            self.excuse_mentions(regex, findings);
            return None;
        };
        let (mut expanded, mut copied, mut is_sound) = (String::new(), 0, true);
        for name in uses {
            let text = self.text_of(&regex[name.clone()], at, findings);
            is_sound &= text.is_some();
            expanded += &regex[copied..name.start - "&".len()];
            expanded += ":";
            expanded += &text.unwrap_or_default();
            copied = name.end;
        }
        expanded += &regex[copied..];
        if is_sound && expanded.len() > limits::PATTERN_BYTES {
            findings.push(patterns::too_long(at));
            return None;
        }
        is_sound.then_some(expanded)
    }

    /// Warns of the fragments that no token or skip has used, and checks them all the same.
    pub fn finish(mut self, findings: &mut Vec<Finding>) {
        let is_unused = |index: &usize| matches!(self.progress[*index], Progress::Unused);
        let unused: Vec<_> = (0..self.declared.len()).filter(is_unused).collect();
        for fragment in unused.into_iter().map(|index| &self.declared[index]) {
            let is_excused = fragment.may_be_unused || fragment.name.starts_with('_');
            findings.extend((!is_excused).then(|| patterns::unused_fragment(fragment)));
            self.text_of(&fragment.name, fragment.span, findings);
        }
    }

    /// Counts the fragments that a malformed pattern seems to name as used.
    fn excuse_mentions(&mut self, regex: &str, findings: &mut Vec<Finding>) {
        for (index, fragment) in self.declared.iter().enumerate() {
            let is_unused = matches!(self.progress[index], Progress::Unused);
            if is_unused && regex.contains(&format!("(?&{}", fragment.name)) {
                self.text_of(&fragment.name, fragment.span, findings);
            }
        }
    }

    fn text_of(&mut self, name: &str, at: Span, findings: &mut Vec<Finding>) -> Option<String> {
        let Some(index) = self.declared.iter().position(|fragment| fragment.name == name) else {
            findings.push(patterns::unknown_fragment(at, name, self.declared));
            return None;
        };
        match &self.progress[index] {
            Progress::Done(text) => return text.clone(),
            Progress::Expanding => {
                let cycle = self.path.iter().skip_while(|&&outer| outer != index);
                let cycle: Vec<_> = cycle.map(|&member| &self.declared[member]).collect();
                findings.push(patterns::cyclic_fragment(&cycle));
                return None;
            }
            Progress::Unused if self.path.len() == limits::FRAGMENT_DEPTH => {
                findings.push(patterns::fragments_too_deep(at));
                return None;
            }
            Progress::Unused => {}
        }
        let Fragment { regex, span, .. } = &self.declared[index];
        self.progress[index] = Progress::Expanding;
        self.path.push(index);
        let text = self.expand(regex, *span, findings).map(end_comment);
        self.path.pop();
        self.progress[index] = Progress::Done(text.clone());
        text
    }
}

/// Keeps a last `(?x)` comment from swallowing the `)` after the fragment. If there is none, the
/// addition only sets a flag and ignores a newline.
fn end_comment(text: String) -> String {
    if text.contains('#') {
        text + "(?x)\n"
    } else {
        text
    }
}

/// Checks the syntax of `regex`, and finds the name in each `(?&name)`.
///
/// The regex parser stops at every real use, as at an unknown flag, but not at one that is escaped,
/// in a class or in a comment. Each is then turned into a plain group of the same length.
fn find_uses(regex: &str, at: Span) -> Result<Vec<Range<usize>>, Box<Finding>> {
    if regex.len() > limits::PATTERN_BYTES {
        return Err(patterns::too_long(at).into());
    }
    let mut plain = regex.to_owned();
    let mut uses = Vec::new();
    while let Err(error) = Parser::new().parse(&plain) {
        let fault = error.span().start.offset..error.span().end.offset;
        let is_use =
            *error.kind() == ErrorKind::FlagUnrecognized && regex[..fault.end].ends_with("(?&");
        if !is_use {
            return Err(patterns::malformed(at, regex, fault, error.kind()).into());
        }
        let rest = &regex[fault.end..];
        let length = rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len());
        if length == 0 || !rest[length..].starts_with(')') {
            let problem = "a fragment is used as `(?&name)`";
            return Err(patterns::malformed(at, regex, fault, &problem).into());
        }
        if uses.len() == limits::FRAGMENT_USES {
            return Err(patterns::too_many_uses(at).into());
        }
        uses.push(fault.end..fault.end + length);
        plain.replace_range(fault, ":");
    }
    Ok(uses)
}
