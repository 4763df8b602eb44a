ll1::grammar! {
    mod g;
    token NUM = r"[0-9]+";

    pub rule block -> i64 = "a" { 1 } | "b" { "two" };
    pub rule fallible -> i64 = n:NUM { n.parse::<u8>()? };
    pub rule implicit -> i64 = "(" NUM ")";
    pub rule none -> i64 = "a" { 1 } | "b" "c";
    pub rule unknown -> i64 = NUM { n };
    pub rule argument = takes("one");
    rule takes(_n: u8) = "a";
    pub rule condition = &{ 1 } "a";
    pub rule group -> Vec<u8> = ("a" { 1 } | "b" { 'b' })*;
    pub rule no_list -> u8 = NUM*;
    pub rule leaving = ("a" { break })*;
    pub rule leaving_late -> u8 = mut n:{ 0 } ("a" { n = n * 2 + 1; continue })* { n };
    pub rule option -> usize = mut at:{ 0 } (n:NUM { at = n.find('0')? })* { at };
}

fn main() {}
