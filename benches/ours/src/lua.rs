//! Lua 5.4 on the grammar of the `lua` example.

#[allow(dead_code, missing_docs)]
#[path = "../../../examples/lua/syntax/mod.rs"]
mod syntax;

use syntax::ast::{Block, StatKind};

/// The abstract syntax tree.
pub fn tree(text: &str) -> Option<Block<'_>> {
    syntax::lua::chunk(text.as_bytes()).ok()
}

/// Where the statements start, in the block and in its `do` blocks and function statements.
pub fn outline(block: &Block) -> Vec<usize> {
    let mut starts = Vec::new();
    for statement in block.iter().filter(|statement| !matches!(statement.kind, StatKind::Empty)) {
        starts.push(statement.span.start);
        match &statement.kind {
            StatKind::Do(body) => starts.extend(outline(body)),
            StatKind::Function { function, .. } => starts.extend(outline(&function.body)),
            _ => {}
        }
    }
    starts
}
