//! The command as a user runs it.

mod agreement;
mod check;
mod conventions;
mod grammars;
mod manual;
mod notation;
mod report;
mod rewrite;
mod sample;
mod support;
mod tables;
mod textbook;
mod trace;
