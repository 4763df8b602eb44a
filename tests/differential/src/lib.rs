//! Random grammars go through the real macro, and are compared with two parsers that share no code
//! with it: an interpreter of the grammar as written, and an Earley parser. Half of them also ask
//! for trees and recovery, which must agree with the strict parser.
//!
//! `LL1_GRAMMARS` sets how many grammars there are, and `LL1_SEED` the seed of the first.
#![cfg(test)]

mod actions;
mod compare;
mod compiled;
mod inputs;
mod outline;
mod random;
mod recovery;
mod reference;
