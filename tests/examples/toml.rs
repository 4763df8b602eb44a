//! The TOML example against TOML 1.0.0.

use std::fs;

use serde_json::{json, Value};

use crate::program::{accepts, rejects};
use crate::{corpus, windows_forms};

/// Replaces each tagged scalar by `"type value"`, with one spelling for each float and time.
fn canonical(tagged: &Value) -> Value {
    match (tagged, tagged["type"].as_str(), tagged["value"].as_str()) {
        (_, Some("float"), Some(text)) => json!(format!("float {}", text.parse::<f64>().unwrap())),
        (_, Some(tag), Some(text)) if tag.contains("time") && text.contains('.') => {
            let (whole, rest) = text.split_once('.').unwrap();
            let zone = rest.trim_start_matches(|c: char| c.is_ascii_digit());
            let fraction = format!(".{}", &rest[..rest.len() - zone.len()]);
            let fraction = fraction.trim_end_matches('0').trim_end_matches('.');
            json!(format!("{tag} {whole}{fraction}{zone}"))
        }
        (_, Some(tag), Some(text)) => json!(format!("{tag} {text}")),
        (Value::Array(items), ..) => items.iter().map(canonical).collect(),
        (Value::Object(table), ..) => {
            table.iter().map(|(k, v)| (k.clone(), canonical(v))).collect()
        }
        _ => panic!("{tagged} has no tag"),
    }
}

fn decode(document: impl AsRef<[u8]>) -> Value {
    canonical(&serde_json::from_str(&accepts("toml", document)).unwrap())
}

