//! Trees, recovery and `#[recover]`.

mod inputs;
mod limits;
mod marks;
mod repairs;
mod support;
mod trees;
mod values;
mod work;
