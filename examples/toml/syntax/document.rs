//! The tables of a document, and TOML's rules on what may be defined or extended.
//!
//! A key with a million dots nests a million tables, and the parser reads it in a loop, so no limit
//! on depth applies. The tables therefore lie side by side and refer to each other by number, which
//! keeps dropping a document from recursing.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::Value;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TableId(usize);

/// The table that holds the whole document.
pub const ROOT: TableId = TableId(0);

/// What made a table, which decides what may add to it later.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    /// The `a` of `[a.b]`: it exists, but is still to be defined.
    Implied,
    /// `[a]`
    Header,
    /// `[[a]]`
    ArrayHeader,
    /// The `a` of `a.b = 1`.
    Dotted,
    /// `{ b = 1 }`
    Inline,
}

/// A key of a table, which may or may not have a value yet.
pub struct Place<'a> {
    pub table: TableId,
    pub key: Cow<'a, str>,
}

#[derive(Debug, PartialEq)]
pub struct Document<'a> {
    tables: Vec<Table<'a>>,
    section: TableId,
}

#[derive(Debug, PartialEq)]
struct Table<'a> {
    origin: Origin,
    entries: Vec<(Cow<'a, str>, Value<'a>)>,
    /// The positions of the entries past the first `UNINDEXED`.
    index: BTreeMap<Cow<'a, str>, usize>,
}

/// Most tables are small, and a search of so few keys costs less than an index of them.
const UNINDEXED: usize = 16;

impl Table<'_> {
    fn new(origin: Origin) -> Self {
        Table { origin, entries: Vec::new(), index: BTreeMap::new() }
    }

    fn position(&self, key: &str) -> Option<usize> {
        let mut first = self.entries.iter().take(UNINDEXED);
        first.position(|entry| entry.0 == key).or_else(|| self.index.get(key).copied())
    }
}

impl Default for Document<'_> {
    fn default() -> Self {
        Document { tables: vec![Table::new(Origin::Header)], section: ROOT }
    }
}

impl<'a> Document<'a> {
    /// The keys and values of a table, in the order of the file.
    pub fn entries(&self, table: TableId) -> &[(Cow<'a, str>, Value<'a>)] {
        &self.tables[table.0].entries
    }

    /// The table that the latest header opened.
    pub(super) fn section(&self) -> TableId {
        self.section
    }

    pub(super) fn new_table(&mut self, origin: Origin) -> TableId {
        self.tables.push(Table::new(origin));
        TableId(self.tables.len() - 1)
    }

    pub(super) fn check_vacant(&self, place: &Place) -> Result<(), String> {
        self.get(place).map_or(Ok(()), |value| Err(self.already_defined(place, value)))
    }

    /// Fills a place that is known to be vacant.
    pub(super) fn insert(&mut self, Place { table, key }: Place<'a>, value: Value<'a>) {
        let table = &mut self.tables[table.0];
        if table.entries.len() >= UNINDEXED {
            table.index.insert(key.clone(), table.entries.len());
        }
        table.entries.push((key, value));
    }

    /// Finds or makes the table at `place` for a header or a dotted key, as `origin` says.
    pub(super) fn enter(&mut self, place: Place<'a>, origin: Origin) -> Result<TableId, String> {
        let Some(value) = self.get(&place) else {
            let table = self.new_table(origin);
            self.insert(place, Value::Table(table));
            return Ok(table);
        };
        match (self.table_in(value), origin) {
            (Some((table, Origin::Implied)), _) => {
                self.tables[table.0].origin = origin;
                Ok(table)
            }
            (Some((table, Origin::Dotted)), Origin::Dotted) => Ok(table),
            (Some((table, made_by)), Origin::Implied) if made_by != Origin::Inline => Ok(table),
            _ => Err(self.already_defined(&place, value)),
        }
    }

    /// Starts the section `[place]`.
    pub(super) fn open_table(&mut self, place: Place<'a>) -> Result<(), String> {
        self.section = self.enter(place, Origin::Header)?;
        Ok(())
    }

    /// Starts the section `[[place]]`.
    pub(super) fn open_array_element(&mut self, place: Place<'a>) -> Result<(), String> {
        if let Some(value) = self.get(&place) {
            if !matches!(self.table_in(value), Some((_, Origin::ArrayHeader))) {
                return Err(self.already_defined(&place, value));
            }
        }
        self.section = self.new_table(Origin::ArrayHeader);
        let element = Value::Table(self.section);
        let parent = &mut self.tables[place.table.0];
        match parent.position(&place.key).map(|position| &mut parent.entries[position].1) {
            Some(Value::Array(elements)) => elements.push(element),
            _ => self.insert(place, Value::Array(vec![element])),
        }
        Ok(())
    }

    fn get(&self, place: &Place) -> Option<&Value<'a>> {
        let table = &self.tables[place.table.0];
        table.position(&place.key).map(|position| &table.entries[position].1)
    }

    /// The table that a key with this value leads to. In an array, that is the last element.
    fn table_in(&self, value: &Value) -> Option<(TableId, Origin)> {
        let last = match value {
            Value::Array(elements) => elements.last()?,
            _ => value,
        };
        match *last {
            Value::Table(table) => Some((table, self.tables[table.0].origin)),
            _ => None,
        }
    }

    #[cold]
    fn already_defined(&self, place: &Place, value: &Value) -> String {
        let what = match (value, self.table_in(value).map(|(_, origin)| origin)) {
            (_, Some(Origin::ArrayHeader)) => "an array of tables",
            (Value::Array(_), _) => "an array, which nothing can extend",
            (_, Some(Origin::Inline)) => "an inline table, which nothing can extend",
            (_, Some(Origin::Dotted)) => "a table, by a dotted key",
            (_, Some(Origin::Header | Origin::Implied)) => "a table, by a header",
            (_, None) => "a value",
        };
        format!("`{:.60}` is already defined as {what}", place.key)
    }
}
