//! No input makes a message long, or gets a terminal to obey it.

use ll1::ParseError;

ll1::grammar! {
    #![tree]
    mod text;
    skip " ";
    token QUOTED = r"'[^']*'";
    token UNENDED = r"<[^>]*>!";
    pub rule item = "x" | UNENDED | "echo" quoted:QUOTED { Err(quoted)? };
}

ll1::grammar! {
    mod bytes;
    type Input = [u8];
    token QUOTED = r"'[^']*'";
    pub rule item = "x" QUOTED;
}

ll1::grammar! {
    mod outside;
    type Token = &'input str;
    token "x" = "x";
    pub rule item = "x";
}

/// Control characters, line and paragraph separators, and changes of writing direction.
fn is_obeyed(char: char) -> bool {
    char.is_control() || matches!(char, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

#[track_caller]
fn assert_harmless(error: &ParseError, name: &str, source: &[u8]) {
    let (line, rendered) = (error.to_string(), error.render(name, source).to_string());
    assert!(!line.contains(is_obeyed), "{line:?}");
    assert_eq!(rendered.matches(is_obeyed).collect::<String>(), "\n\n\n\n", "{rendered:?}");
    // An escape takes at most eight characters.
    assert!(line.chars().count() < 4100 && rendered.chars().count() < 9300, "{rendered}");
}

/// Puts `payload` in each place from which text can reach a message.
fn attack(payload: &str) {
    let shapes = ["@", "x@", "'@'", "x '@'", "'@", "<@", "<@>@", "echo '@'", "echo '@' @"];
    for input in shapes.map(|shape| shape.replace('@', payload)) {
        let tree = text::tree::item(&input);
        for error in tree.errors().iter().chain([&text::item(&input).unwrap_err()]) {
            assert_harmless(error, payload, input.as_bytes());
        }
        assert!(!tree.to_string().contains(|char| char != '\n' && is_obeyed(char)));
        assert_harmless(&bytes::item(input.as_bytes()).unwrap_err(), "name", input.as_bytes());
    }
    let source = payload.as_bytes();
    for token in [Ok(payload), Err(payload)] {
        assert_harmless(&outside::item([(token, 0..payload.len())]).unwrap_err(), "name", source);
    }
    assert_harmless(&ParseError::custom(payload.to_owned(), 0..payload.len(), source), "", source);
}

#[test]
fn nothing_that_a_terminal_obeys_gets_through() {
    for char in ('\0'..'\u{2100}').filter(|&char| is_obeyed(char)) {
        attack(&format!("{char}[2J{char}"));
    }
}

#[test]
fn long_input_gives_a_short_message() {
    for piece in ["a", "\t", "\n", "\u{202E}", "\u{301}", "語"] {
        attack(&piece.repeat(20_000));
    }
}

#[test]
fn bytes_that_are_no_text_are_escaped() {
    for byte in 0x80..=0xFF {
        let input = [&b"'"[..], &[byte; 2000], b"'"].concat();
        let error = bytes::item(&input).unwrap_err();
        assert!(error.to_string().contains(&format!("\\x{byte:02x}")));
        assert_harmless(&error, "name", &input);
    }
}
