//! Builds the records of a tree as the parser goes.
//!
//! A rule is opened before the text in front of its first token is known. So its record waits
//! for that token, and comes after the text. If a rule in it matches nothing, it can't wait, and the
//! text is hoisted out of it later. A left-recursive rule learns of a node only at its end; such
//! nodes are slotted in once, last.

use super::record::{Record, Records};
use alloc::vec::Vec;
use core::cmp::Reverse;

/// A function that has not returned.
#[derive(Clone, Copy)]
struct Open {
    kind: u16,
    shape: Shape,
    /// Whether a token in it was only supposed.
    has_supposed: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    /// Its first record is its node.
    Node,
    /// The same, for a call that became a loop. It ends together with its caller.
    Chained,
    /// It has no node but those that it wraps around its records.
    Growing,
}

/// A node around the records `first..end`.
struct Wrap {
    first: u32,
    end: u32,
    kind: u16,
}

#[derive(Default)]
pub(crate) struct Builder {
    records: Vec<Record>,
    open: Vec<Open>,
    /// How many of `open` hold a token.
    started: usize,
    /// For each of `open` that has its place, the index of its first record. Those that hold a
    /// token have.
    firsts: Vec<u32>,
    wraps: Vec<Wrap>,
    /// Where the last leaf ends.
    end: usize,
    /// The innermost node that is open and placed, unless parents are `unlinked`.
    parent: u32,
    /// Whether some record may not know its parent, so that all must be linked at the end.
    unlinked: bool,
    /// Where the input ends, as far as that is known at its start.
    length: usize,
}

impl Builder {
    pub(crate) fn new(length: usize) -> Self {
        Self { length, ..Self::default() }
    }

    /// Where the last leaf ends.
    #[inline]
    pub(crate) fn end(&self) -> usize {
        self.end
    }

    /// How many records there are. It wraps past 64 GiB of them, which `finish` refuses.
    #[inline]
    pub(crate) fn len(&self) -> u32 {
        self.records.len() as u32
    }

    #[inline]
    fn begin(&mut self, kind: u16, shape: Shape) {
        self.open.push(Open { kind, shape, has_supposed: false });
    }

    /// Gives the rules that have been waiting their records.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn place(&mut self) {
        while let Some(&open) = self.open.get(self.firsts.len()) {
            self.firsts.push(self.records.len() as u32);
            if open.shape != Shape::Growing {
                self.record(open.kind);
                self.parent = self.len() - 1;
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn record(&mut self, kind: u16) {
        if self.records.len() == self.records.capacity() {
            self.make_room();
        }
        let mut record = Record::new(kind, self.end);
        record.parent = self.parent;
        self.records.push(record);
    }

    /// Expects the rest of the input to be as dense as its start, within reason. That spares most of
    /// the copying that doubling would do.
    #[cold]
    fn make_room(&mut self) {
        let count = self.records.len().max(16);
        let rest = self.length.saturating_sub(self.end);
        let to_come = (count.saturating_mul(rest) / self.end.max(1)).min(rest);
        self.records
            .reserve_exact((to_come + to_come / 8).clamp(count / 2, count.saturating_mul(64)));
    }

    /// Starts a node.
    #[inline]
    pub(crate) fn open(&mut self, kind: u16) {
        self.begin(kind, Shape::Node);
    }

    /// Starts a node that is the last child of the open one, and is closed with it.
    #[inline]
    pub(crate) fn chain(&mut self, kind: u16) {
        self.begin(kind, Shape::Chained);
    }

    /// Starts a left-recursive rule.
    #[inline]
    pub(crate) fn grow(&mut self, kind: u16) {
        self.begin(kind, Shape::Growing);
    }

    /// Puts a node around all that the innermost left-recursive rule holds so far.
    #[inline]
    pub(crate) fn wrap(&mut self, kind: u16) {
        self.place();
        let Some(&first) = self.firsts.last() else { return };
        if self.started == self.open.len() {
            return self.wraps.push(Wrap { first, end: self.len(), kind });
        }
        let mut empty = Record::new(kind, self.end);
        empty.descendants = self.len() - first;
        self.records.insert(first as usize, empty);
    }

    /// Ends what [`open`](Self::open) or [`grow`](Self::grow) started.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn close(&mut self) {
        match (self.open.last(), self.firsts.last()) {
            (Some(Open { shape: Shape::Node, .. }), Some(&first))
                if self.started == self.open.len() =>
            {
                let descendants = self.len() - first - 1;
                let node = &mut self.records[first as usize];
                (node.descendants, self.parent) = (descendants, node.parent);
                self.open.pop();
                self.firsts.pop();
                self.started -= 1;
            }
            _ => self.close_any(),
        }
    }

    /// [`close`](Self::close), where the rule may have no token, or may be no plain node.
    fn close_any(&mut self) {
        self.unlinked = true;
        self.place();
        while let Some((open, first)) = self.open.pop().zip(self.firsts.pop()) {
            if open.has_supposed && self.started <= self.open.len() {
                self.discard(first);
            } else if open.shape != Shape::Growing {
                self.records[first as usize].descendants = self.len() - first - 1;
            }
            self.started = self.started.min(self.open.len());
            if open.shape != Shape::Chained {
                return;
            }
        }
    }

    /// Drops a node that is made of supposed tokens alone.
    #[cold]
    fn discard(&mut self, first: u32) {
        self.records.truncate(first as usize);
        self.suppose();
    }

    /// Notes that the parser took a token that isn't there.
    pub(crate) fn suppose(&mut self) {
        if let Some(open) = self.open.last_mut() {
            open.has_supposed = true;
        }
    }

    /// Adds a leaf that reaches from the last one to `end`.
    #[inline]
    pub(crate) fn leaf(&mut self, kind: u16, end: usize) {
        self.record(kind);
        self.end = end;
    }

    /// Moves the leaves from the index `gap` on in front of the rules that hold no token.
    #[inline]
    pub(crate) fn hoist(&mut self, gap: u32) {
        if self.started < self.firsts.len() {
            self.hoist_over_placed(gap);
        }
    }

    fn hoist_over_placed(&mut self, gap: u32) {
        self.unlinked = true;
        let count = self.len() - gap;
        let waiting = &mut self.firsts[self.started..];
        let moved = &mut self.records[waiting[0] as usize..];
        waiting.iter_mut().for_each(|first| *first += count);
        let nodes = moved.len() - count as usize;
        moved[..nodes].iter_mut().for_each(|node| node.move_to(self.end));
        moved.rotate_left(nodes);
    }

    /// Adds a token that reaches from the last leaf to `end`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn token(&mut self, kind: u16, end: usize) {
        if self.started < self.open.len() {
            self.start_waiting();
        }
        self.leaf(kind, end);
    }

