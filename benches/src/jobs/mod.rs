//! The jobs, each with its contestants, documents and targets.

mod expr;
mod json;
mod lua;
mod scaling;
mod toml;

use anyhow::{bail, Result};
use clap::ValueEnum;

use crate::documents::Named;
use crate::race::Race;
use crate::report::Report;

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Job {
    /// Validate JSON
    JsonValidate,
    /// Build a borrowed JSON tree
    JsonTree,
    /// Build a lossless JSON tree
    JsonLossless,
    /// Build the tree of a twelve-level expression language
    ExprTree,
    /// Fold that language to a number
    ExprFolded,
    /// Build a Lua syntax tree
    LuaTree,
    /// Validate Lua, against luac5.4
    LuaValidate,
    /// Decode TOML
    Toml,
    /// Validate 20 bytes of JSON
    Tiny,
    /// Parse ten times the input, and ten times the garbage
    Scaling,
    /// Build time and binary size of a JSON parser
    Build,
    /// Expand ten times the grammar
    Expand,
}

impl Job {
    pub fn run(self, named: &Named, rounds: usize, report: &mut Report) -> Result<()> {
        match self {
            Job::Tiny => json::tiny(rounds, report),
            Job::Scaling => scaling::run(rounds, report),
            Job::Build => crate::build_time::json::run(report),
            Job::Expand => crate::build_time::expansion::run(report),
            _ => self.race(named)?.run(rounds, report),
        }
    }

    pub fn race(self, named: &Named) -> Result<Race> {
        Ok(match self {
            Job::JsonValidate => json::validate(named),
            Job::JsonTree => json::tree(named),
            Job::JsonLossless => json::lossless(named),
            Job::ExprTree => expr::tree(),
            Job::ExprFolded => expr::folded(),
            Job::LuaTree => lua::tree(named),
            Job::LuaValidate => lua::validate(named),
            Job::Toml => toml::race(named),
            _ => bail!("the job {self:?} is no race over documents"),
        })
    }
}
