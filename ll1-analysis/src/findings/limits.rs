//! Grammars that are past a limit.

use super::{clip, Finding};
use crate::flow::Overflow;
use crate::limits;
use crate::model::Location;

/// `things` is `tokens` or `rules`.
pub(crate) fn too_many(at: Location, things: &str) -> Finding {
    Finding::error(at, format!("the grammar has more than {} {things}", limits::DECLARATIONS))
        .help("match a large set of words with one pattern, or split the grammar")
}

pub(super) fn overflow(overflow: Overflow) -> Finding {
    match overflow {
        Overflow::Steps(at) => Finding::error(
            at,
            format!("the parser grows past {} steps here", limits::STEPS),
        )
        .note("guarded groups in lists, groups that backtrack and left-recursive cycles are copied")
        .help("move a nested group to a rule of its own, or shorten the cycle"),
        Overflow::Forks(at) => {
            let title = format!("factored alternatives part more than {} times", limits::NESTING);
            Finding::error(at, title).help("move what follows a shared prefix to a rule of its own")
        }
    }
}

/// The way in which a use of a template is too much.
#[derive(Clone, Copy)]
pub(crate) enum Excess {
    Depth,
    Uses,
    Length,
    Nesting,
    Type,
}

pub(crate) fn template(at: Location, instance: &str, excess: Excess) -> Finding {
    let (depth, length) = (limits::TEMPLATE_DEPTH, limits::TEMPLATE_LENGTH);
    let why = match excess {
        Excess::Depth => format!("templates expand more than {depth} deep"),
        Excess::Uses => format!("there are more than {} distinct uses", limits::TEMPLATE_USES),
        Excess::Length => format!("with its arguments it is longer than {length} bytes"),
        Excess::Nesting => format!("an argument nests more than {} deep", limits::NESTING),
        Excess::Type => format!("the type of an argument has more than {length} tokens"),
    };
    Finding::error(at, format!("this template grows too big: {why}"))
        .note(format!("it reached `{}`", clip(instance)))
        .help("a template that uses itself must pass its parameters on unchanged")
        .help("move a large argument to a rule of its own, and pass that")
}
