//! What `ll1 trace` shows.

use crate::support::{file, ll1, rust, shown, EXPRESSION};

const CAD: &str = "S -> c A d\nA -> a b | a";

#[test]
fn the_expression_takes_11_expansions_and_5_matches() {
    let body = r#"pub rule E = T E2; rule E2 = "+" T E2 | (); rule T = F T2;
        rule T2 = "*" F T2 | (); rule F = "(" E ")" | "id";"#;
    for grammar in [EXPRESSION, &rust(body)] {
        let trace = shown(&["trace", "-", "id + id * id"], grammar);
        assert_eq!((trace.matches('→').count(), trace.matches(" match ").count()), (11, 5));
        assert!(trace.ends_with("accept\n\naccepted: 11 expansions, 5 matches\n"));
    }
}

#[test]
fn the_steps_stop_at_a_blank_cell() {
    let expected = r#"step  matched       stack    input  action
   1                  E $  id id $  E → T E'
   2               T E' $  id id $  T → F T'
   3            F T' E' $  id id $  F → id
   4           id T' E' $  id id $  match id
   5  id          T' E' $     id $  error

rejected at 1:4: expected "*", "+" or end of input, found "id"
"#;
    assert_eq!(ll1(&["trace", "-", "id id"], EXPRESSION).says(1, "").out, expected);
}

#[test]
fn the_tree_and_the_derivation_are_those_of_the_rules_as_written() {
    let grammar = rust(
        r#"token N = r"\d"; #[left_recursive] pub rule e = d | t;
        #[left_recursive] rule d = e "-" t; rule t = N "!"*;"#,
    );
    let expected = r#"  e
⇒ d
⇒ e - t
⇒ t - t
⇒ N - t
⇒ N - N ! !

e
└─ d
   ├─ e
   │  └─ t
   │     └─ N "1"
   ├─ -
   └─ t
      ├─ N "2"
      ├─ !
      └─ !
"#;
    let trace = shown(&["trace", "-", "1-2!!", "--tree", "--derivation"], grammar);
    assert!(trace.starts_with(expected), "{trace}");
}

#[test]
fn marks_show_in_the_steps() {
    let trace = |input, body| ll1(&["trace", "-", input], rust(body));
    let peek = r#"pub rule s = &("a" "=") "a" "=" | "a";"#;
    trace("a", peek).says(0, "peek at a =: fails");
    let attempt = r#"#[backtrack] pub rule s = "a" "b" | "a";"#;
    trace("a", attempt).says(0, "try s → a b: fails");
    let greedy = r#"#[greedy] pub rule s = "n" | "if" s ("else" s)?;"#;
    trace("if if n else n", greedy).says(0, "s_1 → else s  (greedy)");
    let levels = r#"#[left_recursive] pub rule e = #[left(1)] e "-" e | "n";"#;
    trace("n - n - n", levels).says(0, "e' → ε  (precedence)");
}

#[test]
fn backtracking_shows_each_retreat() {
    let expected = "step  matched    stack    input  action
   1               S $  c a d $  S → c A d
   2           c A d $  c a d $  match c
   3  c          A d $    a d $  A → a b
   4  c        a b d $    a d $  match a
   5  c a        b d $      d $  no b here: retreat to step 3
   6  c          A d $    a d $  A → a
   7  c          a d $    a d $  match a
   8  c a          d $      d $  match d
   9  c a d          $        $  accept

accepted: 3 expansions, 4 matches, 1 retreat
";
    assert_eq!(shown(&["trace", "-", "c a d", "--backtrack"], CAD), expected);
    ll1(&["trace", "-", "c a d"], CAD).says(1, "first/first conflict").says(1, "--backtrack");
}

#[test]
fn backtracking_reopens_a_finished_rule() {
    let trace =
        |input| ll1(&["trace", "-", input, "--backtrack", "--derivation"], "S -> a S a | a a");
    trace("a a a a a a").says(0, "  S\n⇒ a S a\n⇒ a a S a a\n⇒ a a a a a a\n");
    trace("a a a").says(1, r#"rejected at 1:6: expected "a", found end of input"#);
}

#[test]
fn backtracking_has_limits() {
    let (input, grammar) = ("a ".repeat(40), "S -> a S b | a S c | ε");
    ll1(&["trace", "-", &input, "--backtrack", "-q"], grammar).says(2, "limit of 10000 steps");
    ll1(&["trace", "-", &input, "--backtrack", "--max-steps", "7"], grammar)
        .says(2, "limit of 7 steps");
    ll1(&["trace", "-", "a", "--backtrack"], "S -> B S a | a\nB -> ε")
        .says(1, "left recursion in `S`");
}

#[test]
fn rust_code_is_never_guessed() {
    let grammar = rust(
        r#"token RAW = r"<" with end; skip NOTE = r"%" with end; token N = r"\d";
        pub rule s = RAW "!" | &(n:N &{ n == "1" }) N "?" | N | "x" { f()? };"#,
    );
    let trace = |args: &[&str]| ll1(&[&["trace", "-"], args].concat(), &grammar);
    trace(&[" <a> !"]).says(2, "undecided at 1:2: Rust code decides where RAW ends");
    trace(&["x % y"]).says(2, "undecided at 1:3: Rust code decides where NOTE ends");
    trace(&["1 ?"]).says(2, "its condition can't run here");
    trace(&["1 ?", "--backtrack"]).says(0, "sets peeks");
    trace(&["RAW !", "--tokens"]).says(0, "2 matches");
    trace(&["x"]).says(0, "no action is run");
}

#[test]
fn outside_tokens_are_given_by_name() {
    let grammar = r#"grammar! { mod g; type Token = T; token "+" = T::Plus; token NUM = T::Num;
        pub rule sum = NUM+ % "+"; }"#;
    ll1(&["trace", "-", r#"NUM + NUM "+" NUM"#], grammar).says(0, "5 matches");
    ll1(&["trace", "-", "NUM + 1"], grammar).says(2, "no token `1`");
}

#[test]
fn a_long_input_needs_no_depth_and_a_deep_one_is_rejected() {
    let grammar = file("long.bnf", EXPRESSION);
    let trace = |input: String| ll1(&["trace", &grammar, "-", "--quiet"], input);
    trace("id + ".repeat(10_000) + "id").says(0, "20001 matches");
    trace("(".repeat(10_000)).says(1, "nests too deep");
}

#[test]
fn nested_attempts_are_not_exponential() {
    let grammar = rust(r#"#[backtrack] pub rule s = "(" s ")" "a" | "(" s ")" "b" | "x";"#);
    let input = "(".repeat(100) + "x" + &")b".repeat(100);
    ll1(&["trace", "-", &input, "-q"], grammar).says(0, "301 matches");
}
