//! Characters beyond ASCII, case, and bytes.

ll1::grammar! {
    mod classes;
    token WORD = r"\w";
    token OTHER = r"(?s).";
    pub rule is_word -> bool = WORD { true } | OTHER { false };
}

#[test]
fn a_character_is_one_token_and_is_in_its_class() {
    let (words, others) = ("aé_ßж中ᾨ٣𝒜𠀀\u{E0100}", "-×→\u{80}\u{FFFF}😀\u{10FFFF}");
    for character in words.chars().chain(others.chars()) {
        assert_eq!(classes::is_word(&character.to_string()), Ok(words.contains(character)));
    }
}

ll1::grammar! {
    #![ignore_case]
    mod cases;
    skip r" +";
    token NAME = r"[a-zA-Z]+";
    token LOWER = r"[α-ω]+";
    pub rule is_literal -> bool = ("kind" | "end-if" | "été") { true } | (NAME | LOWER) { false };
}

#[test]
fn only_literals_ignore_case() {
    for literal in ["kind", "KiND", "END-if", "ÉtÉ"] {
        assert_eq!(cases::is_literal(literal), Ok(true), "{literal}");
    }
    assert_eq!(cases::is_literal("KINDLY"), Ok(false));
    assert_eq!(cases::is_literal("α"), Ok(false));
    assert!(cases::is_literal("Α").is_err());
}

#[test]
fn ascii_letters_fold_only_to_ascii() {
    assert!(cases::is_literal("\u{212A}ind").is_err());
}

ll1::grammar! {
    mod bytes;
    type Input = [u8];
    token GREEK = r"(?u:[α-ω])+";
    token BYTE = r"(?s).";
    pub rule lengths -> Vec<usize> = (text:(GREEK | BYTE | b"\xFF\xFE") { text.len() })*;
}

#[test]
fn byte_patterns_match_bytes_unless_they_ask_for_unicode() {
    assert_eq!(bytes::lengths("αωé".as_bytes()), Ok(vec![4, 1, 1]));
    assert_eq!(bytes::lengths(b"\xFF\xFE\xFF\xCE\xB1\xCE"), Ok(vec![2, 1, 2, 1]));
}
