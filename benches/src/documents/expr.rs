//! Seeded programs in the expression language.

use fastrand::Rng;

use super::{fill, several, word};

/// Bindings that use every operator, where one name in five is not ASCII.
pub fn program(size: usize) -> String {
    fill(size, "\n", |rng| format!("let {} = {};", name(rng), expression(rng, 0)))
}

/// Good and bad variants of a small program that has every kind of token.
pub fn probes() -> Vec<String> {
    let text = "let é = if a or b and not c then f(1.5, g()) else -2 ** ~x ** 3 end;\n\
                let y = (a == b != nil) <= 1 | 2 ^ 3 & 4 << 5 >> 6 + 7 - 8 * 9 / true % false > z;";
    let pieces = "0 . a _ λ € = < > * ! - ( ) , ; \n let not end or";
    super::mutations(text, &pieces.split(' ').chain([" "]).collect::<Vec<_>>())
}

fn name(rng: &mut Rng) -> String {
    match rng.u8(..5) {
        0 => word(rng, "größe π Δt длина 合計 café"),
        _ => super::name(rng),
    }
}

fn expression(rng: &mut Rng, depth: usize) -> String {
    let mut text = operand(rng, depth);
    for _ in 0..rng.usize(..5 - depth) {
        let operator = word(rng, "or and == != < <= > >= | ^ & << >> + + + - - * * / % **");
        text += &format!(" {operator} {}", operand(rng, depth));
    }
    text
}

fn operand(rng: &mut Rng, depth: usize) -> String {
    let inner = |rng: &mut Rng| expression(rng, depth + 1);
    match rng.u8(..20) {
        0 | 1 if depth < 3 => format!("({})", inner(rng)),
        2 | 3 if depth < 3 => format!("{}({})", name(rng), several(rng, 0..4, ", ", inner)),
        4 if depth < 3 => format!("if {} then {} else {} end", inner(rng), inner(rng), inner(rng)),
        5 => format!("{}{}", super::pick(rng, &["-", "~", "not "]), operand(rng, depth)),
        6 => word(rng, "nil true false"),
        7..=9 => rng.u16(..1000).to_string(),
        10 => format!("{:.2}", rng.f64() * 100.0),
        _ => name(rng),
    }
}
