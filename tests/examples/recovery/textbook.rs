//! JSON and Lua once more, written in other ways than the examples are, so that the figures don't
//! hang on one style: lists that recurse, a rule for each level of precedence, and backtracking.

ll1::grammar! {
    #![tree]
    pub mod json;
    skip r"\s+";
    token STRING = r#""([^"\\\n]|\\.)*""#;
    token NUMBER = r"-?[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?";

    pub rule value = object | array | STRING | NUMBER | "true" | "false" | "null";
    rule object = "{" members "}";
    rule members = member more_members | ();
    rule more_members = "," member more_members | ();
    rule member = STRING ":" value;
    #[factor]
    rule array = "[" "]" | "[" elements "]";
    #[left_recursive]
    rule elements = elements "," value | value;
}

ll1::grammar! {
    #![tree]
    #![max_stack(1_600_000)]
    pub mod lua;
    skip r"\s+";
    skip r"#![^\n]*";
    skip r"--(\[=*)?([^\[=\n][^\n]*)?|--=[^\n]*";
    skip r"--(?&long)";
    fragment long = r"\[\[(?s:.)*?\]\]|\[=\[(?s:.)*?\]=\]|\[==\[(?s:.)*?\]==\]";
    token NAME = r"[A-Za-z_][A-Za-z0-9_]*";
    token NUMBER = r"[0-9]+(\.[0-9]*)?([eE][+-]?[0-9]+)?|\.[0-9]+|0[xX][0-9a-fA-F]+";
    token STRING = r#""([^"\\\n]|\\(?s:.))*"|'([^'\\\n]|\\(?s:.))*'"#;
    token LONG_STRING = r"(?&long)";

    pub rule block = stat* retstat?;
    #[backtrack]
    rule stat =
        | ";" | "break" | "goto" NAME | "::" NAME "::"
        | "do" block "end"
        | "while" exp "do" block "end"
        | "repeat" block "until" exp
        | "if" exp "then" block ("elseif" exp "then" block)* ("else" block)? "end"
        | "for" NAME "=" exp "," exp ("," exp)? "do" block "end"
        | "for" namelist "in" explist "do" block "end"
        | "function" NAME ("." NAME)* (":" NAME)? funcbody
        | "local" "function" NAME funcbody
        | "local" namelist ("=" explist)?
        | prefixexp ("," prefixexp)* "=" explist
        | prefixexp;
    rule retstat = "return" explist? ";"?;
    rule namelist = NAME ("," NAME)*;
    rule explist = exp ("," exp)*;

    rule exp = conjunction ("or" conjunction)*;
    rule conjunction = comparison ("and" comparison)*;
    rule comparison = concat (("<" | ">" | "<=" | ">=" | "~=" | "==") concat)*;
    rule concat = sum (".." concat)?;
    rule sum = product (("+" | "-") product)*;
    rule product = unary (("*" | "/" | "//" | "%") unary)*;
    rule unary = ("not" | "#" | "-") unary | simple ("^" unary)?;
    rule simple =
        | "nil" | "true" | "false" | "..." | NUMBER | STRING | LONG_STRING
        | "function" funcbody | table | prefixexp;

    #[left_recursive] #[greedy]
    rule prefixexp =
        | prefixexp "." NAME | prefixexp "[" exp "]" | prefixexp ":" NAME args | prefixexp args
        | NAME | "(" exp ")";
    rule args = "(" explist? ")" | table | STRING | LONG_STRING;
    rule funcbody = "(" parlist? ")" block "end";
    rule parlist = NAME ("," parlist)? | "...";
    rule table = "{" fields "}";
    rule fields = field (("," | ";") fields)? | ();
    #[backtrack]
    rule field = "[" exp "]" "=" exp | NAME "=" exp | exp;
}
