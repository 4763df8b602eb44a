//! A decoder of TOML 1.0.0. This folder stands alone: copy it and call `parse`.

mod datetime;
mod document;
mod grammar;
mod literal;
mod value;

pub use document::{Document, ROOT};
pub use grammar::toml;
pub use value::Value;

/// Decodes a whole file.
pub fn parse(text: &str) -> Result<Document<'_>, ll1::ParseError<String>> {
    let mut document = Document::default();
    toml::document(text, &mut document)?;
    Ok(document)
}
