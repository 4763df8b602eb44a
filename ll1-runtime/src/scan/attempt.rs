//! What an automaton finds at one position, and how a scanner takes it further.

use crate::lexicon::{Kind, Lexeme, END, INVALID};

// The outcomes, weakest first. They lie above the bits of a kind.
const BROKEN: u32 = 0;
const MATCHED: u32 = 1 << Kind::BITS;
const OPENED: u32 = 2 << Kind::BITS;
const OUTCOME: u32 = MATCHED | OPENED;

/// A match, or how far a failed one got. It is two words, so that it is returned in registers.
#[derive(Clone, Copy, Debug)]
pub struct Attempt {
    outcome_and_kind: u32,
    end: usize,
}

impl Attempt {
    /// Nothing starts here.
    pub const NOTHING: Self = Self::new(BROKEN, INVALID, 0);

    #[inline(always)]
    const fn new(outcome: u32, kind: Kind, end: usize) -> Self {
        Self { outcome_and_kind: outcome | kind as u32, end }
    }

    /// A whole token or skip.
    #[inline(always)]
    pub fn matched(kind: Kind, end: usize) -> Self {
        Self::new(MATCHED, kind, end)
    }

    /// The opening of a token or skip that has a scanner.
    #[inline(always)]
    pub fn opened(kind: Kind, end: usize) -> Self {
        Self::new(OPENED, kind, end)
    }

    /// A token or skip that can't go on with the character at `end`.
    #[inline(always)]
    pub fn broken(kind: Kind, end: usize) -> Self {
        Self::new(BROKEN, kind, end)
    }

    /// Whether it is better than `other`: an opening beats a match, a match beats a failure, and
    /// otherwise the longer wins.
    #[inline]
    pub fn beats(self, other: Self) -> bool {
        (self.outcome_and_kind & OUTCOME, self.end) > (other.outcome_and_kind & OUTCOME, other.end)
    }

    /// This attempt, unless `other` beats it.
    #[inline]
    pub fn or_better(self, other: Self) -> Self {
        if other.beats(self) {
            other
        } else {
            self
        }
    }

    /// The first of `attempts` that no other beats.
    pub fn best(attempts: &[Self]) -> Self {
        attempts.iter().copied().fold(Self::NOTHING, Self::or_better)
    }

    /// The match or opening, if there is one.
    #[inline(always)]
    pub fn lexeme(self) -> Option<Lexeme> {
        if self.outcome_and_kind < MATCHED {
            return None;
        }
        Some(Lexeme { kind: self.outcome_and_kind as Kind, end: self.end })
    }

    /// The match, if there is one that needs no scanner.
    #[inline(always)]
    pub fn whole(self) -> Option<Lexeme> {
        if self.outcome_and_kind & MATCHED == 0 {
            return None;
        }
        Some(Lexeme { kind: self.outcome_and_kind as Kind, end: self.end })
    }

    /// Of the `attempts` that failed after starting well at `at`, the first that got furthest.
    pub fn furthest_failure(attempts: &[Self], at: usize) -> Option<Lexeme> {
        let failures = attempts.iter().filter(|attempt| attempt.lexeme().is_none());
        let Self { outcome_and_kind, end } = failures.fold(Self::NOTHING, |a, &b| a.or_better(b));
        (end > at).then_some(Lexeme { kind: outcome_and_kind as Kind, end })
    }
}

/// The token `found` at `at`, or else the end of input or an invalid token.
#[inline(always)]
pub fn or_stop(found: Option<Lexeme>, bytes: &[u8], at: usize) -> Lexeme {
    match found {
        Some(token) => token,
        None => Lexeme { kind: if at == bytes.len() { END } else { INVALID }, end: at },
    }
}

/// A user's function from a token's opening, and the input after it, to how many more bytes
/// belong to the token.
pub type Scanner<T> = fn(&T, &T) -> Option<usize>;

/// Input that automata and scanners can read.
pub trait Scannable {
    /// Its bytes.
    fn raw(&self) -> &[u8];

    /// The two sides of `at`, unless that is past the end or inside a character.
    fn cut(&self, at: usize) -> Option<(&Self, &Self)>;

    /// Where the token whose opening is `start..end` ends. A scanner's answer is not trusted.
    #[inline]
    fn finish(&self, start: usize, end: usize, scanner: Scanner<Self>) -> Option<usize> {
        let (before, rest) = self.cut(end)?;
        let more = scanner(before.cut(start)?.1, rest)?;
        rest.cut(more).map(|_| end + more)
    }
}

impl Scannable for str {
    #[inline(always)]
    fn raw(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline]
    fn cut(&self, at: usize) -> Option<(&Self, &Self)> {
        self.split_at_checked(at)
    }
}

impl Scannable for [u8] {
    #[inline(always)]
    fn raw(&self) -> &[u8] {
        self
    }

    #[inline]
    fn cut(&self, at: usize) -> Option<(&Self, &Self)> {
        self.split_at_checked(at)
    }
}
