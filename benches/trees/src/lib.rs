//! The values that every contestant builds, so that the parsers differ in nothing but parsing.

pub mod expr;
mod json;
mod toml;

pub use json::Json;
pub use toml::Toml;
