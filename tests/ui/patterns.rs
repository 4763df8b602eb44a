ll1::grammar! {
    mod malformed;
    fragment digit = r"[0-9]";
    fragment circle = r"a(?&circle)";
    token OPEN = r"(a";
    token TYPO = r"(?&digits)";
    token ROUND = r"(?&circle)";
    token EMPTY = r"x*";
    token ANCHOR = r"^a";
    token BOUNDARY = r"b\b";
    token AHEAD = r"c(?=d)";
    token MANY = r"(e{1000}){1000}";
    pub rule a = OPEN TYPO ROUND EMPTY ANCHOR BOUNDARY AHEAD MANY;
}

ll1::grammar! {
    mod shadowed;
    token WORD = r"\w+";
    token NUM = r"[0-9]+";
    pub rule a = WORD NUM;
}

ll1::grammar! {
    mod explosive;
    token FAR = r"[ab]*a[ab]{30}";
    pub rule a = FAR;
}

ll1::grammar! {
    mod scanned;
    fragment spare = r"x";
    token RAW = "`" with wrong;
    pub rule a = RAW;
}

fn wrong(_rest: &str) -> usize {
    0
}

fn main() {}
