//! Prints productions as a `grammar!` call with no actions. A rule that rewriting hasn't touched
//! keeps its groups, lists, peeks and marks.

use super::rules::{Production, Rules};
use super::{factor, has_condition, note_lost_guards, printed, rule_text, Losses};
use crate::input::Written;
use crate::names::raw_string;
use ll1_analysis::bitset::{BitSet, TokenSet};
use ll1_analysis::flow::{ChoiceId, Symbol};
use ll1_analysis::model::{Grammar, Input, Location, Matcher, Options, Role, RuleId, Token};
use ll1_analysis::sets::Sets;
use ll1_analysis::syntax::spell_literal;
use proc_macro2::TokenStream;

struct Printer<'p> {
    rules: &'p Rules<'p>,
    written: &'p Written<'p>,
    sets: Sets,
    /// The grammar with names that Rust can spell.
    grammar: Grammar,
    names: Vec<String>,
    untouched: BitSet<RuleId>,
}

pub fn print(rules: &Rules, written: &Written, losses: &mut Losses) -> String {
    let (mut grammar, mut taken) = (written.grammar.clone(), rules.taken.clone());
    let names: Vec<_> = rules.list.iter().map(|each| taken.identifier(&each.name)).collect();
    grammar.rules.iter_mut().zip(&names).for_each(|(rule, name)| rule.name.clone_from(name));
    for token in grammar.tokens.iter_mut().filter(|token| token.is_named) {
        token.name = taken.identifier(&token.name);
    }
    let untouched = untouched(rules);
    let printer = Printer { rules, written, sets: rules.sets(), grammar, names, untouched };
    let parts = [printer.header(), printer.tokens(), printer.rules(losses)];
    let parts = parts.iter().filter(|lines| !lines.is_empty());
    let parts: Vec<_> = parts.map(|lines| format!("    {}", lines.join("\n    "))).collect();
    format!("ll1::grammar! {{\n{}\n}}\n", parts.join("\n\n"))
}

/// The rules whose productions, and those of their helpers, are as they were.
fn untouched(rules: &Rules) -> BitSet<RuleId> {
    let (view, before) = (rules.view, Rules::of(rules.view, rules.frozen.clone()));
    let changed = before.ids().filter(|&id| before.productions(id) != rules.productions(id));
    let changed: BitSet<RuleId> = changed.map(|id| rules.list[id.0].owner).collect();
    let is_untouched = |&rule: &RuleId| !changed.contains(rule) && !has_condition(view, rule);
    view.grammar.rule_ids().filter(is_untouched).collect()
}

