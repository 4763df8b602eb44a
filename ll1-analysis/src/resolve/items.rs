//! Resolves the body of one rule.

use super::templates::Instance;
use super::{Declared, Resolver};
use crate::findings::names as found;
use crate::model::{
    Alternative, Guard, Item, ItemKind, Location, Role, RuleId, Separator, Site, Symbol,
};
use crate::rust::{count_arguments, unraw};
use crate::syntax::Name;
use proc_macro2::{Group, Ident};

/// After this many findings, an unknown name is no longer compared with every known one.
const SUGGESTED: usize = 50;

impl<'a> Resolver<'a> {
    pub(super) fn alternatives(
        &mut self,
        written: &[Alternative<Name>],
        scope: &Instance<'a>,
    ) -> Vec<Alternative> {
        written.iter().map(|alternative| self.alternative(alternative, scope)).collect()
    }

    /// The alternatives of a rule, or a gap in place of those that could not be read.
    pub(super) fn body(&mut self, scope: &Instance<'a>) -> Vec<Alternative> {
        let written = &scope.declaration.rule;
        if !written.alternatives.is_empty() {
            return self.alternatives(&written.alternatives, scope);
        }
        let (name, site) = (&written.signature.ident, Site(0));
        let (at, kind) = (name.span().into(), self.tokens.gap(name, None));
        let items = vec![Item { site, at, binding: None, kind, yields: false }];
        vec![Alternative { site, at, precedence: None, guards: Vec::new(), items }]
    }

    fn alternative(&mut self, written: &Alternative<Name>, scope: &Instance<'a>) -> Alternative {
        let guards = written.guards.iter().map(|guard| self.guard(guard, scope)).collect();
        let mut items: Vec<_> = written.items.iter().map(|item| self.item(item, scope)).collect();
        if let [lone @ Item { kind: ItemKind::Symbol(Symbol::Token(_)), binding: None, .. }] =
            &mut items[..]
        {
            lone.yields = true;
        }
        let Alternative { site, at, precedence, .. } = *written;
        Alternative { site, at, precedence, guards, items }
    }

    fn guard(&mut self, written: &Guard<Name>, scope: &Instance<'a>) -> Guard {
        match written {
            Guard::Peek { negative, alternatives, at } => Guard::Peek {
                negative: *negative,
                alternatives: self.alternatives(alternatives, scope),
                at: *at,
            },
            Guard::Condition(block) => Guard::Condition(scope.block(block)),
        }
    }

    pub(super) fn item(&mut self, written: &Item<Name>, scope: &Instance<'a>) -> Item {
        let (kind, yields) = self.kind(written, scope);
        let binding = written.binding.clone();
        Item {
            site: written.site,
            at: written.at,
            yields: yields && binding.is_none(),
            binding,
            kind,
        }
    }

    /// What an item matches, and whether it would add to its alternative's value.
    fn kind(&mut self, written: &Item<Name>, scope: &Instance<'a>) -> (ItemKind, bool) {
        let mut boxed = |inner| Box::new(self.item(inner, scope));
        match &written.kind {
            ItemKind::Empty => (ItemKind::Empty, false),
            ItemKind::Action(block) => (ItemKind::Action(scope.block(block)), false),
            ItemKind::Optional(inner) => (ItemKind::Optional(boxed(inner)), true),
            ItemKind::Repeat { element, at_least_one, separator } => {
                let element = boxed(element);
                let separator = separator.as_ref().map(|separator| Separator {
                    item: boxed(&separator.item),
                    trailing: separator.trailing,
                });
                (ItemKind::Repeat { element, at_least_one: *at_least_one, separator }, true)
            }
            ItemKind::Group(inner) => (ItemKind::Group(self.alternatives(inner, scope)), true),
            ItemKind::Symbol(Name::Literal(literal)) => {
                let token = self.tokens.literal(literal, self.syntax, self.findings);
                (ItemKind::Symbol(Symbol::Token(token)), false)
            }
            ItemKind::Symbol(Name::Path { ident, template, arguments }) => {
                let arguments = arguments.as_ref().map(|arguments| scope.block(arguments));
                self.path(ident, template, arguments, written.at, scope).unwrap_or_else(|| {
                    // Two uses of a template may well start differently.
                    let site = (!template.is_empty()).then_some(written.site);
                    (self.tokens.gap(ident, site), false)
                })
            }
        }
    }

    fn path(
        &mut self,
        ident: &Ident,
        template: &[Item<Name>],
        arguments: Option<Group>,
        at: Location,
        scope: &Instance<'a>,
    ) -> Option<(ItemKind, bool)> {
        let name = unraw(ident);
        let argument = scope.argument(&name);
        let declared = self.names.get(name.as_str()).map(|&(declared, _)| declared);
        let wanted = match (&argument, declared) {
            (None, Some(Declared::Unreadable)) => return None,
            (None, Some(Declared::Template(declaration))) => declaration.template.len(),
            (None, None) if self.syntax.fragments.iter().any(|it| it.name == name) => {
                self.findings.push(found::fragment_in_rule(ident.span(), &name).local());
                return None;
            }
            (None, None) => {
                let known = self.names.keys().copied().chain(scope.parameters());
                let compared = if self.findings.len() < SUGGESTED { usize::MAX } else { 0 };
                self.findings
                    .push(found::unknown(ident.span(), &name, known.take(compared)).local());
                return None;
            }
            _ => 0,
        };
        if template.len() != wanted {
            self.findings.push(found::template_arity(at, &name, wanted, template.len()).local());
            return None;
        }
        argument.or_else(|| match declared? {
            Declared::Token(token) if self.tokens.tokens[token.0].role == Role::Skip => {
                self.findings.push(found::skip_in_rule(ident.span(), &name).local());
                None
            }
            Declared::Token(token) => Some((ItemKind::Symbol(Symbol::Token(token)), true)),
            Declared::Rule(rule) => Some(self.call(rule, arguments, at)),
            Declared::Template(declaration) => {
                let rule = self.expand(declaration, template, at, scope)?;
                Some(self.call(rule, arguments, at))
            }
            Declared::Unreadable => None,
        })
    }

    fn call(&mut self, id: RuleId, arguments: Option<Group>, at: Location) -> (ItemKind, bool) {
        let rule = &self.rules[id.0];
        let wanted = rule.signature.params.len();
        let given = arguments.as_ref().map_or(Some(0), |group| count_arguments(&group.stream()));
        if let Some(given) = given.filter(|&given| given != wanted) {
            self.findings.push(found::arity(at, &rule.name, wanted, given).local());
        }
        (ItemKind::Symbol(Symbol::Call(id, arguments)), rule.signature.output.is_some())
    }
}
