//! A parser of Lua 5.4. This folder stands alone: copy it and call `lua::chunk`.

pub mod ast;
mod grammar;
mod literal;
mod print;
mod scan;

pub use grammar::lua;
