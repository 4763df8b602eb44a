//! Strict RFC 8259 JSON. Each peer has `validate`, which builds nothing, and `tree`.

pub mod lalrpop;
pub mod lelwel;
pub mod logos;
pub mod peg;
pub mod pest;
pub mod winnow;

/// Validation by serde_json, which passes over each value without decoding it.
pub fn serde_json(text: &str) -> bool {
    serde_json::from_str::<serde::de::IgnoredAny>(text).is_ok()
}
