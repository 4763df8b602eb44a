//! `#[backtrack]` where the order as written would let a short alternative take a long one's input.

use super::{edit, Proposer};
use crate::explain::{Fix, Reading, Remedy, Way};
use crate::model::{Alternative, Mark, RuleId, Site};
use crate::sorting::Sorting;
use std::cmp::Reverse;

impl Proposer<'_> {
    /// The mark, with the alternatives of each conflict in `rule` ordered by their examples' lengths.
    pub(super) fn longest_first(&mut self, rule: RuleId) -> Option<Fix> {
        // The uses of a template share one order, but not their examples.
        (self.grammar.declared_with(rule).len() == 1).then_some(())?;
        let mut body = self.grammar.rule(rule).alternatives.clone();
        for (cause, report) in self.conflicts_in(rule) {
            let mut readings: Vec<_> = report.readings.iter().collect();
            readings.order_by(|each| Reverse(each.example.as_ref().map(|it| it.tokens.len())));
            self.is_order_harmless(cause, report, &readings).then_some(())?;
            let sites = readings.iter().map(|reading| only_site(reading, rule));
            let sites = sites.collect::<Option<Vec<_>>>()?;
            edit::each_choice(&mut body, &mut |alternatives| reorder(alternatives, &sites));
        }
        let marks = vec![(rule, Mark::Backtrack)];
        Some(Fix { marks, ..Fix::replacing(Remedy::Reorder, rule, body) })
    }
}

fn only_site(reading: &Reading, rule: RuleId) -> Option<Site> {
    let Way::Written(written) = &reading.way else { return None };
    matches!(written[..], [(own, _)] if own == rule).then(|| written[0].1)
}

/// Puts the alternatives with these sites in this order. The others keep their places.
fn reorder(alternatives: &mut [Alternative], sites: &[Site]) {
    let with_site = |&site: &Site| alternatives.iter().find(|each| each.site == site).cloned();
    let ordered: Vec<_> = sites.iter().filter_map(with_site).collect();
    let places = alternatives.iter_mut().filter(|each| sites.contains(&each.site));
    places.zip(ordered).for_each(|(place, alternative)| *place = alternative);
}
