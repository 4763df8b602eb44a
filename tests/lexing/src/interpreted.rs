//! The automata, run by the interpreter, and what analysis concludes from them.

use crate::oracle::{input, Oracle};
use crate::sets::{count, Random, Role, Set};
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::lexer::Lexer;
use ll1_analysis::model::TokenId;

#[test]
fn automata_agree_with_the_naive_lexer() {
    for seed in 0..count("LL1_TOKEN_SETS", 150) {
        let set = Set::random(seed);
        let case = Case { set: &set, lexer: set.lexer().unwrap(), oracle: Oracle::new(&set) };
        case.check_samples();
        let mut random = Random(seed);
        for _ in 0..8 {
            let text = input(&set, &case.lexer, &mut random);
            let is_boundary = |&at: &usize| set.is_bytes || text[at] & 0xC0 != 0x80;
            for at in (0..text.len()).filter(is_boundary).take(12) {
                case.check_matches(&text, at, &[Role::Ordinary]);
                case.check_matches(&text, at, &[Role::Ordinary, Role::Contextual]);
                case.check_fusion(&text, at);
                case.check_clashes(&text, at);
            }
        }
    }
}

struct Case<'s> {
    set: &'s Set,
    lexer: Lexer,
    oracle: Oracle<'s>,
}

fn id(index: usize) -> TokenId {
    TokenId(index + 1)
}

impl Case<'_> {
    fn show(&self, text: &[u8], at: usize) -> String {
        format!("at {at} in \"{}\" for\n{}", text.escape_ascii(), self.set.declarations("set"))
    }

    fn check_matches(&self, text: &[u8], at: usize, roles: &[Role]) {
        let allowed: TokenSet = roles.iter().flat_map(|&r| self.set.with_role(r)).map(id).collect();
        let token = self.oracle.best(text, at, roles).map(|(index, end)| (id(index), end));
        assert_eq!(self.lexer.token_at(text, at, &allowed), token, "{}", self.show(text, at));

        let (with_skips, mut after) = ([roles, &[Role::Skip]].concat(), at);
        let is_skip = |found: &(usize, usize)| self.set.tokens[found.0].role == Role::Skip;
        while let Some((_, end)) = self.oracle.best(text, after, &with_skips).filter(is_skip) {
            after = end;
        }
        assert_eq!(self.lexer.skip_at(text, at, &allowed), after, "{}", self.show(text, at));
    }

    fn check_samples(&self) {
        for (index, token) in self.set.tokens.iter().enumerate() {
            let Some(sample) = self.lexer.sample(id(index)) else {
                assert!(self.set.is_bytes, "only bytes can be unprintable");
                continue;
            };
            let competes = |other: usize| {
                let role = self.set.tokens[other].role;
                other == index || role == Role::Ordinary || [role, token.role] == [Role::Skip; 2]
            };
            let (text, whole) = (sample.as_bytes(), Some((index, sample.len())));
            assert_eq!(self.oracle.best_of(text, 0, competes), whole, "{}", self.show(text, 0));
        }
    }

    fn check_fusion(&self, text: &[u8], at: usize) {
        let winner = self.oracle.best(text, at, &[Role::Ordinary]);
        for index in self.set.with_role(Role::Ordinary) {
            let Some(fused) = self.lexer.fused(id(index)) else { continue };
            let starts = fused.first.iter().any(|range| (range.0..=range.1).contains(&text[at]));
            let is_right = match winner {
                Some((won, end)) if won == index => starts && (!fused.is_one_byte || end == at + 1),
                Some(_) => !starts,
                None => !starts || fused.can_fail,
            };
            assert!(is_right, "T{index} is {fused:?} {}", self.show(text, at));
        }
    }

    fn check_clashes(&self, text: &[u8], at: usize) {
        let Some((winner, end)) = self.oracle.best(text, at, &[Role::Ordinary]) else { return };
        for index in self.set.with_role(Role::Contextual) {
            let ties = self.oracle.end(index, text, at) == Some(end);
            let is_listed = self.lexer.clashes(id(index)).contains(id(winner));
            assert!(is_listed || !ties, "T{index} and T{winner} clash {}", self.show(text, at));
        }
    }
}
