// One mistake is one error: the module and its signatures are still there.
#![deny(warnings)]

fn double(n: i64) -> i64 {
    2 * n
}

ll1::grammar! {
    mod half_typed_rule(scale: i64);
    token NUM = r"[0-9]+";
    pub rule sum -> i64 = n:NUM { double(n.parse()?) } | rest:;
    pub rule other -> &'input str = NUM;
}

ll1::grammar! {
    mod half_typed_action;
    pub rule length -> usize = text:"a" { text.len(). };
}

fn main() {
    let _: i64 = half_typed_rule::sum("1", 2).unwrap();
    let _: (&str, usize) = half_typed_rule::prefix::other("1", 2).unwrap();
    let _: usize = half_typed_action::length("a").unwrap();
}
