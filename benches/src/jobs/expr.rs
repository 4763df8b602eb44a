//! Twelve precedence levels, keywords and Unicode names, parsed to one boxed tree.

use peers::expr::{lalrpop, peg, winnow};

use crate::contestant::builder;
use crate::documents::{expr, Document, SIZE};
use crate::race::{Over, Race, Target};

pub fn race() -> Race {
    Race {
        title: "Expression tree",
        contestants: vec![
            builder!("ll1", ours::expr::program),
            builder!("winnow", winnow::program),
            builder!("peg", peg::program),
            builder!("LALRPOP", lalrpop::program),
        ],
        documents: vec![Document::seeded("program", expr::program(SIZE))],
        probes: expr::probes(),
        targets: vec![Target {
            rivals: &["winnow", "peg", "LALRPOP"],
            over: Over::Mean,
            factor: 1.5,
        }],
    }
}
