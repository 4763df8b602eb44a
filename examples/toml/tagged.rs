//! Writes a document as JSON in which each scalar is `{"type": ..., "value": ...}`.
//!
//! Dotted keys nest tables without limit, so the writer keeps its own stack and never recurses.

use std::fmt::Display;
use std::io::{self, Write};

use crate::syntax::{Document, Value, ROOT};

enum Step<'a> {
    Punctuation(&'static str),
    Key(&'a str),
    Value(&'a Value<'a>),
}

pub fn write(document: &Document, out: &mut dyn Write) -> io::Result<()> {
    let mut pending = vec![Step::Punctuation("\n"), Step::Value(&Value::Table(ROOT))];
    while let Some(step) = pending.pop() {
        match step {
            Step::Punctuation(text) => out.write_all(text.as_bytes())?,
            Step::Key(key) => write!(out, "\"{}\": ", escape(key))?,
            Step::Value(value) => start(value, document, &mut pending, out)?,
        }
    }
    Ok(())
}

/// Writes a scalar, or opens a container and leaves the rest of it in `pending`, last part first.
fn start<'a>(
    value: &'a Value,
    document: &'a Document,
    pending: &mut Vec<Step<'a>>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let comma = || Step::Punctuation(", ");
    let mut scalar =
        |tag: &str, value: &dyn Display| write!(out, r#"{{"type": "{tag}", "value": "{value}"}}"#);
    match value {
        Value::String(text) => scalar("string", &escape(text)),
        Value::Integer(integer) => scalar("integer", integer),
        Value::Float(float) => scalar("float", &format!("{float:?}").to_lowercase()),
        Value::Bool(truth) => scalar("bool", truth),
        Value::Datetime(d, t, offset) => scalar("datetime", &format_args!("{d}T{t}{offset}")),
        Value::LocalDatetime(d, t) => scalar("datetime-local", &format_args!("{d}T{t}")),
        Value::LocalDate(date) => scalar("date-local", date),
        Value::LocalTime(time) => scalar("time-local", time),
        Value::Array(items) => {
            let steps = items.iter().rev().flat_map(|item| [comma(), Step::Value(item)]);
            pending.push(Step::Punctuation("]"));
            pending.extend(steps.skip(1));
            out.write_all(b"[")
        }
        Value::Table(table) => {
            let entries = document.entries(*table).iter().rev();
            let steps = entries.flat_map(|(key, v)| [comma(), Step::Value(v), Step::Key(key)]);
            pending.push(Step::Punctuation("}"));
            pending.extend(steps.skip(1));
            out.write_all(b"{")
        }
    }
}

fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '"' | '\\' | '\n' | '\r' | '\t' => escaped.extend(character.escape_default()),
            _ if character.is_control() => escaped += &format!("\\u{:04x}", u32::from(character)),
            _ => escaped.push(character),
        }
    }
    escaped
}
