//! Eliminates left recursion, in up to three ways.
//!
//! The textbook method substitutes earlier rules of a cycle into later ones, and turns
//! `A → A α | β` into `A → β A'` and `A' → α A' | ε`. Its copies can conflict with one another,
//! which those of the left-corner transform don't. Recursion that hides behind an empty string
//! survives both, and then each production on a cycle is first made to start with a non-empty symbol.

use super::rules::{followed_by, Production, Rules};
use crate::console::{Failure, Outcome};
use crate::names::Names;
use ll1_analysis::bitset::BitSet;
use ll1_analysis::flow::{ChoiceId, Symbol};
use ll1_analysis::{graph, sets};
use std::collections::HashMap;

/// The forms of `rules` with no left recursion, the most familiar first. There is at least one.
pub fn eliminated(mut rules: Rules) -> Outcome<Vec<Rules>> {
    drop_dead_ends(&mut rules)?;
    let mut forms = Vec::new();
    let (mut substituted, found) = (rules.clone(), cycles(&rules));
    forms.extend(remove_cycles(&mut substituted, None).is_ok().then_some(substituted));
    if found.iter().any(|members| members.len() > 1) {
        let mut cornered = rules.clone();
        found.iter().for_each(|members| turn_corners(&mut cornered, members));
        forms.push(cornered);
    }
    forms.retain(|form| cycles(form).is_empty());
    if forms.is_empty() {
        let mut solids = Solids::of(&rules);
        found.into_iter().flatten().for_each(|id| solids.normalise(&mut rules, id));
        drop_dead_ends(&mut rules)?;
        remove_cycles(&mut rules, Some(&mut solids))?;
        forms.push(rules);
    }
    forms.iter_mut().try_for_each(drop_dead_ends)?;
    Ok(forms)
}

/// The groups of nonterminals that can each start with all the others, and with themselves.
pub fn cycles(rules: &Rules) -> Vec<Vec<ChoiceId>> {
    let sets = rules.sets();
    let starts = |id| {
        let leading = rules.productions(id).iter().flat_map(|symbols| sets.leading(symbols));
        leading.filter_map(|symbol| Some(symbol.choice()?.0)).collect()
    };
    let edges: Vec<Vec<_>> = rules.ids().map(starts).collect();
    let mut cycles = graph::components(&edges);
    cycles.retain(|members| members.len() > 1 || edges[members[0]].contains(&members[0]));
    cycles.iter_mut().for_each(|members| members.sort_unstable());
    cycles.sort_unstable();
    cycles.into_iter().map(|members| members.into_iter().map(ChoiceId).collect()).collect()
}

/// Removes the productions that derive no sentence.
fn drop_dead_ends(rules: &mut Rules) -> Outcome {
    let finishing = sets::deriving(&rules.flow(), |_| true);
    let grammar = rules.view.grammar;
    if let Some(rule) = grammar.entries().find(|&rule| !finishing.contains(ChoiceId::body(rule))) {
        let name = &grammar.rule(rule).name;
        return Err(Failure::grammar(format!("`{name}` never finishes, so it has no sentence")));
    }
    let finishes = |symbol: &Symbol| symbol.choice().is_none_or(|id| finishing.contains(id));
    for nonterminal in &mut rules.list {
        nonterminal.productions.retain(|production| production.iter().all(finishes));
    }
    Ok(())
}

fn remove_cycles(rules: &mut Rules, mut solids: Option<&mut Solids>) -> Outcome {
    for members in cycles(rules) {
        for (index, &id) in members.iter().enumerate() {
            members[..index].iter().try_for_each(|&earlier| rules.substitute(id, earlier))?;
            remove_direct(rules, id, solids.as_deref_mut());
        }
    }
    Ok(())
}

fn remove_direct(rules: &mut Rules, id: ChoiceId, solids: Option<&mut Solids>) {
    let (recursive, bases): (Vec<_>, Vec<_>) = (rules.productions(id).iter().cloned())
        .partition(|production| production.first() == Some(&Symbol::Choice(id)));
    let rests = recursive.iter().map(|production| &production[1..]).filter(|rest| !rest.is_empty());
    let mut rests: Vec<Production> = rests.map(<[_]>::to_vec).collect();
    if rests.is_empty() {
        return rules.set(id, bases);
    }
    // `A → A α | ε` is a list already, and needs no second name.
    let tail = if bases == [[]] { id } else { rules.add(id, Names::primed) };
    if let Some(solids) = solids {
        rests = rests.iter().flat_map(|rest| solids.starts(rules, rest)).collect();
        solids.nullable.insert(tail);
    }
    rules.set(id, bases.iter().map(|base| followed_by(base, tail)).collect());
    rules.set(tail, rests.iter().map(|rest| followed_by(rest, tail)).chain([vec![]]).collect());
}

