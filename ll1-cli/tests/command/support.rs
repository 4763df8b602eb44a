//! Runs the command.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub const EXPRESSION: &str = "E  -> T E'
E' -> + T E' | ε
T  -> F T'
T' -> * F T' | ε
F  -> ( E ) | id
";

#[derive(Debug, PartialEq)]
pub struct Output {
    pub status: i32,
    pub out: String,
    pub err: String,
}

pub fn command(args: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ll1"));
    command.args(args).env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn finish(command: &mut Command, stdin: impl AsRef<[u8]>) -> Output {
    let mut child = command.spawn().unwrap();
    // A command that stops at its arguments reads nothing.
    _ = child.stdin.take().unwrap().write_all(stdin.as_ref());
    let output = child.wait_with_output().unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    let (out, err) = (text(&output.stdout), text(&output.stderr));
    assert!(!err.contains("panicked"), "{err}");
    Output { status: output.status.code().unwrap(), out, err }
}

pub fn ll1(args: &[&str], stdin: impl AsRef<[u8]>) -> Output {
    finish(&mut command(args), stdin)
}

/// The standard output of a run that must succeed.
#[track_caller]
pub fn shown(args: &[&str], stdin: impl AsRef<[u8]>) -> String {
    let output = ll1(args, stdin);
    assert_eq!(output.status, 0, "{}{}", output.out, output.err);
    output.out
}

impl Output {
    /// Asserts the exit status, and that one of the streams holds `text`.
    #[track_caller]
    pub fn says(&self, status: i32, text: &str) -> &Self {
        let all = format!("{}{}", self.out, self.err);
        assert!(all.contains(text), "no `{text}` in:\n{all}");
        assert_eq!(self.status, status, "{all}");
        self
    }
}

/// A Rust file with these declarations, in which spaces are skipped.
pub fn rust(body: &str) -> String {
    format!("ll1::grammar! {{\n    mod g;\n    skip r\"\\s+\";\n{body}\n}}\n")
}

/// Writes a file under a name that no other test uses, and gives its path.
pub fn file(name: &str, contents: impl AsRef<[u8]>) -> String {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, contents).unwrap();
    path.to_str().unwrap().to_owned()
}

/// A path in this package.
pub fn path(relative: &str) -> String {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative).to_str().unwrap().to_owned()
}

/// `quick`, or more when the environment variable `LL1_ROUNDS` multiplies it.
pub fn rounds(quick: usize) -> usize {
    quick * std::env::var("LL1_ROUNDS").map_or(1, |factor| factor.parse().unwrap())
}
