//! Writes parts of a grammar in its own notation, without actions or bindings.

use super::{
    Alternative, Assoc, Grammar, Guard, Item, ItemKind, Mark, Precedence, Rule, Symbol, Token,
};
use std::fmt;

/// Knows the names of a grammar's tokens and rules.
#[derive(Clone, Copy)]
pub struct Printer<'a> {
    pub(crate) tokens: &'a [Token],
    pub(crate) rules: &'a [Rule],
}

impl Grammar {
    /// Writes this grammar's parts as text.
    pub fn printer(&self) -> Printer<'_> {
        Printer { tokens: &self.tokens, rules: &self.rules }
    }
}

impl fmt::Display for Mark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Greedy => "#[greedy]",
            Self::Factor => "#[factor]",
            Self::LeftRecursive => "#[left_recursive]",
            Self::Backtrack => "#[backtrack]",
        })
    }
}

impl fmt::Display for Precedence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mark = match self.assoc {
            Some(Assoc::Left) => "left",
            Some(Assoc::Right) => "right",
            Some(Assoc::Neither) => "nonassoc",
            None => "prec",
        };
        write!(f, "#[{mark}({})]", self.level)
    }
}

impl Printer<'_> {
    /// `name = a b | c;`, with an alternative to a line if that is long.
    pub fn rule(self, rule: &Rule) -> String {
        let alternatives: Vec<_> = rule.alternatives.iter().map(|each| self.marked(each)).collect();
        let line = format!("{} = {};", rule.name, alternatives.join(" | "));
        if line.len() <= 80 || alternatives.len() == 1 {
            return line;
        }
        format!("{} =\n    | {};", rule.name, alternatives.join("\n    | "))
    }

    fn marked(self, alternative: &Alternative) -> String {
        let text = self.alternative(alternative);
        alternative.precedence.map(|mark| format!("{mark} {text}")).unwrap_or(text)
    }

    /// The guards and items of an alternative.
    pub fn alternative(self, alternative: &Alternative) -> String {
        let mut parts: Vec<_> = alternative.guards.iter().map(|guard| self.guard(guard)).collect();
        let items = self.items(&alternative.items);
        if parts.is_empty() || items != "()" {
            parts.push(items);
        }
        parts.join(" ")
    }

    /// Items in a row, or `()` if none matches anything.
    pub fn items(self, items: &[Item]) -> String {
        let shown = items.iter().filter(|item| !matches!(item.kind, ItemKind::Action(_)));
        let shown: Vec<_> = shown.map(|item| self.item(item)).collect();
        if shown.is_empty() {
            return "()".to_owned();
        }
        shown.join(" ")
    }

    /// A peek, or `&{ … }`.
    pub fn guard(self, guard: &Guard) -> String {
        match guard {
            Guard::Peek { negative: true, alternatives, .. } => {
                format!("!{}", self.group(alternatives))
            }
            Guard::Peek { alternatives, .. } => format!("&{}", self.group(alternatives)),
            Guard::Condition(_) => "&{ … }".to_owned(),
        }
    }

    fn group(self, alternatives: &[Alternative]) -> String {
        let alternatives: Vec<_> = alternatives.iter().map(|each| self.alternative(each)).collect();
        format!("({})", alternatives.join(" | "))
    }

    /// One item.
    pub fn item(self, item: &Item) -> String {
        match &item.kind {
            ItemKind::Symbol(Symbol::Token(token)) => self.tokens[token.0].name.clone(),
            ItemKind::Symbol(Symbol::Call(rule, _)) => self.rules[rule.0].name.clone(),
            ItemKind::Empty | ItemKind::Action(_) => "()".to_owned(),
            ItemKind::Group(alternatives) => self.group(alternatives),
            ItemKind::Optional(inner) => format!("{}?", self.operand(inner)),
            ItemKind::Repeat { element, at_least_one, separator } => {
                let list =
                    format!("{}{}", self.operand(element), if *at_least_one { '+' } else { '*' });
                let Some(separator) = separator else { return list };
                let percent = if separator.trailing { "%%" } else { "%" };
                format!("{list} {percent} {}", self.item(&separator.item))
            }
        }
    }

    /// A suffix after a separated list would go to the separator.
    fn operand(self, item: &Item) -> String {
        match item.kind {
            ItemKind::Repeat { separator: Some(_), .. } => format!("({})", self.item(item)),
            _ => self.item(item),
        }
    }
}
