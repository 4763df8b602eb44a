//! No input overflows a 2 MiB stack, while it is parsed, printed or dropped.

use crate::program::{accepts, rejects, run};

const MILLION: usize = 1_000_000;

/// How long a chain is. A debug build is slow, and its frames would overflow the sooner.
const LONG: usize = if cfg!(debug_assertions) { MILLION / 10 } else { MILLION };

/// Repeats the parts of `pattern` that stand between `«` and `»`.
fn expand(pattern: &str, times: usize) -> String {
    let parts = pattern.split(['«', '»']).enumerate();
    parts.map(|(index, part)| part.repeat(if index % 2 == 1 { times } else { 1 })).collect()
}

/// Each pattern parses at a depth past what real files reach, and is a clean error at a million.
fn nests(program: &str, patterns: &[&str]) {
    for pattern in patterns {
        accepts(program, expand(pattern, if cfg!(debug_assertions) { 50 } else { 200 }));
        rejects(program, expand(pattern, MILLION), &["deep"]);
    }
}

/// The same for the lossless tree, which keeps the rest of the input as error text.
fn nests_in_tree(program: &str, patterns: &[&str]) {
    let program = format!("{program} --tree");
    for pattern in patterns {
        accepts(&program, expand(pattern, 50));
        let deep = run(&program, expand(pattern, MILLION));
        assert!(
            deep.status == Some(1) && deep.stderr.contains("deep"),
            "{pattern}: {}",
            deep.stderr
        );
        assert!(deep.stdout.len() > MILLION, "{program} loses text of {pattern}");
    }
}

/// Each pattern parses as a long chain, and prints `link` for each repeat.
fn chains(program: &str, link: &str, patterns: &[&str]) {
    for pattern in patterns {
        let links = accepts(program, expand(pattern, LONG)).matches(link).count();
        assert!(links >= LONG, "{program} prints {link:?} {links} times for {pattern}");
    }
}

#[test]
fn calc() {
    nests("calc", &["«(»1«)»", "«-»1", "«1^»1", "«abs(»1«)»", "«1+(»1«)»"]);
    assert_eq!(accepts("calc", expand("0«+1»", LONG)), LONG.to_string());
    assert_eq!(accepts("calc", expand("x=0«;x=x+1»", LONG)), LONG.to_string());
}

#[test]
fn json() {
    nests("json", &["«[»«]»", r#"«{"a":»1«}»"#, r#"«[{"a":»1«}]»"#]);
    assert!(accepts("json", expand("[«0,»0]", LONG)).contains(&format!("numbers: {}", LONG + 1)));
    assert!(
        accepts("json", expand(r#""«a\n»""#, LONG)).ends_with(&format!("strings: {}", 2 * LONG))
    );
}

#[test]
fn lua_nesting() {
    let expressions = ["«(»1«)»", "«{»«}»", "«{a=»1«}»", "«{[»1«]=1}»", "«-\n»1", "«not »1"];
    let operands = ["«1^»1", "«a..»a", "«f(»«)»", "«f{»«}»", "«a[»1«]»", "«function() x=»1« end»"];
    for expression in expressions.into_iter().chain(operands) {
        nests("lua --ast", &[&format!("x={expression}")]);
    }
    nests("lua --ast", &["«(»f«)»()", "«repeat »«until a »", "a,«(»b«).c»=1"]);
    for opening in ["do", "while a do", "if a then", "if a then else", "for a=1,2 do"] {
        nests("lua --ast", &[&format!("«{opening} »«end »")]);
    }
    for opening in ["for a in b do", "function f()", "local function f()", "return function()"] {
        nests("lua --ast", &[&format!("«{opening} »«end »")]);
    }
}

#[test]
fn lua_chains() {
    chains("lua --ast", "(Add", &["x=1«+1»"]);
    chains("lua --ast", "(field", &["a«.b»=1"]);
    for chain in ["x=a«.b»", "x=f«()»", "f«()»", "a«:b()»", "a«.b()»", "a«[1]»=1", "a,b«().c»=1"]
    {
        assert!(accepts("lua", expand(chain, LONG)).ends_with("statements: 1"), "{chain}");
    }
    for list in ["if a then «elseif a then »end", "function a«.b»(c«,d») end", "a«,a»={«1,»}"]
    {
        assert!(accepts("lua", expand(list, LONG)).ends_with("statements: 1"), "{list}");
    }
}

#[test]
fn lua_drops_a_half_built_chain() {
    for chain in ["x=1«+1»+", "a«.b()».", "a«.b»=)"] {
        rejects("lua", expand(chain, LONG), &["expected"]);
    }
}

#[test]
fn toml() {
    nests("toml", &["a=«[»«]»", "a=«{a=»1«}»", "a=«[{a.b=»1«}]»"]);
    chains("toml", r#""a": {"#, &["«a.»b=1", "[«a.»b]"]);
    rejects("toml", expand("x={«a.»b=1,«a.»b=2}", LONG), &["`b` is already defined"]);
}

#[test]
fn short_examples() {
    nests("logos", &["«(»1s«)»", "«1*»1s"]);
    assert_eq!(accepts("logos", expand("0s«+1h»", LONG)), format!("{LONG}h 0m 0s"));
    nests("interpolation", &[r#"«"{»""«}"»"#, r#"«upper(»""«)»"#]);
    chains("interpolation", "a", &[r#"""«+"a"»"#, r#""«a\n»""#]);
    nests("sql", &["select a from b where «(»c=1«)»", "select a from b where «not »c=1"]);
    chains("sql", " OR ", &["select a from b where c=1« or c=1»"]);
}

#[test]
fn trees() {
    nests_in_tree("json", &["«[»«]»", r#"«{"a":»1«}»"#]);
    nests_in_tree("toml", &["a=«[»«]»", "a=«{a=»1«}»"]);
    nests_in_tree("lua", &["x=«(»1«)»", "x=«{»«}»", "x=«1^»1", "x=«f(»«)»", "«do »«end »"]);
}

/// A million levels of indentation would take 500 GB. The example's own test gives them as tokens.
#[test]
fn indentation() {
    let outline = |depth| (0..depth).map(|n| " ".repeat(n) + "a:\n").collect::<String>();
    assert_eq!(accepts("indentation", outline(100).trim_end_matches([':', '\n'])).len(), 595);
    rejects("indentation", outline(3000), &["deep"]);
    chains("indentation", "b", &["a:\n« b\n»"]);
}
