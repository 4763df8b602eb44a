//! How the time of the unoptimised macro grows with the grammar.
//!
//! A `compile_error!` after the grammar stops the compiler once macros are expanded and names
//! resolved, so that type checking is left out. The time with no grammar is subtracted.

use anyhow::{ensure, Result};

use super::{ll1_dependency, Package};
use crate::report::{print_table, Bound, Report};
use crate::timing::medians;

const ROUNDS: usize = 5;
const SIZES: [(usize, usize); 2] = [(100, 30), (1000, 300)];
const STOP: &str = "expansion is over";

pub fn run(report: &mut Report) -> Result<()> {
    let package = Package::new("expansion", &ll1_dependency())?;
    let [small, large] = SIZES.map(|(rules, keywords)| grammar(rules, keywords));
    for source in [&small, &large] {
        package.write("src/lib.rs", source)?;
        package.cargo(&["check"])?;
    }

    let sources = [String::new(), small, large];
    let seconds = medians(&sources, ROUNDS, |source| expand(&package, source))?;
    let net = [seconds[1] - seconds[0], seconds[2] - seconds[0]];
    let row = |((rules, keywords), seconds)| {
        vec![format!("{rules} rules, {keywords} keywords"), format!("{seconds:.3}")]
    };
    let rows: Vec<_> = SIZES.into_iter().zip(net).map(row).collect();
    print_table("Expanding a generated grammar", &["Grammar", "Seconds"], &rows);
    report.score("Expanding ten times the grammar: time", net[1] / net[0], Bound::AtMost(15.0));
    Ok(())
}

fn expand(package: &Package, source: &str) -> Result<f64> {
    package.write("src/lib.rs", &format!("{source}\ncompile_error!({STOP:?});"))?;
    let start = std::time::Instant::now();
    let result = package.cargo(&["check"]);
    let seconds = start.elapsed().as_secs_f64();
    ensure!(result.is_err_and(|error| error.to_string().contains(STOP)), "the build didn't stop");
    Ok(seconds)
}

/// A language like SQL: a statement for each keyword, and clauses that start with keywords, hold
/// options and lists, and nest.
fn grammar(rules: usize, keywords: usize) -> String {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut words = std::collections::BTreeSet::new();
    while words.len() < keywords {
        words.insert((0..rng.usize(3..10)).map(|_| rng.lowercase()).collect::<String>());
    }
    let words: Vec<String> = words.into_iter().collect();
    let keyword = |index: usize| format!("{:?}", words[index % keywords]);

    let clauses = rules - 3;
    let statements: Vec<_> = (0..keywords).map(|index| format!("clause{index}")).collect();
    let mut source = format!(
        r#"ll1::grammar! {{
            pub mod generated;
            skip r"[ \t\r\n]+";
            token NAME = r"[a-z_][a-z0-9_]*";
            token NUMBER = r"[0-9]+";
            pub rule script = (statement ";")*;
            rule statement = {};
            rule value = NAME | NUMBER | "(" statement ")";
        "#,
        statements.join(" | ")
    );
    for index in 0..clauses {
        let [first, optional, other] = [index, index + 1, index + 2].map(keyword);
        let next = index + keywords;
        let rest = if next < clauses { format!("clause{next}") } else { "NUMBER".into() };
        source += &format!(
            "rule clause{index} = {first} {optional}? (value+ % \",\" | {other} \"=\" NAME) {rest};\n"
        );
    }
    source + "}"
}
