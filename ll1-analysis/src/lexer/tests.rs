//! What analysis says about particular token sets. Random ones are in `tests/lexing`.

use super::{Fused, Lexer};
use crate::findings::Finding;
use crate::model::{Grammar, TokenId};

struct Built {
    grammar: Grammar,
    lexer: Lexer,
    findings: Vec<Finding>,
}

fn build(declarations: &str) -> Built {
    let source = format!("mod g; {declarations} pub rule start = ();");
    let (grammar, problems) = crate::read(source.parse().unwrap());
    let grammar = grammar.unwrap_or_else(|| panic!("{problems:#?}"));
    let mut findings = Vec::new();
    Built { lexer: Lexer::build(&grammar, &mut findings), grammar, findings }
}

impl Built {
    fn id(&self, name: &str) -> TokenId {
        self.grammar.token_ids().find(|&id| self.grammar.token(id).name == name).unwrap()
    }

    fn names(&self, tokens: impl IntoIterator<Item = TokenId>) -> Vec<&str> {
        tokens.into_iter().map(|id| self.grammar.token(id).name.as_str()).collect()
    }
}

/// Asserts that there is one finding, and that its text holds each of `parts`.
#[track_caller]
fn assert_finds(declarations: &str, parts: &[&str]) {
    let findings = build(declarations).findings;
    let [Finding { title, details, notes, helps, .. }] = &findings[..] else {
        panic!("not one finding: {findings:#?}")
    };
    let text = [&[title.clone()][..], details, notes, helps].concat().join("\n");
    assert!(parts.iter().all(|part| text.contains(part)), "{text}");
}

