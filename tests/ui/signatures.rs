ll1::grammar! { mod type; pub rule a = "a"; }
ll1::grammar! { mod braces { pub rule a = "a"; } }
ll1::grammar! { mod bounds<T>(state: T) where T: Copy; pub rule a = "a"; }
ll1::grammar! { mod borrowing; type Error = &'input str; pub rule a = "a"; }
ll1::grammar! { mod generic<T>; type Error = Vec<T>; pub rule a = "a"; }
ll1::grammar! { mod bytes; type Input = &[u8]; pub rule a = b"a"; }
ll1::grammar! { mod hidden(env: &u8); pub rule a(env: u8) = "a"; }

ll1::grammar! {
    mod rules;
    pub rule all = unclosed opaque sizeless twice(1, 2) pair<"a", "b"> keyword(1) borrowed;
    rule unclosed -> Vec<u8 = "a";
    rule opaque -> impl Copy = "a";
    rule sizeless -> str = "a";
    rule twice(n: u8, n: u8) = "a";
    rule pair<X, X> = X;
    rule keyword(type: u8) = "a";
    rule borrowed<'a> = "a";
}

ll1::grammar! {
    #![ignore_case]
    mod outside;
    type Token = Option<u8>;
    token NUM = Some(n) { n };
    token "-";
    pub rule a = NUM "-";
}

fn main() {}
