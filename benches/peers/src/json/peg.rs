//! rust-peg over bytes, which spares it decoding characters. No rule reads the same text twice.

use trees::Json;

peg::parser! {
    grammar json() for [u8] {
        pub rule validate() = _ check()
        pub rule tree() -> Json<'input> = _ value:value() { value }

        rule check() = (
            string() / number()
            / "[" _ check() ** ("," _) "]"
            / "{" _ (string() _ ":" _ check()) ** ("," _) "}"
            / "null" / "true" / "false"
        ) _

        rule value() -> Json<'input> = value:(
            text:quoted() { Json::String(text) }
            / token:$(number()) { Json::number(as_text(token)) }
            / "[" _ items:value() ** ("," _) "]" { Json::Array(items) }
            / "{" _ members:member() ** ("," _) "}" { Json::Object(members) }
            / "null" { Json::Null }
            / "true" { Json::Bool(true) }
            / "false" { Json::Bool(false) }
        ) _ { value }

        rule member() -> (&'input str, Json<'input>) =
            key:quoted() _ ":" _ value:value() { (key, value) }

        rule quoted() -> &'input str = token:$(string()) { Json::unquote(as_text(token)) }
        rule string() = "\"" plain() ("\\" escape() plain())* "\""
        rule plain() = [^ b'"' | b'\\' | 0..=0x1F]*
        rule escape() =
            [b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't']
            / "u" [b'0'..=b'9' | b'a'..=b'f' | b'A'..=b'F']*<4>

        rule number() =
            "-"? ("0" / digits()) ("." digits())? ([b'e' | b'E'] [b'+' | b'-']? digits())?
        rule digits() = [b'0'..=b'9']+

        rule _ = [b' ' | b'\t' | b'\r' | b'\n']*
    }
}

/// Whether the text is one JSON value.
pub fn validate(text: &str) -> bool {
    json::validate(text.as_bytes()).is_ok()
}

/// The borrowed tree.
pub fn tree(text: &str) -> Option<Json<'_>> {
    json::tree(text.as_bytes()).ok()
}

fn as_text(token: &[u8]) -> &str {
    // SAFETY: the input is a `str`, and strings and numbers start and end with ASCII bytes.
    unsafe { std::str::from_utf8_unchecked(token) }
}
