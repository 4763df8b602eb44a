//! Work grows in proportion to the garbage. Each token here has a scanner that counts what it reads.

use std::cell::Cell;
use std::fmt;

thread_local!(static WORK: Cell<usize> = const { Cell::new(0) });

fn work_of<T>(job: impl FnOnce() -> T) -> usize {
    WORK.set(0);
    job();
    WORK.get()
}

fn scan(opening: &str, rest: &str) -> Option<usize> {
    let length = match opening {
        "/*" => rest.find("*/").map(|at| at + 2),
        "<" => rest.find('>').map(|at| at + 1),
        ")" => Some(0),
        _ if opening.starts_with(char::is_alphabetic) => Some(0),
        _ => Some(rest.find(['"', '{']).unwrap_or(rest.len())),
    };
    WORK.set(WORK.get() + 1 + length.unwrap_or(rest.len()));
    length
}

ll1::grammar! {
    #![tree]
    mod counted;
    skip " ";
    skip r"/\*" with scan;
    token NAME = r"[a-z]" with scan;
    token CLOSE = r"\)" with scan;
    token TAG = r"<" with scan;
    #[contextual] token TEXT = r"[}=]" with scan;

    pub rule items = (item ";")*;
    rule item = NAME (("=<" | "/" | "*") NAME)? | string | TAG | "(" item CLOSE | #[recover] {};
    #[no_skip]
    rule string = "\"" (TEXT | hole)* "\"";
    rule hole = "{" item "}";
}

#[test]
fn ten_times_the_garbage_is_at_most_ten_times_the_work() {
    let pieces = [") ", "a ", "? a ", "} ) ", "=<", "=< ) ", "/* ", "a /* ", "< ", "; ( a"];
    let around = [("a ", ""), ("a a ", "> */"), ("( \"{ a ", "}\" );"), ("\"", "*/")];
    for (piece, (before, after)) in pieces.iter().flat_map(|it| around.map(|ends| (it, ends))) {
        let [less, more] = [300, 3000].map(|copies| {
            let input = format!("{before}{}{after}", piece.repeat(copies));
            work_of(|| (counted::tree::items(&input), counted::recovering::items(&input)))
        });
        assert!(more <= 11 * less, "{less}, then {more} for {before:?} {piece:?} {after:?}");
    }
}

pub struct Counted;

impl fmt::Display for Counted {
    fn fmt(&self, _: &mut fmt::Formatter) -> fmt::Result {
        WORK.set(WORK.get() + 1);
        Ok(())
    }
}

/// To word an error and find its line takes a pass over the input.
#[test]
fn errors_past_the_last_are_not_worked_out() {
    ll1::grammar! {
        mod failing;
        type Error = Counted;
        pub rule all -> Vec<u8> = one*;
        rule one -> u8 = "a" { Err(Counted)? } | #[recover] { 0 };
    }
    let input = "a".repeat(1000);
    assert_eq!(
        work_of(|| assert_eq!(failing::recovering::all(&input).0, Some(vec![0; 1000]))),
        101
    );
}
