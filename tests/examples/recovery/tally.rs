//! Deletes, inserts or replaces one token at random, and counts what comes of it.

use std::collections::BTreeMap;
use std::ops::Range;
use std::{env, fmt};

use super::parse::{Fate, Parse};
use crate::luac::Random;

pub type Parser = fn(&str) -> Parse;

/// How many mutations there are for each pair of them that is also tried.
const MUTATIONS_PER_PAIR: usize = 4;
/// The fewest tokens between the two of a pair.
const APART: usize = 20;

#[derive(Default)]
pub struct Tally {
    mutations: usize,
    single_errors: usize,
    untouched: usize,
    kept: usize,
    kept_at_top: usize,
    pairs: usize,
    /// How many pairs give fewer than two errors, two, and more.
    pair_errors: [usize; 3],
}

/// A valid file.
struct Sample<'a> {
    source: &'a str,
    original: Parse,
    parse: Parser,
}

struct Mutation {
    /// The index of the token.
    token: usize,
    old: Range<usize>,
    new: String,
}

impl Mutation {
    fn apply(&self, source: &str) -> String {
        [&source[..self.old.start], &self.new, &source[self.old.end..]].concat()
    }
}

impl Sample<'_> {
    /// A random mutation and what comes of it, if it breaks the file.
    fn mutate(&self, random: &mut Random) -> Option<(Mutation, Parse)> {
        // Each kind of token is as likely to be put in, so brackets and keywords aren't rare.
        let kinds: BTreeMap<_, _> = self.original.tokens.iter().cloned().collect();
        let kinds: Vec<_> = kinds.into_values().collect();
        let other = format!(" {} ", &self.source[random.pick(&kinds).clone()]);
        let token = random.below(self.original.tokens.len());
        let Range { start, end } = self.original.tokens[token].1;
        let (delete, insert, replace) = ((end, " "), (start, &*other), (end, &*other));
        let (end, new) = *random.pick(&[delete, insert, replace]);
        let mutation = Mutation { token, old: start..end, new: new.to_owned() };
        let broken = (self.parse)(&mutation.apply(self.source));
        (broken.errors > 0).then_some((mutation, broken))
    }
}

impl Tally {
    /// Mutates each of the `groups` of sources as often, and each token in a group as likely.
    pub fn of(groups: &[Vec<String>], parse: Parser, mutations: usize) -> Self {
        let sample = |source| Sample { source, original: parse(source), parse };
        let groups = groups.iter().map(|group| group.iter().map(|it| sample(it)).collect());
        let groups: Vec<Vec<Sample>> = groups.collect();
        for sample in groups.iter().flatten() {
            assert_eq!(sample.original.errors, 0, "in {}", sample.source);
        }
        let seed = env::var("LL1_SEED").map_or(1, |seed| seed.parse().expect("a seed is a number"));
        let (mut tally, random) = (Self::default(), &mut Random(seed));
        while tally.mutations < mutations {
            let sample = pick_by_size(&groups[tally.mutations % groups.len()], random);
            let Some((mutation, broken)) = sample.mutate(random) else { continue };
            tally.count(&sample.original, &mutation, &broken);
            if tally.pairs * MUTATIONS_PER_PAIR < tally.mutations {
                sample
                    .mutate(random)
                    .inspect(|(other, _)| tally.count_pair(sample, [&mutation, other]));
            }
        }
        tally
    }

    fn count(&mut self, original: &Parse, Mutation { old, new, .. }: &Mutation, broken: &Parse) {
        self.mutations += 1;
        self.single_errors += usize::from(broken.errors == 1);
        for (index, span) in original.parts() {
            let start = match span {
                _ if span.end <= old.start => span.start,
                _ if span.start >= old.end => span.start - old.len() + new.len(),
                _ => continue,
            };
            let fate = broken.fate(start, original, index);
            self.untouched += 1;
            self.kept += usize::from(fate != Fate::Changed);
            self.kept_at_top += usize::from(fate == Fate::Same);
        }
    }

    /// A recovery that gave up at the first error would always give one. Pairs show that up.
    fn count_pair(&mut self, sample: &Sample, mut pair: [&Mutation; 2]) {
        pair.sort_by_key(|mutation| mutation.token);
        let [first, second] = pair;
        if first.token + APART < second.token {
            let errors = (sample.parse)(&first.apply(&second.apply(sample.source))).errors;
            self.pairs += 1;
            self.pair_errors[errors.clamp(1, 3) - 1] += 1;
        }
    }

    pub fn check(&self, grammar: &str) {
        println!("{grammar}: {self}");
        let reaches = |some: usize, all: usize, percent| some > 0 && some * 100 >= all * percent;
        assert!(reaches(self.single_errors, self.mutations, 90), "{grammar}: {self}");
        assert!(reaches(self.kept, self.untouched, 95), "{grammar}: {self}");
        assert!(reaches(self.pair_errors[1], self.pairs, 75), "{grammar}: {self}");
    }
}

fn pick_by_size<'a>(all: &'a [Sample], random: &mut Random) -> &'a Sample<'a> {
    let size = |each: &Sample| each.original.tokens.len();
    let mut token = random.below(all.iter().map(size).sum());
    all.iter()
        .find(|each| token.checked_sub(size(each)).map(|rest| token = rest).is_none())
        .unwrap()
}

impl fmt::Display for Tally {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { mutations, untouched, pairs, .. } = *self;
        let percent = |some: usize, all: usize| format!("{:.2}%", 100.0 * some as f64 / all as f64);
        let single = percent(self.single_errors, mutations);
        let [kept, at_top] = [self.kept, self.kept_at_top].map(|some| percent(some, untouched));
        let [fewer, two, more] = self.pair_errors.map(|some| percent(some, pairs));
        writeln!(out, "\n  of {mutations} mutations, {single} give one error")?;
        writeln!(out, "  of {untouched} untouched parts, {kept} keep their subtree, {at_top} also their level")?;
        write!(out, "  of {pairs} pairs, {two} give two errors, {fewer} fewer and {more} more")
    }
}