impl Printer<'_> {
    fn header(&self) -> Vec<String> {
        let (header, usual) = (&self.grammar.header, Options::default());
        let Options { ignore_case, keep_bom, tree, max_depth, max_stack, .. } = header.options;
        let options = [
            header.options.crate_path.as_ref().map(|path| format!("crate = {}", self.code(path))),
            ignore_case.then(|| "ignore_case".to_owned()),
            keep_bom.then(|| "keep_bom".to_owned()),
            tree.then(|| "tree".to_owned()),
            (max_depth != usual.max_depth).then(|| format!("max_depth({max_depth})")),
            (max_stack != usual.max_stack).then(|| format!("max_stack({max_stack})")),
        ];
        let mut lines: Vec<_> =
            options.iter().flatten().map(|option| format!("#![{option}]")).collect();
        lines.push(format!("pub mod {};", header.name));
        if header.input.is_outside()
            || self.grammar.tokens.iter().any(|token| token.scanner.is_some())
        {
            lines.extend(
                header.uses.iter().map(|import| format!("{};", self.code(&import.declaration))),
            );
        }
        match &header.input {
            Input::Text => {}
            Input::Bytes => lines.push("type Input = [u8];".to_owned()),
            Input::Tokens(token) => {
                lines.push(format!("type Token = {};", self.code(token)));
                lines.extend(
                    header.error.iter().map(|ty| format!("type Error = {};", self.code(ty))),
                );
            }
        }
        lines
    }

    fn tokens(&self) -> Vec<String> {
        let symbols = self.rules.view.flow.choices.iter().flat_map(|choice| &choice.arms);
        let used = symbols.flat_map(|arm| &arm.symbols).filter_map(|&symbol| match symbol {
            Symbol::Token(token) => Some(token),
            _ => None,
        });
        let used: TokenSet = used.collect();
        let fragments = self.grammar.fragments.iter();
        let fragments =
            fragments.map(|each| format!("fragment {} = {};", each.name, raw_string(&each.regex)));
        let tokens = self.grammar.token_ids().skip(1);
        fragments
            .chain(tokens.filter_map(|id| self.token(self.grammar.token(id), used.contains(id))))
            .collect()
    }

    /// The declaration of `token`, if it needs one.
    fn token(&self, token: &Token, is_used: bool) -> Option<String> {
        let is_skip = token.role == Role::Skip;
        let marks = [
            (token.role == Role::Contextual).then(|| "#[contextual] ".to_owned()),
            token.label.as_ref().map(|label| format!("#[name = {label:?}] ")),
            (!is_used && !is_skip).then(|| "#[allow(unused)] ".to_owned()),
        ];
        let marks: String = marks.into_iter().flatten().collect();
        let (name, definition) = (&token.name, self.definition(&token.matcher));
        let scanner = token.scanner.as_ref().map(|with| format!(" with {}", self.code(&with.path)));
        let declaration = match &token.matcher {
            Matcher::Outside { value: Some((ty, block)), .. } => {
                let block = self.code(&proc_macro2::TokenTree::from(block.clone()).into());
                format!("token {name} -> {} = {definition} {block}", self.code(ty))
            }
            _ if is_skip && token.is_named => format!("skip {name} = {definition}"),
            _ if is_skip => format!("skip {definition}"),
            Matcher::Literal(_) if !token.is_named && marks.is_empty() && scanner.is_none() => {
                return None
            }
            Matcher::Literal(_) if !token.is_named => format!("token {name}"),
            _ => format!("token {name} = {definition}"),
        };
        Some(format!("{marks}{declaration}{};", scanner.unwrap_or_default()))
    }

    fn definition(&self, matcher: &Matcher) -> String {
        match matcher {
            // In a string, a metacharacter would be an error.
            Matcher::Literal(text) if matches!(text[..], [byte] if byte.is_ascii_punctuation()) => {
                format!("{:?}", char::from(text[0]))
            }
            Matcher::Literal(text) => spell_literal(text),
            Matcher::Pattern { regex, .. } => raw_string(regex),
            Matcher::Outside { pattern, guard, .. } => {
                self.code(&pattern.clone().into_iter().chain(guard.clone()).collect()).to_owned()
            }
            Matcher::End => String::new(),
        }
    }

    /// Rust code as the user spaced it.
    fn code(&self, code: &TokenStream) -> &str {
        let spans = code.clone().into_iter().map(|token| Location::from(token.span()));
        spans
            .reduce(Location::to)
            .map_or("", |at| &self.written.source.text[self.written.range(at)])
    }

    fn rules(&self, losses: &mut Losses) -> Vec<String> {
        let as_written =
            |id| self.rules.view.flow.called(id).filter(|&rule| self.untouched.contains(rule));
        let used_by = |id| match as_written(id) {
            Some(rule) => {
                self.grammar.rule(rule).callees().into_iter().map(ChoiceId::body).collect()
            }
            None => self.rules.used_by(id).collect(),
        };
        let mut lines = Vec::new();
        for id in printed(self.rules, used_by) {
            let alternatives: Vec<_> = match as_written(id) {
                Some(rule) => {
                    let written = self.grammar.rule(rule).alternatives.iter();
                    written.map(|each| self.grammar.printer().alternative(each)).collect()
                }
                None => {
                    note_lost_guards(self.rules, id, losses);
                    self.rules.productions(id).iter().map(|each| self.production(each)).collect()
                }
            };
            let marks = self.marks(id, as_written(id).is_some());
            lines.extend((!marks.is_empty()).then_some(marks));
            let is_entry = self.grammar.entries().any(|rule| ChoiceId::body(rule) == id);
            let head = format!("{}rule {} =", if is_entry { "pub " } else { "" }, self.names[id.0]);
            lines.push(rule_text(&head, &alternatives, "        ") + ";");
        }
        lines
    }

    fn marks(&self, id: ChoiceId, is_as_written: bool) -> String {
        let nonterminal = &self.rules.list[id.0];
        let marks = &self.grammar.rule(nonterminal.owner).marks;
        let overlaps = || !factor::overlap(self.rules, &self.sets, id).is_empty();
        let label = marks.label.as_ref().filter(|_| id == ChoiceId::body(nonterminal.owner));
        let label = label.map(|label| format!("#[name = {label:?}]"));
        let flags = [
            ("#[greedy]", nonterminal.is_greedy && (is_as_written || overlaps())),
            ("#[factor]", is_as_written && marks.factor.is_some()),
            ("#[backtrack]", is_as_written && marks.backtrack.is_some()),
            ("#[no_skip]", marks.no_skip.is_some()),
        ];
        let flags = flags.into_iter().filter_map(|(mark, is_set)| is_set.then_some(mark));
        flags.chain(label.as_deref()).collect::<Vec<_>>().join(" ")
    }

    fn production(&self, symbols: &Production) -> String {
        let word = |&symbol| match symbol {
            Symbol::Token(token) => &*self.grammar.token(token).name,
            _ => symbol.choice().map_or("", |id| &self.names[id.0]),
        };
        match &symbols[..] {
            [] => "()".to_owned(),
            _ => symbols.iter().map(word).collect::<Vec<_>>().join(" "),
        }
    }
}
