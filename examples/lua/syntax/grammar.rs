//! The grammar of Lua 5.4, with the rule names of its reference manual. Lua source is bytes.

use super::ast::{BinaryOp::*, UnaryOp::*, *};
use super::literal;
use super::scan::long_bracket_end;

ll1::grammar! {
    // Lua allows 200 levels of nesting, and a debug build's frames are large. This suits a thread
    // of 2 MiB, which is what Rust spawns; on a smaller stack, leave it out.
    #![max_stack(1_600_000)]
    #![tree]
    pub mod lua;
    type Input = [u8];

    skip SPACE = r"\s+";
    skip COMMENT = r"--[^\r\n]*";
    #[name = "a long comment"]
    skip LONG_COMMENT = r"--\[=*\[" with long_bracket_end;

    fragment hex = r"[0-9a-fA-F]";
    fragment decimal = r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?";
    fragment hexadecimal = r"0[xX]((?&hex)+\.?(?&hex)*|\.(?&hex)+)([pP][+-]?[0-9]+)?";
    fragment byte = r"[01][0-9]{2}|2[0-4][0-9]|25[0-5]|x(?&hex){2}";
    fragment unicode = r"u\{0*[0-7]?(?&hex){1,7}\}";
    fragment escape = r#"\\([abfnrtv\\"']|\r\n?|\n\r?|z\s*|(?&byte)|(?&unicode))"#;
    // No digit may follow one of these, or `\256` would pass as `\25` and `6`.
    fragment short = r"(\\[0-9]{1,2})*";
    fragment double = r#""([0-9]|(?&short)([^"\\\r\n0-9]|(?&escape)))*(?&short)""#;
    fragment single = r#"'([0-9]|(?&short)([^'\\\r\n0-9]|(?&escape)))*(?&short)'"#;

    #[name = "a name"]        token NAME = r"[A-Za-z_][A-Za-z0-9_]*";
    #[name = "a numeral"]     token NUMERAL = r"(?&decimal)|(?&hexadecimal)";
    #[name = "a string"]      token STRING = r"(?&double)|(?&single)";
    #[name = "a long string"] token LONG_STRING = r"\[=*\[" with long_bracket_end;

    // Lua doesn't split `3x` or `1..2` in two. This longer match wins there, and no rule takes it.
    #[allow(unused)] token MALFORMED_NUMERAL = r"((?&decimal)|(?&hexadecimal))[A-Za-z0-9_.]+";

    #[contextual] token "const";
    #[contextual] token "close";
    // What Lua passes over when it loads a file: a byte-order mark, a `#` line, or both.
    #[contextual] #[name = "a `#` line at the very start"]
    token PREAMBLE = r"\xEF\xBB\xBF(#[^\n]*)?|#[^\n]*";

    /// A whole source file.
    pub rule chunk -> Block<'input> = _:(&(PREAMBLE &{ span!().start == 0 }) PREAMBLE)? block;

    rule block -> Block<'input> =
        mut stats:(kind:stat { Stat { span: span!(), kind } })* last:retstat?
        { stats.extend(last); stats };

    #[factor] #[name = "a statement"]
    rule stat -> StatKind<'input> =
        | ";"                                     { StatKind::Empty }
        | "::" label:name "::"                    { StatKind::Label(label) }
        | "break"                                 { StatKind::Break }
        | "goto" label:name                       { StatKind::Goto(label) }
        | body:body                               { StatKind::Do(body) }
        | "while" test:exp body:body              { StatKind::While(test, body) }
        | "repeat" body:block "until" test:exp    { StatKind::Repeat(body, test) }
        | "if" arms:(exp "then" block)+ % "elseif" rest:("else" block)? "end"
                                                  { StatKind::If(arms, rest) }
        | &("for" NAME "=") "for" name:name "=" start:exp "," limit:exp step:("," exp)? body:body
            { StatKind::For(Box::new(For { name, start, limit, step, body })) }
        | "for" names:name+ % "," "in" values:explist body:body
                                                  { StatKind::ForIn { names, values, body } }
        | "function" path:name+ % "." method:(":" name)? function:funcbody
                                                  { StatKind::Function { path, method, function } }
        | "local" "function" name:name f:funcbody { StatKind::LocalFunction(name, f) }
        | "local" names:(name attrib?)+ % "," values:("=" explist)?
                                                  { StatKind::Local(names, values.unwrap_or_default()) }
        | v:variable after_var(v)
        | e:parens (v:index(e) after_var(v) | c:calls(e) (v:index(c) after_var(v) | { StatKind::Call(c) }));

    // An assignment and a call start alike, and only the last suffix tells them apart. So this rule
    // reads on from a variable: the statement may end after a call, and may assign after an index.
    rule after_var(v: Expr<'input>) -> StatKind<'input> =
        | v:index(v) after_var(v)
        | c:calls(v) (v:index(c) after_var(v) | { StatKind::Call(c) })
        | mut targets:("," var)* "=" values:explist
            { targets.insert(0, v); StatKind::Assign(targets, values) };

    rule var -> Expr<'input> = v:(variable | e:parens next_var(e)) last_var(v);
    rule last_var(v: Expr<'input>) -> Expr<'input> = v:next_var(v) last_var(v) | { v };
    rule next_var(e: Expr<'input>) -> Expr<'input> = index(e) | c:calls(e) index(c);

    rule body -> Block<'input> = "do" block "end";
    rule attrib -> Attribute = "<" ("const" { Attribute::Const } | "close" { Attribute::Close }) ">";
    rule retstat -> Stat<'input> = "return" values:explist? ";"?
        { Stat { span: span!(), kind: StatKind::Return(values.unwrap_or_default()) } };

    rule explist -> Vec<Expr<'input>> = exp+ % ",";

    #[left_recursive] #[name = "an expression"]
    rule exp -> Expr<'input> =
        | #[left(1)]   a:exp "or" b:exp                            { a.binary(Or, b) }
        | #[left(2)]   a:exp "and" b:exp                           { a.binary(And, b) }
        | #[left(3)]   a:exp op:comparison b:exp                   { a.binary(op, b) }
        | #[left(4)]   a:exp "|" b:exp                             { a.binary(BitOr, b) }
        | #[left(5)]   a:exp "~" b:exp                             { a.binary(BitXor, b) }
        | #[left(6)]   a:exp "&" b:exp                             { a.binary(BitAnd, b) }
        | #[left(7)]   a:exp op:("<<" { Shl } | ">>" { Shr }) b:exp { a.binary(op, b) }
        | #[right(8)]  a:exp ".." b:exp                            { a.binary(Concat, b) }
        | #[left(9)]   a:exp op:("+" { Add } | "-" { Sub }) b:exp  { a.binary(op, b) }
        | #[left(10)]  a:exp op:mulop b:exp                        { a.binary(op, b) }
        | #[prec(11)]  op:unop a:exp   { ExprKind::Unary(op, Box::new(a)).at(span!()) }
        | #[right(12)] a:exp "^" b:exp                             { a.binary(Pow, b) }
        | kind:(constant | string | table)                         { kind.at(span!()) }
        | "function" f:funcbody                                    { ExprKind::Function(f).at(span!()) }
        | e:(variable | parens) suffixes(e);

    #[name = "a comparison"]
    rule comparison -> BinaryOp =
        "<" { Lt } | "<=" { Le } | ">" { Gt } | ">=" { Ge } | "==" { Eq } | "~=" { Ne };
    rule mulop -> BinaryOp = "*" { Mul } | "/" { Div } | "//" { FloorDiv } | "%" { Rem };
    rule unop -> UnaryOp = "-" { Neg } | "not" { Not } | "#" { Len } | "~" { BitNot };

    rule constant -> ExprKind<'input> =
        | "nil" { ExprKind::Nil } | "false" { ExprKind::Bool(false) } | "true" { ExprKind::Bool(true) }
        | "..." { ExprKind::Vararg } | digits:NUMERAL { literal::numeral(digits) };
    rule string -> ExprKind<'input> =
        | text:STRING      { ExprKind::String(literal::short_string(text)) }
        | text:LONG_STRING { ExprKind::String(literal::long_string(text)) };

    // A `(` after an expression could also start the next statement. Lua takes it for a call.
    #[greedy]
    rule suffixes(e: Expr<'input>) -> Expr<'input> = e:(index(e) | call(e)) suffixes(e) | { e };
    #[greedy]
    rule calls(e: Expr<'input>) -> Expr<'input> = c:call(e) (calls(c) | { c });

    rule index(table: Expr<'input>) -> Expr<'input> =
        | "." key:name    { table.field(key) }
        | "[" key:exp "]" { table.index(key, span!()) };
    rule call(callee: Expr<'input>) -> Expr<'input> =
        method:(":" name)? args:args { callee.call(method, args, span!()) };
    rule args -> Vec<Expr<'input>> =
        "(" exp* % "," ")" | kind:(string | table) { vec![kind.at(span!())] };

    rule name -> Name<'input> = text:NAME { Name { span: span!(), text } };
    rule variable -> Expr<'input> = text:NAME { ExprKind::Name(text).at(span!()) };
    rule parens -> Expr<'input> = "(" e:exp ")" { ExprKind::Parens(Box::new(e)).at(span!()) };

    rule funcbody -> Box<Function<'input>> = "(" list:parlist ")" body:block "end"
        { Box::new(Function { parameters: list.0, is_vararg: list.1, body }) };
    rule parlist -> (Vec<Name<'input>>, bool) =
        | names:name+ % (!("," "...") ",") dots:("," "...")? { (names, dots.is_some()) }
        | dots:"..."?                                        { (Vec::new(), dots.is_some()) };

    rule table -> ExprKind<'input> = "{" fields:field* %% ("," | ";") "}" { ExprKind::Table(fields) };
    rule field -> Field<'input> =
        | "[" key:exp "]" "=" value:exp       { Field::Keyed(key, value) }
        | &(NAME "=") key:name "=" value:exp  { Field::Named(key, value) }
        | value:exp                           { Field::Positional(value) };
}