    #[inline(never)]
    fn start_waiting(&mut self) {
        self.place();
        self.started = self.open.len();
    }

    /// Ends the rules that a parser left open when it gave up.
    pub(crate) fn close_all(&mut self) {
        self.suppose();
        while let Some(&open) = self.open.last() {
            if open.shape == Shape::Growing {
                self.wrap(open.kind);
            }
            self.close();
        }
    }

    /// The records, with the entry rule's node widened to all of them. Kinds from `first_rule` up
    /// are rules.
    pub(crate) fn finish(self, entry: u16, first_rule: u16) -> Records {
        let total = self.records.len() + self.wraps.len();
        assert!(total < u32::MAX as usize, "a tree holds fewer than 2^32 nodes");
        let mut all = slot_in(self.records, self.wraps);
        let top = all.iter().position(|record| record.kind() >= first_rule);
        match top {
            Some(top) => all[..=top].rotate_right(1),
            None => all.insert(0, Record::new(entry, 0)),
        }
        all[0].move_to(0);
        all[0].descendants = all.len() as u32 - 1;
        if self.unlinked || top != Some(0) {
            link_parents(&mut all);
        }
        all.shrink_to_fit();
        Records { all, end: self.end }
    }
}

fn slot_in(records: Vec<Record>, mut wraps: Vec<Wrap>) -> Vec<Record> {
    if wraps.is_empty() {
        return records;
    }
    // Of the wraps that start together, the last to end is outermost, and is popped first.
    wraps.sort_by_key(|wrap| Reverse(wrap.first));
    let mut all = Vec::with_capacity(records.len() + wraps.len());
    // The index in `all` of each node around the current record, and where in `records` it ends.
    let mut around: Vec<(usize, u32)> = Vec::new();
    for (index, record) in (0..).zip(records) {
        while let Some(wrap) = wraps.last().filter(|wrap| wrap.first == index) {
            around.push((all.len(), wrap.end));
            all.push(Record::new(wrap.kind, record.start()));
            wraps.pop();
        }
        around.push((all.len(), index + 1 + record.descendants));
        all.push(record);
        while let Some(&(node, _)) = around.last().filter(|&&(_, end)| end == index + 1) {
            all[node].descendants = (all.len() - node - 1) as u32;
            around.pop();
        }
    }
    all
}

fn link_parents(all: &mut [Record]) {
    let mut parent = 0;
    for index in 1..all.len() {
        while parent + (all[parent].descendants as usize) < index {
            parent = all[parent].parent as usize;
        }
        all[index].parent = parent as u32;
        if all[index].descendants > 0 {
            parent = index;
        }
    }
}
