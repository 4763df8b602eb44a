//! Finds the tokens that their first byte gives away, so that a parser can branch on that byte.

use super::{Atoms, Automaton, Lexer};
use crate::graph;
use crate::model::TokenId;

/// An ordinary token that shares its first bytes with no other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fused {
    /// The bytes that it can start with, as sorted inclusive ranges.
    pub first: Vec<(u8, u8)>,
    /// Whether it is always exactly one byte.
    pub is_one_byte: bool,
    /// Whether it may fail to match after a byte in `first`.
    pub can_fail: bool,
}

impl Lexer {
    /// Finds the families and the fused tokens, given the first atoms of every ordinary token.
    pub(super) fn fuse(&mut self, firsts: &[(TokenId, Atoms)]) {
        let (mut links, mut owners) = (vec![Vec::new(); firsts.len()], [None; 256]);
        for (index, (_, atoms)) in firsts.iter().enumerate() {
            for byte in bytes(&self.alphabet.first_bytes(atoms)) {
                let owner = *owners[byte].get_or_insert(index);
                links[owner].push(index);
                links[index].push(owner);
            }
        }
        for family in graph::components(&links) {
            let members = || family.iter().map(|&index| &firsts[index]);
            // The head lends its name, so it is the name among keywords, and `<` beside `<=`.
            let head = members().map(|&(token, _)| token).min_by_key(|&token| {
                (self.entrants[token.0].literal.as_ref().map(Vec::len), token)
            });
            let is_wide = owners[0x80..].iter().flatten().any(|owner| family.contains(owner));
            self.wide_families += usize::from(is_wide);
            for (token, first) in members() {
                let fused = if family.len() == 1 { self.describe(*token) } else { None };
                let entrant = &mut self.entrants[token.0];
                (entrant.first, entrant.family, entrant.fused) = (first.clone(), head, fused);
            }
        }
    }

    fn describe(&self, token: TokenId) -> Option<Fused> {
        let states = &self.ordinary.states;
        let mut atoms = Atoms::new();
        let (mut all_accept, mut all_end) = (!self.has_scanner(token), true);
        for edge in &states[Automaton::START].edges {
            let second = &states[edge.target];
            if second.nearest == token {
                atoms.add_all(&edge.atoms);
                all_accept &= second.accept.is_some();
                all_end &= second.edges.is_empty();
            }
        }
        let first = self.alphabet.first_bytes(&atoms);
        let is_narrow = !atoms.intersects(self.alphabet.wide());
        let can_fail = !all_accept || !is_narrow && self.shares_lead(&atoms, &first);
        let is_one_byte = all_accept && all_end && is_narrow;
        (!first.is_empty()).then_some(Fused { first, is_one_byte, can_fail })
    }

    /// Whether a character outside `atoms` starts with a byte in `first`.
    fn shares_lead(&self, atoms: &Atoms, first: &[(u8, u8)]) -> bool {
        let others = self.alphabet.first_bytes(&self.alphabet.wide().difference(atoms));
        others.iter().any(|other| first.iter().any(|own| own.0 <= other.1 && other.0 <= own.1))
    }
}

fn bytes(ranges: &[(u8, u8)]) -> impl Iterator<Item = usize> + '_ {
    ranges.iter().flat_map(|&(low, high)| usize::from(low)..=usize::from(high))
}
