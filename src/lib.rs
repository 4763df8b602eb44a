//! An LL(1) parser generator.
#![no_std]

pub use ll1_macros::grammar;
#[doc(hidden)]
pub use ll1_runtime::__private;
pub use ll1_runtime::{ErrorKind, ParseError, Span};
