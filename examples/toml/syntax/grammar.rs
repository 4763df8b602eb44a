//! The grammar of TOML 1.0.0.
//!
//! `1994-05-27`, `true` and `3.14` are keys on the left of an `=` and values on the right, and `[[`
//! opens either a header or two arrays. Such tokens are contextual: each is looked for only where
//! the grammar can take it.

use std::borrow::Cow;

use super::document::{Document, Origin, Place, TableId, ROOT};
use super::{datetime, literal, Value};

ll1::grammar! {
    #![tree]
    pub mod toml<'d>(doc: &'d mut Document<'input>);

    skip SPACE = r"[ \t]+";
    skip COMMENT = r"#(?&printable)*";

    fragment printable = r"[^\x00-\x08\x0A-\x1F\x7F]";
    fragment escape = r#"\\([btnfr"\\]|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8})"#;
    fragment basic = r#"[^\x00-\x08\x0A-\x1F\x7F"\\]|(?&escape)"#;
    fragment literal = r"[^\x00-\x08\x0A-\x1F\x7F']";
    fragment long_basic = r#""""("{0,2}((?&basic)|(\\[ \t]*)?\r?\n))*"#;
    fragment long_literal = r"'''('{0,2}((?&literal)|\r?\n))*";
    fragment digits = r"[0-9](_?[0-9])*";
    fragment decimal = r"[+-]?(0|[1-9](_?[0-9])*)";
    fragment exponent = r"[eE][+-]?(?&digits)";
    fragment date = r"[0-9]{4}-[0-9]{2}-[0-9]{2}";
    fragment time = r"[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]+)?";

    #[name = "a new line"]
    token NEWLINE = r"\r?\n";
    #[name = "a string"]
    token BASIC = r#""(?&basic)*""#;
    #[name = "a literal string"]
    token LITERAL = r"'(?&literal)*'";
    #[name = "a multi-line string"]
    token LONG_BASIC = r#"(?&long_basic)"{3,5}"#;
    #[name = "a multi-line literal string"]
    token LONG_LITERAL = r"(?&long_literal)'{3,5}";
    // Without this, the longest match in a faulty `"""...` would be the empty string `""`.
    token BROKEN_LONG = r"(?&long_basic)|(?&long_literal)";

    #[contextual] token "[[";
    #[contextual] token "]]";
    #[contextual] token "true";
    #[contextual] token "false";
    #[contextual] token BARE_KEY = r"[A-Za-z0-9_-]+";
    #[contextual] token DECIMAL = r"(?&decimal)";
    #[contextual] token HEXADECIMAL = r"0x[0-9a-fA-F](_?[0-9a-fA-F])*";
    #[contextual] token OCTAL = r"0o[0-7](_?[0-7])*";
    #[contextual] token BINARY = r"0b[01](_?[01])*";
    #[contextual] token FLOAT = r"(?&decimal)(\.(?&digits)(?&exponent)?|(?&exponent))";
    #[contextual] token NOT_FINITE = r"[+-]?(inf|nan)";
    #[contextual] token DATE = r"(?&date)([Tt ](?&time)([Zz]|[+-][0-9]{2}:[0-9]{2})?)?";
    #[contextual] token TIME = r"(?&time)";

    /// Reads a whole file into `doc`.
    pub rule document = line+ % NEWLINE;

    rule line = pair(doc.section()) | header | ();

    rule header =
        | "[" place:key(ROOT, Origin::Implied) "]"   { doc.open_table(place)? }
        | "[[" place:key(ROOT, Origin::Implied) "]]" { doc.open_array_element(place)? };

    rule pair(table: TableId) =
        place:key(table, Origin::Dotted) { doc.check_vacant(&place)? }
        "=" value:value { doc.insert(place, value) };

    // Walks down a dotted key. The tables that it has to make on the way get this `origin`.
    #[factor]
    rule key(table: TableId, origin: Origin) -> Place<'input> =
        | key:simple_key "." inner:{ doc.enter(Place { table, key }, origin)? } key(inner, origin)
        | key:simple_key { Place { table, key } };

    #[name = "a key"]
    rule simple_key -> Cow<'input, str> = text:BARE_KEY { Cow::Borrowed(text) } | string;

    rule string -> Cow<'input, str> =
        | text:BASIC   { literal::basic_string(text)? }
        | text:LITERAL { literal::literal_string(text) };

    #[name = "a value"]
    rule value -> Value<'input> =
        | text:string       { Value::String(text) }
        | text:LONG_BASIC   { Value::String(literal::long_basic_string(text)?) }
        | text:LONG_LITERAL { Value::String(literal::long_literal_string(text)) }
        | _:BROKEN_LONG broken_off
        | text:DECIMAL      { Value::Integer(literal::integer(text, 10)?) }
        | text:HEXADECIMAL  { Value::Integer(literal::integer(&text[2..], 16)?) }
        | text:OCTAL        { Value::Integer(literal::integer(&text[2..], 8)?) }
        | text:BINARY       { Value::Integer(literal::integer(&text[2..], 2)?) }
        | text:FLOAT        { Value::Float(literal::float(text)?) }
        | text:NOT_FINITE   { Value::Float(text.parse()?) }
        | "true"            { Value::Bool(true) }
        | "false"           { Value::Bool(false) }
        | text:DATE         { datetime::date_or_datetime(text)? }
        | text:TIME         { Value::LocalTime(datetime::time(text)?) }
        | items:array       { Value::Array(items) }
        | "{" table:{ doc.new_table(Origin::Inline) } pair(table)* % "," "}" { Value::Table(table) };

    rule array -> Vec<Value<'input>> = "[" newlines (value newlines)* %% ("," newlines) "]";
    rule newlines = NEWLINE*;

    rule broken_off -> Value<'input> =
        { Err("a multi-line string breaks off: bad escape, control character or no closing quotes")? };
}