#[test]
fn scalars() {
    for (text, value) in [
        ("-9_223_372_036_854_775_808", "integer -9223372036854775808"),
        ("0x7fff_FFFF", "integer 2147483647"),
        ("0o17", "integer 15"),
        ("0b101", "integer 5"),
        ("+1_0.2_5e0_1", "float 102.5"),
        ("-0.0", "float -0"),
        ("-inf", "float -inf"),
        ("-nan", "float NaN"),
        ("false", "bool false"),
        (r#""\b\t\n\f\r\"\\\u00e9\U0001F950 # a""#, "string \u{8}\t\n\u{C}\r\"\\é🥐 # a"),
        (r"'\n'", r"string \n"),
        ("\"\"\"\n\"a\"\" \\ \n\n  b\\\\\n\"\"\"\"\"", "string \"a\"\" b\\\n\"\""),
        ("'''\r\n\r\n'a'''''", "string \n'a''"),
        ("2000-02-29", "date-local 2000-02-29"),
        ("23:59:60.1234567899", "time-local 23:59:60.123456789"),
        ("0001-01-01 00:00:00", "datetime-local 0001-01-01T00:00:00"),
        ("1999-12-31t01:02:03.5-00:30", "datetime 1999-12-31T01:02:03.5-00:30"),
    ] {
        assert_eq!(decode(format!("a = {text} # b")), json!({ "a": value }));
    }
}

#[test]
fn keys_may_look_like_values() {
    let one = "integer 1";
    assert_eq!(
        decode("true = 1\n3.14 = 1\n2000-01-01 = 1\n'' = 1\n[[inf]]\n0x1 = [[1]]"),
        json!({ "true": one, "3": { "14": one }, "2000-01-01": one, "": one, "inf": [{ "0x1": [[one]] }] })
    );
}

#[test]
fn tables_may_be_extended_as_the_specification_allows() {
    for (text, value) in [
        ("[a.b]\n[a]\nc.d = {}\n[a.c.e]", json!({ "a": { "b": {}, "c": { "d": {}, "e": {} } } })),
        ("[[a]]\n[a.b]\n[[a]]\n[[a.b]]", json!({ "a": [{ "b": {} }, { "b": [{}] }] })),
        (
            "a = { b.c = [], b.d = [ # e\n\n{} ,\n] }",
            json!({ "a": { "b": { "c": [], "d": [{}] } } }),
        ),
    ] {
        assert_eq!(decode(text), value);
    }
}

#[test]
fn redefinitions_are_rejected() {
    for (text, what) in [
        ("a = 1\n\"\\u0061\" = 2", "a value"),
        ("a = 1\na.b = 2", "a value"),
        ("[a]\n[a]", "a table, by a header"),
        ("[a.b]\n[[a]]", "a table, by a header"),
        ("[b.a]\n[b]\na.c = 1", "a table, by a header"),
        ("a.b = 1\n[a]", "a table, by a dotted key"),
        ("[[a]]\n[a]", "an array of tables"),
        ("[[b.a]]\n[b]\na.c = 1", "an array of tables"),
        ("a = []\n[[a]]", "an array,"),
        ("a = [{}]\n[a.b]", "an array,"),
        ("a = {}\n[a.b]", "an inline table"),
        ("b = { a = {}, a.c = 1 }", "an inline table"),
    ] {
        rejects("toml", text, &[&format!("`a` is already defined as {what}")]);
    }
}

#[test]
fn a_repeated_key_is_found_anywhere_in_a_large_table() {
    let table: String = (0..40).map(|n| format!("k{n} = 1\n")).collect();
    for n in 0..40 {
        rejects("toml", format!("{table}k{n} = 2"), &["already defined", ":41:1"]);
    }
}

#[test]
fn values_out_of_range_are_rejected() {
    for (value, cause) in [
        ("9223372036854775808", "64 bits"),
        ("0x8000000000000000", "64 bits"),
        ("1e309", "too large"),
        ("1900-02-29", "the day is 29, but must be 01 to 28"),
        ("2000-13-01", "the month is 13"),
        ("24:00:00", "the hour is 24"),
        ("2000-01-01T00:00:00+00:60", "the offset's minute is 60"),
        (r#""\uD800""#, "not a Unicode scalar value"),
    ] {
        rejects("toml", format!("a = {value}"), &[cause, ":1:5"]);
    }
}

#[test]
fn a_multi_line_string_is_reported_where_it_breaks_off() {
    rejects("toml", "a = \"\"\"\nb\nC:\\dir\"\"\"", &["multi-line string", ":3:3"]);
    rejects("toml", "a = '''\nb", &["multi-line string", ":2:2"]);
}

#[test]
fn bad_syntax_is_rejected() {
    let values = ["01", "1__0", "1.", ".1", "+0x1", "True", "1 b = 2", "07:32", "[,]", "{b = 1,}"];
    let strings = [r#""\e""#, r#""\x41""#, r#""""a\ b""""#, "'''a''''''", "'\u{7F}'", "'''\r'''"];
    for value in values.into_iter().chain(strings).chain(["", "\n1", "{\n}", "1 #\u{1}", "1\r"]) {
        rejects("toml", format!("a = {value}"), &[":1:"]);
    }
    for line in ["[ [a]]", "[[a] ]", "[a]]", "[]", "[a.]", "[a] b = 1", "é = 1", "'''a''' = 1"] {
        rejects("toml", line, &[":1:"]);
    }
}

#[test]
#[ignore = "needs LL1_CORPUS"]
fn valid_cases_of_the_suite() {
    let files = corpus("toml-suite/valid", "toml");
    for path in &files {
        let tagged = fs::read(path.with_extension("json")).unwrap();
        let expected = canonical(&serde_json::from_slice(&tagged).unwrap());
        let document = fs::read(path).unwrap();
        for form in windows_forms(&document).into_iter().chain([document]) {
            assert_eq!(decode(form), expected, "{path:?}");
        }
    }
    println!("{} valid TOML cases", files.len());
}

#[test]
#[ignore = "needs LL1_CORPUS"]
fn invalid_cases_of_the_suite() {
    let files = corpus("toml-suite/invalid", "toml");
    for path in &files {
        rejects("toml", fs::read(path).unwrap(), &["<stdin>:"]);
    }
    println!("{} invalid TOML cases", files.len());
}
