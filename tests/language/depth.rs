//! No input overflows the stack.

use ll1::ErrorKind;

ll1::grammar! {
    mod g;
    pub rule nest = "(" inner ")" | "x";
    rule inner = nest;
    pub rule ahead = &(nest "!") nest "!" | nest "?";
    pub rule heavy -> usize = "(" big:{ std::hint::black_box([1_u8; 8192]) } n:heavy ")" { n + usize::from(big[n % 8192]) } | "x" { 0 };
    pub rule chain = "x" ("," chain)?;
}

ll1::grammar! {
    #![max_depth(3)]
    mod shallow;
    pub rule nest = "(" nest ")" | "x";
}

fn nested(depth: usize) -> String {
    format!("{}x{}", "(".repeat(depth), ")".repeat(depth))
}

#[test]
fn the_limit_counts_levels_of_nesting() {
    assert_eq!(g::nest(&nested(1000)), Ok(()));
    assert_eq!(g::nest(&nested(1001)).unwrap_err().kind(), &ErrorKind::TooDeep);
    assert_eq!(shallow::nest(&nested(3)), Ok(()));
    let message = shallow::nest(&nested(4)).unwrap_err().to_string();
    assert_eq!(message, "1:5: the input nests too deep: the limit is 3 levels");
}

#[test]
fn too_deep_is_not_a_failed_peek() {
    assert_eq!(g::ahead(&nested(100_000)).unwrap_err().kind(), &ErrorKind::TooDeep);
}

#[test]
fn large_frames_meet_the_stack_limit_first() {
    assert!(g::heavy(&nested(900)).unwrap_err().to_string().ends_with("524288 bytes of stack"));
}

#[test]
fn a_last_call_inside_an_optional_is_a_loop() {
    assert_eq!(g::chain(&format!("x{}", ",x".repeat(100_000))), Ok(()));
}

#[test]
fn a_limit_may_be_a_product_or_a_shift() {
    ll1::grammar! { #![max_depth(2 * 3 << 1)] mod product; pub rule nest = "(" nest? ")"; }
    let error = product::nest(&"(".repeat(20)).unwrap_err();
    assert!(error.to_string().ends_with("the limit is 12 levels"), "{error}");
}
