//! Ends a parse, and works out its error.

use super::{Halt, Parsed, Parser};
use crate::error::Wording;
use crate::grammar::{Bits, Grammar};
use crate::lexicon::{holds, Kind, END};
use crate::source::Source;
use crate::{ErrorKind, ParseError};
use alloc::vec::Vec;

/// How much of the input an entry point must match.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    /// All of it.
    Whole,
    /// As much as it can.
    Prefix,
}

impl<G: Grammar, S: Source<G::Error>> Parser<G, S> {
    /// The value of the start rule, and where its last token ends.
    #[inline]
    pub fn finish<T>(
        &mut self,
        parsed: Parsed<T>,
        extent: Extent,
    ) -> Result<(T, usize), ParseError<G::Error>> {
        if let Ok(value) = parsed {
            if extent == Extent::Prefix || self.source.is_done() {
                return Ok((value, self.source.end()));
            }
            self.missing(END);
        }
        Err(self.error())
    }

    #[cold]
    #[inline(never)]
    pub(super) fn error(&mut self) -> ParseError<G::Error> {
        match self.halt.take() {
            Some(Halt::Action(error, span)) => {
                let message = Wording::Ready(G::message(&error));
                self.source.error(ErrorKind::Action(error), span, message)
            }
            Some(Halt::TooDeep) => {
                let span = self.source.next_span();
                let limit = match self.depth >= G::MAX_DEPTH {
                    true => Wording::TooDeep(G::MAX_DEPTH, "levels"),
                    false => Wording::TooDeep(G::MAX_STACK, "bytes of stack"),
                };
                self.source.error(ErrorKind::TooDeep, span, limit)
            }
            None => {
                let allowed = self.go_to_furthest();
                self.source
                    .unexpected(allowed.words(), spell(Self::shown(allowed).words(), G::NAMES))
            }
        }
    }

    /// Moves to where the error is, and gives the tokens and labels that could stand there.
    fn go_to_furthest(&mut self) -> G::Set {
        let mut allowed = G::Set::EMPTY;
        if self.furthest.expected != G::Set::EMPTY
            && self.furthest.position >= self.source.position()
        {
            self.source.rewind(self.furthest.at);
            allowed = self.furthest.expected;
        }
        let stamped = G::SLOTS.iter().zip(self.stamps.as_ref());
        stamped
            .filter(|&(_, &at)| at == self.source.position())
            .fold(allowed, |all, (&set, _)| all.union(set))
    }

    /// `allowed` without what its labels stand for.
    fn shown(allowed: G::Set) -> G::Set {
        let labels = (G::NAMES.len() - G::LABELS.len()..).zip(G::LABELS);
        let present = labels.filter(|&(label, _)| holds(allowed.words(), label as Kind));
        present.fold(allowed, |shown, (_, &covered)| shown.difference(covered))
    }
}

fn spell(set: &[u64], names: &[&'static str]) -> Vec<&'static str> {
    let mut spelled = Vec::new();
    for (_, &name) in (0..).zip(names).filter(|&(kind, _)| holds(set, kind)) {
        // Inserting keeps the code of a general sort out of every parser.
        if let Err(index) = spelled.binary_search(&name) {
            spelled.insert(index, name);
        }
    }
    spelled
}
