//! Each distinct use of a template becomes a rule of its own.

use super::Resolver;
use crate::findings::limits::{self as past_limit, Excess};
use crate::findings::names as found;
use crate::limits;
use crate::model::{
    Input, Item, ItemKind, Location, Matcher, Param, Rule, RuleId, Signature, Symbol,
};
use crate::rust::{self, unraw};
use crate::syntax::{Name, RuleDeclaration};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use std::rc::Rc;

pub(super) type Arguments = Vec<Argument>;

pub(super) struct Argument {
    parameter: String,
    item: Item,
    ty: TokenStream,
}

/// A declaration, and what its template parameters stand for.
#[derive(Clone)]
pub(super) struct Instance<'a> {
    pub(super) declaration: &'a RuleDeclaration,
    arguments: Rc<Arguments>,
    depth: usize,
}

impl Instance<'_> {
    pub(super) fn parameters(&self) -> impl Iterator<Item = &str> {
        self.arguments.iter().map(|argument| argument.parameter.as_str())
    }

    /// What the parameter `name` matches, and whether it adds to its alternative's value.
    /// A parameter that the rule's type names always does, even if it stands for a literal.
    pub(super) fn argument(&self, name: &str) -> Option<(ItemKind, bool)> {
        let argument = self.arguments.iter().find(|argument| argument.parameter == name)?;
        let output = self.declaration.rule.signature.output.as_ref();
        let is_in_type = output.is_some_and(|ty| rust::mentions(ty, |found| found == name));
        Some((argument.item.kind.clone(), argument.item.yields || is_in_type))
    }

    /// Rust code with each parameter replaced by its type. In a block, only a parameter that is
    /// written like a type is one, since a variable may have the same name.
    pub(super) fn block(&self, block: &Group) -> Group {
        if self.arguments.is_empty() {
            return block.clone();
        }
        rust::regroup(
            block,
            self.substitute(&block.stream(), |name| name.starts_with(char::is_uppercase)),
        )
    }

    fn ty(&self, ty: &TokenStream) -> TokenStream {
        self.substitute(ty, |_| true)
    }

    fn substitute(&self, code: &TokenStream, is_type: fn(&str) -> bool) -> TokenStream {
        rust::rewrite(code, &|tokens, index| {
            let name = unraw(rust::free_name(tokens, index)?);
            let argument =
                self.arguments.iter().find(|each| each.parameter == name && is_type(&name))?;
            let ty = argument.ty.clone();
            Some((if rust::starts_path(tokens, index) { applied("", ty) } else { ty }, 1))
        })
    }
}

impl<'a> Resolver<'a> {
    /// Adds a rule whose body is resolved later.
    pub(super) fn add_rule(
        &mut self,
        name: String,
        declaration: &'a RuleDeclaration,
        arguments: Arguments,
        depth: usize,
    ) -> RuleId {
        let instance = Instance { declaration, arguments: Rc::new(arguments), depth };
        let Rule { signature, marks, .. } = &declaration.rule;
        let params = signature
            .params
            .iter()
            .map(|param| Param { ty: instance.ty(&param.ty), ..param.clone() });
        let output = signature.output.as_ref().map(|ty| instance.ty(ty));
        let signature = Signature { params: params.collect(), output, ..signature.clone() };
        let marks = marks.clone();
        self.rules.push(Rule { name, signature, marks, alternatives: Vec::new(), recover: None });
        self.instances.push(instance);
        RuleId(self.rules.len() - 1)
    }

