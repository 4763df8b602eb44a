//! Strict RFC 8259 JSON as a lossless tree, with recovery.

ll1::grammar! {
    #![tree]
    pub mod json;

    skip r"[ \t\r\n]+";
    token NUMBER = r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?";
    token STRING = r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#;

    pub rule value = object | array | STRING | NUMBER | "true" | "false" | "null";
    rule object = "{" member* % "," "}";
    rule member = STRING ":" value;
    rule array = "[" value* % "," "]";
}

/// The tree, if the text is free of errors.
pub fn tree(text: &str) -> Option<ll1::Tree<'_, json::tree::Kind>> {
    Some(json::tree::value(text)).filter(|tree| tree.errors().is_empty())
}

/// The text of each token, white space included, in order.
pub fn leaves<'a>(tree: &ll1::Tree<'a, json::tree::Kind>) -> Vec<&'a str> {
    tree.leaves().map(|leaf| leaf.text()).collect()
}
