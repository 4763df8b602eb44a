//! The borrowed JSON tree.

/// A JSON value. Strings and keys borrow from the input, with their escapes left as written.
#[derive(Clone, Debug, PartialEq)]
pub enum Json<'a> {
    /// `null`
    Null,
    /// `true` or `false`
    Bool(bool),
    /// A number, converted by the standard library.
    Number(f64),
    /// The text between the quotes.
    String(&'a str),
    /// The elements, in order.
    Array(Vec<Json<'a>>),
    /// The members, in order.
    Object(Vec<(&'a str, Json<'a>)>),
}

impl Json<'_> {
    /// The value of a number token.
    #[inline]
    pub fn number(token: &str) -> Self {
        Json::Number(token.parse().expect("every JSON number is a Rust float"))
    }

    /// The text between the quotes of a string token.
    #[inline]
    pub fn unquote(token: &str) -> &str {
        &token[1..token.len() - 1]
    }
}
