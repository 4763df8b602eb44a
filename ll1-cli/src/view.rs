//! A grammar read as a textbook would print it: nonterminals, productions and their sets.
//!
//! Each choice of a flow is a nonterminal. Those that aren't rules (groups, options, lists, and
//! what marks have added) get names here, which every subcommand shares.

use crate::console::{Failure, Outcome};
use crate::input::bnf;
use crate::names::Names;
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::flow::{Arm, ChoiceId, Construct, Flow, Guard, Symbol};
use ll1_analysis::lower;
use ll1_analysis::model::{Grammar, Matcher, Role, Token, TokenId};
use ll1_analysis::sets::Sets;

pub const EMPTY: &str = "ε";
pub const END: &str = "$";

pub struct View<'g> {
    pub grammar: &'g Grammar,
    pub flow: Flow,
    pub sets: Sets,
    /// The names of the rules, the helpers and the tokens.
    pub taken: Names,
    names: Vec<String>,
    terminals: Vec<String>,
}

impl<'g> View<'g> {
    /// The grammar before its marks are applied.
    pub fn as_written(grammar: &'g Grammar) -> Outcome<Self> {
        let flow = lower::as_written(grammar);
        let sets = Sets::of(grammar, &flow);
        Self::new(grammar, flow, sets)
    }

    pub fn new(grammar: &'g Grammar, flow: Flow, sets: Sets) -> Outcome<Self> {
        if flow.overflow.is_some() {
            return Err(Failure::grammar("the grammar is too big; `ll1 check` shows where"));
        }
        let rules = grammar.rules.iter().map(|rule| &rule.name);
        let mut taken: Names =
            rules.chain(grammar.tokens.iter().map(|token| &token.name)).collect();
        let name = |id| {
            let choice = flow.choice(id);
            let owner = &grammar.rule(choice.function).name;
            match choice.construct {
                Construct::Rule => owner.clone(),
                Construct::Growth(rule) => taken.primed(&grammar.rule(rule).name),
                Construct::Rest => taken.primed(owner),
                _ => taken.numbered(owner),
            }
        };
        let names = flow.choice_ids().map(name).collect();
        let terminals = grammar.tokens.iter().map(|token| terminal(token, &taken)).collect();
        Ok(Self { grammar, flow, sets, taken, names, terminals })
    }

    /// Each rule that has productions, and after it its helpers.
    pub fn nonterminals(&self) -> Vec<ChoiceId> {
        let mut ids: Vec<_> =
            self.flow.choice_ids().filter(|&id| !self.arms(id).is_empty()).collect();
        ids.sort_by_key(|&id| self.flow.choice(id).function);
        ids
    }

    /// The tokens that a parser can meet, in the order of the grammar, and last the end of input.
    pub fn tokens(&self) -> Vec<TokenId> {
        let is_seen = |id: &TokenId| self.grammar.token(*id).role != Role::Skip;
        self.grammar.token_ids().skip(1).filter(is_seen).chain([TokenId::END]).collect()
    }

    pub fn arms(&self, id: ChoiceId) -> &[Arm] {
        &self.flow.choice(id).arms
    }

    pub fn predict(&self, id: ChoiceId, arm: &Arm) -> TokenSet {
        self.sets.predict(id, &arm.symbols)
    }

    /// Whether a guard or a mark may keep the parser from some sentence of the nonterminal.
    pub fn is_narrowed(&self, id: ChoiceId) -> bool {
        let marks = &self.grammar.rule(self.flow.choice(id).function).marks;
        marks.greedy.or(marks.backtrack).is_some()
            || self.arms(id).iter().any(|arm| !arm.guards.is_empty())
    }

    pub fn name(&self, id: ChoiceId) -> &str {
        &self.names[id.0]
    }

    pub fn terminal(&self, token: TokenId) -> &str {
        &self.terminals[token.0]
    }

    /// The token that the user calls `word`: by its name, or by its text with or without quotes.
    pub fn token(&self, word: &str) -> Option<TokenId> {
        let unquoted = word.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
        let literal = format!("{:?}", unquoted.unwrap_or(word));
        let has_text = |token: &Token| matches!(&token.matcher, Matcher::Literal(text) if text == word.as_bytes());
        let find = |test: &dyn Fn(TokenId, &Token) -> bool| {
            let mut tokens = self.grammar.token_ids().zip(&self.grammar.tokens);
            tokens
                .find(|&(id, token)| token.role != Role::Skip && test(id, token))
                .map(|(id, _)| id)
        };
        find(&|id, token| self.terminal(id) == word || token.name == word).or_else(|| {
            find(&|_, token| token.name == literal || token.spelling() == word || has_text(token))
        })
    }

    pub fn symbol(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Token(token) => self.terminal(token),
            Symbol::Choice(id) | Symbol::Operand(id) => self.name(id),
            Symbol::Broken => "…",
        }
    }

    /// `+ T E'`, or `ε`.
    pub fn symbols(&self, symbols: &[Symbol]) -> String {
        match symbols {
            [] => EMPTY.to_owned(),
            _ => symbols.iter().map(|&symbol| self.symbol(symbol)).collect::<Vec<_>>().join(" "),
        }
    }

    /// `E' → + T E'`.
    pub fn production(&self, id: ChoiceId, arm: &Arm) -> String {
        format!("{} → {}{}", self.name(id), self.guards(arm), self.symbols(&arm.symbols))
    }

    /// The guards of `arm`, each with a space after it.
    pub fn guards(&self, arm: &Arm) -> String {
        let guard = |guard: &Guard| match *guard {
            Guard::Peek { negative: true, choice } => format!("!({}) ", self.name(choice)),
            Guard::Peek { choice, .. } => format!("&({}) ", self.name(choice)),
            Guard::Condition { .. } => "&{ … } ".to_owned(),
        };
        arm.guards.iter().map(guard).collect()
    }

    /// The members of `set` in the order of their text, and last the end of input.
    pub fn members(&self, set: &TokenSet) -> Vec<&str> {
        let mut tokens: Vec<_> = set.iter().collect();
        tokens
            .sort_by_key(|&token| (token == TokenId::END, self.terminal(token).trim_matches('"')));
        tokens.into_iter().map(|token| self.terminal(token)).collect()
    }
}

/// A literal is bare where that can't be taken for anything else.
pub fn terminal(token: &Token, taken: &Names) -> String {
    let bare = token.name.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let is_clear =
        |text: &&str| !text.contains('\\') && bnf::may_stand_bare(text) && !taken.contains(text);
    match token.role {
        Role::End => END,
        _ => bare.filter(is_clear).unwrap_or(&token.name),
    }
    .to_owned()
}
