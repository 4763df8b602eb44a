//! Lua 5.4 on full_moon.

use full_moon::ast::{Ast, Block, Stmt};
use full_moon::node::Node;
use full_moon::LuaVersion;

/// The syntax tree, which keeps every token and comment.
pub fn tree(text: &str) -> Option<Ast> {
    full_moon::parse_fallible(text, LuaVersion::lua54()).into_result().ok()
}

/// Where the statements start, in the chunk and in its `do` blocks and function statements.
pub fn outline(tree: &Ast) -> Vec<usize> {
    starts(tree.nodes())
}

fn starts(block: &Block) -> Vec<usize> {
    let mut found = Vec::new();
    for statement in block.stmts() {
        found.extend(statement.start_position().map(|start| start.bytes()));
        match statement {
            Stmt::Do(inner) => found.extend(starts(inner.block())),
            Stmt::FunctionDeclaration(function) => found.extend(starts(function.body().block())),
            _ => {}
        }
    }
    found.extend(block.last_stmt().and_then(Node::start_position).map(|start| start.bytes()));
    found
}
