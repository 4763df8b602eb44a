// A grammar with a mistake still has `tree::`, its kinds, and `recovering::`.
#![deny(warnings)]

ll1::grammar! {
    #![tree]
    mod conflict(is_strict: bool);
    token NUM = r"[0-9]+";
    pub rule sum -> u8 = NUM "+" { 1 } | NUM "-" { 2 } | last_term | #[recover] { 0 };
    rule last_term -> u8 = &{ is_strict } "." { 3 };
}

ll1::grammar! {
    #![tree]
    mod misspelled(log: &mut String);
    pub rule list -> u8 = "[" itme* "]" { 1 } | #[recover] { 0 };
    pub rule item = "x";
}

fn main() {
    use conflict::tree::Kind::{LastTerm, NUM, PLUS};
    let _ = matches!(conflict::tree::sum("1", true).root().kind(), LastTerm | NUM | PLUS);
    let _: (Option<u8>, Vec<ll1::ParseError>) = conflict::recovering::sum("1", true);
    let _ = misspelled::tree::list("[]").root().kind() == misspelled::tree::Kind::Item;
    let _: Option<u8> = misspelled::recovering::list("[]", &mut String::new()).0;
}
