//! What the parsers that ll1 generates need at run time. Depend on `ll1`, which re-exports it.
#![no_std]

extern crate alloc;

mod error;
mod grammar;
mod lexicon;
mod parser;
mod recovery;
mod scan;
mod source;
mod span;
mod state;
pub mod tree;

pub use error::{ErrorKind, ParseError};
pub use span::Span;
pub use tree::Tree;

/// What generated code uses. It is no part of the API, and changes with every release.
#[doc(hidden)]
pub mod __private {
    pub use crate::error::raised;
    pub use crate::grammar::{Grammar, Set};
    pub use crate::lexicon::*;
    pub use crate::parser::{caught, end_parse, Mapped, OrEndParse, Tolerant};
    pub use crate::parser::{push, raising, Extent, Fail, Memo, Message, Parsed, Parser, Witness};
    pub use crate::recovery::{Arm, Map, Place, Step};
    pub use crate::source::{lexed, Convert, Cursor, Discard, Item, Stream, Tokens};
    pub use crate::state::lent;
    pub use crate::tree::{Class, KindInfo, SyntaxKind, Tree};
    pub use crate::ParseError;
    pub use alloc::string::String;
    pub use alloc::vec::Vec;
    pub use core::option::Option::{self, None, Some};
    pub use core::primitive::{bool, str, u64, usize};
    pub use core::result::Result::{self, Err, Ok};

    pub mod scan {
        pub use crate::scan::*;
    }
}
