//! Tokens that start well and break off.

ll1::grammar! {
    mod values;
    skip r"\s+";
    skip COMMENT = r"/\*(?s:.)*?\*/";
    token STRING = r#""([^"\\\n]|\\[nt])*""#;
    pub rule all = (STRING | "true")*;
}

#[test]
fn the_error_names_the_token_and_where_it_broke() {
    let cases = [
        (r#"true "a\q""#, "STRING", "1:9"),
        ("true trux", "\"true\"", "1:9"),
        ("/* a", "COMMENT", ""),
    ];
    for (text, token, place) in cases {
        let error = values::all(text).unwrap_err();
        assert_eq!(error.kind(), &ll1::ErrorKind::InvalidToken);
        let message = error.to_string();
        assert!(message.contains(token) && message.contains(place), "{message}");
    }
}
