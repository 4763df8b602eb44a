//! `ll1 report`: one HTML page that needs no script and no other file. All of the grammar's text
//! passes through [`escape`], and anchors are made of numbers, so nothing in it becomes markup.

mod diagram;
mod sections;

use crate::args;
use crate::check;
use crate::console::{Console, Failure, Outcome};
use crate::diagnostic::{Diagnostic, Level};
use crate::input::{is_stdin, Written};
use crate::table::{self, Table};
use crate::view::View;
use ll1_analysis::model::{RuleId, TokenId};
use std::io::Write;
use std::path::Path;

pub fn run(args: &args::Report, written: &Written, console: &mut Console) -> Outcome {
    let page = page(written)?;
    match args.output.as_deref().filter(|path| !is_stdin(path)) {
        None => Ok(console.out.write_all(page.as_bytes())?),
        Some(path) if is_same_file(path, &args.grammar.file) => Err(Failure::usage(format!(
            "the report would overwrite the grammar {}",
            path.display()
        ))),
        Some(path) => std::fs::write(path, page)
            .map_err(|error| Failure::usage(format!("can't write {}: {error}", path.display()))),
    }
}

fn is_same_file(a: &Path, b: &Path) -> bool {
    matches!((a.canonicalize(), b.canonicalize()), (Ok(a), Ok(b)) if a == b)
}

fn page(written: &Written) -> Outcome<String> {
    let (grammar, diagnostics) = (&written.grammar, check::diagnostics(written));
    let view = View::as_written(grammar)?;
    let table = Table::new(&view, &table::checked(grammar));
    let sections = [
        ("Findings", findings(written, &diagnostics)),
        ("Rules", sections::rules(&table)),
        ("Tokens", sections::tokens(grammar)),
        ("Sets", sections::sets(&view)),
        ("Table", sections::table(&table)),
    ];
    let (mut links, mut body) = (String::new(), String::new());
    for (title, content) in sections.iter().filter(|(_, content)| !content.is_empty()) {
        let anchor = title.to_lowercase();
        links += &format!("<a href=\"#{anchor}\">{title}</a>");
        body += &format!("<section id=\"{anchor}\">\n<h2>{title}</h2>\n{content}</section>\n");
    }
    Ok(format!(
        include_str!("page.html"),
        name = escape(&grammar.header.name.to_string()),
        file = escape(&written.source.name),
        health = if diagnostics.iter().any(Diagnostic::is_error) { "error" } else { "clean" },
        verdict = check::verdict(Some(grammar), &diagnostics),
        style = include_str!("style.css"),
        links = links,
        body = body,
    ))
}

fn findings(written: &Written, diagnostics: &[Diagnostic]) -> String {
    let finding = |diagnostic: &Diagnostic| {
        let class = if diagnostic.level == Level::Error { "error" } else { "remark" };
        let text = escape(&diagnostic.render(written.source, false));
        let (title, rest) = text.split_once('\n').unwrap_or((&text, ""));
        format!("<div class=\"finding {class}\"><h3>{title}</h3><pre tabindex=\"0\">{rest}</pre></div>\n")
    };
    diagnostics.iter().map(finding).collect()
}

fn rule_anchor(rule: RuleId) -> String {
    format!("rule-{}", rule.0)
}

fn token_anchor(token: TokenId) -> String {
    format!("token-{}", token.0)
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
