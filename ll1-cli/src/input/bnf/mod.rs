//! Textbook notation. A file is translated into a `grammar!` body, and the model that this gives
//! gets the file's own names and places back.

mod notation;
mod outline;
mod symbols;
mod translate;

use super::written::{Origins, Written};
use super::{Reading, Source};
use crate::args::Notation;
use crate::diagnostic::Diagnostic;
use notation::{textbook, Kind};
use outline::Outline;
use std::collections::HashMap;
use std::path::Path;
use translate::Translation;

/// What there is to say about how a file is written.
type Doubts = Vec<Diagnostic>;

pub(super) fn name_of(source: &Source) -> String {
    let stem = Path::new(&source.name).file_stem().unwrap_or_default();
    stem.to_string_lossy().trim_matches(['<', '>']).to_owned()
}

pub(super) fn read(source: &Source) -> Reading<'_> {
    let text = without_epilogue(&source.text);
    let lines = textbook::file(text).map_err(|error| vec![unreadable(source, &error)])?;
    let mut doubts = Doubts::new();
    let outline = Outline::of(lines, text, &mut doubts);
    let rules = symbols::rules(&outline, &mut doubts);
    if rules.is_empty() && doubts.is_empty() {
        let error = Diagnostic::error(&(0..0), "this file has no rules");
        doubts.push(error.help("a rule looks like `S -> a S b | ε`"));
    }
    doubts.sort_by_key(|doubt| doubt.at.start);
    if doubts.iter().any(Diagnostic::is_error) {
        return Err(doubts);
    }
    let Translation { text, pieces, shown, .. } =
        Translation::of(&name_of(source), &outline, &rules);
    let too_odd = |_| vec![Diagnostic::error(&rules[0].at, "this has no `grammar!` spelling")];
    let body = text.parse().map_err(too_odd)?;
    let mut written = Written::read(source, Notation::Bnf, body, Origins::Translation(pieces))
        .map_err(|errors| reworded(errors, &shown))?;
    let tokens = written.grammar.tokens.iter_mut().filter(|token| token.is_named);
    let rules = written.grammar.rules.iter_mut().map(|rule| &mut rule.name);
    rules.chain(tokens.map(|token| &mut token.name)).for_each(|name| *name = shown[name].clone());
    written.warnings = reworded(written.warnings, &shown);
    written.doubts = doubts;
    Ok(written)
}

/// In yacc, what follows a second `%%` is program code.
fn without_epilogue(text: &str) -> &str {
    let lines = text.split_inclusive('\n').scan(0, |end, line| {
        *end += line.len();
        Some((*end, line))
    });
    let mut dividers = lines.filter(|(_, line)| line.trim() == "%%");
    dividers.nth(1).map_or(text, |(end, _)| &text[..end])
}

fn unreadable(source: &Source, error: &ll1::ParseError) -> Diagnostic {
    let (at, message): (std::ops::Range<usize>, _) = (error.span().into(), error.to_string());
    let message = message.split_once(": ").map_or(&*message, |(_place, message)| message);
    let help = match &source.text[at.start..] {
        rest if rest.starts_with('%') => "a directive starts its line, and `%prec` isn't supported",
        _ => "quote a terminal that has a quote or an unusual character in it: \"'\"",
    };
    Diagnostic::error(&at, message).help(help)
}

/// Puts the file's names in what the macro's front end has said about the translation.
fn reworded(mut diagnostics: Vec<Diagnostic>, shown: &HashMap<String, String>) -> Vec<Diagnostic> {
    for diagnostic in &mut diagnostics {
        let parts = diagnostic.title.split('`').map(|part| shown.get(part).map_or(part, |s| s));
        diagnostic.title = parts.collect::<Vec<_>>().join("`");
        diagnostic.helps.retain(|help| !help.contains("#[allow"));
    }
    diagnostics
}

/// Whether `text` is the empty string wherever it stands.
fn is_epsilon(text: &str) -> bool {
    ["ε", "ϵ", "ɛ", "∊", "𝜀", "𝜖", "%empty", "''", "\"\""].contains(&text)
}

/// Whether `text` is the empty string if it is all of an alternative.
fn means_empty(text: &str) -> bool {
    let word = text.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')).unwrap_or(text);
    is_epsilon(word) || ["λ", "eps", "epsilon", "empty", "lambda"].contains(&&*word.to_lowercase())
}

/// Whether `text` is read as one name.
pub fn is_name(text: &str) -> bool {
    textbook::word(text)
        .is_ok_and(|word| word.text == text && matches!(word.kind, Kind::Name | Kind::Angled))
}

/// Whether the terminal `text` needs no quotes, unless a rule or a token has that name.
pub fn may_stand_bare(text: &str) -> bool {
    let is_plain = |word: notation::Word| {
        let looks_like_rules = text.contains(|char: char| char.is_uppercase() || char == '\'');
        word.text == text && matches!(word.kind, Kind::Name | Kind::Sign) && !looks_like_rules
    };
    text != "$" && !means_empty(text) && textbook::word(text).is_ok_and(is_plain)
}
