//! TOML decoded to values, with duplicate keys and dates checked.

use peers::toml as peer;

use crate::contestant::builder;
use crate::documents::{toml, Document, Named, SIZE};
use crate::race::{Over, Race, Target};

pub fn race(named: &Named) -> Race {
    let seeded = [
        Document::seeded("packages", toml::packages(SIZE)),
        Document::seeded("settings", toml::settings(SIZE)),
    ];
    Race {
        title: "Decoding TOML",
        contestants: vec![
            builder!("ll1", ours::toml::document, |tree| Some(ours::toml::plain(tree))),
            builder!("toml", peer::owned, |tree| Some(peer::plain_owned(tree))),
            builder!("toml DeTable", peer::borrowed, peer::plain_borrowed),
        ],
        documents: named.toml.iter().cloned().chain(seeded).collect(),
        probes: toml::probes(),
        targets: vec![
            Target { rivals: &["toml"], over: Over::Mean, factor: 1.0 },
            Target { rivals: &["toml DeTable"], over: Over::Mean, factor: 1.0 },
        ],
    }
}
