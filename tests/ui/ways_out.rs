#![deny(deprecated)]

ll1::grammar! {
    mod too_much;
    skip r"\s+";

    #[backtrack]
    pub rule attempt = "a" | "a" "b";
    pub rule peek = &("a") "a" "b" | "a" "c";
    #[greedy]
    pub rule greedy = "a"* "a";
}

ll1::grammar! {
    mod nothing;
    skip r"\s+";

    #[greedy]
    #[factor]
    #[backtrack]
    #[left_recursive]
    pub rule plain = &("a" "b") "a" "b" | "c";
}

fn main() {}
