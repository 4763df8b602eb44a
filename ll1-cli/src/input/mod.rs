//! Turns a file into the model that the macro works on. Both notations go through the macro's own
//! front end, so a grammar means the same here as it does to the compiler.

pub mod bnf;
mod calls;
mod source;
mod written;

pub use source::{decode, is_stdin, read_bytes, Source};
pub use written::Written;

use crate::args::{self, Notation};
use crate::console::{Console, Failure, Outcome};
use crate::diagnostic::{Diagnostic, Level};
use calls::Call;
use written::Origins;

/// A grammar, or the diagnostics that say why there is none.
pub type Reading<'s> = Result<Written<'s>, Vec<Diagnostic>>;

/// Reads the one grammar that `place` names, and runs a subcommand on it.
pub fn with_grammar<A>(
    place: &args::Grammar,
    args: &A,
    console: &mut Console,
    run: fn(&A, &Written, &mut Console) -> Outcome,
) -> Outcome {
    let source = Source::read(&place.file)?;
    let (mut names, mut readings): (Vec<_>, Vec<_>) =
        grammars(&source, place.name.as_deref())?.into_iter().unzip();
    if readings.len() > 1 {
        names.dedup();
        let choice = match &names[..] {
            [name] => format!("all are named `{name}`, so give one a name of its own"),
            _ => format!("pick one with --grammar: {}", names.join(", ")),
        };
        return Err(Failure::usage(format!("{} has several grammars; {choice}", source.name)));
    }
    match readings.remove(0) {
        Ok(written) => {
            console.remark(&source, &written.doubts);
            run(args, &written, console)
        }
        Err(diagnostics) => {
            console.remark(&source, &diagnostics);
            Err(Failure::grammar(format!("{} holds no grammar that can be read", source.name)))
        }
    }
}

/// The grammars in `source` with their names, or only those named `wanted`. There is at least one.
pub fn grammars<'s>(
    source: &'s Source,
    wanted: Option<&str>,
) -> Outcome<Vec<(String, Reading<'s>)>> {
    let extension = source.name.rsplit_once('.').map(|(_, ending)| ending.to_lowercase());
    let calls = match extension.as_deref() {
        Some("rs") => Some(calls::find(&source.text)),
        Some("bnf") => None,
        _ => source.text.contains("grammar!").then(|| calls::find(&source.text)),
    };
    let calls = match calls {
        Some(Ok(calls)) => calls,
        Some(Err(error)) => return Ok(vec![(String::new(), Err(vec![*error]))]),
        None if wanted.is_some_and(|wanted| wanted != bnf::name_of(source)) => {
            let cause = "is in textbook notation and has one grammar, so leave out --grammar";
            return Err(Failure::usage(format!("{} {cause}", source.name)));
        }
        None => return Ok(vec![(bnf::name_of(source), bnf::read(source))]),
    };
    let name = |call: &Call| call.name.clone().unwrap_or_else(|| "(no name)".to_owned());
    let picked = calls.iter().filter(|call| wanted.is_none() || call.name.as_deref() == wanted);
    let picked: Vec<_> = picked.map(|call| (name(call), read_call(source, call))).collect();
    match wanted {
        _ if !picked.is_empty() => Ok(picked),
        Some(wanted) if !calls.is_empty() => {
            let names = calls.iter().map(name).collect::<Vec<_>>().join(", ");
            Err(Failure::usage(format!("{} has no grammar `{wanted}`, only: {names}", source.name)))
        }
        _ => Err(Failure::usage(format!("{} has no `grammar!` call", source.name))),
    }
}

fn read_call<'s>(source: &'s Source, call: &Call) -> Reading<'s> {
    let origins = Origins::Call(call.body.span_open().byte_range());
    let reading = Written::read(source, Notation::Macro, call.body.stream(), origins);
    reading.map_err(|mut diagnostics| {
        if diagnostics.iter().any(|each| source.text[each.at.clone()].starts_with('$')) {
            let title = "the command reads a call as it stands, and expands no macro around it";
            let at = call.body.span_open().byte_range();
            diagnostics.push(Diagnostic::new(Level::Note, &at, title));
        }
        diagnostics
    })
}
