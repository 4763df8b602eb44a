//! Interleaved sampling. Each round takes one sample of everything, starting one place further
//! on, so that a busy moment or a warm cache favours no one.

use std::hint::black_box;
use std::time::Instant;

use anyhow::Result;

/// A sample repeats its work for about this long, which dwarfs the cost of reading the clock.
const SAMPLE_SECONDS: f64 = 0.004;

/// The median of `rounds` samples for each of `subjects`.
pub fn medians<T>(
    subjects: &[T],
    rounds: usize,
    mut sample: impl FnMut(&T) -> Result<f64>,
) -> Result<Vec<f64>> {
    let mut samples = vec![Vec::new(); subjects.len()];
    for round in 0..rounds {
        for turn in 0..subjects.len() {
            let index = (round + turn) % subjects.len();
            samples[index].push(sample(&subjects[index])?);
        }
    }
    Ok(samples.into_iter().map(median).collect())
}

fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}

/// The seconds that one parse takes. The first batch is never counted: it warms the caches, and
/// lets the allocator tidy up after the previous contestant.
pub fn seconds_per_parse(parse: fn(&str) -> bool, text: &str) -> f64 {
    let batch = |repeats: u32| {
        let start = Instant::now();
        for _ in 0..repeats {
            black_box(parse(black_box(text)));
        }
        start.elapsed().as_secs_f64() / f64::from(repeats)
    };
    let estimate = batch(1).max(1e-8);
    batch((SAMPLE_SECONDS / estimate).ceil() as u32)
}

pub fn geometric_mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let logarithms: Vec<f64> = values.into_iter().map(f64::ln).collect();
    (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp()
}
