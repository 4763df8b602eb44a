//! Emits a planned grammar as Rust.
