ll1::grammar! { pub rule a = "a"; }

ll1::grammar! {
    mod semicolons
    token NUM = r"[0-9]+"
    pub rule a = NUM b
    rule b = "b"
}

ll1::grammar! {
    mod keywords;
    pub rule a = "a";
    rul b = "b";
    statement = "c";
    #![tree]
    pub token T = "t";
    rule self = "s";
    fn helper() {}
    rule uses = b statement;
    use;
    pub rule
}

ll1::grammar! {
    mod types;
    type Value = u8;
    type Input = String;
    type Error = u8;
    type Error = u16;
    pub rule a = "a";
}

ll1::grammar! {
    mod tokens;
    token DOT = ".";
    token NONE = "";
    token BYTE = b"x";
    token NUM -> u8 = r"[0-9]";
    #[contextual] skip " ";
    pub rule a = DOT NONE BYTE NUM;
}

ll1::grammar! {
    mod outside;
    type Token = char;
    skip " ";
    #[contextual] token "a" = 'a';
    token WORD = r"\w+";
    token DIGIT -> u32 = '0'..='9';
    #[no_skip]
    pub rule a = "b" { text!() };
}

fn main() {}
