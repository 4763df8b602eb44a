//! What can be wrong with patterns and fragments.

use super::{nearest, Finding};
use crate::lexer::limits;
use crate::model::{Fragment, Location, Matcher, Role, Token};
use proc_macro2::Span;
use regex_syntax::hir::ErrorKind;
use std::fmt::Display;
use std::ops::Range;

/// How many characters of a pattern or a text are shown on each side of a fault.
const CONTEXT: usize = 30;

/// The regex parser refused `regex[fault]`.
pub(crate) fn malformed(
    at: Span,
    regex: &str,
    fault: Range<usize>,
    problem: &dyn Display,
) -> Finding {
    let mut finding = Finding::error(at, format!("bad pattern: {problem}"));
    let mut before: Vec<_> = regex[..fault.start].chars().rev().take(CONTEXT).collect();
    before.reverse();
    let before = printable(before.into_iter());
    let culprit = printable(regex[fault.clone()].chars().take(CONTEXT));
    let after = printable(regex[fault.end..].chars().take(CONTEXT));
    let carets = "^".repeat(culprit.chars().count().max(1));
    finding.details.push(format!("{before}{culprit}{after}"));
    finding.details.push(format!("{}{carets}", " ".repeat(before.chars().count())));
    if ["(?=", "(?!", "(?<=", "(?<!"].contains(&culprit.as_str()) {
        return finding.help("look ahead in a rule instead, with `&( ... )` or `!( ... )`");
    }
    finding
}

/// `regex[fault]` is well formed, but means nothing for this kind of input.
pub(crate) fn meaningless(
    at: Span,
    regex: &str,
    fault: Range<usize>,
    problem: &ErrorKind,
    is_text: bool,
) -> Finding {
    let finding = malformed(at, regex, fault, problem);
    match problem {
        ErrorKind::InvalidUtf8 => finding.help("to match any bytes, declare `type Input = [u8];`"),
        ErrorKind::UnicodeNotAllowed if !is_text => {
            finding.help("patterns over bytes start as `(?-u)`; put this part in `(?u:...)`")
        }
        _ => finding,
    }
}

pub(crate) fn anchor(token: &Token, at: Span) -> Finding {
    Finding::error(at, format!("{} holds an anchor or a word boundary", subject(token)))
        .note("a token starts where the last one ended, and the longest match wins")
        .help(r"remove it; the characters themselves are written `\^` and `\$`")
}

pub(crate) fn matches_empty(token: &Token, at: Span) -> Finding {
    let help = match token.role {
        Role::Skip => "make it match at least one character, as with `+` for `*`",
        _ => "make it match at least one character, and write `?` after it in the rules",
    };
    Finding::error(at, format!("{} matches the empty string", subject(token))).help(help)
}

/// `defeat` is a text that `token` matches and the token that takes it, if it matches any.
pub(crate) fn never_wins(token: &Token, defeat: Option<(Vec<u8>, &Token)>) -> Finding {
    let finding = Finding::error(token.at, format!("{} can never win", subject(token)));
    let Some((text, winner)) = defeat else {
        return finding.note("its pattern matches no text at all");
    };
    let is_literal = |token: &Token| matches!(token.matcher, Matcher::Literal(_));
    let (reason, help) = if winner.scanner.is_some() && token.scanner.is_none() {
        ("an opening with a scanner beats everything without one", "narrow that opening")
    } else if token.role == Role::Skip && winner.role != Role::Skip {
        ("on a tie a token beats a skip", "narrow that token, or mark it `#[contextual]`")
    } else if is_literal(winner) && is_literal(token) {
        ("on a tie the earlier literal wins", "use one spelling for both")
    } else if is_literal(winner) {
        ("on a tie a literal beats a pattern", "use the literal in its place")
    } else {
        ("on a tie the earlier pattern wins", "declare it first, or mark it `#[contextual]`")
    };
    let text = printable(String::from_utf8_lossy(&text).chars().take(CONTEXT));
    finding
        .label(winner.at, "this wins instead")
        .note(format!(
            "all that it matches goes to others, such as `{text}` to {}",
            subject(winner)
        ))
        .note(reason)
        .help(help)
}

pub(crate) fn unknown_fragment(at: Span, name: &str, declared: &[Fragment]) -> Finding {
    let help = match nearest(name, declared.iter().map(|fragment| fragment.name.as_str())) {
        Some(near) => format!("did you mean `(?&{near})`?"),
        None => format!("declare it: `fragment {name} = r\"...\";`"),
    };
    Finding::error(at, format!("unknown fragment `{name}`")).help(help)
}

/// Each fragment of `cycle` uses the next, and the last uses the first.
pub(crate) fn cyclic_fragment(cycle: &[&Fragment]) -> Finding {
    let names: Vec<_> = cycle.iter().chain(&cycle[..1]).map(|link| link.name.as_str()).collect();
    Finding::error(cycle[0].at, format!("fragment `{}` uses itself", names[0]))
        .note(format!("the cycle is {}", names.join(" → ")))
        .help("a pattern can't nest; use a rule, or a scanner (`with function`)")
}

pub(crate) fn unused_fragment(fragment: &Fragment) -> Finding {
    Finding::warning(fragment.at, format!("fragment `{}` is never used", fragment.name))
        .help(format!("use it in a pattern as `(?&{})`, or remove it", fragment.name))
}

pub(crate) fn too_long(at: Span) -> Finding {
    let limit = limits::PATTERN_BYTES;
    too_big(at, format!("with its fragments written out it is longer than {limit} bytes"))
}

pub(crate) fn too_many_uses(at: Span) -> Finding {
    too_big(at, format!("it uses fragments more than {} times", limits::FRAGMENT_USES))
}

pub(crate) fn fragments_too_deep(at: Span) -> Finding {
    too_big(at, format!("its fragments nest more than {} deep", limits::FRAGMENT_DEPTH))
}

pub(crate) fn counts_too_far(at: Span) -> Finding {
    too_big(at, format!("a repetition counts past {}", limits::REPETITION)).help(COUNT_IN_ACTION)
}

pub(crate) fn too_many_steps(token: &Token) -> Finding {
    let limit = limits::PATTERN_STEPS;
    too_big(token.at, format!("with its repetitions written out it has more than {limit} steps"))
        .help(COUNT_IN_ACTION)
}

/// `is_alone` tells whether `token` passes the limit without the others.
pub(crate) fn too_many_states(token: &Token, is_alone: bool) -> Finding {
    let company = if is_alone { "" } else { " together with the other tokens" };
    too_big(token.at, format!("the automaton for {}{company} is too complex", subject(token)))
        .note(format!("the limit is {} states, or fewer that are each very large", limits::STATES))
        .note("a count after an overlapping repetition, as in `[ab]*a[ab]{20}`, multiplies states")
        .help("match more loosely and check in an action, or use a scanner (`with function`)")
}

const COUNT_IN_ACTION: &str = "repeat with `+` or `*`, and check the length in an action";

fn too_big(at: impl Into<Location>, why: String) -> Finding {
    Finding::error(at, format!("pattern too big: {why}"))
}

fn subject(token: &Token) -> String {
    match (token.role, token.is_named) {
        (Role::Skip, true) => format!("skip `{}`", token.name),
        (Role::Skip, false) => "a skip".to_owned(),
        _ => format!("token `{}`", token.name),
    }
}

/// The characters, with those that would upset a terminal escaped.
fn printable(characters: impl Iterator<Item = char>) -> String {
    let show = |c: char| if c.is_control() { c.escape_debug().collect() } else { c.to_string() };
    characters.map(show).collect()
}
