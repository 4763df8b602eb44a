//! Splits the characters into atoms: the largest sets that no pattern tells apart.
//!
//! `\w` is some 800 ranges but only a few atoms, so automata stay small. A *symbol* is a character
//! of text or a byte of byte input. No atom holds both one-byte symbols and longer ones, and atoms
//! are numbered from the most to the least pleasant to read.

use crate::bitset::BitSet;
use crate::sorting::Sorting;
use std::collections::HashMap;

/// A set of atoms.
pub type Atoms = BitSet;

/// Sorted, disjoint, inclusive ranges of symbols.
pub(super) type Ranges = Vec<(u32, u32)>;

const SURROGATES: (u32, u32) = (0xD800, 0xDFFF);

/// The symbols that samples prefer, best first.
const PLEASANT: [(u8, u8); 6] =
    [(b'a', b'z'), (b'0', b'9'), (b'A', b'Z'), (b' ', b' '), (b'!', b'~'), (b'\n', b'\n')];

/// The atoms of one grammar.
#[derive(Clone, Debug, Default)]
pub struct Alphabet {
    is_text: bool,
    atoms: Vec<Ranges>,
    /// The first symbol of each range of an atom, with that atom, in order.
    starts: Vec<(u32, usize)>,
    wide: Atoms,
}

impl Alphabet {
    /// The coarsest alphabet in which each of `classes` is a set of atoms, and those sets.
    pub(super) fn new(classes: &[Ranges], is_text: bool) -> (Self, Vec<Atoms>) {
        let cuts = cuts(classes, is_text);
        let pieces: Vec<_> = classes.iter().map(|class| pieces_of(class, &cuts)).collect();
        let mut atoms = group(&cuts, &pieces, is_text);
        atoms.order_by(|ranges| nicest(ranges));

        let mut starts = Vec::new();
        for (atom, ranges) in atoms.iter().enumerate() {
            starts.extend(ranges.iter().map(|range| (range.0, atom)));
        }
        starts.order();
        let wide = (0..atoms.len()).filter(|&atom| is_text && atoms[atom][0].0 >= 0x80).collect();
        let alphabet = Self { is_text, atoms, starts, wide };

        let atom_of_piece: Vec<_> = cuts.iter().map(|&cut| alphabet.atom_of(cut)).collect();
        let is_real = |piece: &&usize| cuts[**piece] != SURROGATES.0;
        let sets = pieces
            .iter()
            .map(|class| class.iter().filter(is_real).map(|&piece| atom_of_piece[piece]).collect());
        let sets = sets.collect();
        (alphabet, sets)
    }

    /// The atoms whose characters take more than one byte. Byte input has none.
    pub fn wide(&self) -> &Atoms {
        &self.wide
    }

    /// The symbols in `atoms`, as sorted inclusive ranges.
    pub fn ranges(&self, atoms: &Atoms) -> Vec<(u32, u32)> {
        merged(atoms.iter().flat_map(|atom| &self.atoms[atom]).copied().collect())
    }

    /// The bytes that a symbol in `atoms` can start with, as sorted inclusive ranges.
    pub fn first_bytes(&self, atoms: &Atoms) -> Vec<(u8, u8)> {
        let ranges = atoms.iter().flat_map(|atom| &self.atoms[atom]);
        let leads = ranges.map(|&(low, high)| (self.lead(low), self.lead(high)));
        merged(leads.collect()).into_iter().map(|(low, high)| (low as u8, high as u8)).collect()
    }

    pub(super) fn len(&self) -> usize {
        self.atoms.len()
    }

    /// The atom at the start of `text`, and how many bytes its symbol takes.
    pub(super) fn read(&self, text: &[u8]) -> Option<(usize, usize)> {
        let first = *text.first()?;
        if !self.is_text || first.is_ascii() {
            return (!self.atoms.is_empty()).then(|| (self.atom_of(first.into()), 1));
        }
        let width = first.leading_ones() as usize;
        let symbol = std::str::from_utf8(text.get(..width)?).ok()?.chars().next()?;
        Some((self.atom_of(symbol.into()), width))
    }

