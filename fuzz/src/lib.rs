//! What the fuzz targets share. Their checks and seeds are in tests/mutation.

use ll1_mutation_tests::{mutate, Target};
use std::{fs, path::Path};

/// Declares the fuzz target for the [`Target`] of this name.
#[macro_export]
macro_rules! target {
    ($name:ident) => {
        use ll1_mutation_tests::$name;

        libfuzzer_sys::fuzz_target!(init: $crate::sow(&$name), |bytes: &[u8]| {
            ($name.check)(bytes);
        });
        libfuzzer_sys::fuzz_mutator!(|buffer: &mut [u8], length: usize, most: usize, seed: u32| {
            $crate::mutate_in_place(buffer, length, most, seed)
        });
    };
}

/// Adds the seeds to the target's corpus, before libFuzzer reads it.
pub fn sow(target: &Target) {
    let corpus = Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus").join(target.name);
    fs::create_dir_all(&corpus).unwrap();
    for (index, seed) in (target.seeds)().iter().enumerate() {
        fs::write(corpus.join(format!("seed-{index}")), seed).unwrap();
    }
}

/// Changes words half of the time, and otherwise lets libFuzzer change bytes. Gives the new length.
pub fn mutate_in_place(buffer: &mut [u8], length: usize, most: usize, seed: u32) -> usize {
    let random = &mut fastrand::Rng::with_seed(seed.into());
    if random.bool() {
        return libfuzzer_sys::fuzzer_mutate(buffer, length, most);
    }
    let mut mutant = mutate(&buffer[..length], random);
    mutant.truncate(most);
    buffer[..mutant.len()].copy_from_slice(&mutant);
    mutant.len()
}
