//! One named input, and the errors that point into it.

use std::ffi::OsStr;
use std::fmt::Display;
use std::io::{self, Read, Write};
use std::path::Path;
use std::{fs, str};

use ll1::{ParseError, Tree};

use super::{Failure, Outcome};

pub struct Input {
    pub name: String,
    pub bytes: Vec<u8>,
}

impl Input {
    pub(super) fn sample(text: &str) -> Self {
        Input { name: "<sample>".into(), bytes: text.into() }
    }

    pub(super) fn argument(text: &OsStr) -> Self {
        Input { name: "<argument>".into(), bytes: text.as_encoded_bytes().into() }
    }

    pub(super) fn stdin() -> Result<Self, Failure> {
        let mut bytes = Vec::new();
        Self::loaded("<stdin>".into(), io::stdin().read_to_end(&mut bytes).map(|_| bytes))
    }

    pub(super) fn file(path: &Path) -> Result<Self, Failure> {
        Self::loaded(path.display().to_string(), fs::read(path))
    }

    fn loaded(name: String, bytes: io::Result<Vec<u8>>) -> Result<Self, Failure> {
        match bytes {
            Ok(bytes) => Ok(Input { name, bytes }),
            Err(error) => Err(Failure::CannotRun(format!("cannot read {name}: {error}"))),
        }
    }

    /// Runs a parser of text, and renders its error.
    pub fn parse<'a, T, E: Display>(
        &'a self,
        parser: impl FnOnce(&'a str) -> Result<T, ParseError<E>>,
    ) -> Result<T, Failure> {
        parser(self.text()?).map_err(|error| self.reject(&error))
    }

    /// The input as text, or an error that says why it isn't UTF-8.
    pub fn text(&self) -> Result<&str, Failure> {
        if let Some(failure) = self.wrong_encoding() {
            return Err(failure);
        }
        str::from_utf8(&self.bytes).map_err(|error| {
            let (offset, byte) = (error.valid_up_to(), self.bytes[error.valid_up_to()]);
            self.fail_at(offset, format!("invalid UTF-8 at {byte:#04X}; save the text as UTF-8"))
        })
    }

    /// Renders an error. A wrong encoding is the cause of any other, so it is named instead.
    pub fn reject<E: Display>(&self, error: &ParseError<E>) -> Failure {
        self.wrong_encoding().unwrap_or_else(|| self.render(error))
    }

    /// Prints the outline of a tree, and renders all its errors.
    pub fn outline<'a, K, T: ?Sized>(&self, tree: &Tree<'a, K, T>, out: &mut dyn Write) -> Outcome
    where
        K: ll1::tree::SyntaxKind,
        Tree<'a, K, T>: Display,
    {
        if let (Some(failure), [_, ..]) = (self.wrong_encoding(), tree.errors()) {
            return Err(failure);
        }
        let printed = write!(out, "{tree}");
        let render = |error: &ParseError| error.render(&self.name, &self.bytes).to_string();
        let errors: Vec<_> = tree.errors().iter().map(render).collect();
        if errors.is_empty() {
            return Ok(printed?);
        }
        Err(Failure::BadInput(errors.join("\n")))
    }

    fn wrong_encoding(&self) -> Option<Failure> {
        let encoding = wide_encoding(&self.bytes)?;
        Some(self.fail_at(0, format!("this is {encoding} text; save it as UTF-8")))
    }

    fn fail_at(&self, offset: usize, message: String) -> Failure {
        self.render(&ParseError::custom(message, offset..offset + 1, &self.bytes))
    }

    fn render<E: Display>(&self, error: &ParseError<E>) -> Failure {
        Failure::BadInput(error.render(&self.name, &self.bytes).to_string())
    }
}

/// Knows UTF-16 and UTF-32 by a byte-order mark, or by the zeros that pad the first characters.
fn wide_encoding(bytes: &[u8]) -> Option<&'static str> {
    match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Some("UTF-32"),
        [1..=0x7F, 0, 0, 0, ..] | [0, 0, 0, 1..=0x7F, ..] => Some("UTF-32"),
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => Some("UTF-16"),
        // Only with two ASCII characters in a row, since one zero may just be a stray one.
        _ if bytes.len() % 2 == 0 => bytes[..bytes.len().min(64)]
            .windows(4)
            .any(|four| matches!(four, [1..=0x7F, 0, 1..=0x7F, 0] | [0, 1..=0x7F, 0, 1..=0x7F]))
            .then_some("UTF-16"),
        _ => None,
    }
}
