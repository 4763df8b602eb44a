//! Checks what is used: each declaration somewhere, and nothing that the input can't give.

use super::tokens::Table;
use crate::bitset::TokenSet;
use crate::findings::{limits::too_many, names as found, syntax::needs_text, Finding};
use crate::graph;
use crate::limits::DECLARATIONS;
use crate::model::{Grammar, ItemKind, Part, Role, Rule, Symbol};
use crate::rust::{self, unraw};
use crate::syntax::Syntax;
use std::collections::HashSet;

pub(super) fn check(syntax: &Syntax, grammar: &Grammar, findings: &mut Vec<Finding>) {
    let public = || syntax.rules.iter().filter(|declared| declared.rule.signature.is_entry());
    for template in public().filter(|declared| !declared.template.is_empty()) {
        findings.push(found::public_template(&template.rule.signature.ident));
    }
    if public().next().is_none() && syntax.unreadable.is_empty() {
        findings.push(found::no_entry(&syntax.header.name));
    }
    // The end of input is token 0.
    findings.extend(grammar.tokens.get(DECLARATIONS + 1).map(|token| too_many(token.at, "tokens")));
    let surplus = grammar.rules.get(DECLARATIONS).map(|rule| rule.signature.ident.span());
    findings.extend(surplus.map(|at| too_many(at.into(), "rules")));
    for rule in &grammar.rules {
        check_code(grammar, rule, findings);
    }
    // After an error, what seems unused may be used by the part that was lost.
    if !findings.iter().any(Finding::is_error) {
        unused_rules(syntax, grammar, findings);
        unused_tokens(syntax, grammar, findings);
    }
}

fn check_code(grammar: &Grammar, rule: &Rule, findings: &mut Vec<Finding>) {
    let is_outside = grammar.header.input.is_outside();
    let mut names: Vec<_> = rule.signature.params.iter().map(|param| &param.name).collect();
    rule.walk(&mut |part| match part {
        Part::Item(item) => names.extend(item.named_binding().map(|binding| &binding.name)),
        Part::Code(code) if is_outside => {
            findings.extend(rust::builtin(&code.stream(), "text").map(found::no_text))
        }
        Part::Code(_) => {}
    });
    names.retain(|&name| grammar.header.state.iter().any(|state| state.name == *name));
    findings.extend(names.into_iter().map(found::hides_state));
    findings.extend(
        rule.marks.no_skip.filter(|_| is_outside).map(|mark| needs_text(mark, "`#[no_skip]`")),
    );
}

fn unused_rules(syntax: &Syntax, grammar: &Grammar, findings: &mut Vec<Finding>) {
    let declared_name = |rule: &Rule| unraw(&rule.signature.ident);
    let excused = syntax
        .rules
        .iter()
        .filter(|declared| declared.may_be_unused || declared.rule.name.starts_with('_'));
    let mut used: HashSet<_> = excused.map(|declared| declared.rule.name.clone()).collect();
    let is_root = |rule: &Rule| rule.signature.is_entry() || used.contains(&rule.name);
    let roots = grammar.rule_ids().filter(|&id| is_root(grammar.rule(id)));
    let reached = graph::reachable(roots, |id| grammar.rule(id).callees());
    used.extend(reached.iter().map(|id| declared_name(grammar.rule(id))));
    for declared in syntax.rules.iter().filter(|declared| !used.contains(&declared.rule.name)) {
        let Rule { name, signature, .. } = &declared.rule;
        findings.push(found::unused(signature.ident.span().into(), "rule", name));
    }
}

fn unused_tokens(syntax: &Syntax, grammar: &Grammar, findings: &mut Vec<Finding>) {
    let mut used = TokenSet::new();
    for rule in &grammar.rules {
        rule.walk(&mut |part| {
            if let Part::Item(crate::model::Item {
                kind: ItemKind::Symbol(Symbol::Token(token)),
                ..
            }) = part
            {
                used.insert(*token);
            }
        });
    }
    for (index, declared) in syntax.tokens.iter().enumerate() {
        let token = &declared.token;
        let is_excused =
            declared.may_be_unused || token.role == Role::Skip || token.name.starts_with('_');
        if !is_excused && !used.contains(Table::declared(index)) {
            findings.push(found::unused(token.at, "token", &token.name));
        }
    }
}
