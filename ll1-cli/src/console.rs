//! The output streams and the exit status. Results go to standard output, and remarks about them to
//! standard error. A closed pipe ends the command quietly, with the status that it had by then.

use crate::diagnostic::Diagnostic;
use crate::input::Source;
use crate::layout::printable;
use anstream::{stream::RawStream, AutoStream, ColorChoice};
use std::io::{self, BufWriter, StdoutLock, Write};
use std::process::ExitCode;

/// The exit status.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Success = 0,
    /// The grammar has findings, or rejects the input.
    Findings = 1,
    /// The question got no answer.
    Trouble = 2,
}

/// Why a command stops early.
pub enum Failure {
    /// A message that is yet to be printed.
    Message(Status, String),
    /// Standard output can't be written.
    Output(io::Error),
}

pub type Outcome<T = ()> = Result<T, Failure>;

impl Failure {
    pub fn usage(message: impl Into<String>) -> Self {
        Self::Message(Status::Trouble, message.into())
    }

    pub fn grammar(message: impl Into<String>) -> Self {
        Self::Message(Status::Findings, message.into())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

pub struct Console {
    pub out: BufWriter<StdoutLock<'static>>,
    status: Status,
}

impl Console {
    pub fn new() -> Self {
        Self { out: BufWriter::new(io::stdout().lock()), status: Status::Success }
    }

    /// Makes the exit status at least `status`.
    pub fn raise(&mut self, status: Status) {
        self.status = self.status.max(status);
    }

    /// Prints diagnostics as the command's result.
    pub fn show(&mut self, source: &Source, diagnostics: &[Diagnostic]) -> io::Result<()> {
        let in_colour = takes_colour(&io::stdout());
        let mut texts = diagnostics.iter().map(|each| each.render(source, in_colour));
        texts.try_for_each(|text| writeln!(self.out, "{text}\n"))
    }

    /// Prints diagnostics beside the command's result.
    pub fn remark(&mut self, source: &Source, diagnostics: &[Diagnostic]) {
        let in_colour = takes_colour(&io::stderr());
        diagnostics.iter().for_each(|each| self.aside(&(each.render(source, in_colour) + "\n")));
    }

    pub fn note(&mut self, text: &str) {
        self.aside(&format!("note: {}", printable(text)));
    }

    /// Prints a failure, and raises the status to match.
    pub fn fail(&mut self, failure: Failure) {
        match failure {
            Failure::Message(status, message) => {
                self.raise(status);
                self.aside(&format!("error: {}", printable(&message)));
            }
            Failure::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => {}
            Failure::Output(error) => {
                self.fail(Failure::usage(format!("can't write the output: {error}")))
            }
        }
    }

    pub fn finish(mut self, outcome: Outcome) -> ExitCode {
        if let Err(failure) = outcome.and_then(|()| Ok(self.out.flush()?)) {
            self.fail(failure);
        }
        ExitCode::from(self.status as u8)
    }

    fn aside(&mut self, line: &str) {
        // The flush keeps both streams in order. If it fails, so does the one in `finish`.
        _ = self.out.flush();
        _ = writeln!(io::stderr(), "{line}");
    }
}

fn takes_colour(stream: &impl RawStream) -> bool {
    AutoStream::choice(stream) != ColorChoice::Never
}
