ll1::grammar! {
    mod g;
    skip r"\s+";
    token NAME = r"[a-z]+";
    token NUM = r"[0-9]+";

    pub rule block = "{" stmt* "}";
    rule stmt = NAME "=" value ";" | call ";" | branch;
    rule call = path "(" NUM* % "," ","? ")";
    rule path = NAME+ % ".";
    rule branch = "if" NUM stmt ("else" stmt)?;
    rule value = NUM | "[" flags "]" | "<" ("+"? "-"?)* ">";
    rule flags = "r"? | "w"*;
}

fn main() {
    // The entry point is still there, so this adds no error.
    let _ = g::block("");
}
