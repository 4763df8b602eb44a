//! What a TOML key can hold.

use std::borrow::Cow;

use super::datetime::{Date, Offset, Time};
use super::document::TableId;

/// A TOML value. Strings borrow from the input where they can.
#[derive(Debug, PartialEq)]
pub enum Value<'a> {
    String(Cow<'a, str>),
    Integer(i64),
    Float(f64),
    Bool(bool),
    Datetime(Date, Time, Offset),
    LocalDatetime(Date, Time),
    LocalDate(Date),
    LocalTime(Time),
    Array(Vec<Value<'a>>),
    /// `Document::entries` gives what it holds.
    Table(TableId),
}
