//! Strict JSON: validating it, and building the borrowed tree.

use anyhow::{ensure, Result};
use peers::json::{lalrpop, lelwel, logos, peg, pest, serde_json, winnow};

use crate::contestant::{builder, validator, Contestant};
use crate::documents::{json, Document, Named, Role, SIZE};
use crate::race::{Over, Race, Target};
use crate::report::{print_table, Bound, Report};
use crate::timing::medians;

const LIBRARIES: &[&str] = &["logos", "winnow", "peg", "LALRPOP", "pest"];

pub fn validate(named: &Named) -> Race {
    Race {
        title: "Validating JSON",
        contestants: validators(),
        documents: documents(named),
        probes: json::probes(),
        targets: vec![
            Target { rivals: LIBRARIES, over: Over::Mean, factor: 2.0 },
            Target { rivals: &["serde_json"], over: Over::Mean, factor: 1.5 },
            Target { rivals: LIBRARIES, over: Over::EachFile, factor: 1.5 },
        ],
    }
}

pub fn tree(named: &Named) -> Race {
    Race {
        title: "Borrowed JSON tree",
        contestants: vec![
            builder!("ll1", ours::json::tree),
            builder!("logos", logos::tree),
            builder!("winnow", winnow::tree),
            builder!("peg", peg::tree),
            builder!("LALRPOP", lalrpop::tree),
            builder!("pest", pest::tree),
        ],
        documents: documents(named),
        probes: json::probes(),
        targets: vec![
            Target { rivals: LIBRARIES, over: Over::Mean, factor: 1.5 },
            Target { rivals: LIBRARIES, over: Over::EachFile, factor: 1.0 },
        ],
    }
}

pub fn lossless(named: &Named) -> Race {
    /// The tokens that all three keep.
    fn scalars(mut leaves: Vec<&str>) -> Vec<&str> {
        leaves.retain(|leaf| !leaf.trim().is_empty() && !"[]{}:,".contains(leaf));
        leaves
    }
    Race {
        title: "Lossless JSON tree",
        contestants: vec![
            builder!("ll1", ours::lossless::tree, |tree| scalars(ours::lossless::leaves(tree))),
            builder!("lelwel", lelwel::tree, |tree| scalars(lelwel::leaves(tree))),
            builder!("pest", pest::pairs, pest::leaves),
        ],
        documents: documents(named),
        probes: json::probes(),
        targets: vec![
            Target { rivals: &["pest"], over: Over::Mean, factor: 2.0 },
            Target { rivals: &["lelwel"], over: Over::Mean, factor: 1.0 },
        ],
    }
}

/// Any set-up would show as a loss on an input this short.
pub fn tiny(rounds: usize, report: &mut Report) -> Result<()> {
    const TEXT: &str = r#"{"id":17,"ok":[1.5]}"#;
    let parsers = validators();
    ensure!(parsers.iter().all(|parser| (parser.parse)(TEXT)), "a parser rejects {TEXT}");
    let seconds = medians(&parsers, rounds, |parser| (parser.sample)(parser, TEXT))?;

    let header: Vec<_> = ["Input"].into_iter().chain(parsers.iter().map(|p| p.name)).collect();
    let times = seconds.iter().map(|seconds| format!("{:.0}", seconds * 1e9));
    let row = [format!("`{TEXT}`")].into_iter().chain(times).collect();
    let title = format!("Validating {} bytes", TEXT.len());
    print_table(&format!("{title}, ns"), &header, &[row]);

    let best = seconds[1..].iter().copied().fold(f64::INFINITY, f64::min);
    report.score(
        format!("{title}: speed against the best peer"),
        best / seconds[0],
        Bound::AtLeast(1.0),
    );
    Ok(())
}

/// The named files and the string-heavy document are scored. With no file named, all are.
pub fn documents(named: &Named) -> Vec<Document> {
    let role = if named.json.is_empty() { Role::Seeded } else { Role::Shown };
    let seeded = [
        Document::seeded("strings", json::strings(SIZE)),
        Document { role, ..Document::seeded("numbers", json::numbers(SIZE)) },
        Document { role, ..Document::seeded("objects", json::objects(SIZE)) },
    ];
    named.json.iter().cloned().chain(seeded).collect()
}

fn validators() -> Vec<Contestant> {
    vec![
        validator!("ll1", ours::json::validate),
        validator!("logos", logos::validate),
        validator!("winnow", winnow::validate),
        validator!("peg", peg::validate),
        validator!("LALRPOP", lalrpop::validate),
        validator!("pest", pest::validate),
        validator!("serde_json", serde_json),
    ]
}
