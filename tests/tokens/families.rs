//! A wide decision branches on a byte, and lexes only among the tokens that start alike. The tree
//! parser always asks the whole lexer, so it is the judge.

ll1::grammar! {
    #![tree]
    mod wide;
    skip " ";
    token NAME = r"[a-zλ合]+";
    token NUMBER = r"[0-9]+";
    token QUOTE = r"'[a-z]*'";
    token RAW = "#" with to_hash;

    pub rule all -> Vec<(u8, &'input str)> = (operand | operator)*;
    pub rule operands -> Vec<(u8, &'input str)> = operand+ % ";";

    rule operand -> (u8, &'input str) =
        | t:NAME { (0, t) } | t:NUMBER { (1, t) } | t:QUOTE { (2, t) } | t:RAW { (3, t) }
        | t:"if" { (4, t) } | t:"<<<" { (5, t) };
    rule operator -> (u8, &'input str) =
        | t:"<" { (6, t) } | t:"<=" { (7, t) } | t:"+" { (8, t) } | t:"or" { (9, t) }
        | t:("=" | "--") { (10, t) } | t:"-" { (11, t) } | t:";" { (12, t) };
}

fn to_hash(_: &str, rest: &str) -> Option<usize> {
    Some(rest.find('#')? + 1)
}

#[test]
fn each_token_takes_its_own_branch() {
    let read = wide::all("iffy 1 'a' #<# if <<< < <= + or = -- - ; λ合 <<=").unwrap();
    let branches: Vec<_> = read.iter().map(|&(branch, _)| branch).collect();
    assert_eq!(branches, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 10, 11, 12, 0, 6, 7]);
}

#[test]
fn every_short_text_is_read_as_the_whole_lexer_reads_it() {
    // The lead bytes of `μ` and `€` are that of `λ`, and one between those of `λ` and `合`.
    let pieces = ["", "if", "or", "λ", "μ", "€", "1", "'", "#", "<", "<<", "=", "-", ";", " "];
    for number in 0..pieces.len().pow(3) {
        let piece = |place| pieces[number / pieces.len().pow(place) % pieces.len()];
        let text: String = (0..3).map(piece).collect();
        let parses = [
            (wide::all(&text), wide::tree::all(&text)),
            (wide::operands(&text), wide::tree::operands(&text)),
        ];
        for (strict, tree) in parses {
            assert_eq!(strict.as_ref().err(), tree.errors().first(), "{text:?}");
            let is_kept = |text: &&str| ![" ", ";"].contains(text);
            if let Ok(read) = strict {
                let leaves = tree.leaves().map(|leaf| leaf.text()).filter(is_kept);
                assert!(leaves.eq(read.iter().map(|&(_, text)| text).filter(is_kept)), "{text:?}");
            }
        }
    }
}
