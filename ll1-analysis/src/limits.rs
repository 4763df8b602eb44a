//! How large rules may get; [`lexer::limits`](crate::lexer::limits) has the same for patterns. Each
//! limit is far above real use, and turns a build that would crash or take minutes into an error.

/// The most tokens, and the most rules. Together they fit the runtime's 16-bit kinds.
pub const DECLARATIONS: usize = 20_000;

/// How deep groups, suffixes and template arguments may nest in one rule, and how often factored
/// alternatives may part one after another. Later stages recurse over these, so this bounds their
/// stacks too.
pub const NESTING: usize = 64;

/// The most arms and steps in a parser, with all copies written out.
pub const STEPS: usize = 100_000;

/// How many templates may expand one inside another.
pub const TEMPLATE_DEPTH: usize = 32;

/// The most distinct uses of templates.
pub const TEMPLATE_USES: usize = 2000;

/// The most bytes in a use of a template once its arguments are written out, and the most Rust
/// tokens in the type of one of them.
pub const TEMPLATE_LENGTH: usize = 4000;
