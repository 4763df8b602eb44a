//! Every mark recovers. Each grammar also meets all short inputs, beside its strict parser.

use crate::support::{all_inputs, checked, parsed};

ll1::grammar! {
    #![tree]
    mod marked;
    skip " ";
    token N = r"[a-c]";

    pub rule peeking = (assignment ";")*;
    #[name = "a statement"]
    rule assignment = &(N "=") N "=" N | N+ % (!("," ".") ",") ("," ".")?;

    pub rule trying = pair* ".";
    #[backtrack]
    rule pair = "(" N "," N ")" | "(" pair ")" "," | "(" N ")";

    pub rule comparing = comparison* % ";";
    #[left_recursive]
    rule comparison = #[nonassoc(1)] comparison "=" comparison | #[left(2)] comparison "," comparison | N;

    #[greedy]
    pub rule dangling = "(" dangling ("," dangling)? | N;

    pub rule optional_end = "(" (N end)* ")";
    rule end = ";" | &(")") ();
}

#[test]
fn peeks() {
    let expected = "peeking(assignment(a =) ; assignment(b , c) ;)";
    assert_eq!(parsed!(marked::peeking, "a = ; b, c;"), (expected, 1));
    for input in all_inputs(&["a", "=", ",", ".", ";"], 4) {
        checked!(marked::peeking, &input);
    }
}

#[test]
fn backtracking_goes_on_in_the_alternative_that_fits_best() {
    let expected = "trying(pair(( a , b) pair(( c )) .)";
    assert_eq!(parsed!(marked::trying, "(a, b (c)."), (expected, 1));
    for input in all_inputs(&["a", "(", ")", ",", "."], 4) {
        checked!(marked::trying, &input);
    }
}

ll1::grammar! {
    #![tree]
    mod attempts;
    skip " ";
    token N = r"[a-z]";

    pub rule file = stat*;
    #[backtrack]
    rule stat = "?" call "=" N | "?" call ";" | N "=" call | N;
    rule call = N "(" N* % "," ")";
}

#[test]
fn alternatives_that_break_at_the_same_token_are_told_apart_by_what_follows() {
    let expected = "file(stat(? call(f ( a , , b )) ;) stat(c))";
    assert_eq!(parsed!(attempts::file, "? f(a, , b); c"), (expected, 1));
    let expected = "file(stat(? call(f ( a , , b )) = c))";
    assert_eq!(parsed!(attempts::file, "? f(a, , b) = c"), (expected, 1));
}

#[test]
fn an_error_that_an_attempt_has_met_is_mended_where_it_is() {
    let expected = "file(stat(x) stat(= call(f ( a , , b ))) stat(c))";
    assert_eq!(parsed!(attempts::file, "x = f(a, , b) c"), (expected, 1));
}

#[test]
fn a_guard_that_admits_no_token_is_not_the_end_of_the_parse() {
    ll1::grammar! {
        #![tree]
        mod barred;
        pub rule list = "*" "a"* | "<"? (!("b") "b" ")");
    }
    checked!(barred::list, "<*aaaaaa");
}

#[test]
fn a_chain_of_nonassociative_operators_is_one_error() {
    assert_eq!(checked!(marked::comparing, "a = b = c; a = b").errors().len(), 1);
    for input in all_inputs(&["a", "a=", ",", ";", "?"], 4) {
        checked!(marked::comparing, &input);
    }
}

#[test]
fn greedy_rules_and_guarded_empty_alternatives() {
    for input in all_inputs(&["a", "(", ")", ",", ";"], 4) {
        checked!(marked::dangling, &input);
        checked!(marked::optional_end, &input);
    }
}

ll1::grammar! {
    #![tree]
    mod lexing;
    skip " ";
    token NAME = r"[a-z]+";
    #[contextual] token ">>";
    #[contextual] token TEXT = r#"[^"{]+"#;

    pub rule items = (item ";")*;
    rule item = ty (">>" NAME)? | string;
    rule ty = NAME ("<" NAME ("<" NAME ">")? ">")?;
    #[no_skip]
    rule string = "\"" (TEXT | hole)* "\"";
    rule hole = "{" item "}";

    pub rule paths = path* % ";";
    #[no_skip]
    rule path = NAME ("<" NAME)*;
}

#[test]
fn contextual_tokens_and_rules_that_skip_nothing() {
    let expected = "items(item(ty(a < b < c > >)) item(ty(d) >> e) ;)";
    assert_eq!(parsed!(lexing::items, "a<b<c>> d >> e;"), (expected, 1));
    let expected = r#"items(item(string(" x  hole({ })  y ")) ; item(ty(z)) ;)"#;
    assert_eq!(parsed!(lexing::items, r#""x { } y"; z;"#), (expected, 1));
    for input in all_inputs(&["a", " ", "\"", "{", "}", ">>", "<", ";"], 4) {
        checked!(lexing::items, &input);
    }
    for input in all_inputs(&["a", " ", "<", ";", "?"], 4) {
        checked!(lexing::paths, &input);
    }
}

ll1::grammar! {
    #![tree]
    mod typed(types: &[&str]);
    skip " ";
    token NAME = r"[a-z]+";

    pub rule program = stmt*;
    rule stmt = &(n:NAME &{ types.contains(&n) }) decl | NAME ";" | "<" tag;
    rule decl = NAME NAME ";";
    rule tag = open:NAME (&{ open.as_bytes()[0] == b't' } "!" | ">");
}

#[test]
fn conditions_see_the_state_and_never_a_supposed_token() {
    let expected = "program(stmt(decl(t x)) stmt(< tag(t !)))";
    assert_eq!(parsed!(typed::program, "t x <t!", &["t"]), (expected, 1));
    assert_eq!(parsed!(typed::program, "<>", &[]), ("program(stmt(< tag(>)))", 1));
    for input in all_inputs(&["t ", "x ", ";", "<", ">", "!"], 4) {
        checked!(typed::program, &input, &["t"]);
    }
}
