//! A naive lexer that tries every token by itself, and inputs to try it on.

use crate::sets::{Random, Role, Set, Token, LETTERS};
use ll1_analysis::lexer::Lexer;
use ll1_analysis::model::TokenId;
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input, MatchKind};
use std::cmp::Reverse;

pub struct Oracle<'s> {
    set: &'s Set,
    regexes: Vec<PikeVM>,
}

impl<'s> Oracle<'s> {
    pub fn new(set: &'s Set) -> Self {
        Self { set, regexes: set.tokens.iter().map(|token| regex(set, token)).collect() }
    }

    /// Where the token's own match ends.
    pub fn end(&self, index: usize, text: &[u8], at: usize) -> Option<usize> {
        let regex = &self.regexes[index];
        let input = Input::new(text).range(at..).anchored(Anchored::Yes);
        regex.find(&mut regex.create_cache(), input).map(|found| found.end())
    }

    /// The winner among the tokens in `roles`, and where it or its opening ends.
    pub fn best(&self, text: &[u8], at: usize, roles: &[Role]) -> Option<(usize, usize)> {
        self.best_of(text, at, |index| roles.contains(&self.set.tokens[index].role))
    }

    /// The same among the tokens that `competes` holds for.
    pub fn best_of(
        &self,
        text: &[u8],
        at: usize,
        competes: impl Fn(usize) -> bool,
    ) -> Option<(usize, usize)> {
        let entrants = (0..self.regexes.len()).filter(|&index| competes(index));
        let matches = entrants.filter_map(|index| Some((index, self.end(index, text, at)?)));
        matches.min_by_key(|&(index, end)| {
            let token = &self.set.tokens[index];
            (!token.has_scanner, Reverse(end), token.role as u8, !token.is_literal, index)
        })
    }
}

fn regex(set: &Set, token: &Token) -> PikeVM {
    let pattern = match token.is_literal {
        true if set.ignore_case => format!("(?ui){}", token.text),
        _ => token.text.clone(),
    };
    let syntax = syntax::Config::new().unicode(!set.is_bytes).utf8(!set.is_bytes);
    let is_lazy = ["*?", "+?", "??"].iter().any(|mark| pattern.contains(mark));
    let kind = if is_lazy { MatchKind::LeftmostFirst } else { MatchKind::All };
    PikeVM::builder()
        .configure(PikeVM::config().match_kind(kind))
        .syntax(syntax)
        .thompson(thompson::Config::new().utf8(false))
        .build(&pattern)
        .unwrap()
}

/// Tokens of the set, pieces of them, long runs and noise. It is UTF-8 unless the set reads bytes.
pub fn input(set: &Set, lexer: &Lexer, random: &mut Random) -> Vec<u8> {
    let mut text = Vec::new();
    for _ in 0..random.below(7) {
        let token = TokenId(1 + random.below(set.tokens.len()));
        let sample = lexer.random_sample(token, &mut |bound| random.below(bound)).unwrap();
        match random.below(12) {
            0 => text.extend(random.pick(&LETTERS).repeat(random.below(40)).bytes()),
            1 => text.extend(random.pick(&["\n", "É", "B", "λ", "𝒜", "😀", "\u{2003}"]).bytes()),
            2 => text.extend(random.pick(&LETTERS).bytes()),
            3 => text.extend(&sample[..random.below(sample.len())]),
            _ => text.extend(sample),
        }
    }
    if set.is_bytes {
        text
    } else {
        String::from_utf8_lossy(&text).replace('\u{FEFF}', "").into_bytes()
    }
}
