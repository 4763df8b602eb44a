//! A grammar as bare productions that can be edited. Nonterminals keep the numbers that they have
//! in the view, and new ones are numbered on from there.

use crate::console::{Failure, Outcome};
use crate::names::Names;
use crate::view::View;
use ll1_analysis::bitset::BitSet;
use ll1_analysis::flow::{Arm, Choice, ChoiceId, Flow, Symbol};
use ll1_analysis::graph;
use ll1_analysis::model::RuleId;
use ll1_analysis::sets::Sets;
use std::collections::{HashMap, HashSet};

/// Substitution can multiply productions, so no nonterminal may outgrow this many symbols.
const LARGEST: usize = 50_000;

pub type Production = Vec<Symbol>;

#[derive(Clone)]
pub struct Rules<'v> {
    pub view: &'v View<'v>,
    pub list: Vec<Nonterminal>,
    /// The nonterminals that must stay as they are.
    pub frozen: BitSet<ChoiceId>,
    pub taken: Names,
}

#[derive(Clone)]
pub struct Nonterminal {
    pub name: String,
    /// The rule that it is, or was made for.
    pub owner: RuleId,
    pub productions: Vec<Production>,
    /// Whether the parser is to take a token that could also follow.
    pub is_greedy: bool,
}

impl<'v> Rules<'v> {
    pub fn of(view: &'v View, frozen: BitSet<ChoiceId>) -> Self {
        let nonterminal = |id| {
            let owner = view.flow.choice(id).function;
            let productions = view.arms(id).iter().map(|arm| arm.symbols.clone()).collect();
            let is_greedy = view.grammar.rule(owner).marks.greedy.is_some();
            Nonterminal { name: view.name(id).to_owned(), owner, productions, is_greedy }
        };
        let list = view.flow.choice_ids().map(nonterminal).collect();
        let mut rules = Self { view, list, frozen, taken: view.taken.clone() };
        rules.merge_equal_helpers();
        rules
    }

    pub fn ids(&self) -> impl Iterator<Item = ChoiceId> {
        (0..self.list.len()).map(ChoiceId)
    }

    /// The entry points, and the rules that none of them used.
    pub fn roots(&self) -> impl Iterator<Item = ChoiceId> + '_ {
        let (grammar, reachable) = (self.view.grammar, &self.view.sets.reachable);
        let unused = grammar.rule_ids().map(ChoiceId::body).filter(|&id| !reachable.contains(id));
        grammar.entries().map(ChoiceId::body).chain(unused)
    }

    pub fn productions(&self, id: ChoiceId) -> &[Production] {
        &self.list[id.0].productions
    }

    /// Gives `id` these productions, each once.
    pub fn set(&mut self, id: ChoiceId, mut productions: Vec<Production>) {
        let mut seen = HashSet::new();
        productions.retain(|production| seen.insert(production.clone()));
        self.list[id.0].productions = productions;
    }

    /// Adds a nonterminal like `model`, with no productions yet.
    pub fn add(&mut self, model: ChoiceId, name: fn(&mut Names, &str) -> String) -> ChoiceId {
        let Nonterminal { name: ref old, owner, is_greedy, .. } = self.list[model.0];
        let name = name(&mut self.taken, old);
        self.list.push(Nonterminal { name, owner, productions: Vec::new(), is_greedy });
        ChoiceId(self.list.len() - 1)
    }

    /// In each production of `id` that starts with `first`, puts those of `first` in its place.
    pub fn substitute(&mut self, id: ChoiceId, first: ChoiceId) -> Outcome {
        let (mut productions, mut size) = (Vec::new(), 0);
        for production in self.productions(id) {
            let (heads, rest) = match production.split_first() {
                Some((head, rest)) if head.choice() == Some(first) => {
                    (self.productions(first), rest)
                }
                _ => (std::slice::from_ref(production), &[][..]),
            };
            size += heads.iter().map(|head| 1 + head.len() + rest.len()).sum::<usize>();
            if size > LARGEST {
                let name = &self.list[id.0].name;
                return Err(Failure::grammar(format!(
                    "rewriting makes `{name}` grow past {LARGEST} symbols; shorten its cycle"
                )));
            }
            productions.extend(heads.iter().map(|head| [head, rest].concat()));
        }
        self.set(id, productions);
        Ok(())
    }

    /// The nonterminals that `id` uses.
    pub fn used_by(&self, id: ChoiceId) -> impl Iterator<Item = ChoiceId> + '_ {
        self.productions(id).iter().flatten().filter_map(|symbol| symbol.choice())
    }

    pub fn sets(&self) -> Sets {
        Sets::of(self.view.grammar, &self.flow())
    }

    /// The productions as a flow that is fit only for analysis.
    pub fn flow(&self) -> Flow {
        let model = self.view.flow.choice(ChoiceId(0));
        let blank = Arm { guards: Vec::new(), steps: Vec::new(), ..model.arms[0].clone() };
        let shell = Choice { arms: Vec::new(), ..model.clone() };
        let choice = |nonterminal: &Nonterminal| {
            let arm = |symbols: &Production| Arm { symbols: symbols.clone(), ..blank.clone() };
            Choice { arms: nonterminal.productions.iter().map(arm).collect(), ..shell.clone() }
        };
        Flow { choices: self.list.iter().map(choice).collect(), ..Flow::default() }
    }

    /// Gives `x*` one nonterminal wherever it stands in a rule, so that it can be a shared prefix.
    fn merge_equal_helpers(&mut self) {
        let mut firsts = HashMap::new();
        let first_alike = |id| match self.view.flow.called(id) {
            Some(_) => id,
            None => *firsts.entry((self.list[id.0].owner, self.shape(id))).or_insert(id),
        };
        let merged: Vec<_> = self.ids().map(first_alike).collect();
        for id in self.ids().filter(|&id| !self.frozen.contains(id)).collect::<Vec<_>>() {
            for symbol in self.list[id.0].productions.iter_mut().flatten() {
                *symbol = symbol.choice().map_or(*symbol, |used| Symbol::Choice(merged[used.0]));
            }
        }
    }

    /// The productions of a helper and of those inside it, with helpers numbered as they are met.
    fn shape(&self, id: ChoiceId) -> Vec<Vec<Vec<Result<usize, Symbol>>>> {
        let is_helper = |id: &ChoiceId| self.view.flow.called(*id).is_none();
        let mut helpers = Vec::new();
        graph::reachable([id], |id| {
            helpers.push(id);
            self.used_by(id).filter(is_helper).collect::<Vec<_>>()
        });
        let local = |&symbol: &Symbol| {
            helpers.iter().position(|&helper| symbol.choice() == Some(helper)).ok_or(symbol)
        };
        let production = |production: &Production| production.iter().map(local).collect();
        helpers.iter().map(|&id| self.productions(id).iter().map(production).collect()).collect()
    }
}

/// `production` with `id` after it.
pub fn followed_by(production: &[Symbol], id: ChoiceId) -> Production {
    [production, &[Symbol::Choice(id)]].concat()
}
