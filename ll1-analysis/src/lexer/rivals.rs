//! Who can beat whom, across the automata.

use super::limits::TooBig;
use super::product::{Product, Seen};
use super::{Automaton, Lexer};
use crate::bitset::TokenSet;
use crate::model::{Role, TokenId};

impl Lexer {
    /// Works out which skips can lose to a token, and what each contextual token clashes with.
    pub(super) fn compare_rivals(&mut self) -> Result<(), TooBig> {
        self.contested_skips = self.skips_contested_by(&self.ordinary)?;
        for (token, own) in &self.contextuals {
            self.context_stops_skip |= !self.skips_contested_by(own)?.is_empty();
            let rivals = &[&self.ordinary, &self.keyword_trie];
            let product = Product { lexer: self, own, rivals };
            let mut clashes = TokenSet::new();
            product.search(|position| {
                if let (Some(_), Some(rival)) =
                    (product.own_match(position), product.rival_match(position))
                {
                    clashes.insert(rival);
                }
                false
            })?;
            self.entrants[token.0].clashes = clashes;
        }
        Ok(())
    }

    /// The skips that can match where `rival` is still running, or has met an opening.
    fn skips_contested_by(&self, rival: &Automaton) -> Result<TokenSet, TooBig> {
        let product = Product { lexer: self, own: &self.skips, rivals: &[rival] };
        let mut contested = TokenSet::new();
        product.search(|position| {
            let is_contested = position.rivals[0].is_some() || position.seen == Seen::Opening;
            if let Some(skip) = product.own_match(position).filter(|_| is_contested) {
                contested.insert(skip);
            }
            false
        })?;
        Ok(contested)
    }

    /// The tokens and skips that win some text.
    pub(super) fn possible_winners(&self) -> Result<TokenSet, TooBig> {
        let mut winners = self.ordinary.winners().union(&self.keyword_trie.winners());
        // What these accept may yet be taken from them by another automaton.
        let mut doubtful = self.skips.winners();
        let hosts = self.keywords.iter().map(|keyword| keyword.host);
        doubtful.add_all(&hosts.chain(self.contextuals.iter().map(|(token, _)| *token)).collect());
        for token in doubtful.iter() {
            match self.winning_text(token)? {
                Some(_) => winners.insert(token),
                None => winners.remove(token),
            };
        }
        Ok(winners)
    }

    /// The shortest text that is read as `token`. Skips are no rivals of tokens here, since a
    /// `#[no_skip]` rule sets them aside.
    pub(super) fn winning_text(&self, token: TokenId) -> Result<Option<Vec<u8>>, TooBig> {
        let rivals = &[&self.ordinary, &self.keyword_trie];
        let product = Product { lexer: self, own: self.home(token), rivals };
        product.search(|position| product.is_won_by(token, position))
    }

    /// A text that `loser` matches, as its automaton `alone` shows, and the token that takes it.
    pub(super) fn defeat(&self, loser: TokenId, alone: &Automaton) -> Option<(Vec<u8>, TokenId)> {
        let product = Product { lexer: self, own: alone, rivals: &[] };
        let text = product.search(|position| product.own_match(position).is_some()).ok()??;
        let skip = self.longest(&self.skips, &text, 0);
        let skip = skip.filter(|_| self.entrants[loser.0].role == Role::Skip);
        let winner =
            self.best(self.token_match(&text, 0, &TokenSet::new()).into_iter().chain(skip));
        winner.map(|(winner, _)| (text, winner))
    }
}
