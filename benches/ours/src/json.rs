//! Strict RFC 8259 JSON.

use trees::Json;

ll1::grammar! {
    mod json;

    skip r"[ \t\r\n]+";
    token NUMBER = r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?";
    token STRING = r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#;

    pub rule check =
        | STRING | NUMBER | "null" | "true" | "false"
        | "[" check* % "," "]"
        | "{" (STRING ":" check)* % "," "}";

    pub rule value -> Json<'input> =
        | text:string { Json::String(text) }
        | token:NUMBER { Json::number(token) }
        | "null" { Json::Null }
        | "true" { Json::Bool(true) }
        | "false" { Json::Bool(false) }
        | "[" items:value* % "," "]" { Json::Array(items) }
        | "{" members:(string ":" value)* % "," "}" { Json::Object(members) };

    rule string -> &'input str = token:STRING { Json::unquote(token) };
}

/// Whether the text is one JSON value.
pub fn validate(text: &str) -> bool {
    json::check(text).is_ok()
}

/// The borrowed tree.
pub fn tree(text: &str) -> Option<Json<'_>> {
    json::value(text).ok()
}
