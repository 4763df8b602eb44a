//! The values that every contestant builds, so that the parsers differ in nothing but parsing.

mod expr;
mod json;
mod toml;

pub use expr::{Binding, Expr, Infix, Prefix};
pub use json::Json;
pub use toml::Toml;
