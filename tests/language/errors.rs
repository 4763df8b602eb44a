//! Where errors are, what they expect, and how they read.

use crate::{at, failure};
use ll1::{ErrorKind, ParseError};

ll1::grammar! {
    mod g;
    skip r"\s+";
    skip COMMENT = r"/\*(?s:.)*?\*/";
    token STRING = r#""([^"\\\r\n]|\\[n"])*""#;
    #[name = "a number"]
    token NUM = r"[0-9]+";

    pub rule go = "go" "fast"? ";";
    pub rule site = word ";" | "(" word ")" ";";
    rule word = "w" "!"?;
    pub rule p = "p";
    pub rule q = "q";
    pub rule list = "[" item* % "," "]";
    rule item = STRING | NUM | list;
    pub rule print = "print" value? ";";
    #[name = "a value"]
    rule value = constant | "(" value ")";
    #[name = "a constant"]
    rule constant = STRING | "true";
    pub rule echo = s:STRING { return Err(s.replace('n', "\x1b").into()) };
}

fn message(input: &str) -> String {
    g::list(input).unwrap_err().to_string()
}

#[test]
fn expected_holds_what_was_passed_over() {
    assert_eq!(failure(g::go("go")), at(2, r#"";" "fast""#));
}

#[test]
fn expected_holds_nothing_from_another_call_site() {
    assert_eq!(failure(g::site("w")), at(1, r#""!" ";""#));
    assert_eq!(failure(g::site("(w")), at(2, r#""!" ")""#));
    assert_eq!(failure(g::p("p q")), at(2, "end of input"));
    assert_eq!(g::q("q"), Ok(()));
}

#[test]
fn a_name_stands_for_what_starts_its_rule() {
    assert_eq!(failure(g::print("print ]")), at(6, r#"";" a value"#));
    assert_eq!(failure(g::print("print (]")), at(7, "a value"));
    assert_eq!(failure(g::print("print (true")), at(11, r#"")""#));
}

#[test]
fn messages() {
    assert_eq!(message("[1 2]"), r#"1:4: expected "," or "]", found "2""#);
    assert_eq!(message("[1,"), r#"1:4: expected "[", STRING or a number, found end of input"#);
    assert_eq!(message("[1 é]"), r#"1:4: expected "," or "]", found "é""#);
    assert_eq!(g::list("[1 é]").unwrap_err().kind(), &ErrorKind::InvalidToken);
    assert_eq!(g::list("[1 2]").unwrap_err().kind(), &ErrorKind::Unexpected);
}

#[test]
fn a_token_that_breaks_off_is_named() {
    assert_eq!(message(r#"["ab"#), "1:2: STRING is unfinished at 1:5, where the input ends");
    assert_eq!(message("[\"ab\r\n"), "1:2: STRING is unfinished at 1:5, where the line ends");
    assert_eq!(
        message(r#"["a\q"]"#),
        r#"1:2: STRING breaks off at 1:5, where it can't go on with "q""#
    );
    assert_eq!(message("[ /* a\nb"), "1:3: COMMENT is unfinished at 2:2, where the input ends");
    assert_eq!(failure(g::list(r#"["ab"#)), at(1, r#""[" "]" STRING a number"#));
    assert_eq!(failure(g::list(r#"[1,"ab"#)), at(3, r#""[" STRING a number"#));
}

#[test]
fn an_unclosed_comment_is_named_although_its_opening_is_tokens() {
    ll1::grammar! {
        mod c;
        skip " ";
        skip COMMENT = r"/\*(?s:.)*?\*/";
        pub rule product = "x"+ % ("/" | "*");
    }
    let message = |input| c::product(input).unwrap_err().to_string();
    let hint = "COMMENT is unfinished at 1:7, where the input ends";
    assert_eq!(message("x /* y"), format!(r#"1:4: expected "x", found "*"; {hint}"#));
    assert_eq!(message("/* x y"), format!(r#"1:1: expected "x", found "/"; {hint}"#));
    assert_eq!(message("x / / x"), r#"1:5: expected "x", found "/""#);
}

#[test]
fn every_line_ending_gives_the_same_place() {
    for end in ["\n", "\r\n", "\r"] {
        for bom in ["", "\u{feff}"] {
            let error = g::list(&format!("{bom}[1,{end}2,{end} \"é\" ]]")).unwrap_err();
            assert_eq!((error.line(), error.column()), (3, 7));
        }
    }
    let error = g::list("\u{feff}[]]").unwrap_err();
    assert_eq!((error.span().start, error.column()), (5, 3));
}

#[test]
fn rendering() {
    let source = "[1,\r\n\t\"日本\" true]\r\n";
    let lines = [
        r#"error: expected "," or "]", found "true""#,
        " --> list.txt:2:7",
        "  |",
        "2 |     \"日本\" true]",
        "  |            ^^^^",
    ];
    assert_eq!(
        g::list(source).unwrap_err().render("list.txt", source).to_string(),
        lines.join("\n")
    );
}

#[test]
fn rendering_survives_the_wrong_source() {
    let error = g::list("[1,\n2 3]").unwrap_err();
    for source in ["", "éééééé", "\u{feff}"] {
        assert!(error.render("f", source).to_string().contains("f:2:3"));
    }
}

#[test]
fn hostile_input_gives_a_short_harmless_message() {
    let long = "n\u{202e}\x07".repeat(100_000);
    let inputs = [format!("[\"{long}\" \"{long}\" \"{long}\"]"), format!("\"{long}\"")];
    for (error, input) in [g::list(&inputs[0]), g::echo(&inputs[1])].into_iter().zip(&inputs) {
        let shown = error.unwrap_err().render("f", input).to_string();
        assert!(shown.len() < 4000, "{}", shown.len());
        assert!(!shown.contains(['\x1b', '\x07', '\u{202e}']));
    }
}

#[test]
fn an_error_is_an_ordinary_owned_value() {
    fn check<T: std::error::Error + Send + Sync + Clone + PartialEq + 'static>(error: T) -> bool {
        error.clone() == error
    }
    let error: ParseError = g::list(&String::from("[")).unwrap_err();
    assert!(check(error));
}
