//! The form in which decoded TOML is compared. Building it is never timed.

use std::collections::BTreeMap;

/// A TOML value.
#[derive(Debug)]
#[allow(missing_docs)]
pub enum Toml {
    String(String),
    Integer(i64),
    Float(f64),
    Bool(bool),
    /// Of a date or time, the year, month and day, then the hour and minute.
    Moment(Option<(u16, u8, u8)>, Option<(u8, u8)>),
    Array(Vec<Toml>),
    Table(BTreeMap<String, Toml>),
}
