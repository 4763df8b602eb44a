//! Seeded JSON in three shapes.

use fastrand::Rng;

use super::{fill, name, prose, several, word};

/// Rows of integers, fractions and exponents, with no white space.
pub fn numbers(size: usize) -> String {
    let row = |rng: &mut Rng| format!("[{}]", several(rng, 2..12, ",", number));
    format!("[{}]", fill(size, ",", row))
}

/// Nested, indented objects with short keys and values.
pub fn objects(size: usize) -> String {
    format!("[\n  {}\n]\n", fill(size, ",\n  ", |rng| object(rng, 1)))
}

/// Messages that are mostly text, in several scripts and with some escapes.
pub fn strings(size: usize) -> String {
    let message = |rng: &mut Rng| {
        let (author, title) = (prose(rng, 1..3), prose(rng, 2..8));
        let escape = word(rng, r#"\n \n \" \\ \t \u00e9"#);
        let body = several(rng, 1..4, &escape, |rng| prose(rng, 4..24));
        format!(r#"{{"author": "{author}", "title": "{title}", "body": "{body}"}}"#)
    };
    format!("[{}]\n", fill(size, ",\n", message))
}

/// Tokens, broken tokens and stray characters in no order.
pub fn garbage(size: usize) -> String {
    fill(size, " ", |rng| word(rng, r#"[ ] { } , : "key" 12 -0.5 null tru 1e "\q @ é"#))
}

/// Good and bad variants of a small document that has every kind of token.
pub fn probes() -> Vec<String> {
    let text =
        r#" {"a": [0, -1.5e+10, 20E3, true, false, null, {}, []], "é\n\u00aF": {"": "x/"}} "#;
    let pieces = "0 1 - + . e , : [ ] { } \" \\ u \t \n \x0c \x01 \x7f é \u{a0} null";
    super::mutations(text, &pieces.split(' ').chain([" "]).collect::<Vec<_>>())
}

fn number(rng: &mut Rng) -> String {
    match rng.u8(..8) {
        0..=2 => rng.i32(-1000..100_000).to_string(),
        3..=6 => format!("{:.*}", rng.usize(1..12), rng.f64() * 360.0 - 180.0),
        _ => format!("{:.4}e{}", rng.f64() * 9.0, rng.i8(-30..30)),
    }
}

fn object(rng: &mut Rng, depth: usize) -> String {
    let indent = "  ".repeat(depth);
    let member = |rng: &mut Rng| format!("{indent}  \"{}\": {}", name(rng), value(rng, depth + 1));
    format!("{{\n{}\n{indent}}}", several(rng, 1..8, ",\n", member))
}

fn value(rng: &mut Rng, depth: usize) -> String {
    match rng.u8(..8) {
        0 if depth < 5 => object(rng, depth),
        1 if depth < 5 => format!("[{}]", several(rng, 0..5, ", ", |rng| value(rng, depth + 1))),
        2 => word(rng, "true false null"),
        3 | 4 => rng.u32(..100_000).to_string(),
        _ => format!("\"{}\"", name(rng)),
    }
}
