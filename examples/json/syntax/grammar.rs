//! The grammar of RFC 8259.

use std::borrow::Cow;

use super::{literal, Value};

ll1::grammar! {
    #![tree]
    pub mod json;

    skip r"[ \t\r\n]+";

    fragment escape = r#"\\(["\\/bfnrt]|u[0-9a-fA-F]{4})"#;

    #[name = "a string"]
    token STRING = r#""([^"\\\x00-\x1F]|(?&escape))*""#;
    #[name = "a number"]
    token NUMBER = r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?";

    /// A whole JSON text.
    pub rule document -> Value<'input> = value;

    #[name = "a value"]
    rule value -> Value<'input> =
        | members:object { Value::Object(members) }
        | items:array    { Value::Array(items) }
        | text:string    { Value::String(text) }
        | digits:NUMBER  { Value::Number(literal::number(digits)?) }
        | "true"         { Value::Bool(true) }
        | "false"        { Value::Bool(false) }
        | "null"         { Value::Null };

    rule object -> Vec<(Cow<'input, str>, Value<'input>)> = "{" member* % "," "}";
    rule member -> (Cow<'input, str>, Value<'input>) = string ":" value;
    rule array -> Vec<Value<'input>> = "[" value* % "," "]";
    rule string -> Cow<'input, str> = quoted:STRING { literal::string(quoted)? };
}
