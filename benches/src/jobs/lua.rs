//! Lua 5.4 against full_moon and against Lua's own compiler.

use std::path::Path;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result};

use crate::contestant::{builder, validator, Contestant};
use crate::documents::{lua, Document, Named, SIZE};
use crate::race::{Over, Race, Target};

const LUAC: &str = "luac5.4";

pub fn tree(named: &Named) -> Race {
    let contestants = vec![
        builder!("ll1", ours::lua::tree, ours::lua::outline),
        builder!("full_moon", peers::lua::tree, peers::lua::outline),
    ];
    let target = Target { rivals: &["full_moon"], over: Over::Mean, factor: 3.0 };
    race("Lua syntax tree", contestants, target, named)
}

pub fn validate(named: &Named) -> Race {
    let luac = Contestant {
        name: "luac -p",
        outcome: |text| Ok(luac(text)?.0.then(String::new)),
        parse: |text| luac(text).is_ok_and(|(accepted, _)| accepted),
        // Starting the process is not parsing, so the time for an empty file is taken off.
        sample: |_, text| Ok(luac(text)?.1 - luac("")?.1),
    };
    let contestants = vec![validator!("ll1", ours::lua_check::validate), luac];
    let target = Target { rivals: &["luac -p"], over: Over::Mean, factor: 1.5 };
    let mut race = race("Validating Lua", contestants, target, named);
    race.probes.extend(lua::subtle_probes());
    race
}

fn race(title: &'static str, contestants: Vec<Contestant>, target: Target, named: &Named) -> Race {
    let seeded = Document::seeded("module", lua::module(SIZE));
    let documents = named.lua.iter().cloned().chain([seeded]).collect();
    Race { title, contestants, documents, probes: lua::probes(), targets: vec![target] }
}

/// Whether `luac -p` accepts the text, and the seconds from its start to its exit.
fn luac(text: &str) -> Result<(bool, f64)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("target");
    let script = folder.join("luac-input.lua");
    std::fs::create_dir_all(folder)?;
    std::fs::write(&script, text)?;
    let start = Instant::now();
    let output = Command::new(LUAC).arg("-p").arg(&script).output();
    let seconds = start.elapsed().as_secs_f64();
    let output = output.with_context(|| {
        format!("can't run {LUAC}: install Lua 5.4, or choose other jobs with --job")
    })?;
    Ok((output.status.success(), seconds))
}