/// The left-corner transform. Each member of the cycle that is called gets a nonterminal for what
/// can come after each member.
fn turn_corners(rules: &mut Rules, members: &[ChoiceId]) {
    let place = |symbol: &Symbol| members.binary_search(&symbol.choice()?).ok();
    let written: Vec<_> = members.iter().map(|&id| rules.productions(id).to_vec()).collect();
    let called: Vec<_> = members.iter().map(|&id| is_called(rules, id, members)).collect();
    for (own, &goal) in members.iter().enumerate() {
        if !called[own] {
            rules.set(goal, Vec::new());
            continue;
        }
        let tails: Vec<_> = members.iter().map(|_| rules.add(goal, Names::primed)).collect();
        let (mut starts, mut rests) = (Vec::new(), vec![Vec::new(); members.len()]);
        for (productions, &tail) in written.iter().zip(&tails) {
            for production in productions {
                match production.first().and_then(place) {
                    Some(corner) => rests[corner].push(followed_by(&production[1..], tail)),
                    None => starts.push(followed_by(production, tail)),
                }
            }
        }
        rests[own].push(Vec::new());
        rules.set(goal, starts);
        tails.iter().zip(rests).for_each(|(&tail, productions)| rules.set(tail, productions));
        bypass_aliases(rules, goal, &tails);
    }
}

/// Where one of the `tails` of `goal` only leads on to another, goes there directly.
fn bypass_aliases(rules: &mut Rules, goal: ChoiceId, tails: &[ChoiceId]) {
    for &alias in tails {
        let [only] = rules.productions(alias) else { continue };
        let [target] = only[..] else { continue };
        for user in tails.iter().chain([&goal]) {
            let symbols = rules.list[user.0].productions.iter_mut().flatten();
            symbols.filter(|symbol| symbol.choice() == Some(alias)).for_each(|used| *used = target);
        }
    }
}

/// Whether `goal` is needed other than as the first symbol of a production on its cycle.
fn is_called(rules: &Rules, goal: ChoiceId, members: &[ChoiceId]) -> bool {
    let calls = |id| {
        let skipped = usize::from(members.binary_search(&id).is_ok());
        let mut symbols = rules.productions(id).iter().flat_map(|each| each.iter().skip(skipped));
        symbols.any(|symbol| symbol.choice() == Some(goal))
    };
    rules.roots().any(|root| root == goal) || rules.ids().any(calls)
}

/// Makes the solid form of a nullable nonterminal: one with the same sentences but the empty one.
struct Solids {
    nullable: BitSet<ChoiceId>,
    made: HashMap<ChoiceId, ChoiceId>,
}

impl Solids {
    fn of(rules: &Rules) -> Self {
        let sets = rules.sets();
        Self {
            nullable: rules.ids().filter(|&id| sets.is_nullable(id)).collect(),
            made: HashMap::new(),
        }
    }

    fn normalise(&mut self, rules: &mut Rules, id: ChoiceId) {
        let productions = match self.nullable.contains(id) {
            true => vec![vec![Symbol::Choice(self.solid(rules, id))], vec![]],
            false => self.all_starts(rules, id),
        };
        rules.set(id, productions);
    }

    fn solid(&mut self, rules: &mut Rules, id: ChoiceId) -> ChoiceId {
        if let Some(&solid) = self.made.get(&id) {
            return solid;
        }
        let solid = rules.add(id, Names::numbered);
        self.made.insert(id, solid);
        let productions = self.all_starts(rules, id);
        rules.set(solid, productions);
        solid
    }

    fn all_starts(&mut self, rules: &mut Rules, id: ChoiceId) -> Vec<Production> {
        let productions = rules.productions(id).to_vec();
        productions.iter().flat_map(|production| self.starts(rules, production)).collect()
    }

    /// One production for each symbol of `symbols` that can hold the first token.
    fn starts(&mut self, rules: &mut Rules, symbols: &[Symbol]) -> Vec<Production> {
        let mut productions = Vec::new();
        for (index, symbol) in symbols.iter().enumerate() {
            let Some(id) = symbol.choice().filter(|&id| self.nullable.contains(id)) else {
                productions.push(symbols[index..].to_vec());
                break;
            };
            let solid = Symbol::Choice(self.solid(rules, id));
            productions.push([&[solid], &symbols[index + 1..]].concat());
        }
        productions
    }
}
