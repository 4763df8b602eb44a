#![deny(deprecated)]

ll1::grammar! {
    mod g;
    token UNUSED = r"[A-Z]+";
    #[allow(unused)]
    token "reserved";
    pub rule a = r"[0-9]+";
    rule lonely = "b" lonely?;
    rule _excused = "c";
}

fn main() {}
