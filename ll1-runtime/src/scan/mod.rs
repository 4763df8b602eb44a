//! The vocabulary of generated lexers.
//!
//! Every function takes any position, even one past the end, and none can panic. Most are meant to
//! be inlined with constant arguments, and to vanish into a few instructions.

mod attempt;
mod chars;
#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
mod portable;
mod runs;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse2;
#[cfg(test)]
mod tests;
mod words;

pub use attempt::{or_stop, Attempt, Scannable, Scanner};
pub use chars::{char_at, width, CharSet};
pub use runs::{over, over_blanks, over_few, past_space, until};
pub use words::{lowercase, word, word_in_any_case, Sieve};
