//! `sql FILE`: prints `SELECT` statements in one style, with the grouping of conditions spelled out.
//!
//! It shows keywords in any case, and soft keywords: `first`, `last`, `nulls` and the like are
//! keywords only where one can stand, so they still make good names for columns.

mod support;

use std::process::ExitCode;

use support::{Operand, Program};

const SAMPLE: &str = "\
-- Two of these columns have a keyword's name.
Select first, last as surname from people
where age >= 18 and not city = 'L''Aquila' or city is null
order by last desc nulls last, first limit 10;
";

ll1::grammar! {
    #![ignore_case]
    mod sql;

    skip r"\s+|--[^\r\n]*";
    skip r"/\*(?s:.)*?\*/";
    #[name = "a name"]   token NAME = r#"[\p{XID_Start}_]\p{XID_Continue}*|"([^"]|"")+""#;
    #[name = "a number"] token NUMBER = r"-?[0-9]+(\.[0-9]+)?";
    #[name = "a string"] token STRING = r"'([^']|'')*'";

    #[contextual] token "asc";
    #[contextual] token "desc";
    #[contextual] token "nulls";
    #[contextual] token "first";
    #[contextual] token "last";
    #[contextual] token "limit";

    pub rule script -> Vec<String> = select* %% ";";

    rule select -> String =
        "select" columns:("*" { "*".to_owned() } | list<column>)
        "from" tables:list<path>
        filter:("where" condition)?
        order:("order" "by" list<ordering>)?
        limit:("limit" NUMBER)?
    {
        let filter = clause("\nWHERE", filter);
        let (order, limit) = (clause("\nORDER BY", order), clause("\nLIMIT", limit));
        format!("SELECT {columns}\nFROM {tables}{filter}{order}{limit};")
    };

    rule list<X> -> String = items:X+ % "," { items.join(", ") };

    rule column -> String = value:operand alias:("as" NAME)? { value + &clause(" AS", alias) };

    rule ordering -> String =
        key:operand direction:("asc" | "desc")? nulls:("nulls" ("first" | "last"))?
        { key + &(clause("", direction) + &clause(" NULLS", nulls)).to_uppercase() };

    rule condition -> String = any:conjunction+ % "or" { group(&any, " OR ") };
    rule conjunction -> String = all:test+ % "and" { group(&all, " AND ") };

    rule test -> String =
        | "not" test:test { format!("NOT {test}") }
        | "(" condition ")"
        | left:operand rest:predicate { left + &rest };

    rule predicate -> String =
        | operator:("=" | "<>" | "<" | "<=" | ">" | ">=") right:operand { format!(" {operator} {right}") }
        | "is" not:"not"? "null" { format!(" IS {}NULL", not.map_or("", |_| "NOT ")) };

    rule operand -> String = path | literal:(NUMBER | STRING) { literal.to_owned() };
    rule path -> String = names:NAME+ % "." { names.join(".") };
}

fn clause(keyword: &str, body: Option<impl AsRef<str>>) -> String {
    body.map_or_else(String::new, |body| format!("{keyword} {}", body.as_ref()))
}

fn group(parts: &[String], operator: &str) -> String {
    match parts {
        [only] => only.clone(),
        _ => format!("({})", parts.join(operator)),
    }
}

fn main() -> ExitCode {
    Program { name: "sql", flags: &[], operand: Operand::File, sample: SAMPLE }.run(|input, out| {
        let statements = input.parse(sql::script)?;
        Ok(statements.iter().try_for_each(|statement| writeln!(out, "{statement}"))?)
    })
}
