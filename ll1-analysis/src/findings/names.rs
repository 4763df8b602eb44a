//! Mistakes in how names are declared and used.

use super::{nearest, Finding};
use crate::model::Location;
use proc_macro2::{Ident, Span};

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

pub(crate) fn unknown<'a>(at: Span, name: &str, known: impl Iterator<Item = &'a str>) -> Finding {
    let finding = Finding::error(at, format!("no rule or token is named `{name}`"));
    match nearest(name, known) {
        _ if ["EOF", "EOI", "SOI"].contains(&name.to_uppercase().as_str()) => {
            finding.help("leave it out: an entry point always matches the whole input")
        }
        _ if name == "_" => finding.help(r#"to pass over spaces, declare `skip r"\s+";`"#),
        Some(nearest) => finding.help(format!("did you mean `{nearest}`?")),
        None => finding.help(format!("declare it, or write `\"{name}\"` to match that text")),
    }
}

pub(crate) fn duplicate(at: Location, name: &str, first: Location) -> Finding {
    Finding::error(at, format!("`{name}` is declared twice"))
        .label(first, "first declared here")
        .help("rename one, or join them with `|`")
}

pub(crate) fn same_literal(at: Location, name: &str, first: &str, first_at: Location) -> Finding {
    Finding::error(at, format!("`{name}` can never win: `{first}` matches the same text"))
        .label(first_at, "declared here")
        .help("remove one")
}

pub(crate) fn skip_in_rule(at: Span, name: &str) -> Finding {
    Finding::error(at, format!("`{name}` is skipped, so no rule can match it"))
        .help(format!("declare it as `token {name}` if rules should see it"))
}

pub(crate) fn fragment_in_rule(at: Span, name: &str) -> Finding {
    Finding::error(at, format!("`{name}` is a fragment, so only patterns can use it"))
        .help(format!("make a token of it: `token NAME = r\"(?&{name})\";`"))
}

pub(crate) fn undeclared_literal(at: Location, name: &str) -> Finding {
    Finding::error(at, format!("{name} is not declared"))
        .help(format!("say which of your lexer's tokens it is: `token {name} = Tok::...;`"))
}

pub(crate) fn regex_as_literal(at: Location) -> Finding {
    Finding::warning(at, "this looks like a pattern, but a string in a rule matches its own text")
        .help("declare `token NAME = r\"...\";` and use the name, or write a string that isn't raw")
}

pub(crate) fn no_entry(module: &Ident) -> Finding {
    Finding::error(module.span(), format!("`{module}` has no `pub rule`, so nothing can be parsed"))
        .help("write `pub` before the rule that the input starts with")
}

pub(crate) fn unused(at: Location, what: &str, name: &str) -> Finding {
    Finding::warning(at, format!("{what} `{name}` is never used"))
        .help("remove it, or mark it `#[allow(unused)]`")
}

pub(crate) fn public_template(name: &Ident) -> Finding {
    Finding::error(name.span(), "a template can't be `pub`")
        .help(format!("give one use of it a rule: `pub rule start = {name}<...>;`"))
}

pub(crate) fn template_arity(at: Location, name: &str, wanted: usize, given: usize) -> Finding {
    match wanted {
        0 => Finding::error(at, format!("`{name}` is not a template, so it takes no `<...>`")),
        _ => Finding::error(
            at,
            format!("`{name}` takes {} in `<...>`, not {given}", count(wanted, "item")),
        ),
    }
}

pub(crate) fn code_in_template_argument(at: Location) -> Finding {
    Finding::error(at, "a template's argument can't hold Rust code")
        .help("move it to a rule of its own, and pass that")
}

pub(crate) fn arity(at: Location, name: &str, wanted: usize, given: usize) -> Finding {
    Finding::error(at, format!("`{name}` takes {}, not {given}", count(wanted, "argument")))
        .help(format!("arguments stand in parentheses after the name: `{name}(...)`"))
}

pub(crate) fn hides_state(name: &Ident) -> Finding {
    Finding::error(name.span(), format!("`{name}` is already the name of the grammar's state"))
        .help("choose another name")
}

pub(crate) fn no_text(at: Span) -> Finding {
    Finding::error(at, "outside tokens have no text, so there is no `text!()`")
        .help("use `span!()` to index your source")
}
