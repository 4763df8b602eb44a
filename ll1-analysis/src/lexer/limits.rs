//! How large patterns may get. Each limit is far above real use, and turns a build that would
//! take minutes into a quick error.

/// The most that a counted repetition such as `x{3,5}` may count to.
pub const REPETITION: u32 = 1000;

/// The most bytes in a pattern once its fragments are written out.
pub const PATTERN_BYTES: usize = 65_536;

/// The most uses of fragments in the text of one pattern.
pub const FRAGMENT_USES: usize = 256;

/// How deep fragments may use fragments.
pub const FRAGMENT_DEPTH: usize = 64;

/// The most steps in one pattern once its repetitions are written out.
pub const PATTERN_STEPS: usize = 50_000;

/// The most states in one automaton, besides one for each byte of its literals.
pub const STATES: usize = 10_000;

/// The most elementary operations spent on building one automaton, or on comparing several.
pub(super) const WORK: usize = 4_000_000;

/// An automaton went past a limit.
#[derive(Clone, Copy, Debug)]
pub(super) struct TooBig;
