//! Races ll1 against other parser libraries and prints the results as Markdown.
//!
//! Every figure is a ratio of medians from one interleaved run, and nothing is timed before the
//! contestants have been seen to agree.

mod build_time;
mod chart;
mod contestant;
mod documents;
mod jobs;
mod race;
mod report;
mod timing;

use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::{Parser, ValueEnum};

use documents::Named;
use jobs::Job;

/// Races ll1 against other parser libraries and prints the results as Markdown.
#[derive(Parser)]
struct Options {
    /// More inputs: .json and .toml files, and .lua files or folders, which are joined into one.
    files: Vec<PathBuf>,
    /// Run only these jobs.
    #[arg(short, long, value_delimiter = ',')]
    job: Vec<Job>,
    /// Samples behind each median of run time.
    #[arg(long, default_value_t = 21, value_parser = clap::value_parser!(u16).range(1..))]
    rounds: u16,
    /// Draw the throughputs into this SVG file.
    #[arg(long, value_name = "FILE")]
    chart: Option<PathBuf>,
    /// Time nothing: only run this parser on the scored documents, for a profiler.
    #[arg(long, value_name = "PARSER", requires = "job")]
    profile: Option<String>,
    /// How often --profile parses each document.
    #[arg(long, default_value_t = 1, requires = "profile")]
    times: u32,
}

fn main() -> Result<()> {
    let options = Options::parse();
    let named = Named::read(&options.files)?;
    let jobs = if options.job.is_empty() { Job::value_variants() } else { &options.job };

    if let Some(parser) = &options.profile {
        return jobs.iter().try_for_each(|job| job.race(&named)?.profile(parser, options.times));
    }

    let mut report = report::Report::default();
    for job in jobs {
        job.run(&named, options.rounds.into(), &mut report)?;
    }
    report.print_scores();
    if let Some(path) = &options.chart {
        std::fs::write(path, chart::draw(&report.panels))
            .with_context(|| format!("can't write {}", path.display()))?;
    }
    Ok(())
}
