//! What hostile input can't do to a parser. The limits on grammars are tested in ll1-macros.

mod messages;
mod scanning;
