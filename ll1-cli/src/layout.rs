//! Plain text for a terminal: safe characters, clipped cells and aligned columns.

use std::io::{self, Write};
use unicode_width::UnicodeWidthStr;

/// `text` with control characters and changes of writing direction as escapes.
pub fn printable(text: &str) -> String {
    let mut shown = String::new();
    for char in text.chars() {
        match char.is_control() || matches!(char, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
        {
            true => shown.extend(char.escape_default()),
            false => shown.push(char),
        }
    }
    shown
}

/// `text`, or its first `length` characters and an ellipsis.
pub fn clip(text: &str, length: usize) -> String {
    match text.char_indices().nth(length) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// `1 rule`, `2 rules`.
pub fn counted(count: usize, noun: &str) -> String {
    let ending = if noun.ends_with("ch") { "es" } else { "s" };
    format!("{count} {noun}{}", if count == 1 { "" } else { ending })
}

/// The widths of the columns of a text table.
pub struct Columns {
    widths: Vec<usize>,
    /// The columns whose cells stand at the right.
    flush_right: &'static [usize],
}

impl Columns {
    const GAP: &str = "  ";

    /// Columns that are just wide enough for `rows`.
    pub fn fitting(rows: impl IntoIterator<Item = impl AsRef<[String]>>) -> Self {
        let mut widths = Vec::new();
        for row in rows {
            widths.resize(widths.len().max(row.as_ref().len()), 0);
            for (width, cell) in widths.iter_mut().zip(row.as_ref()) {
                *width = cell.width().max(*width);
            }
        }
        Self { widths, flush_right: &[] }
    }

    pub fn flush_right(self, flush_right: &'static [usize]) -> Self {
        Self { flush_right, ..self }
    }

    /// How wide the whole table is.
    pub fn width(&self) -> usize {
        self.widths.iter().map(|width| width + Self::GAP.len()).sum()
    }

    pub fn write_row(&self, out: &mut impl Write, row: &[String]) -> io::Result<()> {
        let mut line = String::new();
        for (index, (cell, width)) in row.iter().zip(&self.widths).enumerate() {
            let padding = " ".repeat(width.saturating_sub(cell.width()));
            match self.flush_right.contains(&index) {
                true => line.extend([&padding, cell, Self::GAP]),
                false => line.extend([cell, &padding, Self::GAP]),
            }
        }
        writeln!(out, "{}", line.trim_end())
    }
}

/// Writes `rows` in aligned columns.
pub fn write_aligned(out: &mut impl Write, rows: &[Vec<String>]) -> io::Result<()> {
    let columns = Columns::fitting(rows);
    rows.iter().try_for_each(|row| columns.write_row(out, row))
}
