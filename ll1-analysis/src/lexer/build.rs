//! From a grammar's tokens to its automata.

use super::determinize::Determinizer;
use super::fragments::Fragments;
use super::limits::TooBig;
use super::nfa::{literal_pattern, Nfa};
use super::{pattern, Alphabet, Automaton, Entrant, Lexer};
use crate::bitset::TokenSet;
use crate::findings::{patterns, Finding};
use crate::model::{Grammar, Input, Matcher, Role, TokenId};
use crate::sorting::Sorting;

impl Lexer {
    /// Builds the automata, and reports what is wrong with the patterns. A token with a faulty
    /// pattern matches nothing. With an outside lexer, no token does.
    pub fn build(grammar: &Grammar, findings: &mut Vec<Finding>) -> Self {
        let entrants = grammar.tokens.iter().map(Entrant::new).collect();
        let mut lexer = Self { entrants, ..Self::default() };
        if grammar.header.input.is_outside() {
            return lexer;
        }
        let is_text = matches!(grammar.header.input, Input::Text);
        let nfa = read_patterns(grammar, is_text, findings);
        let (alphabet, classes) = Alphabet::new(&nfa.classes, is_text);
        lexer.alphabet = alphabet;

        let determinizer = Determinizer::new(&nfa, &classes);
        let mut builder = Builder { grammar, nfa: &nfa, determinizer, lexer };
        if builder.automata().and_then(|()| builder.judge(findings)).is_err() {
            findings.push(builder.blame());
        }
        builder.lexer
    }
}

fn read_patterns(grammar: &Grammar, is_text: bool, findings: &mut Vec<Finding>) -> Nfa {
    let mut nfa = Nfa::new(grammar.tokens.len(), is_text);
    let mut fragments = Fragments::new(&grammar.fragments);
    for id in grammar.token_ids() {
        let token = grammar.token(id);
        let hir = match &token.matcher {
            Matcher::Literal(text) if text.is_empty() => None,
            Matcher::Literal(text) => {
                Some(literal_pattern(text, grammar.header.options.ignore_case))
            }
            Matcher::Pattern { regex, span } => {
                fragments.expand(regex, *span, findings).and_then(|regex| {
                    let parsed = pattern::parse(token, &regex, *span, is_text);
                    parsed.map_err(|finding| findings.push(*finding)).ok()
                })
            }
            Matcher::End | Matcher::Outside { .. } => None,
        };
        if hir.is_some_and(|hir| nfa.add(id, &hir).is_err()) {
            findings.push(patterns::too_many_steps(token));
        }
    }
    fragments.finish(findings);
    nfa
}

struct Builder<'a> {
    grammar: &'a Grammar,
    nfa: &'a Nfa,
    determinizer: Determinizer<'a>,
    lexer: Lexer,
}

impl Builder<'_> {
    /// The tokens whose patterns are sound.
    fn sound(&self) -> impl Iterator<Item = TokenId> + '_ {
        self.grammar.token_ids().filter(|token| self.nfa.starts[token.0].is_some())
    }

    fn with_role(&self, role: Role) -> Vec<TokenId> {
        let mut tokens: Vec<_> =
            self.sound().filter(|&token| self.grammar.token(token).role == role).collect();
        tokens.order_by(|&token| self.lexer.rank(token));
        tokens
    }

    fn minimal(&mut self, tokens: &[TokenId]) -> Result<Automaton, TooBig> {
        self.determinizer.minimal(&self.lexer, tokens)
    }

    fn automata(&mut self) -> Result<(), TooBig> {
        let ordinary = self.with_role(Role::Ordinary);
        self.ordinary_automata(&ordinary)?;
        self.lexer.skips = self.minimal(&self.with_role(Role::Skip))?;
        for token in self.with_role(Role::Contextual) {
            let automaton = self.minimal(&[token])?;
            self.lexer.contextuals.push((token, automaton));
        }
        let first = |&token| (token, self.determinizer.first_atoms(&self.lexer, token));
        let firsts: Vec<_> = ordinary.iter().map(first).collect();
        self.lexer.fuse(&firsts);
        Ok(())
    }

    fn ordinary_automata(&mut self, tokens: &[TokenId]) -> Result<(), TooBig> {
        let ignore_case = self.grammar.header.options.ignore_case;
        let (literals, mut others): (Vec<_>, Vec<_>) =
            tokens.iter().partition(|&&token| self.lexer.could_be_keyword(token, ignore_case));
        let hosts = self.determinizer.automaton(&self.lexer, &others)?;
        for literal in literals {
            match self.lexer.keyword(literal, &hosts, ignore_case) {
                Some(keyword) => self.lexer.keywords.push(keyword),
                None => others.push(literal),
            }
        }
        let keywords: Vec<_> = self.lexer.keywords.iter().map(|keyword| keyword.token).collect();
        self.lexer.keyword_trie = self.determinizer.automaton(&self.lexer, &keywords)?;
        self.lexer.ordinary = self.minimal(&others)?;
        Ok(())
    }

    /// Compares the automata, and reports the tokens that can never win.
    fn judge(&mut self, findings: &mut Vec<Finding>) -> Result<(), TooBig> {
        self.lexer.compare_rivals()?;
        let winners: TokenSet = self.lexer.possible_winners()?;
        let losers: Vec<_> = self.sound().filter(|&token| !winners.contains(token)).collect();
        for loser in losers {
            let alone = self.minimal(&[loser])?;
            let defeat = self.lexer.defeat(loser, &alone);
            let defeat = defeat.map(|(text, winner)| (text, self.grammar.token(winner)));
            findings.push(patterns::never_wins(self.grammar.token(loser), defeat));
        }
        Ok(())
    }

    /// The error for an automaton that grew too big: at the first pattern that does so by itself,
    /// or else at the largest.
    fn blame(&mut self) -> Finding {
        let mut largest = (0, TokenId::END);
        for token in self.sound().collect::<Vec<_>>() {
            match self.determinizer.automaton(&self.lexer, &[token]) {
                Ok(alone) => largest = largest.max((alone.states.len(), token)),
                Err(TooBig) => return patterns::too_many_states(self.grammar.token(token), true),
            }
        }
        patterns::too_many_states(self.grammar.token(largest.1), false)
    }
}