    pub(super) fn expand(
        &mut self,
        declaration: &'a RuleDeclaration,
        written: &[Item<Name>],
        at: Location,
        scope: &Instance<'a>,
    ) -> Option<RuleId> {
        let items: Vec<_> = written.iter().map(|item| self.item(item, scope)).collect();
        if let Some(item) = items.iter().find(|item| !item.code().is_empty()) {
            self.findings.push(found::code_in_template_argument(item.at));
            return None;
        }
        let printed: Vec<_> = items.iter().map(|item| self.printer().item(item)).collect();
        let name = format!("{}<{}>", declaration.rule.name, printed.join(", "));
        // Bindings aren't printed, but they decide which items give the argument's value.
        let key = format!("{name} {:?}", items.iter().map(yielding).collect::<Vec<_>>());
        if let Some(&rule) = self.expanded.get(&key) {
            return Some(rule);
        }
        let argument = |(parameter, item)| Argument {
            parameter: unraw(parameter),
            ty: rust::of_input(&self.type_of(&item)),
            item,
        };
        let arguments: Vec<_> = declaration.template.iter().zip(items).map(argument).collect();
        if let Some(excess) = self.excess(&name, &arguments, scope) {
            let finding = past_limit::template(at, &name, excess);
            if self.findings.iter().all(|earlier| earlier.title != finding.title) {
                self.findings.push(finding);
            }
            return None;
        }
        let rule = self.add_rule(name, declaration, arguments, scope.depth + 1);
        self.expanded.insert(key, rule);
        Some(rule)
    }

    /// The limit that a new use of a template would pass, if any.
    fn excess(&self, name: &str, arguments: &[Argument], scope: &Instance) -> Option<Excess> {
        let any = |test: fn(&Argument) -> bool| arguments.iter().any(test);
        let tests = [
            (Excess::Depth, scope.depth == limits::TEMPLATE_DEPTH),
            (Excess::Uses, self.expanded.len() == limits::TEMPLATE_USES),
            (Excess::Length, name.len() > limits::TEMPLATE_LENGTH),
            (Excess::Nesting, any(|each| each.item.nesting() > limits::NESTING)),
            (Excess::Type, any(|each| rust::is_longer(&each.ty, limits::TEMPLATE_LENGTH))),
        ];
        tests.into_iter().find_map(|(excess, is_passed)| is_passed.then_some(excess))
    }

    /// The type of an item that holds no block. `__rt` is how emitted code names the runtime.
    fn type_of(&self, item: &Item) -> TokenStream {
        match &item.kind {
            ItemKind::Symbol(Symbol::Token(token)) => {
                match (&self.tokens.tokens[token.0].matcher, &self.syntax.header.input) {
                    (Matcher::Outside { value: Some((ty, _)), .. }, _) => ty.clone(),
                    (_, Input::Tokens(_)) => tuple(Vec::new()),
                    _ => tokens("&'input __Text"),
                }
            }
            ItemKind::Symbol(Symbol::Call(rule, _)) => {
                self.rules[rule.0].signature.output.clone().unwrap_or_else(|| tuple(Vec::new()))
            }
            ItemKind::Empty | ItemKind::Action(_) => tuple(Vec::new()),
            ItemKind::Group(alternatives) => {
                let parts = alternatives[0].items.iter().filter(|item| item.yields);
                tuple(parts.map(|item| self.type_of(item)).collect())
            }
            ItemKind::Optional(inner) => applied("__rt::Option", self.type_of(inner)),
            ItemKind::Repeat { element, .. } => applied("__rt::Vec", self.type_of(element)),
        }
    }
}

fn yielding(item: &Item) -> Vec<bool> {
    let mut flags = Vec::new();
    item.walk(&mut |part| {
        if let crate::model::Part::Item(item) = part {
            flags.push(item.yields);
        }
    });
    flags
}

fn tokens(text: &str) -> TokenStream {
    text.parse().unwrap_or_default()
}

/// `name<argument>`.
fn applied(name: &str, argument: TokenStream) -> TokenStream {
    [tokens(name), tokens("<"), argument, tokens(">")].into_iter().collect()
}

/// One type as it is; none or several as a tuple.
fn tuple(mut types: Vec<TokenStream>) -> TokenStream {
    if types.len() == 1 {
        return types.remove(0);
    }
    let inside = types.into_iter().flat_map(|ty| [ty, tokens(",")]).collect();
    TokenTree::from(rust::delimit(Delimiter::Parenthesis, Span::call_site(), inside)).into()
}
