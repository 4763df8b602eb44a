//! Grammars that are both compiled by the macro and read, from this file, by the command.

ll1::grammar! {
    pub mod lists;
    skip r"\s+";
    skip r"#[^\n]*\n";
    #[name = "a number"] token NUM = r"[0-9]+(\.[0-9]+)?";
    token STRING = r#""[a-z]*""#;
    pub rule start = value;
    #[name = "a value"]
    rule value = NUM | STRING | "nil" | "[" value* %% ("," | ";") "]" | braces<(STRING ":" value)>;
    rule braces<X> = "{" X* % "," "}" "!"? "."+;
}

ll1::grammar! {
    pub mod operators;
    skip " ";
    #[left_recursive]
    pub rule start =
        | #[left(1)] start "or" start
        | #[prec(2)] "not" start
        | #[left(4)] start ("+" | "-") start
        | #[prec(5)] start "!"
        | #[prec(6)] "-" start
        | #[right(7)] start "^" start
        | #[prec(8)] start "[" start "]"
        | "(" start ")"
        | "n";
}

ll1::grammar! {
    pub mod comparisons;
    skip " ";
    #[left_recursive]
    pub rule start =
        | #[left(1)] start "or" start
        | #[nonassoc(2)] start ("<" | "==") start
        | #[left(3)] start "+" start
        | #[prec(4)] "-" start
        | "n";
}

ll1::grammar! {
    pub mod statements;
    skip " ";
    token NAME = r"[a-z]+";
    pub rule start = statement+;
    #[greedy] #[factor]
    rule statement = "if" path "then" statement ("else" statement)? | "let" NAME ";" | "let" NAME "=" path ";";
    #[left_recursive] rule path = field | call | NAME;
    #[left_recursive] rule field = path "." NAME;
    #[left_recursive] rule call = path "(" path* % "," ")";
}

ll1::grammar! {
    pub mod peeks;
    skip " ";
    token NAME = r"[a-c]";
    pub rule start = item+ % (!("," "..") ",") ("," "..")?;
    rule item = &(NAME "=") NAME "=" item | &(names "=>") names "=>" item | "(" item+ % "," ")" | NAME;
    rule names = "(" NAME* % "," ")";
}

ll1::grammar! {
    pub mod attempts;
    skip " ";
    pub rule start = item+ ".";
    #[backtrack]
    rule item = "(" item ")" "a" | "(" item ")" | "x" ("," "y")* ("," "z")? | "-" item | "-" "-" "!";
}

ll1::grammar! {
    pub mod contexts;
    skip " ";
    token NAME = r"[a-k]+";
    #[contextual] token ">>";
    #[contextual] token "def";
    #[contextual] token REGEX = r"/[a-c]+/";
    pub rule start = statement+ % ";";
    rule statement = &("def" NAME) "def" NAME ":" kind | NAME "=" sum;
    rule kind = NAME ("<" kind+ % "," ">")?;
    rule sum = atom ((">>" | ">" | "/") atom)*;
    rule atom = NAME | REGEX;
}

ll1::grammar! {
    pub mod strings;
    skip " ";
    token NAME = r"[a-c]";
    #[contextual] token TEXT = r"[ x-z]+";
    pub rule start = term+ % "+";
    rule term = string | version | "(" start ")";
    #[no_skip] rule string = "'" (TEXT | hole)* "'";
    rule hole = "{" start "}";
    #[no_skip] rule version = NAME ("." NAME)* "!"?;
}

ll1::grammar! {
    #![ignore_case]
    #![max_depth(4)]
    pub mod shallow;
    skip " ";
    pub rule start = "Begin" start* "End" | "go" | "[" start "]";
}

/// The entry point of a generated parser.
pub type Parser = fn(&str) -> Result<(), ll1::ParseError>;

pub const ALL: [(&str, Parser); 9] = [
    ("lists", lists::start),
    ("operators", operators::start),
    ("comparisons", comparisons::start),
    ("statements", statements::start),
    ("peeks", peeks::start),
    ("attempts", attempts::start),
    ("contexts", contexts::start),
    ("strings", strings::start),
    ("shallow", shallow::start),
];
