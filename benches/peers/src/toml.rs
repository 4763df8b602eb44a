//! TOML on the `toml` crate.

use toml::de::{DeTable, DeValue};
use toml::{Table, Value};
use trees::Toml;

/// The document as owned values, which is the crate's usual result.
pub fn owned(text: &str) -> Option<Table> {
    text.parse().ok()
}

/// The document with its strings borrowed and its numbers not yet converted.
pub fn borrowed(text: &str) -> Option<DeValue<'_>> {
    Some(DeValue::Table(DeTable::parse(text).ok()?.into_inner()))
}

/// An owned document in the form that is compared.
pub fn plain_owned(table: &Table) -> Toml {
    Toml::Table(table.iter().map(|(key, value)| (key.clone(), plain(value))).collect())
}

/// A borrowed document in the form that is compared.
pub fn plain_borrowed(document: &DeValue) -> Option<Toml> {
    let deserializer =
        toml::de::ValueDeserializer::from(toml::Spanned::new(0..0, document.clone()));
    serde::Deserialize::deserialize(deserializer).ok().map(|value| plain(&value))
}

fn plain(value: &Value) -> Toml {
    match value {
        Value::String(text) => Toml::String(text.clone()),
        Value::Integer(integer) => Toml::Integer(*integer),
        Value::Float(float) => Toml::Float(*float),
        Value::Boolean(truth) => Toml::Bool(*truth),
        Value::Datetime(moment) => Toml::Moment(
            moment.date.map(|date| (date.year, date.month, date.day)),
            moment.time.map(|time| (time.hour, time.minute)),
        ),
        Value::Array(items) => Toml::Array(items.iter().map(plain).collect()),
        Value::Table(table) => plain_owned(table),
    }
}
