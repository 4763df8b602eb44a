//! The checks of the fuzz targets, on seeded mutants. `LL1_ROUNDS` multiplies their number.

use ll1_mutation_tests::{mutate, Target, FILE, GRAMMAR, JSON, LUA, TOML};

fn survives(target: &Target, quick: u64) {
    let count = quick * std::env::var("LL1_ROUNDS").map_or(1, |factor| factor.parse().unwrap());
    let (seeds, mut valid) = ((target.seeds)(), 0);
    for round in 0..count {
        let random = &mut fastrand::Rng::with_seed(round);
        let seed = random.choice(&seeds).unwrap().clone();
        let mutant = (0..random.u8(1..=3)).fold(seed, |text, _| mutate(&text, random));
        match std::panic::catch_unwind(|| (target.check)(&mutant)) {
            Ok(is_valid) => valid += u64::from(is_valid),
            Err(_) => panic!("mutant {round} is b\"{}\"", mutant.escape_ascii()),
        }
    }
    println!("{}: {valid} of {count} mutants of {} seeds are valid", target.name, seeds.len());
    assert!(count / 50 < valid && valid < count / 2, "the mutants are too much alike");
}

#[test]
fn grammar() {
    survives(&GRAMMAR, 1500);
}

#[test]
fn file() {
    survives(&FILE, 500);
}

#[test]
fn json() {
    survives(&JSON, 500);
}

#[test]
fn toml() {
    survives(&TOML, 300);
}

#[test]
fn lua() {
    survives(&LUA, 60);
}
