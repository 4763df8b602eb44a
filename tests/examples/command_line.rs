//! What every example does alike: samples, exit statuses, encodings and pipes.

use std::io::Write;
use std::process::Stdio;

use crate::program::{accepts, command, rejects, Run};
use crate::windows_forms;

/// Each program, with good input, and with input whose third line is bad from its first column.
const PROGRAMS: [(&str, &str, &str); 8] = [
    ("calc", "x = 2;\nx * 3\n", "1 +\n\n)"),
    ("json", "{\n\"a\": [1]\n}\n", "[\n1,\n]"),
    ("lua --ast", "#!lua\nx = [[\na\nb]] -- c\ny = 'a\\\nb'\n", "#!lua\nx = 1\n)"),
    ("toml", "a = '''\nb\nc''' # d\n[e]\n", "a = 1\n\n= 2"),
    ("logos", "1h\n+ 2m\n", "1h\n\n)"),
    ("indentation", "a:\n  b\n\nc\n", "a\nb:\nc"),
    ("interpolation", "\"a\";\n\"b\"\n", "\"a\" +\n\n)"),
    ("sql", "select a -- b\nfrom c\n", "select a\nfrom\n)"),
];

fn run_alone(line: &str) -> Run {
    command(line).output().unwrap().into()
}

#[test]
fn no_argument_runs_the_sample() {
    for (program, ..) in PROGRAMS {
        let run = run_alone(program);
        assert!(run.status == Some(0) && !run.stdout.is_empty(), "{program}: {run:?}");
    }
}

#[test]
fn crlf_and_a_byte_order_mark_change_nothing() {
    for (program, good, bad) in PROGRAMS {
        for form in windows_forms(good.as_bytes()) {
            assert_eq!(accepts(program, form), accepts(program, good), "{program}");
        }
        for form in windows_forms(bad.as_bytes()).into_iter().chain([bad.into()]) {
            rejects(program, form, &["<stdin>:3:1", "^"]);
        }
    }
}

#[test]
fn utf16_is_named() {
    for (program, good, _) in PROGRAMS {
        for text in [good.to_owned(), format!("\u{FEFF}{good}")] {
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes: Vec<u8> = text.encode_utf16().flat_map(order).collect();
                rejects(program, bytes, &["UTF-16"]);
            }
        }
    }
}

#[test]
fn invalid_utf8_is_pointed_at() {
    for (program, ..) in PROGRAMS.iter().filter(|(program, ..)| !program.starts_with("lua")) {
        rejects(program, b"\r\n\"\xC3\xA9\xE9\"", &["UTF-8", "0xE9", "<stdin>:2:3", "^"]);
    }
}

#[test]
fn misuse_and_unreadable_files_exit_with_2() {
    for (line, cause) in [
        ("json no-such-file", "cannot read no-such-file"),
        ("toml examples", "cannot read examples"),
        ("json --fast", "unknown option \"--fast\"\nusage: json"),
        ("toml a b", "unexpected argument \"b\"\nusage: toml"),
        ("calc 1 + 2", "usage: calc ['EXPRESSION'"),
    ] {
        let run = run_alone(line);
        assert!(run.status == Some(2) && run.stderr.contains(cause), "{line}: {run:?}");
    }
}

#[test]
fn an_expression_may_start_with_a_minus_sign() {
    assert_eq!(run_alone("calc -2^2").stdout, "-4\n");
}

#[test]
fn lua_goes_through_all_its_files_and_gives_the_worst_status() {
    let run = run_alone("lua examples/json/sample.json examples/lua/sample.lua");
    assert_eq!(run.status, Some(1));
    assert!(run.stderr.contains("sample.json:1:1") && run.stdout.contains("sample.lua: valid"));
    assert_eq!(run_alone("lua no-such-file examples/json/sample.json").status, Some(2));
}

#[test]
fn a_closed_pipe_is_no_failure() {
    for (program, good, bad) in PROGRAMS {
        for (input, status) in [(good, 0), (bad, 1)] {
            let mut command = command(program);
            command.arg("-").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
            let mut child = command.spawn().unwrap();
            drop((child.stdout.take(), child.stderr.take()));
            child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
            assert_eq!(child.wait().unwrap().code(), Some(status), "{program}");
        }
    }
}
