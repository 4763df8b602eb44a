//! Factors prefixes: `A → α β | α γ` becomes `A → α A'` and `A' → β | γ`. A prefix that hides inside
//! other rules is brought out by substitution, if that leaves fewer conflicts.

use super::rules::{followed_by, Production, Rules};
use crate::names::Names;
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::flow::ChoiceId;
use ll1_analysis::graph;
use ll1_analysis::sets::Sets;

/// Some grammars have no LL(1) form, and substitution would go on for ever.
const MOST_SUBSTITUTIONS: usize = 24;

/// Each nonterminal that substitution is tried on costs several analyses of the whole grammar.
const MOST_TRIALS: usize = 64;

/// `rules` must have no left recursion.
pub fn factor(rules: &mut Rules) {
    factor_from(rules, rules.ids().collect());
    let sets = rules.sets();
    let overlapping = rules.ids().filter(|&id| hiding_prefix(rules, &sets, id).is_some());
    for id in overlapping.take(MOST_TRIALS).collect::<Vec<_>>() {
        let trial = with_prefixes_exposed(rules.clone(), id);
        if let Some(better) = trial.filter(|trial| conflicts(trial) < conflicts(rules)) {
            *rules = better;
        }
    }
}

/// Factors the nonterminals in `pending`, and those that this makes.
fn factor_from(rules: &mut Rules, mut pending: Vec<ChoiceId>) {
    pending.retain(|&id| !rules.frozen.contains(id));
    pending.reverse();
    while let Some(id) = pending.pop() {
        rules.set(id, rules.productions(id).to_vec());
        let families = families(rules.productions(id));
        let join = |family: Vec<Production>| {
            let [first, others @ ..] = &family[..] else { return Vec::new() };
            let shared =
                |other: &Production| first.iter().zip(other).take_while(|(a, b)| a == b).count();
            let Some(length) = others.iter().map(shared).min() else { return first.clone() };
            let rest = rules.add(id, Names::primed);
            let mut rests: Vec<_> = family.iter().map(|member| member[length..].to_vec()).collect();
            rests.sort_by_key(Vec::is_empty);
            rules.set(rest, rests);
            pending.push(rest);
            followed_by(&first[..length], rest)
        };
        let productions = families.into_iter().map(join).collect();
        rules.set(id, productions);
    }
}

/// The productions, grouped by their first symbol.
fn families(productions: &[Production]) -> Vec<Vec<Production>> {
    let mut families: Vec<Vec<Production>> = Vec::new();
    for production in productions {
        match families.iter_mut().find(|family| family[0].first() == production.first()) {
            Some(family) => family.push(production.clone()),
            None => families.push(vec![production.clone()]),
        }
    }
    families
}

/// `rules` with no hidden prefix left in `id` or in what factoring makes of it, if one token then
/// decides how `id` starts.
fn with_prefixes_exposed(mut rules: Rules, id: ChoiceId) -> Option<Rules> {
    let first_new = rules.list.len();
    for _ in 0..MOST_SUBSTITUTIONS {
        let sets = rules.sets();
        let mut candidates = [id].into_iter().chain(rules.ids().skip(first_new));
        let next = candidates.find_map(|id| Some((id, hiding_prefix(&rules, &sets, id)?)));
        let Some((outer, inner)) = next else {
            let starts = graph::reachable([id], |id| heads(&rules, id));
            let is_clear = starts.iter().all(|id| overlap(&rules, &sets, id).is_empty());
            return is_clear.then_some(rules);
        };
        rules.substitute(outer, inner).ok()?;
        factor_from(&mut rules, vec![outer]);
    }
    None
}

/// A nonterminal that starts a production of `id`, and can start as another production does.
/// Of several, it is one that no other leads to, since that may bring another out whole.
fn hiding_prefix(rules: &Rules, sets: &Sets, id: ChoiceId) -> Option<ChoiceId> {
    let productions = rules.productions(id);
    let shared = repeated(productions.iter().map(|production| sets.first_of(production)));
    let is_tight =
        |id: ChoiceId| rules.view.grammar.rule(rules.list[id.0].owner).marks.no_skip.is_some();
    let may_move = |inner: &ChoiceId| {
        !rules.frozen.contains(id)
            && !rules.frozen.contains(*inner)
            && is_tight(id) == is_tight(*inner)
    };
    let overlapping =
        productions.iter().filter(|symbols| sets.first_of(symbols).intersects(&shared));
    let hiding: Vec<_> =
        overlapping.filter_map(|symbols| symbols.first()?.choice()).filter(may_move).collect();
    let below =
        graph::reachable(hiding.iter().flat_map(|&id| heads(rules, id)), |id| heads(rules, id));
    hiding.into_iter().find(|&head| !below.contains(head))
}

/// The nonterminals that stand first in the productions of `id`.
fn heads(rules: &Rules, id: ChoiceId) -> Vec<ChoiceId> {
    rules.productions(id).iter().filter_map(|symbols| symbols.first()?.choice()).collect()
}

/// The tokens that predict several productions of `id`.
pub fn overlap(rules: &Rules, sets: &Sets, id: ChoiceId) -> TokenSet {
    repeated(rules.productions(id).iter().map(|production| sets.predict(id, production)))
}

/// How many cells of the table hold several productions.
pub fn conflicts(rules: &Rules) -> usize {
    let sets = rules.sets();
    sets.reachable.iter().map(|id| overlap(rules, &sets, id).len()).sum()
}

/// The tokens that are in more than one of `sets`.
fn repeated(sets: impl Iterator<Item = TokenSet>) -> TokenSet {
    let (mut seen, mut repeated) = (TokenSet::new(), TokenSet::new());
    for set in sets {
        repeated.add_all(&seen.intersection(&set));
        seen.add_all(&set);
    }
    repeated
}
