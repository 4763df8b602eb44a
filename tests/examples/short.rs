//! The examples of one file each.

use crate::program::{accepts, rejects};

#[test]
fn calc_computes() {
    for (expression, value) in [
        ("1 + 2 * 3 - 4 / 8", "6.5"),
        ("10 - 3 - 2", "5"),
        ("2^3^2 % 100", "12"),
        ("-2^2 + 2^-1", "-3.5"),
        ("größe = 3; größe = größe + 1; größe * .5e1;", "20"),
        ("max = 2; max(1, sqrt(16), max) + cos(pi)", "3"),
    ] {
        assert_eq!(accepts("calc", expression), value, "{expression}");
    }
}

#[test]
fn calc_explains_its_errors() {
    rejects("calc", "1 + x", &["`x` has no value", ":1:5"]);
    rejects("calc", "1 + 2 / (3 - 3)", &["division by zero", ":1:5"]);
    rejects("calc", "sqrt(1, 2)", &["takes one argument, not 2"]);
    rejects("calc", "min()", &["at least one"]);
    rejects("calc", "cbrt(8)", &["`cbrt` is not a function"]);
    rejects("calc", "sqrt(-1)", &["no finite, real value"]);
    rejects("calc", "1 +", &["a number", "end of input"]);
}

#[test]
fn logos_has_one_error_type_for_lexer_and_actions() {
    assert_eq!(accepts("logos", "3 * (1h 30m + 45s) + 15m"), "4h 47m 15s");
    rejects("logos", "1h + 2d", &["the units are h, m and s", ":1:7"]);
    rejects("logos", "1s + 9999999999999999h", &["64 bits", ":1:6"]);
    rejects("logos", "4294967296 * 4294967296s", &["64 bits", ":1:1"]);
    rejects("logos", "2 *", &["a duration", "end of input"]);
}

#[test]
fn indentation_nests() {
    let outline = "a:\n  b:\n  \tc\n \n  \td \ne:\n f";
    assert_eq!(accepts("indentation", outline), "a { b { c; d } }\ne { f }");
    rejects("indentation", "a:\n    b\n  c", &["matches no list", ":3:3"]);
    rejects("indentation", "a:\n\tb\n c", &["matches no list", ":3:2"]);
    rejects("indentation", "a\n  b", &["an indented line", ":2:3"]);
    rejects("indentation", "a:\n", &["expected an indented line"]);
}

#[test]
fn interpolation_keeps_spaces_only_in_text() {
    let source = r#" "  a { upper( "b{ "c" }" ) } { "d" + "e" } " + "upper\n\{\"}\\" "#;
    assert_eq!(accepts("interpolation", source), "  a BC de upper\n{\"}\\");
    rejects("interpolation", r#""a {} b""#, &[":1:5"]);
    rejects("interpolation", r#""a \q""#, &["an escape"]);
    rejects("interpolation", "\"a\n\"", &[":1:3"]);
}

#[test]
fn sql_keywords_are_soft_and_of_any_case() {
    let query = "sElEcT first, limit AS desc /* c */ FROM t.nulls, \"from\" \
        where a = 'it''s' OR not b is NOT null and (c < -1) \
        Order By desc DESC nulls First, nulls, limit limit 5";
    let formatted = "SELECT first, limit AS desc\nFROM t.nulls, \"from\"\n\
        WHERE (a = 'it''s' OR (NOT b IS NOT NULL AND c < -1))\n\
        ORDER BY desc DESC NULLS FIRST, nulls, limit\nLIMIT 5;";
    assert_eq!(accepts("sql", query), formatted);
    assert_eq!(accepts("sql", formatted), formatted);
    rejects("sql", "select from from t", &[":1:8"]);
    rejects("sql", "select * from t order by a nulls firstly", &["\"first\"", ":1:34"]);
}
