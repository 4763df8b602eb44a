//! Markdown output: tables as they are measured, and at the end each figure beside its target.

use crate::chart::Panel;

/// The limit that a figure is to keep.
#[derive(Clone, Copy)]
pub enum Bound {
    AtLeast(f64),
    AtMost(f64),
}

/// What the jobs leave for the end of the run.
#[derive(Default)]
pub struct Report {
    scores: Vec<Vec<String>>,
    pub panels: Vec<Panel>,
}

impl Report {
    pub fn score(&mut self, figure: impl Into<String>, value: f64, bound: Bound) {
        let (target, met) = match bound {
            Bound::AtLeast(limit) => (format!("≥ {limit}"), value >= limit),
            Bound::AtMost(limit) => (format!("≤ {limit}"), value <= limit),
        };
        let verdict = if met { "met" } else { "**missed**" };
        self.scores.push(vec![figure.into(), format!("{value:.2}"), target, verdict.into()]);
    }

    pub fn print_scores(&self) {
        print_table("Targets", &["Figure", "Measured", "Target", "Result"], &self.scores);
    }
}

/// Prints a table under a heading, with every column but the first aligned to the right.
pub fn print_table(title: &str, header: &[&str], rows: &[Vec<String>]) {
    println!("### {title}\n");
    println!("| {} |", header.join(" | "));
    println!("|---|{}", "--:|".repeat(header.len() - 1));
    for row in rows {
        println!("| {} |", row.join(" | "));
    }
    println!();
}
