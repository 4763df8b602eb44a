ll1::grammar! {
    mod g(env: &u8);
    skip SPACE = " ";
    token NUM = r"[0-9]+";
    token ONE = "one";
    token UNO = "one";
    fragment digit = r"[0-9]";
    fragment digit = r"\d";

    pub rule expression = Num expresion while SPACE;
    rule borrowed = _ digit EOF;
    rule NUM = env:"x";
    rule more(sum: i64) = more more(1, 2);
}

ll1::grammar! {
    mod private;
    rule a = "a";
}

ll1::grammar! {
    mod templates;
    pub rule list<X> = X*;
    rule grow<X> = X grow<(X X)>;
    pub rule a = list list<"a", "b"> a<"a"> list<("a" { 1 })> grow<"a">;
}

fn main() {}
