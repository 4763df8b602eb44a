//! A grammar at a limit expands, and one past it gets an error that names the limit. Tests run on
//! 2 MiB of stack, which is less than the compiler has.

use crate::emit;

/// The titles of the errors of a grammar with these declarations. With none, its code is written.
fn errors(options: &str, declarations: &str) -> Vec<String> {
    let body = format!("{options} mod g; {declarations}").parse().unwrap();
    let analysis = ll1_analysis::analyse(body);
    assert!(analysis.plan.is_none_or(|plan| !emit::parser(&plan).is_empty()));
    analysis.findings.into_iter().filter(|it| it.is_error()).map(|it| it.title).collect()
}

#[track_caller]
fn fits(declarations: &str) {
    assert_eq!(errors("", declarations), [""; 0]);
}

#[track_caller]
fn refused(declarations: &str, words: &str) {
    let errors = errors("", declarations);
    assert!(matches!(&errors[..], [only] if only.contains(words)), "{errors:?}");
}

/// The grammar fits at the size `most`, and not beyond.
#[track_caller]
fn limit(most: usize, words: &str, grammar: impl Fn(usize) -> String) {
    fits(&grammar(most));
    refused(&grammar(most + 1), words);
}

/// `count` copies of `text`, with their number for each `#n`, and the next one for each `#m`.
fn numbered(count: usize, text: &str) -> String {
    let copy = |n: usize| text.replace("#n", &n.to_string()).replace("#m", &(n + 1).to_string());
    (0..count).map(copy).collect()
}

/// A rule of `depth` copies of `shape`, each in place of the `@` of the one before.
fn nested(depth: usize, shape: &str) -> String {
    let (before, after) = shape.split_once('@').unwrap();
    format!(r#"pub rule s = {}"x"{};"#, before.repeat(depth), after.repeat(depth))
}

fn token(pattern: &str) -> String {
    format!(r#"token T = r"{pattern}"; pub rule s = T;"#)
}

#[test]
fn nesting() {
    for shape in [r#"("a" @ | "b")"#, r#"(&(@) "x" | "y")"#, "@?", r#""a"+ % @"#] {
        refused(&nested(10_000, shape), "more than 64 deep");
    }
    limit(64, "more than 64 deep", |depth| nested(depth, r#"("a" @ | "b")"#));
    assert_eq!(errors("#![tree]", &nested(63, r#"("a" @ "b")* %% ",""#)), [""; 0]);
}

#[test]
fn factoring() {
    let stairs = |count: usize| {
        let stairs: String = (0..=count).map(|n| r#""a" "#.repeat(n) + r#""b" | "#).collect();
        format!(r#"#[factor] pub rule s = {stairs} "c";"#)
    };
    limit(65, "part more than 64 times", stairs);
}

#[test]
fn code_that_doubles_at_each_level() {
    let shapes = [
        ("", r#"(&("a" "b") "a" @ "c")+"#),
        ("", r#"(&("a" "b") "a" | "d")+ %% ("s" @ "t")"#),
        ("", r#"(&("a" "b") "a" | "d")* % ("s" @ "t")"#),
        ("#[backtrack]", r#"("a" @ "c" | "a" "b")"#),
    ];
    for (mark, shape) in shapes {
        fits(&format!("{mark} {}", nested(4, shape)));
        refused(&format!("{mark} {}", nested(20, shape)), "past 100000 steps");
    }
    let long = nested(8, shapes[0].1).replace(r#""x""#, &r#""x" "#.repeat(1000));
    refused(&long, "past 100000 steps");
}

#[test]
fn left_recursive_cycles() {
    let cycle = |count: usize, visibility: &str| {
        let rule = format!(r##"#[left_recursive] {visibility} rule r#n = r#m "b#n" | "x#n";"##);
        format!(r#"{} #[left_recursive] pub rule r{count} = r0 "c";"#, numbered(count, &rule))
    };
    fits(&cycle(300, ""));
    // Each entry point has its own copy of the cycle.
    refused(&cycle(300, "pub"), "past 100000 steps");
}

#[test]
fn templates() {
    let chain = |count: usize, argument: &str| {
        let rules = numbered(count - 1, &format!("rule t#n<X> = {argument};"));
        format!(r#"pub rule s = t0<"x">; {rules} rule t{}<X> = X;"#, count - 1)
    };
    limit(32, "more than 32 deep", |count| chain(count, "t#m<X>"));
    refused(&chain(30, "t#m<(X X)>"), "longer than 4000 bytes");
    refused(&chain(30, "t#m<X???>"), "nests more than 64 deep");
    refused(&chain(30, r#"t#m<(X "a")> t#m<(X "b")>"#), "more than 2000 distinct uses");
    let quads = nested(20, "four<@>") + "rule four<X> -> (X, X, X, X) = X X X X;";
    refused(&quads, "more than 4000 tokens");
    let keywords = numbered(200, r#"| "keyword#n" "#);
    fits(&format!("pub rule s = many<({keywords})>; rule many<X> = X*;"));
}

/// The deepest argument, at the deepest place.
#[test]
fn nesting_through_a_template() {
    let deep = |inside: &str| format!("{}{inside}{}", r#"("a" "#.repeat(63), ")".repeat(63));
    fits(&format!("pub rule s = t<{}>; rule t<X> = {};", deep(r#""x""#), deep("X")));
}

#[test]
fn tokens_and_rules() {
    refused(&format!("pub rule s = {};", numbered(20_001, r#""k#n" "#)), "20000 tokens");
    refused(&numbered(20_001, "pub rule r#n = ();"), "20000 rules");
}

#[test]
fn patterns() {
    limit(1000, "counts past 1000", |count| token(&format!("a{{{count}}}")));
    refused(&token("(a{1000}){1000}"), "50000 steps");
    refused(&token("[ab]*a[ab]{30}"), "too complex");
    refused(&token(&"a".repeat(65_537)), "65536 bytes");
    let fragments = |count: usize, body: &str| {
        let fragments = numbered(count - 1, &format!(r#"fragment f#n = r"{body}";"#));
        format!(r#"{fragments} fragment f{} = r"a"; {}"#, count - 1, token("(?&f0)"))
    };
    limit(64, "more than 64 deep", |count| fragments(count, "(?&f#m)"));
    refused(&fragments(40, "(?&f#m)(?&f#m)"), "65536 bytes");
    let uses = |count: usize| format!(r#"fragment f = r"a"; {}"#, token(&"(?&f)".repeat(count)));
    limit(256, "more than 256 times", uses);
}

#[test]
fn long_chains_of_rules() {
    let chain =
        |last: &str| format!("{} rule r2500 = {last};", numbered(2500, r#"rule r#n = r#m "b";"#));
    let start = r#"#[contextual] token "c"; pub rule s = &(r0 "c") r0 "c" | r0;"#;
    let guarded = chain(r#"&{ true } "x" | "x" "y"? | "(" r0 ")""#);
    assert_eq!(errors("#![tree]", &format!("{start} {guarded}")), [""; 0]);
    refused(&format!("pub rule s = r0; {}", chain(r#""x" | r0"#)), "left recursion");
    refused(&format!("pub rule s = r0; {}", chain(r#""x" r0"#)), "can never finish");
}
