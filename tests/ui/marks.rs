ll1::grammar! {
    #![ignorecase]
    #![max_depth(many)]
    mod g;

    #[gready]
    #[inline]
    #[contextual]
    #[factor] #[factor]
    pub rule a = "a";

    #[name(a)] rule b = #[left(1)] #[right(1)] "b";
    rule c = ("c" | #[left(1)] "d");
    rule d = "d" | #[recover] "e" { };
    rule e = "e" | #[recover] { } | #[recover] { };
    rule f = #[recover] { };
}

fn main() {}
