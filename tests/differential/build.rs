//! Writes a `grammar!` call for each random grammar, and a table of their entry points.

#[allow(dead_code)] // Some of it serves only the tests.
#[path = "src/random/mod.rs"]
mod random;

use ll1_analysis::plan::Plan;
use random::{Grammar, Input};
use std::{env, fs, path::Path};

fn main() {
    println!("cargo::rerun-if-changed=src/random");
    let first = setting("LL1_SEED", 0);
    let (mut grammars, mut cases) = (String::new(), String::new());
    for seed in first..first + setting("LL1_GRAMMARS", 60) {
        let mut verdicts = String::new();
        let grammar = Grammar::random(seed, |draft| {
            let is_accepted = plan(draft).is_some();
            verdicts.push(if is_accepted { 'y' } else { 'n' });
            is_accepted
        });
        let module = format!("g{seed}");
        grammars += &format!("ll1::grammar! {{\n{}}}\n", grammar.source(&module));
        let entries: String = grammar.entries().map(|id| entry(&grammar, &module, id)).collect();
        cases +=
            &format!("Case {{ seed: {seed}, verdicts: {verdicts:?}, entries: &[{entries}] }},\n");
    }
    let path = Path::new(&env::var_os("OUT_DIR").unwrap()).join("grammars.rs");
    fs::write(path, format!("{grammars}pub const CASES: &[Case] = &[\n{cases}];\n")).unwrap();
}

fn setting(name: &str, default: u64) -> u64 {
    println!("cargo::rerun-if-env-changed={name}");
    env::var(name).map_or(default, |value| value.parse().expect("a setting is a number"))
}

fn entry(grammar: &Grammar, module: &str, rule: usize) -> String {
    let input = match grammar.input {
        Input::Text => "text".to_owned(),
        Input::Bytes => "text.as_bytes()".to_owned(),
        Input::Outside => format!("lexed(text, {})", grammar.tokens),
    };
    let own = if grammar.rules[rule].has_parameter { ", 0" } else { "" };
    let call = format!("r{rule}({input}, log{own})");
    let tree_takes_state = grammar.recovers && plan(grammar).is_some_and(|plan| plan.tests_state());
    let state = if tree_takes_state { ", log" } else { "" };
    let tolerant = match grammar.recovers {
        true => format!(
            "Some(Tolerant {{ tree: |text, log| Outline::of(&{module}::tree::r{rule}({input}{state})), \
             recovering: |text, log| recovered({module}::recovering::{call}) }})"
        ),
        false => "None".to_owned(),
    };
    format!(
        "Entry {{ rule: {rule}, whole: |text, log| whole({module}::{call}), \
         prefix: |text, log| prefix({module}::prefix::{call}), tolerant: {tolerant} }},"
    )
}

fn plan(grammar: &Grammar) -> Option<Plan> {
    let body = grammar.source("draft").parse().expect("a grammar is made of Rust tokens");
    ll1_analysis::analyse(body).plan
}
