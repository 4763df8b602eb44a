//! What the expansion looks like. `LL1_BLESS=1` rewrites the snapshot.

mod limits;

use super::expand;
use proc_macro2::TokenStream;
use std::fs;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
const PREFACE: &str = "\
// What the `grammar!` call in examples/calc.rs expands to. A test keeps this file current.
// Generated locals such as `p` and `value` are hygienic, so actions can't see them.
// The data of Unicode classes is left out.

";

fn formatted(body: TokenStream) -> String {
    prettyplease::unparse(&syn::parse2(expand(body)).unwrap())
}

fn without_unicode_data(code: &str) -> String {
    const OPENING: &str = "= scan::CharSet {";
    let mut parts = code.split(OPENING);
    let first = parts.next().unwrap().to_owned();
    parts.fold(first, |kept, part| {
        let (_, rest) = part.split_once(" };\n").unwrap();
        format!("{kept}{OPENING} /* ... */ }};\n{rest}")
    })
}

fn calculator() -> TokenStream {
    let file = syn::parse_file(&fs::read_to_string(format!("{ROOT}/examples/calc.rs")).unwrap());
    let mut calls = file.unwrap().items.into_iter().filter_map(|item| match item {
        syn::Item::Macro(call) => Some(call.mac.tokens),
        _ => None,
    });
    calls.next().unwrap()
}

#[test]
fn the_snapshot_is_current() {
    let path = format!("{ROOT}/docs/calc_expansion.rs");
    let expansion = format!("{PREFACE}{}", without_unicode_data(&formatted(calculator())));
    if std::env::var_os("LL1_BLESS").is_some() {
        fs::write(&path, &expansion).unwrap();
    }
    let snapshot = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    assert!(
        snapshot == expansion,
        "the expansion has changed: run with LL1_BLESS=1, and review it"
    );
}

#[test]
fn the_expansion_is_safe_and_always_the_same() {
    let first = formatted(calculator());
    assert!(!first.contains("unsafe"));
    for _ in 0..5 {
        assert!(formatted(calculator()) == first);
    }
}

#[test]
fn a_feature_that_is_not_used_leaves_no_code() {
    let plain = r#"mod g; skip " "; token N = r"[0-9]+"; pub rule a = N ("+" b)*; pub rule b = N;"#;
    let code = formatted(plain.parse().unwrap());
    for feature in
        ["__Matches", "context", "lowest", "skipping", "descend", "Memo<", "Vec", "tree", "recover"]
    {
        assert!(!code.contains(feature), "{feature}");
    }
    assert_eq!(code.matches("fn b<'input>(p:").count(), 1, "entry points share one function");
}
