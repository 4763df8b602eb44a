//! Writes a `grammar!` call for each random token set, and a table of their entry points.

#[path = "src/sets.rs"]
mod sets;

use ll1_analysis::model::TokenId;
use sets::{count, Role, Set};
use std::{env, fs, path::Path};

const COUNT: &str = "LL1_COMPILED_TOKEN_SETS";

fn main() {
    println!("cargo::rerun-if-env-changed={COUNT}");
    println!("cargo::rerun-if-changed=src/sets.rs");
    let (mut grammars, mut table) = (String::new(), String::new());
    for seed in 0..count(COUNT, 60) {
        let (set, name) = (Set::random(seed), format!("set_{seed}"));
        let plain: Vec<_> = set.with_role(Role::Ordinary).collect();
        let in_context = in_context(&set);
        let rules = rule("plain", &plain) + &rule("in_context", &in_context);
        grammars += &format!("ll1::grammar! {{\n{}{rules}}}\n", set.declarations(&name));

        let text = if set.is_bytes { "text" } else { "std::str::from_utf8(text).unwrap()" };
        for (rule, accepted) in [("plain", plain), ("in_context", in_context)] {
            let parse = format!("|text| {name}::{rule}({text})");
            table +=
                &format!("Entry {{ seed: {seed}, accepted: &{accepted:?}, parse: {parse} }},\n");
        }
    }
    let path = Path::new(&env::var_os("OUT_DIR").unwrap()).join("grammars.rs");
    fs::write(path, format!("{grammars}const ENTRIES: &[Entry] = &[\n{table}];\n")).unwrap();
}

/// The first contextual token, if any, and the ordinary ones that it doesn't conflict with.
fn in_context(set: &Set) -> Vec<usize> {
    let lexer = set.lexer().unwrap();
    let contextual = set.with_role(Role::Contextual).next();
    let clashes = |index: &usize| {
        contextual.is_some_and(|own| lexer.clashes(TokenId(own + 1)).contains(TokenId(index + 1)))
    };
    set.with_role(Role::Ordinary).filter(|index| !clashes(index)).chain(contextual).collect()
}

/// A rule that lists which of `tokens` the input is made of, and where.
fn rule(name: &str, tokens: &[usize]) -> String {
    let choices: String = tokens.iter().map(|i| format!("| T{i} {{ ({i}, span!()) }} ")).collect();
    format!("pub rule {name} -> Tokens = ({choices})*;\n")
}
