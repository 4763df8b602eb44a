//! Seeded Lua, and the joining of real scripts.

use fastrand::Rng;

use super::{fill, name, prose, several, word};

/// A module of commented functions.
pub fn module(size: usize) -> String {
    fill(size, "\n", |rng| {
        let (comment, function) = (prose(rng, 3..12), name(rng));
        let (parameters, body) = (several(rng, 0..4, ", ", name), block(rng, 1));
        let result = expression(rng, 0);
        format!(
            "-- {comment}\nfunction M.{function}({parameters})\n{body}\n  return {result}\nend\n"
        )
    })
}

/// Scripts with one syntax error each.
pub fn probes() -> Vec<String> {
    let bad =
        ["x =", "if x then", "f(a,)", "x = 'open", "x = [[open", "a.b", "local 1", "x = 1 +* 2"];
    bad.map(String::from).into()
}

/// More of them, which full_moon doesn't all reject.
pub fn subtle_probes() -> Vec<String> {
    let bad =
        ["f() = 1", "a, (b) = 1", "x = 3y", r"x = '\256'", "local a <b>", "function f(...,a) end"];
    bad.map(String::from).into()
}

/// A script as a statement, so that several can be joined. A `#!` line becomes a comment.
pub fn as_block(script: &str) -> String {
    let comment = if script.starts_with('#') { "--" } else { "" };
    format!("do\n{comment}{script}\nend\n")
}

fn block(rng: &mut Rng, depth: usize) -> String {
    let indent = "  ".repeat(depth);
    several(rng, 1..5, "\n", |rng| {
        let (variable, value) = (name(rng), expression(rng, 0));
        let body = |rng: &mut Rng| format!("\n{}\n{indent}end", block(rng, depth + 1));
        match rng.u8(..8) {
            0 if depth < 4 => format!("{indent}if {value} then{}", body(rng)),
            1 if depth < 4 => {
                format!("{indent}for _, {variable} in pairs({value}) do{}", body(rng))
            }
            2 | 3 => format!("{indent}self.{variable} = {value}"),
            4 | 5 => format!("{indent}{variable}:insert({value})"),
            _ => format!("{indent}local {variable} = {value}"),
        }
    })
}

fn expression(rng: &mut Rng, depth: usize) -> String {
    let inner = |rng: &mut Rng| expression(rng, depth + 1);
    match rng.u8(..12) {
        0..=2 if depth < 3 => {
            let operator = word(rng, "+ - * / .. == ~= < >= and or");
            format!("{} {operator} {}", inner(rng), inner(rng))
        }
        3 if depth < 3 => format!("{}({})", name(rng), several(rng, 0..3, ", ", inner)),
        4 if depth < 2 => {
            let field = |rng: &mut Rng| format!("{} = {}", name(rng), inner(rng));
            format!("{{ {} }}", several(rng, 0..4, ", ", field))
        }
        5 => format!("\"{}\"", prose(rng, 1..5)),
        6 => rng.u16(..1000).to_string(),
        7 => format!("{}.{}", name(rng), name(rng)),
        8 => word(rng, "nil true false"),
        _ => name(rng),
    }
}
