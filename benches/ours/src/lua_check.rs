//! Lua 5.4 with nothing built: the grammar of the `lua` example, less its actions.

#[path = "../../../examples/lua/syntax/scan.rs"]
mod scan;

use scan::long_bracket_end;

ll1::grammar! {
    mod lua;
    type Input = [u8];

    skip SPACE = r"\s+";
    skip COMMENT = r"--[^\r\n]*";
    skip LONG_COMMENT = r"--\[=*\[" with long_bracket_end;

    fragment hex = r"[0-9a-fA-F]";
    fragment decimal = r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?";
    fragment hexadecimal = r"0[xX]((?&hex)+\.?(?&hex)*|\.(?&hex)+)([pP][+-]?[0-9]+)?";
    fragment byte = r"[01][0-9]{2}|2[0-4][0-9]|25[0-5]|x(?&hex){2}";
    fragment unicode = r"u\{0*[0-7]?(?&hex){1,7}\}";
    fragment escape = r#"\\([abfnrtv\\"']|\r\n?|\n\r?|z\s*|(?&byte)|(?&unicode))"#;
    fragment short = r"(\\[0-9]{1,2})*";
    fragment double = r#""([0-9]|(?&short)([^"\\\r\n0-9]|(?&escape)))*(?&short)""#;
    fragment single = r#"'([0-9]|(?&short)([^'\\\r\n0-9]|(?&escape)))*(?&short)'"#;

    token NAME = r"[A-Za-z_][A-Za-z0-9_]*";
    token NUMERAL = r"(?&decimal)|(?&hexadecimal)";
    token STRING = r"(?&double)|(?&single)";
    token LONG_STRING = r"\[=*\[" with long_bracket_end;

    #[allow(unused)] token MALFORMED_NUMERAL = r"((?&decimal)|(?&hexadecimal))[A-Za-z0-9_.]+";

    #[contextual] token "const";
    #[contextual] token "close";
    #[contextual] token PREAMBLE = r"\xEF\xBB\xBF(#[^\n]*)?|#[^\n]*";


    pub rule chunk = (&(PREAMBLE &{ span!().start == 0 }) PREAMBLE)? block;
    rule block = stat* ("return" explist? ";"?)?;

    #[factor]
    rule stat =
        | ";" | "::" NAME "::" | "break" | "goto" NAME | body
        | "while" exp body
        | "repeat" block "until" exp
        | "if" (exp "then" block)+ % "elseif" ("else" block)? "end"
        | &("for" NAME "=") "for" NAME "=" exp "," exp ("," exp)? body
        | "for" NAME+ % "," "in" explist body
        | "function" NAME+ % "." (":" NAME)? funcbody
        | "local" "function" NAME funcbody
        | "local" (NAME ("<" ("const" | "close") ">")?)+ % "," ("=" explist)?
        | NAME after_var
        | parens (index after_var | calls (index after_var)?);
    rule after_var = index after_var | calls (index after_var)? | ("," var)* "=" explist;
    rule var = (NAME | parens next_var) next_var*;
    rule next_var = index | calls index;
    rule body = "do" block "end";
    rule explist = exp+ % ",";

    #[left_recursive]
    rule exp =
        | #[left(1)] exp "or" exp
        | #[left(2)] exp "and" exp
        | #[left(3)] exp ("<" | "<=" | ">" | ">=" | "==" | "~=") exp
        | #[left(4)] exp "|" exp
        | #[left(5)] exp "~" exp
        | #[left(6)] exp "&" exp
        | #[left(7)] exp ("<<" | ">>") exp
        | #[right(8)] exp ".." exp
        | #[left(9)] exp ("+" | "-") exp
        | #[left(10)] exp ("*" | "/" | "//" | "%") exp
        | #[prec(11)] ("-" | "not" | "#" | "~") exp
        | #[right(12)] exp "^" exp
        | "nil" | "false" | "true" | "..." | NUMERAL | STRING | LONG_STRING | table
        | "function" funcbody
        | (NAME | parens) suffixes;

    #[greedy] rule suffixes = (index | call)*;
    #[greedy] rule calls = call+;
    rule index = "." NAME | "[" exp "]";
    rule call = (":" NAME)? ("(" exp* % "," ")" | STRING | LONG_STRING | table);
    rule parens = "(" exp ")";
    rule funcbody = "(" (NAME+ % (!("," "...") ",") ("," "...")? | "..."?) ")" block "end";
    rule table = "{" ("[" exp "]" "=" exp | &(NAME "=") NAME "=" exp | exp)* %% ("," | ";") "}";
}

/// Whether the text is a chunk.
pub fn validate(text: &str) -> bool {
    lua::chunk(text.as_bytes()).is_ok()
}
