//! Counts what a JSON value holds.

use std::fmt;

use crate::syntax::Value;

#[derive(Default)]
pub struct Summary {
    objects: usize,
    arrays: usize,
    strings: usize,
    numbers: usize,
    booleans: usize,
    nulls: usize,
    /// In keys and strings, once escapes are decoded.
    characters: usize,
    depth: usize,
}

impl Summary {
    pub fn of(value: &Value) -> Self {
        let mut summary = Summary::default();
        summary.add(value, 1);
        summary
    }

    fn add(&mut self, value: &Value, depth: usize) {
        self.depth = self.depth.max(depth);
        match value {
            Value::Null => self.nulls += 1,
            Value::Bool(_) => self.booleans += 1,
            Value::Number(_) => self.numbers += 1,
            Value::String(text) => {
                self.strings += 1;
                self.characters += text.chars().count();
            }
            Value::Array(items) => {
                self.arrays += 1;
                for item in items {
                    self.add(item, depth + 1);
                }
            }
            Value::Object(members) => {
                self.objects += 1;
                for (key, member) in members {
                    self.characters += key.chars().count();
                    self.add(member, depth + 1);
                }
            }
        }
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Summary { objects, arrays, strings, numbers, booleans, nulls, characters, depth } =
            self;
        writeln!(f, "valid JSON of depth {depth}")?;
        writeln!(f, "objects: {objects}, arrays: {arrays}")?;
        writeln!(
            f,
            "strings: {strings}, numbers: {numbers}, booleans: {booleans}, nulls: {nulls}"
        )?;
        write!(f, "characters in keys and strings: {characters}")
    }
}
