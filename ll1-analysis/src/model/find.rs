//! Finds the alternatives and items of a rule by their sites.

use super::{Alternative, Grammar, Guard, Item, ItemKind, Part, Rule, RuleId, Site};

/// An alternative as written: its rule, and its site there.
pub type Written = (RuleId, Site);

impl Grammar {
    /// The alternative that a flow or a finding refers to.
    pub fn alternative(&self, (rule, site): Written) -> Option<&Alternative> {
        self.rule(rule).all_alternatives().into_iter().find(|each| each.site == site)
    }

    /// The rules that come from the same declaration as `id`: all uses of a template, else itself.
    pub fn declared_with(&self, id: RuleId) -> Vec<RuleId> {
        let name = self.rule(id).declared_name();
        if name == self.rule(id).name {
            return vec![id];
        }
        self.rule_ids().filter(|&other| self.rule(other).declared_name() == name).collect()
    }
}

impl Rule {
    /// Its name without the arguments of a template.
    pub fn declared_name(&self) -> &str {
        let is_use = self.name.ends_with('>') && !self.name.starts_with('<');
        self.name.split_once('<').filter(|_| is_use).map_or(&self.name, |(template, _)| template)
    }

    /// The item with this site.
    pub fn item(&self, site: Site) -> Option<&Item> {
        let mut found = None;
        self.walk(&mut |part| match part {
            Part::Item(item) if item.site == site => found = Some(item),
            _ => {}
        });
        found
    }

    /// Its own alternatives, and those of its groups and peeks.
    pub fn all_alternatives(&self) -> Vec<&Alternative> {
        let mut all: Vec<_> = self.alternatives.iter().collect();
        let mut next = 0;
        while let Some(&alternative) = all.get(next) {
            for guard in &alternative.guards {
                if let Guard::Peek { alternatives, .. } = guard {
                    all.extend(alternatives);
                }
            }
            alternative.items.iter().for_each(|item| item.add_alternatives(&mut all));
            next += 1;
        }
        all
    }
}

impl Item {
    fn add_alternatives<'a>(&'a self, all: &mut Vec<&'a Alternative>) {
        match &self.kind {
            ItemKind::Group(alternatives) => all.extend(alternatives),
            _ => self.operands().into_iter().for_each(|inner| inner.add_alternatives(all)),
        }
    }

    /// What its `?`, `*` or `+` applies to, then its separator.
    pub fn operands(&self) -> Vec<&Item> {
        match &self.kind {
            ItemKind::Optional(inner) => vec![inner],
            ItemKind::Repeat { element, separator, .. } => {
                [&**element].into_iter().chain(separator.iter().map(|each| &*each.item)).collect()
            }
            _ => Vec::new(),
        }
    }
}
