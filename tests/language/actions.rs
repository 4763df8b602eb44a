//! Spans, failing actions and arguments.

use ll1::{ErrorKind, Span};
use std::ops::Range;

ll1::grammar! {
    mod g;
    skip r"\s+";
    token NUM = r"[0-9]+";
    token NAME = r"[a-z]+";

    pub rule inner -> Span = "[" (NAME "!"? { span!() }) "]";
    pub rule empty -> Span = "[" (NAME? { span!() }) "]";
    pub rule so_far -> (String, &str) = NAME a:{ format!("<{}>", text!()) } NUM { (a, text!()) };
    pub rule byte -> u8 = "=" (n:NUM { n.parse()? });
    pub rule refuse = NAME NAME { return Err("no".into()) };
    pub rule by_macro -> u8 = NAME { bail!("hidden") };
    pub rule argument -> u8 = n:NUM same(n.parse()?);
    rule same(n: u8) -> u8 = { n };

    pub rule difference -> i64 = t:term more(t);
    rule more(acc: i64) -> i64 = "-" acc2:term more(acc - acc2) | { acc };
    rule term -> i64 = n:NUM { n.parse()? };
    pub rule scaled(by: i64) -> i64 = t:term { t * by };
    pub rule collected -> Vec<&'input str> = mut all:{ Vec::new() } collect(&mut all) { all };
    rule collect(all: &mut Vec<&'input str>) = n:NAME { all.push(n) } collect(all) | ();
}

macro_rules! bail {
    ($message:expr) => {
        return Err($message.into())
    };
}
use bail;

fn range(span: Span) -> Range<usize> {
    span.into()
}

#[test]
fn a_span_never_holds_skipped_text() {
    assert_eq!(g::inner("[ ab ]").map(range), Ok(2..4));
    assert_eq!(g::inner("[ ab ! ]").map(range), Ok(2..6));
    assert_eq!(g::empty("[   ]").map(range), Ok(1..1));
    assert_eq!(g::so_far(" ab  12 "), Ok(("<ab>".to_owned(), "ab  12")));
}

#[test]
fn a_failed_action_ends_the_parse_at_its_alternative() {
    let error = g::byte("= 300").unwrap_err();
    assert_eq!(error.to_string(), "1:3: number too large to fit in target type");
    assert_eq!(range(error.span()), 2..5);
    let error = g::refuse(" a b ").unwrap_err();
    assert_eq!((error.kind(), range(error.span())), (&ErrorKind::Action("no".to_owned()), 1..4));
    assert_eq!(g::by_macro("a").unwrap_err().to_string(), "1:1: hidden");
    assert_eq!(range(g::argument("300").unwrap_err().span()), 0..3);
}

#[test]
fn rules_take_arguments() {
    assert_eq!(g::difference("9 - 2 - 3"), Ok(4));
    assert_eq!(g::argument("7"), Ok(7));
    assert_eq!(g::scaled("7", 3), Ok(21));
    assert_eq!(g::collected("a b"), Ok(vec!["a", "b"]));
}

#[test]
fn a_last_call_of_itself_uses_no_depth() {
    assert_eq!(g::difference(&format!("0{}", "-1".repeat(100_000))), Ok(-100_000));
}

ll1::grammar! {
    mod calls;
    skip " ";
    token NAME = r"[a-z]+";

    pub rule shouted -> usize = NAME "=" length(&text!().to_uppercase()) { 0 } | "!" length(&format!("{}", u8::try_from(7)?));
    rule length(text: &str) -> usize = { text.len() };

    #[left_recursive]
    pub rule count() -> usize = a:count() "+" b:one()* { a + b.len() } | one();
    rule one -> usize = NAME { 1 };
}

#[test]
fn an_argument_may_borrow_a_temporary() {
    assert_eq!((calls::shouted("a ="), calls::shouted("!")), (Ok(0), Ok(1)));
}

#[test]
fn any_rule_may_be_called_with_empty_parentheses() {
    assert_eq!(calls::count("a + b c"), Ok(3));
}

#[derive(Debug)]
struct OnlyDebug;
struct Opaque;

ll1::grammar! { mod only_debug; type Error = OnlyDebug; pub rule a = "a" { Err(OnlyDebug)? }; }
ll1::grammar! { mod opaque; type Error = Opaque; pub rule a = "a" { Err(Opaque)? }; }

#[test]
fn an_error_of_any_type_displays() {
    let shown = |error: &dyn std::error::Error| error.to_string();
    assert_eq!(shown(&only_debug::a("a").unwrap_err()), "1:1: OnlyDebug");
    assert_eq!(shown(&only_debug::a("").unwrap_err()), r#"1:1: expected "a", found end of input"#);
    assert_eq!(opaque::a("a").unwrap_err().to_string(), "1:1: an action failed");
}

ll1::grammar! {
    mod folding;
    token NAME = r"[a-z]+";

    pub rule sum -> String = mut all:term ("+" next:term { all = all + "+" + &next })* { all };
    rule term -> String =
        | name:NAME { name.to_owned() }
        | "(" sum ")"
        | "[" tail(String::from("in ")) "]";
    rule tail(mut all: String) -> String = (next:sum ";" { all = [all, next].concat() })* { all };

    pub rule checked -> String = mut all:term (
        | "+" next:term { all = join(all, &next)? }
        | "-" next:term { if next != "skip" { let more = &next; all = join(all, more)?; } }
        | "*" mut next:term { next = join(next, "2")?; all.extend([next]) }
        | "/" { let mut count = 0; while count < "2".parse::<u8>()? { all.push('/'); count = count * 2 + 1; } }
    )* { all };
}

#[test]
fn a_list_that_recurses_may_move_and_restore_an_outer_value() {
    assert_eq!(folding::sum("a+(b+c)+[d;e;]").unwrap(), "a+b+c+in de");
}

fn join(all: String, next: &str) -> Result<String, &'static str> {
    (next != "bad").then(|| all + next).ok_or("a bad name")
}

#[test]
fn an_action_that_may_fail_may_do_that_too() {
    assert_eq!(folding::checked("a+b-skip-c*d/").unwrap(), "abcd2//");
    assert_eq!(folding::checked("a+bad").unwrap_err().to_string(), "1:2: a bad name");
}
