//! Whether ten times the input takes ten times as long.

use anyhow::{ensure, Result};

use crate::contestant::built;
use crate::documents::{json, SIZE};
use crate::report::{Bound, Report};
use crate::timing::{medians, seconds_per_parse};

/// Linear time, with room for the larger input to fall out of a cache.
const ABOUT_TEN: Bound = Bound::AtMost(12.0);

pub fn run(rounds: usize, report: &mut Report) -> Result<()> {
    let ratio = tenfold(ours::json::validate, json::objects, true, rounds)?;
    report.score("Validating ten times the JSON: time", ratio, ABOUT_TEN);
    let recover = |text: &str| built(ours::lossless::tree(text));
    let ratio = tenfold(recover, json::garbage, false, rounds)?;
    report.score("Lossless tree of ten times the garbage: time", ratio, ABOUT_TEN);
    Ok(())
}

/// How many times as long ten times the bytes take.
fn tenfold(
    parse: fn(&str) -> bool,
    document: fn(usize) -> String,
    valid: bool,
    rounds: usize,
) -> Result<f64> {
    let texts = [document(SIZE), document(10 * SIZE)];
    ensure!(texts.iter().all(|text| parse(text) == valid), "the wrong verdict on a seeded input");
    let per_byte = |text: &String| Ok(seconds_per_parse(parse, text) / text.len() as f64);
    let seconds = medians(&texts, rounds, per_byte)?;
    Ok(10.0 * seconds[1] / seconds[0])
}
