//! TOML 1.0.0 on the grammar of the `toml` example.

// The example is linted in its own package, for the oldest Rust that it supports.
#[allow(dead_code, missing_docs, clippy::all)]
#[path = "../../../examples/toml/syntax/mod.rs"]
mod syntax;

use syntax::{Document, Value, ROOT};
use trees::Toml;

/// The decoded document.
pub fn document(text: &str) -> Option<Document<'_>> {
    syntax::parse(text).ok()
}

/// A document in the form that is compared.
pub fn plain(document: &Document) -> Toml {
    convert(&Value::Table(ROOT), document)
}

fn convert(value: &Value, document: &Document) -> Toml {
    let inner = |value| convert(value, document);
    match value {
        Value::String(text) => Toml::String(text.to_string()),
        Value::Integer(integer) => Toml::Integer(*integer),
        Value::Float(float) => Toml::Float(*float),
        Value::Bool(truth) => Toml::Bool(*truth),
        Value::Datetime(d, t, _) | Value::LocalDatetime(d, t) => {
            Toml::Moment(Some((d.year, d.month, d.day)), Some((t.hour, t.minute)))
        }
        Value::LocalDate(d) => Toml::Moment(Some((d.year, d.month, d.day)), None),
        Value::LocalTime(t) => Toml::Moment(None, Some((t.hour, t.minute))),
        Value::Array(items) => Toml::Array(items.iter().map(inner).collect()),
        Value::Table(table) => {
            let entries = document.entries(*table).iter();
            Toml::Table(entries.map(|(key, value)| (key.to_string(), inner(value))).collect())
        }
    }
}
