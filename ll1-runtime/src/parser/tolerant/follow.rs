//! Whether the next token can follow where a decision is about to match nothing.
//!
//! The answer is "no" only if the strict parser would fail at this token too, and would expect
//! just what the map says. In any doubt the parser goes on, and meets the error where that one does.

use super::{Mapped, Tolerant};
use crate::grammar::Bits;
use crate::lexicon::{holds, Kind, END};
use crate::recovery::{members, Point, RETURN};
use crate::source::Revisit;

impl<G: Mapped, S: Revisit<G>, const TREE: bool> Tolerant<G, S, TREE> {
    /// Whether the parser may go on at `point` with the next token, which is of `kind`.
    /// If not, this notes what could have stood there.
    #[inline]
    pub fn passes(&mut self, point: Point, kind: Kind) -> bool {
        let is_known = self.followed.0 == self.parser.source.position()
            && self.followed.1 < self.callers.len();
        G::MAP.place(point).takes(kind)
            || is_known
            || self.callers_take(point, kind)
            || self.passes_as_other_kind(point)
    }

    fn callers_take(&mut self, point: Point, kind: Kind) -> bool {
        let skips = self.parser.source.skips();
        let (mut point, mut outside) = (point, self.callers.len());
        loop {
            let place = G::MAP.place(point);
            if place.takes(kind) {
                self.followed = (self.parser.source.position(), outside);
                self.caller_ends = self.is_last(point, outside);
                return true;
            }
            if place.is_uncertain || G::HAS_NO_SKIP && point != RETURN && place.skips != skips {
                return true;
            }
            match outside.checked_sub(1) {
                _ if !place.can_return() => return false,
                Some(caller) => (point, outside) = (self.callers[caller], caller),
                None => return kind == END || !skips,
            }
        }
    }

    /// The rest of [`passes`](Self::passes): another decision may read the token differently.
    #[cold]
    #[inline(never)]
    fn passes_as_other_kind(&mut self, point: Point) -> bool {
        if !self.supposed.is_empty() {
            return true;
        }
        let expected = self.standpoint(point).expected(&mut self.parser.source);
        let (at, skips) = (self.here(), self.parser.source.skips());
        let contextual = members(&expected).filter(|&kind| holds(G::MAP.contextual, kind));
        let mut contexts = contextual.map(G::Set::single).chain([G::Set::EMPTY]);
        let source = &mut self.parser.source;
        if contexts.any(|allowed| holds(&expected, source.read(at, skips, allowed.words()).kind)) {
            return true;
        }
        self.note_expected(&expected);
        false
    }

    pub(super) fn note_expected(&mut self, expected: &[u64]) {
        let all = members(expected).map(G::Set::single).fold(G::Set::EMPTY, Bits::union);
        self.parser.unexpected(&all);
    }
}