    /// The most pleasant text that reads as these atoms.
    pub(super) fn spell(&self, atoms: &[usize]) -> Vec<u8> {
        atoms.iter().flat_map(|&atom| self.encode(nicest(&self.atoms[atom]).1)).collect()
    }

    /// Any symbol of `atom`. `random(n)` is a number below `n`.
    pub(super) fn pick(&self, atom: usize, random: &mut dyn FnMut(usize) -> usize) -> Vec<u8> {
        let ranges = &self.atoms[atom];
        let (low, high) = ranges[random(ranges.len())];
        self.encode(low + random((high - low) as usize + 1) as u32)
    }

    fn atom_of(&self, symbol: u32) -> usize {
        self.starts[self.starts.partition_point(|start| start.0 <= symbol) - 1].1
    }

    fn encode(&self, symbol: u32) -> Vec<u8> {
        match char::from_u32(symbol) {
            Some(character) if self.is_text => character.to_string().into_bytes(),
            _ => vec![symbol as u8],
        }
    }

    fn lead(&self, symbol: u32) -> u32 {
        match symbol {
            _ if !self.is_text => symbol,
            0..=0x7F => symbol,
            0x80..=0x7FF => 0xC0 | symbol >> 6,
            0x800..=0xFFFF => 0xE0 | symbol >> 12,
            _ => 0xF0 | symbol >> 18,
        }
    }
}

/// The symbols at which some class starts or stops. A *piece* runs from one cut to the next.
fn cuts(classes: &[Ranges], is_text: bool) -> Vec<u32> {
    let mut cuts = if is_text {
        vec![0, 0x80, SURROGATES.0, SURROGATES.1 + 1, u32::from(char::MAX) + 1]
    } else {
        vec![0, 0x100]
    };
    cuts.extend(classes.iter().flatten().flat_map(|&(low, high)| [low, high + 1]));
    cuts.order();
    cuts.dedup();
    cuts
}

fn pieces_of(class: &Ranges, cuts: &[u32]) -> Vec<usize> {
    let piece = |symbol| cuts.partition_point(|&cut| cut < symbol);
    class.iter().flat_map(|&(low, high)| piece(low)..piece(high + 1)).collect()
}

/// Joins the pieces that lie in the same classes.
fn group(cuts: &[u32], classes: &[Vec<usize>], is_text: bool) -> Vec<Ranges> {
    let mut owners = vec![Vec::new(); cuts.len()];
    for (class, pieces) in classes.iter().enumerate() {
        pieces.iter().for_each(|&piece| owners[piece].push(class));
    }
    let mut atoms: Vec<Ranges> = Vec::new();
    let mut known = HashMap::new();
    for (ends, owners) in cuts.windows(2).zip(owners).filter(|(ends, _)| ends[0] != SURROGATES.0) {
        let atom = *known.entry((is_text && ends[0] >= 0x80, owners)).or_insert(atoms.len());
        atoms.resize(atoms.len().max(atom + 1), Vec::new());
        atoms[atom].push((ends[0], ends[1] - 1));
    }
    atoms
}

/// How unpleasant the most pleasant of these symbols is, and that symbol.
fn nicest(ranges: &[(u32, u32)]) -> (usize, u32) {
    let pleasant = PLEASANT.iter().map(|&(low, high)| (u32::from(low), u32::from(high)));
    let accented_or_any = [(0xE9, 0xE9), (0xA1, u32::MAX)];
    let found = pleasant.chain(accented_or_any).enumerate().find_map(|(place, (from, to))| {
        let overlap = ranges.iter().take_while(|range| range.0 <= to).find(|range| range.1 >= from);
        overlap.map(|range| (place, range.0.max(from)))
    });
    found.unwrap_or((usize::MAX, ranges[0].0))
}

fn merged(mut ranges: Ranges) -> Ranges {
    ranges.order();
    ranges.dedup_by(|next, kept| {
        let touches = next.0 <= kept.1 + 1;
        if touches {
            kept.1 = kept.1.max(next.1);
        }
        touches
    });
    ranges
}
