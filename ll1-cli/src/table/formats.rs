//! The table as text, Markdown and CSV. In each, a grammar's own text stays text.

use super::{Cell, Table};
use crate::layout::{write_aligned, Columns};
use crate::view::END;
use ll1_analysis::flow::{Arm, ChoiceId, Symbol};
use ll1_analysis::model::TokenId;
use std::io::{self, Write};

/// A wider grid is printed as a list.
const WIDEST_GRID: usize = 160;

pub fn text(table: &Table, out: &mut impl Write) -> io::Result<()> {
    let grid = grid(table);
    match Columns::fitting(&grid).width() <= WIDEST_GRID {
        true => write_aligned(out, &grid)?,
        false => list(table, out)?,
    }
    writeln!(out, "\n{}", table.legend().join("\n"))
}

/// A cell with several productions takes several lines.
fn grid(table: &Table) -> Vec<Vec<String>> {
    let view = table.view;
    let mut lines = vec![row("", table.tokens.iter().map(|&t| view.terminal(t).to_owned()))];
    for (id, cells) in &table.rows {
        let height = cells.iter().map(|cell| cell.arms.len()).max().unwrap_or(0).max(1);
        for line in 0..height {
            let entry = |cell: &Cell| match cell.arms.get(line) {
                Some((_, arm)) => signed(cell, view.production(*id, arm)),
                None => String::new(),
            };
            lines.push(row(if line == 0 { view.name(*id) } else { "" }, cells.iter().map(entry)));
        }
    }
    lines
}

fn list(table: &Table, out: &mut impl Write) -> io::Result<()> {
    let view = table.view;
    let mut lines = Vec::new();
    for (id, cells) in &table.rows {
        for (&token, cell) in table.tokens.iter().zip(cells) {
            let place = format!("M[{}, {}]", view.name(*id), view.terminal(token));
            let line = |&(_, arm)| vec![place.clone(), signed(cell, view.production(*id, arm))];
            lines.extend(cell.arms.iter().map(line));
        }
    }
    write_aligned(out, &lines)
}

fn signed(cell: &Cell, text: String) -> String {
    match cell.clash {
        Some(clash) => format!("{} {text}", clash.sign()),
        None => text,
    }
}

pub fn markdown(table: &Table, out: &mut impl Write) -> io::Result<()> {
    let view = table.view;
    let mut line = |cells: Vec<String>| writeln!(out, "| {} |", cells.join(" | "));
    line(row("Rule", table.tokens.iter().map(|&token| code(view.terminal(token)))))?;
    line(vec!["---".to_owned(); table.tokens.len() + 1])?;
    for (id, cells) in &table.rows {
        let entry = |cell: &Cell| {
            let heading = cell.clash.map(|clash| format!("**{} {}**", clash.sign(), clash.word()));
            let productions = cell.arms.iter().map(|(_, arm)| code(&view.production(*id, arm)));
            heading.into_iter().chain(productions).collect::<Vec<_>>().join("<br>")
        };
        line(row(&code(view.name(*id)), cells.iter().map(entry)))?;
    }
    writeln!(out, "\n{}", table.legend().join("\n"))
}

/// A code span that is safe in a table, whatever backticks and bars `text` has.
fn code(text: &str) -> String {
    let longest_run = text.split(|char| char != '`').map(str::len).max().unwrap_or(0);
    let (fence, space) = ("`".repeat(longest_run + 1), if longest_run > 0 { " " } else { "" });
    format!("{fence}{space}{}{space}{fence}", text.replace('|', "\\|"))
}

/// Literals keep their quotes, so no cell starts as a formula, a number or a date does. The arrow
/// and the empty string are ASCII, which every spreadsheet reads alike.
pub fn csv(table: &Table, out: &mut impl Write) -> io::Result<()> {
    let view = table.view;
    let terminal =
        |token| if token == TokenId::END { END } else { &view.grammar.token(token).name };
    let production = |id: ChoiceId, arm: &Arm| {
        let symbols = arm.symbols.iter().map(|&symbol| match symbol {
            Symbol::Token(token) => terminal(token),
            _ => view.symbol(symbol),
        });
        let right = symbols.collect::<Vec<_>>().join(" ");
        let guards = view.guards(arm).replace('…', "...");
        format!("{} -> {guards}{}", view.name(id), if right.is_empty() { "()" } else { &right })
    };
    let mut line = |cells: Vec<String>| {
        write!(out, "{}\r\n", cells.iter().map(|cell| field(cell)).collect::<Vec<_>>().join(","))
    };
    line(row("rule", table.tokens.iter().map(|&token| terminal(token).to_owned())))?;
    for (id, cells) in &table.rows {
        let entry = |cell: &Cell| {
            let productions: Vec<_> =
                cell.arms.iter().map(|(_, arm)| production(*id, arm)).collect();
            let heading = cell.clash.map(|clash| format!("{}: ", clash.word()));
            heading.unwrap_or_default() + &productions.join(" | ")
        };
        line(row(view.name(*id), cells.iter().map(entry)))?;
    }
    Ok(())
}

fn field(text: &str) -> String {
    match text.contains([',', ';', '"']) {
        true => format!("\"{}\"", text.replace('"', "\"\"")),
        false => text.to_owned(),
    }
}

fn row(heading: &str, cells: impl Iterator<Item = String>) -> Vec<String> {
    [heading.to_owned()].into_iter().chain(cells).collect()
}
