//! What parsers take from the heap, counted by an allocator that keeps a tally for each thread.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

#[derive(Clone, Copy)]
struct Tally {
    allocations: usize,
    live_bytes: isize,
}

const ZERO: Tally = Tally { allocations: 0, live_bytes: 0 };

thread_local!(static TALLY: Cell<Tally> = const { Cell::new(ZERO) });

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: both methods hand their arguments to the system's allocator, and the tally needs no heap.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        note(1, layout.size() as isize);
        System.alloc(layout)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        note(0, -(layout.size() as isize));
        System.dealloc(block, layout);
    }
}

fn note(allocations: usize, bytes: isize) {
    let old = TALLY.get();
    TALLY.set(Tally {
        allocations: old.allocations + allocations,
        live_bytes: old.live_bytes + bytes,
    });
}

fn counted<T>(work: impl FnOnce() -> T) -> (T, Tally) {
    TALLY.set(ZERO);
    (work(), TALLY.get())
}

/// How many allocations it takes to accept an input.
fn allocations<T, E: std::fmt::Debug>(parse: impl FnOnce() -> Result<T, E>) -> usize {
    let (parsed, tally) = counted(parse);
    parsed.unwrap();
    tally.allocations
}

ll1::grammar! {
    #![tree]
    mod json;

    skip r"\s+";
    token STRING = r#""([^"\\]|\\.)*""#;
    token NUMBER = r"-?[0-9]+(\.[0-9]+)?";

    pub rule value = STRING | NUMBER | "null" | "[" value* % "," "]" | "{" member* % "," "}";
    rule member = STRING ":" value;

    pub rule numbers -> Vec<&'input str> = "[" NUMBER* % "," "]";
}

ll1::grammar! {
    #![ignore_case]
    mod script;

    skip r"\s+";
    skip r"/\*(?s:.)*?\*/";
    token NAME = r"\p{XID_Start}\p{XID_Continue}*";
    token NUMBER = r"[0-9]+";
    #[contextual] token "step";

    pub rule program = statement* %% ";";

    #[factor]
    rule statement =
        | &(NAME "=") NAME "=" expr
        | "for" NAME "in" expr
        | "for" NAME "=" expr ("step" expr)?
        | expr;

    #[left_recursive]
    rule expr =
        | #[nonassoc(1)] expr "<" expr
        | #[left(2)] expr "+" expr
        | #[prec(3)] "not" expr
        | "(" expr ")" | NAME | NUMBER;
}

fn document() -> String {
    let record = r#"{"name": "é\n", "at": [1, -2.5, [null, {}]]}"#;
    format!("[{}]", [record; 300].join(",\n"))
}

#[test]
fn validating_json_allocates_nothing() {
    let text = document();
    assert_eq!(allocations(|| json::value(&text)), 0);
    assert_eq!(allocations(|| json::prefix::value("[1, 2] and the rest")), 0);
}

#[test]
fn keywords_peeks_and_precedence_allocate_nothing() {
    let text = "größe = NOT (a + 1 < b); /* next */ for i = 1 step step; for x in y; z;".repeat(50);
    assert_eq!(allocations(|| script::program(&text)), 0);
}

#[test]
fn a_list_allocates_only_once_it_has_an_item() {
    assert_eq!(allocations(|| json::numbers("[]")), 0);
    assert_eq!(allocations(|| json::numbers("[1, 2, 3]")), 1);
}

#[test]
fn a_tree_holds_sixteen_bytes_a_node() {
    let text = document();
    let (tree, tally) = counted(|| json::tree::value(&text));
    assert_eq!(tally.live_bytes as usize, 16 * tree.root().preorder().len());
}
