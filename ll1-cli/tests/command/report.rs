//! `ll1 report`.

use crate::support::{file, ll1, path, rust, shown, EXPRESSION};

/// The values of the attributes that start with `opening`.
fn values<'a>(page: &'a str, opening: &str) -> Vec<&'a str> {
    page.split(opening).skip(1).map(|rest| rest.split('"').next().unwrap()).collect()
}

#[test]
fn every_link_leads_to_a_place_on_the_page() {
    let page = shown(&["report", &path("../examples/lua/syntax/grammar.rs")], "");
    let (links, anchors) = (values(&page, "href=\""), values(&page, " id=\""));
    assert!(values(&page, "xlink:href=\"").len() > 50);
    for link in links {
        assert!(anchors.contains(&link.strip_prefix('#').unwrap()), "{link}");
    }
    assert_eq!(page.matches("<svg").count(), page.matches("<article").count());
    assert!(!page.contains("src=") && !page.contains("url(") && !page.contains("<script"));
}

#[test]
fn grammar_text_stays_text() {
    let in_macro = rust(
        r#"#[name = "<i>"] token T = r"<i>&amp;"; fragment f = r"<i>"; rule i = "x"; rule l<X> = X;
        pub rule s = "</style><i>" T | "</style><i>" l<i> | &("<i>") "<i>";"#,
    );
    for grammar in [&*in_macro, "<i> ::= i '<i>' <i> | i '&amp;'"] {
        let page = shown(&["report", "-"], grammar);
        assert!(!page.contains("<i>") && page.contains("&lt;i&gt;"), "{page}");
        assert!(page.contains("&amp;amp;") && page.contains("first/first conflict"));
        assert!(page.contains(r#"<td class="conflict">"#));
    }
}

#[test]
fn the_page_goes_to_a_file_but_never_over_the_grammar() {
    let (grammar, page) = (file("report.bnf", EXPRESSION), file("report.html", ""));
    assert_eq!(shown(&["report", &grammar, "--output", &page], ""), "");
    assert_eq!(std::fs::read_to_string(page).unwrap(), shown(&["report", &grammar], ""));
    ll1(&["report", &grammar, "--output", &grammar], "").says(2, "would overwrite");
    assert_eq!(std::fs::read_to_string(grammar).unwrap(), EXPRESSION);
}
