//! What the cursor asks of a grammar's generated lexer.

/// A token's index in its grammar.
pub type Kind = u16;

/// The kind of the end of input.
pub const END: Kind = 0;

/// The kind of input that is no token.
pub const INVALID: Kind = Kind::MAX;

/// The position after a skip whose scanner failed. It is past any text, so nothing matches there.
pub const NOWHERE: usize = isize::MAX as usize + 1;

/// A match that starts at a known position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lexeme {
    /// What matched.
    pub kind: Kind,
    /// Where the match ends.
    pub end: usize,
}

/// Whether the set whose bits are `words` holds `kind`.
#[inline(always)]
pub fn holds(words: &[u64], kind: Kind) -> bool {
    words.get(usize::from(kind / 64)).is_some_and(|word| word >> (kind % 64) & 1 == 1)
}

/// The tokens and skips of one grammar. Every function is pure, and takes any `at`, even
/// [`NOWHERE`]. `allowed` is a set for [`holds`]; only its contextual tokens matter.
pub trait Lexicon {
    /// `str` or `[u8]`.
    type Text: ?Sized;

    /// Whether some token is contextual.
    const HAS_CONTEXTUAL: bool = false;

    /// Whether some contextual token can start like some skip.
    const CONTEXT_STOPS_SKIP: bool = false;

    /// The only skip, if one match of it fills any gap between tokens.
    const SOLE_RUN: Option<Kind> = None;

    /// Passes over skips for as long as one beats every ordinary token.
    /// Gives [`NOWHERE`] if a skip's scanner fails.
    fn skip(text: &Self::Text, at: usize) -> usize;

    /// Like [`skip`](Self::skip), where the `allowed` contextual tokens compete too.
    fn skip_in(text: &Self::Text, at: usize, _allowed: &[u64]) -> usize {
        Self::skip(text, at)
    }

    /// The one best skip at `at`, whatever tokens match there. A failed scanner ends it [`NOWHERE`].
    fn trivia(text: &Self::Text, at: usize) -> Option<Lexeme>;

    /// The best ordinary token at `at`; skips don't compete. It is [`END`] at the text's length,
    /// and [`INVALID`] where nothing matches or a scanner fails. Those two end at `at`.
    fn token(text: &Self::Text, at: usize) -> Lexeme;

    /// Like [`token`](Self::token), where the `allowed` contextual tokens compete too.
    fn token_in(text: &Self::Text, at: usize, _allowed: &[u64]) -> Lexeme {
        Self::token(text, at)
    }

    /// For errors only: the token or skip that starts well at `at` and gets furthest without
    /// matching, and the position of the character that breaks it. A failed scanner breaks at
    /// the end of the text.
    fn broken(text: &Self::Text, at: usize, allowed: &[u64]) -> Option<Lexeme>;
}
