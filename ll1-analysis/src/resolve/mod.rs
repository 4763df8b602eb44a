//! Turns names into tokens and rules, and expands templates.

mod items;
mod templates;
mod tokens;
mod usage;

use crate::findings::{names as found, Finding};
use crate::model::{Grammar, Location, Printer, Rule, RuleId, TokenId};
use crate::syntax::{RuleDeclaration, Syntax};
use std::collections::HashMap;
use templates::{Arguments, Instance};

/// What a name is declared as.
#[derive(Clone, Copy)]
enum Declared<'a> {
    Token(TokenId),
    Rule(RuleId),
    Template(&'a RuleDeclaration),
    /// Its declaration is already reported as unreadable.
    Unreadable,
}

struct Resolver<'a> {
    syntax: &'a Syntax,
    names: HashMap<&'a str, (Declared<'a>, Location)>,
    tokens: tokens::Table,
    rules: Vec<Rule>,
    /// What each of `rules` is made from.
    instances: Vec<Instance<'a>>,
    /// The uses of templates so far, by their names with arguments.
    expanded: HashMap<String, RuleId>,
    findings: &'a mut Vec<Finding>,
}

/// Resolves every name. What is at fault becomes a gap: a token that matches nothing.
pub fn resolve(syntax: &Syntax, findings: &mut Vec<Finding>) -> Grammar {
    let mut resolver = Resolver {
        syntax,
        names: HashMap::new(),
        tokens: tokens::Table::new(syntax, findings),
        rules: Vec::new(),
        instances: Vec::new(),
        expanded: HashMap::new(),
        findings,
    };
    resolver.declare_all();
    // A body may use a template, which adds a rule to resolve.
    let mut next = 0;
    while let Some(instance) = resolver.instances.get(next).cloned() {
        let written = &instance.declaration.rule;
        resolver.rules[next].alternatives = resolver.body(&instance);
        resolver.rules[next].recover = written.recover.as_ref().map(|block| instance.block(block));
        next += 1;
    }
    let grammar = Grammar {
        header: syntax.header.clone(),
        tokens: resolver.tokens.tokens,
        fragments: syntax.fragments.clone(),
        rules: resolver.rules,
    };
    usage::check(syntax, &grammar, findings);
    grammar
}

impl<'a> Resolver<'a> {
    fn declare_all(&mut self) {
        let syntax = self.syntax;
        for (index, declared) in syntax.tokens.iter().enumerate() {
            if declared.token.is_named {
                let id = tokens::Table::declared(index);
                self.declare(&declared.token.name, Declared::Token(id), declared.token.at);
            }
        }
        for declaration in &syntax.rules {
            let Rule { name, signature, .. } = &declaration.rule;
            let declared = match declaration.template.is_empty() {
                true => {
                    Declared::Rule(self.add_rule(name.clone(), declaration, Arguments::new(), 0))
                }
                false => Declared::Template(declaration),
            };
            self.declare(name, declared, signature.ident.span().into());
        }
        for name in &syntax.unreadable {
            self.names
                .entry(name)
                .or_insert((Declared::Unreadable, syntax.header.name.span().into()));
        }
        let mut fragments = HashMap::new();
        for fragment in &syntax.fragments {
            if let Some(first) = fragments.insert(&fragment.name, fragment.at) {
                self.findings.push(found::duplicate(fragment.at, &fragment.name, first));
            }
        }
    }

    fn declare(&mut self, name: &'a str, declared: Declared<'a>, at: Location) {
        match self.names.get(name) {
            Some(&(_, first)) => self.findings.push(found::duplicate(at, name, first)),
            None => _ = self.names.insert(name, (declared, at)),
        }
    }

    fn printer(&self) -> Printer<'_> {
        Printer { tokens: &self.tokens.tokens, rules: &self.rules }
    }
}
