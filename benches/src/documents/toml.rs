//! Seeded TOML in two shapes.

use fastrand::Rng;

use super::{fill, name, prose, several, word};

/// An array of tables that hold strings, like a lock file.
pub fn packages(size: usize) -> String {
    fill(size, "\n", |rng| {
        let (package, minor, patch) = (name(rng), rng.u8(..30), rng.u8(..20));
        let checksum = format!("{:032x}{:032x}", rng.u128(..), rng.u128(..));
        let needs = several(rng, 0..6, "", |rng| format!(" \"{}\",\n", name(rng)));
        format!(
            "[[package]]\nname = \"{package}\"\nversion = \"1.{minor}.{patch}\"\n\
             checksum = \"{checksum}\"\ndependencies = [\n{needs}]\n"
        )
    })
}

/// Commented tables that hold every kind of value.
pub fn settings(size: usize) -> String {
    let mut serial = 0;
    let mut key = |rng: &mut Rng| {
        serial += 1;
        format!("{}_{serial}", name(rng))
    };
    fill(size, "\n", |rng| {
        let (comment, group, table) = (prose(rng, 3..10), name(rng), key(rng));
        let pairs = several(rng, 2..10, "\n", |rng| format!("{} = {}", key(rng), value(rng)));
        format!("# {comment}\n[{group}.{table}]\n{pairs}\n")
    })
}

/// Documents with one error each.
pub fn probes() -> Vec<String> {
    let bad = [
        "a =",
        "a = 1\na = 2",
        "[t]\n[t]",
        "a = 01",
        "a = \"\\q\"",
        "a = 1 b = 2",
        "a = 2023-02-30",
    ];
    bad.map(String::from).into()
}

fn value(rng: &mut Rng) -> String {
    match rng.u8(..10) {
        0 | 1 => rng.u32(..100_000).to_string(),
        2 => format!("{:.3}", rng.f64() * 100.0),
        3 => word(rng, "true false"),
        4 => format!("20{}-0{}-1{}T07:32:00Z", rng.u8(10..30), rng.u8(1..10), rng.u8(..10)),
        5 => format!("[{}]", several(rng, 0..6, ", ", |rng| rng.u16(..).to_string())),
        6 => format!("{{ path = '{}', optional = true }}", name(rng)),
        _ => format!("\"{}\"", prose(rng, 1..8)),
    }
}
