//! Deletes, inserts or replaces one token at random, and counts what comes of it.

use std::collections::BTreeMap;
use std::ops::Range;
use std::{env, fmt};

use super::parse::{Fate, Parse};
use crate::luac::Random;

pub type Parser = fn(&str) -> Parse;

#[derive(Default)]
pub struct Tally {
    mutations: usize,
    single_errors: usize,
    untouched: usize,
    kept: usize,
    kept_at_top: usize,
}

impl Tally {
    /// Mutates each of the `groups` of sources as often, and each token in a group as likely.
    pub fn of(groups: &[Vec<String>], parse: Parser, mutations: usize) -> Self {
        let originals = |group: &Vec<String>| group.iter().map(|source| parse(source)).collect();
        let originals: Vec<Vec<Parse>> = groups.iter().map(originals).collect();
        for (source, original) in groups.iter().flatten().zip(originals.iter().flatten()) {
            assert_eq!(original.errors, 0, "in {source}");
        }
        let seed = env::var("LL1_SEED").map_or(1, |seed| seed.parse().expect("a seed is a number"));
        let (mut tally, mut random) = (Self::default(), Random(seed));
        while tally.mutations < mutations {
            let group = tally.mutations % groups.len();
            let index = pick_by_size(&originals[group], &mut random);
            tally.mutate(&groups[group][index], &originals[group][index], parse, &mut random);
        }
        tally
    }

    /// Mutates `source` once, and counts the outcome if that breaks it.
    fn mutate(&mut self, source: &str, original: &Parse, parse: Parser, random: &mut Random) {
        // Each kind of token is as likely to be put in, so brackets and keywords aren't rare.
        let kinds: BTreeMap<_, _> = original.tokens.iter().cloned().collect();
        let samples: Vec<_> = kinds.into_values().collect();
        let token = format!(" {} ", &source[random.pick(&samples).clone()]);
        let Range { start, end } = random.pick(&original.tokens).1;
        let (delete, insert, replace) = ((end, " "), (start, &*token), (end, &*token));
        let (end, new) = *random.pick(&[delete, insert, replace]);
        let broken = parse(&[&source[..start], new, &source[end..]].concat());
        if broken.errors == 0 {
            return;
        }
        self.mutations += 1;
        self.single_errors += usize::from(broken.errors == 1);
        for (index, span) in original.parts().filter(|(_, it)| it.end <= start || it.start >= end) {
            let moved =
                if span.start < end { span.start } else { span.start - end + start + new.len() };
            let fate = broken.fate(moved, original, index);
            self.untouched += 1;
            self.kept += usize::from(fate != Fate::Changed);
            self.kept_at_top += usize::from(fate == Fate::Same);
        }
    }

    pub fn check(&self, grammar: &str) {
        println!("{grammar}: {self}");
        assert!(self.single_errors * 100 >= self.mutations * 90, "{grammar}: {self}");
        assert!(self.kept * 100 >= self.untouched * 95 && self.kept > 0, "{grammar}: {self}");
    }
}

fn pick_by_size(all: &[Parse], random: &mut Random) -> usize {
    let mut token = random.below(all.iter().map(|each| each.tokens.len()).sum());
    let holds_it =
        |each: &Parse| token.checked_sub(each.tokens.len()).map(|rest| token = rest).is_none();
    all.iter().position(holds_it).unwrap()
}

impl fmt::Display for Tally {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { mutations, single_errors, untouched, kept, kept_at_top } = *self;
        let percent = |some: usize, all: usize| 100.0 * some as f64 / all as f64;
        let (single, kept) = (percent(single_errors, mutations), percent(kept, untouched));
        write!(out, "{single:.2}% of {mutations} mutations give one error; ")?;
        write!(out, "{kept:.2}% of {untouched} untouched parts keep their subtree, ")?;
        write!(out, "{:.2}% at the top level", percent(kept_at_top, untouched))
    }
}
