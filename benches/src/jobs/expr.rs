//! Twelve precedence levels, keywords and Unicode names: parsed to a tree, and folded to a number.

use peers::expr::{folded, tree};

use crate::contestant::{builder, Contestant};
use crate::documents::{expr, Document, SIZE};
use crate::race::{Over, Race, Target};

pub fn tree() -> Race {
    let contestants = vec![
        builder!("ll1", ours::tree::expr::program),
        builder!("winnow", tree::winnow::program),
        builder!("peg", tree::peg::program),
        builder!("LALRPOP", tree::lalrpop::program),
    ];
    race("Expressions to a tree", contestants)
}

pub fn folded() -> Race {
    let contestants = vec![
        builder!("ll1", ours::folded::expr::program),
        builder!("winnow", folded::winnow::program),
        builder!("peg", folded::peg::program),
        builder!("LALRPOP", folded::lalrpop::program),
    ];
    race("Expressions to a number", contestants)
}

fn race(title: &'static str, contestants: Vec<Contestant>) -> Race {
    let target = Target { rivals: &["winnow", "peg", "LALRPOP"], over: Over::Mean, factor: 1.5 };
    let documents = vec![Document::seeded("program", expr::program(SIZE))];
    Race { title, contestants, documents, probes: expr::probes(), targets: vec![target] }
}
