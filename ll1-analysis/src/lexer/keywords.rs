//! Picks out the literals that a pattern matches too, such as `"let"` beside names.
//!
//! Such a literal wins exactly when the pattern's match is its text, so it needs no states of its
//! own. The loop that reads a name stays one tight run, however many keywords there are.

use super::{Automaton, Lexer};
use crate::model::TokenId;
use crate::sorting::Sorting;

/// A literal that is found by looking up what a pattern has matched.
#[derive(Clone, Debug)]
pub struct Keyword {
    /// The literal.
    pub token: TokenId,
    /// The pattern that would win its text.
    pub host: TokenId,
    /// Its text. Where case is ignored it is ASCII, in lower case.
    pub text: Vec<u8>,
}

impl Lexer {
    /// Whether comparing bytes, with or without ASCII case, is enough to recognise `token`.
    pub(super) fn could_be_keyword(&self, token: TokenId, ignore_case: bool) -> bool {
        let literal = self.entrants[token.0].literal.as_ref();
        !self.has_scanner(token) && literal.is_some_and(|text| !ignore_case || text.is_ascii())
    }

    /// `token` as a keyword, if one pattern of `others` wins every spelling of it.
    pub(super) fn keyword(
        &self,
        token: TokenId,
        others: &Automaton,
        ignore_case: bool,
    ) -> Option<Keyword> {
        let mut text = self.entrants[token.0].literal.clone()?;
        let mut spellings = vec![text.clone()];
        if ignore_case {
            text.make_ascii_lowercase();
            spellings = vec![text.clone(), text.to_ascii_uppercase()];
        }
        let ends = self.states_after(&spellings, others)?;
        let host = others.states[ends[0]].accept?;
        let is_pattern = self.entrants[host.0].literal.is_none() && !self.has_scanner(host);
        let wins_all = ends.iter().all(|&state| others.states[state].accept == Some(host));
        (is_pattern && wins_all).then_some(Keyword { token, host, text })
    }

    /// The states that any mixture of `spellings` leads to, unless one leads nowhere.
    fn states_after(&self, spellings: &[Vec<u8>], automaton: &Automaton) -> Option<Vec<usize>> {
        let (mut states, mut at) = (vec![Automaton::START], 0);
        while at < spellings[0].len() {
            let (mut next, from) = (Vec::new(), at);
            for spelling in spellings {
                let (atom, width) = self.alphabet.read(&spelling[from..])?;
                at = from + width;
                for &state in &states {
                    next.push(automaton.step(state, atom)?);
                }
            }
            next.order();
            next.dedup();
            states = next;
        }
        Some(states)
    }
}
