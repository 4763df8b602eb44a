//! Runs a built example program.

use std::collections::HashMap;
use std::io::{ErrorKind, Write};
use std::process::{Command, Output, Stdio};
use std::sync::LazyLock;

/// The path of each example. `cargo test --test examples` doesn't rebuild them, so this does.
static PROGRAMS: LazyLock<HashMap<String, String>> = LazyLock::new(|| {
    let build = Command::new(env!("CARGO"))
        .args(["build", "--workspace", "--examples", "--message-format=json-render-diagnostics"])
        .args(optimisation())
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()
        .unwrap();
    assert!(build.status.success(), "{}", String::from_utf8_lossy(&build.stderr));
    let messages = serde_json::Deserializer::from_slice(&build.stdout).into_iter();
    let program = |message: serde_json::Value| {
        Some((message["target"]["name"].as_str()?.into(), message["executable"].as_str()?.into()))
    };
    messages.map(Result::unwrap).filter_map(program).collect()
});

/// The flag that this test itself was built with.
fn optimisation() -> Option<&'static str> {
    let is_release = std::env::current_exe().ok()?.ancestors().nth(2)?.ends_with("release");
    let flag = if is_release { "--release" } else { "--config=tests/examples/optimised.toml" };
    (!cfg!(debug_assertions)).then_some(flag)
}

/// The command for `"name argument ..."`. On Unix its main thread gets 2 MiB of stack, which is
/// what Rust gives to other threads.
pub fn command(line: &str) -> Command {
    let mut words = line.split(' ');
    let path = &PROGRAMS[words.next().unwrap()];
    let mut command = Command::new(if cfg!(unix) { "sh" } else { path });
    if cfg!(unix) {
        command.args(["-c", r#"ulimit -s 2048 && exec "$0" "$@""#, path]);
    }
    command.args(words);
    command
}

#[derive(Debug, PartialEq)]
pub struct Run {
    /// `None` if a signal ended the program.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).expect("the output is UTF-8");
        Run {
            status: output.status.code(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }
}

/// Runs a command on standard input, given as `-`. It must not write much before it has read.
pub fn pipe(mut command: Command, input: &[u8]) -> Output {
    command.arg("-").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    if let Err(error) = child.stdin.take().unwrap().write_all(input) {
        assert_eq!(error.kind(), ErrorKind::BrokenPipe, "only stopping early is fine");
    }
    child.wait_with_output().unwrap()
}

pub fn run(line: &str, input: impl AsRef<[u8]>) -> Run {
    pipe(command(line), input.as_ref()).into()
}

/// What the program prints for good input.
#[track_caller]
pub fn accepts(line: &str, input: impl AsRef<[u8]>) -> String {
    let Run { status, stdout, stderr } = run(line, &input);
    assert_eq!((status, &*stderr), (Some(0), ""), "{line} on {}", excerpt(input.as_ref()));
    stdout.trim_end().to_owned()
}

/// Checks that the program reports bad input, in a short message that holds each of `words`.
#[track_caller]
pub fn rejects(line: &str, input: impl AsRef<[u8]>, words: &[&str]) {
    let Run { status, stdout, stderr } = run(line, &input);
    let context = format!("{line} on {}:\n{stderr:.2000}", excerpt(input.as_ref()));
    assert!(status == Some(1) && stdout.is_empty(), "status {status:?} from {context}");
    assert!(stderr.starts_with("error") && stderr.len() < 2000, "{context}");
    for word in words {
        assert!(stderr.contains(word), "no {word:?} from {context}");
    }
}

fn excerpt(input: &[u8]) -> String {
    input[..input.len().min(200)].escape_ascii().to_string()
}