#[test]
fn bad_patterns_are_shown_with_a_caret() {
    assert_finds(r#"token A = r"ab[c";"#, &["bad pattern: unclosed character class\nab[c\n  ^"]);
    assert_finds(r#"token A = r"a\p{Nope}";"#, &["Unicode property not found"]);
    assert_finds(r#"token A = r"(?-u:\xFF)";"#, &["type Input = [u8]"]);
    assert_finds(r#"type Input = [u8]; token A = r"\p{L}";"#, &["(?u:...)"]);
    assert_finds(r#"token A = r"(?&a-b)"; fragment a = r"a";"#, &["used as `(?&name)`"]);
}

#[test]
fn anchors_and_look_around_are_refused() {
    for anchor in ["^a", "a$", r"a\b", r"\Aa"] {
        assert_finds(&format!("token A = r\"{anchor}\";"), &["token `A` holds an anchor"]);
    }
    for look in ["a(?=b)", "a(?!b)", "(?<=b)a", "(?<!b)a"] {
        assert_finds(&format!("token A = r\"{look}\";"), &["look-around", "&( ... )"]);
    }
}

#[test]
fn patterns_that_match_nothing_or_the_empty_string_are_refused() {
    assert_finds(r#"token X = r"x*";"#, &["token `X` matches the empty string"]);
    assert_finds(r#"skip r"a|b?";"#, &["a skip matches the empty string"]);
    assert_finds(r#"token X = r"[^\s\S]*";"#, &["matches the empty string"]);
    assert_finds(r#"token X = r"a[^\s\S]";"#, &["can never win", "no text at all"]);
}

#[test]
fn a_token_that_never_wins_is_told_who_does() {
    let cases = [
        (r#"token A = r"\w+"; token B = r"[0-9]+";"#, "`0` to token `A`"),
        (r#"token B = r"if|in"; token "if"; token "in";"#, "a literal beats a pattern"),
        (r#"token A = r"\s+"; skip B = r" +";"#, "a token beats a skip"),
        (r#"token A = r"<+" with f; token B = "<=";"#, "an opening with a scanner"),
        (r#"token A = r"<+" with f; #[contextual] token B = "<=";"#, "an opening with a scanner"),
    ];
    for (declarations, reason) in cases {
        assert_finds(declarations, &["`B` can never win", reason]);
    }
}

#[test]
fn each_faulty_fragment_is_reported_once() {
    let users = r#"token A = r"a(?&digit)"; token B = r"b(?&digit)";"#;
    let with = |fragments: &str| format!("{users} {fragments}");
    assert_finds(&with(r#"fragment digit = r"a)(b";"#), &["unopened group"]);
    assert_finds(&with(r#"fragment digit = r"(?&digt)";"#), &["unknown fragment `digt`", "digit"]);
    let cycle = with(r#"fragment digit = r"(?&x)"; fragment x = r"0(?&digit)";"#);
    assert_finds(&cycle, &["fragment `digit` uses itself", "digit → x → digit"]);
    assert_finds(r#"fragment spare = r"a";"#, &["fragment `spare` is never used"]);
}

#[test]
fn only_real_uses_of_fragments_are_written_out() {
    let built = build(
        r#"fragment ab = r"(?x) a | b # either";
           token A = r"(?&ab){2}c"; token B = r"[(?&x)]\(?&y";"#,
    );
    assert!(built.findings.is_empty(), "{:?}", built.findings);
    assert_eq!(built.lexer.sample(built.id("A")).unwrap(), "aac");
    assert_eq!(built.lexer.sample(built.id("B")).unwrap(), "x&y");
}

#[test]
fn patterns_past_a_limit_are_refused() {
    assert_finds(r#"token A = r"a{1001}";"#, &["too big", "counts past 1000"]);
    assert_finds(r#"token A = r"((a{999}){999}){999}";"#, &["too big", "steps"]);
    assert_finds(r#"token B = "b"; token A = r"[ab]*a[ab]{30}";"#, &["too big", "token `A` is"]);
    let chain = |uses: &str, length| {
        let link =
            |i: usize| format!("fragment f{i} = r\"{}\";", uses.replace('N', &(i + 1).to_string()));
        let links: String = (0..length).map(link).collect();
        format!(r#"token A = r"(?&f0)"; {links} fragment f{length} = r"a";"#)
    };
    assert_finds(&chain("(?&fN)(?&fN)", 40), &["too big", "longer than"]);
    assert!(build(&chain("(?&fN)", 200)).findings[0].title.contains("nest more than"));
    assert_finds(&chain(&"(?&fN)".repeat(257), 1), &["too big", "more than 256 times"]);
}

#[test]
fn keywords_add_no_states() {
    let keywords: String = (0..300).map(|i| format!("token \"word{i}\";")).collect();
    let built = build(&format!(r#"token NAME = r"\w+"; {keywords}"#));
    assert_eq!((built.lexer.ordinary().states.len(), built.lexer.keywords().len()), (2, 300));
}

#[test]
fn a_token_is_fused_if_its_first_bytes_are_its_own() {
    let built = build(
        r#"token COMMA = ","; token NUM = r"[0-9]+"; token YES = "yes"; token E = "é";
           token LESS = "<"; token "<="; skip r",,"; #[contextual] token "0x";"#,
    );
    let fused = |name| built.lexer.fused(built.id(name)).cloned();
    let expected = |low, high, is_one_byte, can_fail| {
        Some(Fused { first: vec![(low, high)], is_one_byte, can_fail })
    };
    assert_eq!(fused("COMMA"), expected(b',', b',', true, false));
    assert_eq!(fused("NUM"), expected(b'0', b'9', false, false));
    assert_eq!(fused("YES"), expected(b'y', b'y', false, true));
    assert_eq!(fused("E"), expected(0xC3, 0xC3, false, true));
    assert_eq!(fused("LESS"), None);
}

#[test]
fn a_contextual_token_clashes_with_the_winners_of_its_texts() {
    let built = build(
        r#"token NAME = r"[a-z]+"; token IF = "if"; token ">";
           #[contextual] token KIND = "kind"; #[contextual] token SHIFT = ">>";
           #[contextual] token KEY = r"\w+"; #[contextual] token ONLY = r"i[f]";"#,
    );
    let clashes = |name| built.names(built.lexer.clashes(built.id(name)).iter());
    assert_eq!(clashes("KIND"), ["NAME"]);
    assert_eq!(clashes("KEY"), ["NAME", "IF"]);
    assert_eq!(clashes("ONLY"), ["IF"]);
    assert!(clashes("SHIFT").is_empty());
}

#[test]
fn a_skip_is_contested_only_if_a_token_can_reach_as_far() {
    let built = build(r#"skip LINE = r"--.*"; skip SPACE = r" +"; token "-"; token " x";"#);
    assert_eq!(built.names(built.lexer.contested_skips().iter()), ["SPACE"]);
    assert!(!built.lexer.context_stops_skip());
    assert!(build(r#"skip r" +"; #[contextual] token T = r"[^<]+";"#).lexer.context_stops_skip());
}

#[test]
fn samples_are_short_pleasant_and_not_keywords() {
    let built = build(r#"skip r"\s+"; token "a"; token NAME = r"[^\d\s]\w*"; token NUM = r"\d+";"#);
    assert_eq!(built.lexer.sample(built.id("NAME")).unwrap(), "b");
    assert_eq!(built.lexer.sample(built.id("NUM")).unwrap(), "0");
    assert_eq!(built.lexer.separator().unwrap(), " ");
    assert_eq!(build(r#"skip r"//.*"; skip r"/\*.*?\*/";"#).lexer.separator().unwrap(), "/**/");
    assert_eq!(build(r#"token "a";"#).lexer.separator(), None);
}

#[test]
fn quadratic_risks_need_a_fallback_and_a_restart() {
    let risks = |declarations: &str| {
        let built = build(declarations);
        built.names(built.lexer.quadratic_risks(&built.grammar)).join(" ")
    };
    let comment = r#"skip COMMENT = r"/\*(?s:.)*?\*/";"#;
    assert_eq!(risks(&format!(r#"{comment} token "/"; token "*";"#)), "COMMENT");
    assert_eq!(risks(comment), "");
    // Each of these can fail inside the other, but neither inside itself.
    assert_eq!(risks(r#"token A = r"'([^']|'')*'"; token B = r"`([^`]|``)*`";"#), "");
    assert_eq!(risks(r#"token "x"; token "y"; token Z = r"[xy]*z";"#), "Z");
    assert_eq!(risks(r#"token "["; token "="; token LONG = r"\[=*\[" with f;"#), "");
    assert_eq!(risks(r#"token NUM = r"[0-9]+(e[0-9]+)?"; token NAME = r"[a-z]+";"#), "");
}

#[test]
fn a_near_match_is_no_risk_while_a_sure_rival_keeps_up() {
    let risks = |mark: &str, rules: &str| {
        let built = build(&format!(
            r#"{mark} token INT = r"[0-9](_?[0-9])*";
            #[contextual] token FLOAT = r"[0-9](_?[0-9])*\.[0-9]"; token "1"; {rules}"#
        ));
        built.names(built.lexer.quadratic_risks(&built.grammar)).join(" ")
    };
    assert_eq!(risks("", "pub rule a = INT FLOAT;"), "");
    assert_eq!(risks("#[contextual]", "pub rule a = INT | FLOAT;"), "");
    // In `111...` each float reads to the end, and `INT` isn't there to take the text.
    assert_eq!(risks("#[contextual]", r#"pub rule a = INT ("1" | FLOAT)*;"#), "FLOAT");
    assert_eq!(
        risks("#[contextual]", r#"pub rule a = INT | FLOAT; pub rule b = "1" b | FLOAT;"#),
        "FLOAT"
    );
    assert_eq!(risks("#[contextual]", r#"pub rule a = &{ no } INT | FLOAT | "1" a;"#), "FLOAT");
}
