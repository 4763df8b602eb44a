//! The generated lexers, reached through the real macro. The build script writes the grammars.
#![allow(deprecated, reason = "random grammars have unused tokens")]

use crate::oracle::{input, Oracle};
use crate::sets::{Random, Role, Set};
use ll1::{ParseError, Span};

type Tokens = Vec<(usize, Span)>;

/// A rule that takes any sequence of the `accepted` tokens of one set.
struct Entry {
    seed: u64,
    accepted: &'static [usize],
    parse: fn(&[u8]) -> Result<Tokens, ParseError>,
}

include!(concat!(env!("OUT_DIR"), "/grammars.rs"));

/// Takes the zeros after the opening, and fails at a `-`.
fn scan_bytes(_opening: &[u8], rest: &[u8]) -> Option<usize> {
    (!rest.starts_with(b"-")).then(|| rest.iter().take_while(|&&byte| byte == b'0').count())
}

fn scan_text(opening: &str, rest: &str) -> Option<usize> {
    scan_bytes(opening.as_bytes(), rest.as_bytes())
}

#[test]
fn generated_lexers_agree_with_the_naive_lexer() {
    let mut tokens_seen = 0;
    for entries in ENTRIES.chunk_by(|a, b| a.seed == b.seed) {
        let set = Set::random(entries[0].seed);
        let (lexer, oracle) = (set.lexer().unwrap(), Oracle::new(&set));
        let mut random = Random(entries[0].seed);
        for entry in entries.iter().cycle().take(200) {
            let text = input(&set, &lexer, &mut random);
            let found = (entry.parse)(&text).map_err(|error| error.span().start);
            let source = set.declarations("set");
            let case = format!("\"{}\" as {:?} of\n{source}", text.escape_ascii(), entry.accepted);
            assert_eq!(found, naively(&set, &oracle, entry.accepted, &text), "{case}");
            tokens_seen += found.map_or(0, |tokens| tokens.len());
        }
    }
    assert!(tokens_seen > 20 * ENTRIES.len(), "too few inputs were valid: {tokens_seen} tokens");
}

/// The tokens of `text`, or where the first one starts that is invalid or not accepted.
fn naively(set: &Set, oracle: &Oracle, accepted: &[usize], text: &[u8]) -> Result<Tokens, usize> {
    let competes =
        |index: usize| set.tokens[index].role != Role::Contextual || accepted.contains(&index);
    let (mut tokens, mut start) = (Vec::new(), 0);
    while start < text.len() {
        let (index, mut end) = oracle.best_of(text, start, competes).ok_or(start)?;
        if set.tokens[index].has_scanner {
            end += scan_bytes(&text[start..end], &text[end..]).ok_or(start)?;
        }
        if accepted.contains(&index) {
            tokens.push((index, Span { start, end }));
        } else if set.tokens[index].role != Role::Skip {
            return Err(start);
        }
        start = end;
    }
    Ok(tokens)
}
