//! The JSON parsers of the races, each alone in a program: cold build, rebuild and binary size.

use std::cell::Cell;
use std::fs;

use anyhow::{ensure, Result};

use super::{ll1_dependency, Package, BENCHES};
use crate::report::{print_table, Bound, Report};
use crate::timing::medians;

const COLD_ROUNDS: usize = 3;
const EDIT_ROUNDS: usize = 9;

const MAIN: &str = r#"
#[allow(dead_code)]
mod parser;

fn main() {
    let text = std::env::args().nth(1).unwrap_or_default();
    println!("{} {:?}", parser::validate(&text), parser::tree(&text));
}
"#;

/// Stands in for the parser in the program whose size the others are measured from. It keeps the
/// code that converts and prints values, which is no library's.
const NO_PARSER: &str = r#"
pub fn validate(text: &str) -> bool { text.is_empty() }
pub fn tree(text: &str) -> Option<trees::Json<'_>> {
    std::hint::black_box(Some(trees::Json::number(trees::Json::unquote(text))))
}
"#;

struct Program {
    package: Package,
    parser: String,
    edits: Cell<usize>,
}

pub fn run(report: &mut Report) -> Result<()> {
    let read = |path: &str| fs::read_to_string(format!("{BENCHES}/{path}"));
    let names = ["ll1", "logos", "peg", "pest"];
    let programs = [
        Program::new("ll1", &ll1_dependency(), read("ours/src/json.rs")?)?,
        Program::new("logos", "logos = '*'", read("peers/src/json/logos.rs")?)?,
        Program::new("peg", "peg = '*'", read("peers/src/json/peg.rs")?)?,
        Program::new("pest", "pest = '*'\npest_derive = '*'", read("peers/src/json/pest.rs")?)?,
    ];
    let cold = medians(&programs, COLD_ROUNDS, Program::build_cold)?;
    let edit = medians(&programs, EDIT_ROUNDS, Program::rebuild)?;
    let base = Program::new("none", "", NO_PARSER.into())?.kilobytes()?;
    let growth = programs.iter().map(|program| Ok(program.kilobytes()? - base));
    let growth = growth.collect::<Result<Vec<f64>>>()?;

    let row = |figure: &str, values: &[f64]| {
        [figure.to_owned()]
            .into_iter()
            .chain(values.iter().map(|value| format!("{value:.2}")))
            .collect()
    };
    let rows = [
        row("Cold debug build, s", &cold),
        row("Rebuild after a grammar edit, s", &edit),
        row("Growth of the stripped release binary, kB", &growth),
    ];
    print_table("Building a JSON parser", &[&["Figure"], &names[..]].concat(), &rows);

    let [ll1, logos, peg, pest] = [0, 1, 2, 3];
    report.score("Cold build: time against logos", cold[ll1] / cold[logos], Bound::AtMost(0.75));
    report.score("Cold build: time against pest", cold[ll1] / cold[pest], Bound::AtMost(1.0));
    report.score("Rebuild: time against peg", edit[ll1] / edit[peg], Bound::AtMost(1.5));
    report.score("Binary growth against peg", growth[ll1] / growth[peg], Bound::AtMost(1.0));
    Ok(())
}

impl Program {
    fn new(name: &str, dependencies: &str, parser: String) -> Result<Self> {
        let trees = format!("trees = {{ path = '{BENCHES}/trees' }}");
        let package = Package::new(name, &format!("{trees}\n{dependencies}"))?;
        package.write("src/main.rs", MAIN)?;
        Ok(Program { package, parser, edits: Cell::new(0) })
    }

    fn build_cold(&self) -> Result<f64> {
        self.package.write("src/parser.rs", &self.parser)?;
        self.package.cargo(&["clean", "--profile", "dev"])?;
        self.package.cargo(&["build"])
    }

    /// Respells the keyword `null`, each time in a new way, and builds again.
    fn rebuild(&self) -> Result<f64> {
        self.edits.set(self.edits.get() + 1);
        let edited = self.parser.replace("\"null\"", &format!("\"null{}\"", self.edits.get()));
        ensure!(edited != self.parser, "the grammar has no \"null\" to edit");
        self.package.write("src/parser.rs", &edited)?;
        self.package.cargo(&["build"])
    }

    fn kilobytes(&self) -> Result<f64> {
        self.package.write("src/parser.rs", &self.parser)?;
        self.package.cargo(&["build", "--release", "--config", "profile.release.strip=true"])?;
        let binary = format!("target/release/probe{}", std::env::consts::EXE_SUFFIX);
        Ok(fs::metadata(self.package.folder.join(binary))?.len() as f64 / 1e3)
    }
}
