//! The JSON example against RFC 8259, with `serde_json` as a second reader.

#[path = "../../examples/json/syntax/mod.rs"]
pub mod syntax;

use std::borrow::Cow;
use std::collections::HashMap;
use std::fs;

use serde_json::Value as Peer;
use syntax::{json, Value};

use crate::program::{accepts, rejects, run};
use crate::{corpus, windows_forms};

fn same(ours: &Value, theirs: &Peer) -> bool {
    match (ours, theirs) {
        (Value::Null, Peer::Null) => true,
        (Value::Bool(a), Peer::Bool(b)) => a == b,
        // By default `serde_json` may miss the nearest float by a few units in the last place.
        (Value::Number(a), Peer::Number(b)) => (a - b.as_f64().unwrap()).abs() <= a.abs() * 1e-15,
        (Value::String(a), Peer::String(b)) => a == b,
        (Value::Array(a), Peer::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| same(a, b))
        }
        (Value::Object(a), Peer::Object(b)) => {
            let last_wins: HashMap<_, _> = a.iter().map(|(key, value)| (&**key, value)).collect();
            last_wins.len() == b.len() && last_wins.iter().all(|(key, a)| same(a, &b[*key]))
        }
        _ => false,
    }
}

fn reads_like_serde_json(text: &str) -> bool {
    let theirs = serde_json::from_str(text).unwrap();
    let forms = windows_forms(text.as_bytes()).map(|form| String::from_utf8(form).unwrap());
    let mut texts = forms.iter().map(String::as_str).chain([text]);
    texts.all(|text| json::document(text).is_ok_and(|ours| same(&ours, &theirs)))
}

#[test]
fn values_are_decoded() {
    assert!(reads_like_serde_json(include_str!("../../examples/json/sample.json")));
    assert!(reads_like_serde_json(r#"["\"\\\/\b\f\n\r\t", "\u0000\u00e9\u0041", -0, 1E+2, 5e-1]"#));
}

#[test]
fn plain_strings_are_borrowed_and_repeated_keys_kept() {
    assert!(matches!(json::document(r#""é""#), Ok(Value::String(Cow::Borrowed("é")))));
    let members = vec![("a".into(), Value::Null), ("a".into(), Value::Bool(true))];
    assert_eq!(json::document(r#"{"a": null, "a": true}"#), Ok(Value::Object(members)));
}

#[test]
fn the_summary_counts_each_kind() {
    let summary = "valid JSON of depth 3\nobjects: 1, arrays: 1\n\
        strings: 1, numbers: 2, booleans: 1, nulls: 1\ncharacters in keys and strings: 3";
    assert_eq!(accepts("json", r#"{"a": [1, 2, true, null, "\ud83e\udd50\n"]}"#), summary);
}

#[test]
fn errors_name_the_cause() {
    rejects("json", "", &["expected a value", "end of input"]);
    rejects("json", "[1,]", &["expected a value", ":1:4"]);
    rejects("json", "{'a': 1}", &["a string", ":1:2"]);
    rejects("json", "[01]", &[":1:3"]);
    rejects("json", "[\"a\nb\"]", &["a string"]);
    rejects("json", r#"["\x"]"#, &["a string"]);
    rejects("json", r#"["\ud83e\u0041"]"#, &[r"`\ud83e` is half of a surrogate pair"]);
    rejects("json", r#"["\udd50"]"#, &["surrogate"]);
    rejects("json", "[1e999]", &["too large", ":1:2"]);
}

#[test]
#[ignore = "needs LL1_CORPUS"]
fn conformance_suite() {
    let files = corpus("json-suite", "json");
    for path in &files {
        let bytes = fs::read(path).unwrap();
        match path.file_name().unwrap().as_encoded_bytes()[0] {
            b'y' => {
                accepts("json", &bytes);
                assert!(reads_like_serde_json(&String::from_utf8(bytes).unwrap()), "{path:?}");
            }
            b'n' => rejects("json", bytes, &["<stdin>:"]),
            _ => assert!(matches!(run("json", bytes).status, Some(0 | 1)), "{path:?}"),
        }
    }
    println!("{} JSON cases", files.len());
}

#[test]
#[ignore = "needs LL1_CORPUS"]
fn large_documents() {
    for path in corpus("json-large", "json") {
        assert!(reads_like_serde_json(&fs::read_to_string(&path).unwrap()), "{path:?}");
    }
}
