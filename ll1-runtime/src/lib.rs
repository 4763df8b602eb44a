//! What the parsers that ll1 generates need at run time.
#![no_std]

extern crate alloc;

pub mod lexicon;
pub mod scan;
