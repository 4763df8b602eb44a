//! What a JSON document means.

use std::borrow::Cow;

/// A JSON value. Strings without escapes borrow from the input.
///
/// A value nests only where the parser recurses, and the parser limits that. So it is safe to
/// drop, compare and walk a value recursively.
#[derive(Clone, Debug, PartialEq)]
pub enum Value<'a> {
    Null,
    Bool(bool),
    Number(f64),
    String(Cow<'a, str>),
    Array(Vec<Value<'a>>),
    /// The members as written: in order, and with any repeated keys.
    Object(Vec<(Cow<'a, str>, Value<'a>)>),
}
