//! A parser of strict JSON. This folder stands alone: copy it and call `json::document`.

mod grammar;
mod literal;
mod value;

pub use grammar::json;
pub use value::Value;
