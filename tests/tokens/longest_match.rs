//! The longest match, falling back, and ties.

ll1::grammar! {
    mod marks;
    token NAME = r"[a-z]+";
    pub rule all -> Vec<&'input str> = ("#" | "#!" | "#!run" | NAME)*;
}

#[test]
fn a_literal_that_breaks_off_falls_back_to_a_shorter_one() {
    assert_eq!(marks::all("#!ru"), Ok(vec!["#!", "ru"]));
    assert_eq!(marks::all("#!runs#"), Ok(vec!["#!run", "s", "#"]));
}

ll1::grammar! {
    mod letters;
    token Z = r"[xy]*z";
    pub rule all -> Vec<&'input str> = ("x" | "y" | Z)*;
}

#[test]
fn a_pattern_that_breaks_off_falls_back_any_distance() {
    assert_eq!(letters::all("xyx"), Ok(vec!["x", "y", "x"]));
    assert_eq!(letters::all("xyzx"), Ok(vec!["xyz", "x"]));
}

ll1::grammar! {
    mod words;
    skip r" +";
    token NUM = r"[0-9]+(e[+-]?[0-9]+)?";
    token HEX = r"[a-f]+";
    token NAME = r"[a-z]+";
    token ARROW = r"-|->";
    pub rule kinds -> String =
        kinds:(NUM { '0' } | HEX { 'h' } | NAME { 'n' } | "let" { 'k' } | "fed" { 'k' } | ARROW { '>' })*
        { kinds.into_iter().collect() };
}

#[test]
fn an_exponent_is_taken_only_if_it_is_whole() {
    assert_eq!(words::kinds("12em 12e3 12e-").unwrap(), "0n00h>");
}

#[test]
fn a_keyword_is_a_whole_word() {
    assert_eq!(words::kinds("let letter le fed fede").unwrap(), "knnkh");
}

#[test]
fn the_earlier_pattern_wins_a_tie() {
    assert_eq!(words::kinds("face facet").unwrap(), "hn");
}

#[test]
fn the_order_of_alternatives_in_a_pattern_does_not_matter() {
    assert_eq!(words::kinds("->").unwrap(), ">");
}

ll1::grammar! {
    mod counted;
    token LONG = r"[ab]{100}";
    token TANGLED = r"(c|dc)(ddc|cc)*e|d(dc)+f";
    pub rule all -> Vec<&'input str> = (LONG | TANGLED | "a")*;
}

#[test]
fn automata_that_are_too_deep_to_nest_still_match() {
    let long = "ab".repeat(50);
    assert_eq!(counted::all(&format!("{long}aadcccddce")), Ok(vec![&long, "a", "a", "dcccddce"]));
}
