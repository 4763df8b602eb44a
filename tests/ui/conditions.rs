ll1::grammar! {
    mod peeking;
    pub rule a = n:one (&("x" &{ n > 0 }) "x" | "x" "y");
    rule one -> u8 = "1" { 1 };
    pub rule b = &(flagged(true) "!") "x" "!" | "x";
    rule flagged(flag: bool) = &{ flag } "x";
}

ll1::grammar! {
    #![tree]
    mod tree;
    pub rule a(flag: bool) = &{ flag } "x";
}

fn main() {}
