//! FIRST and FOLLOW as the textbooks compute them: again and again, until nothing changes.

use super::paths::Path;
use crate::random::tokens::{self, bit, members, Set, ALL, END};
use crate::random::{Alternative, Grammar, Guard, Item, Kind, List};

/// How something can start.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct First {
    pub tokens: Set,
    pub is_nullable: bool,
}

impl First {
    pub const EMPTY: Self = Self { tokens: 0, is_nullable: true };

    pub fn or(self, other: Self) -> Self {
        Self {
            tokens: self.tokens | other.tokens,
            is_nullable: self.is_nullable || other.is_nullable,
        }
    }

    pub fn then(self, next: Self) -> Self {
        Self { tokens: self.before(next.tokens), is_nullable: self.is_nullable && next.is_nullable }
    }

    /// What can come first where `follow` comes after this.
    pub fn before(self, follow: Set) -> Set {
        self.tokens | if self.is_nullable { follow } else { 0 }
    }
}

pub fn any(firsts: impl Iterator<Item = First>) -> First {
    firsts.fold(First::default(), First::or)
}

pub struct Sets<'g> {
    pub grammar: &'g Grammar,
    first: Vec<First>,
    /// `None` for a rule that is never called.
    follow: Vec<Option<Set>>,
}

impl<'g> Sets<'g> {
    pub fn of(grammar: &'g Grammar) -> Self {
        let count = grammar.rules.len();
        let mut sets =
            Self { grammar, first: vec![First::default(); count], follow: vec![None; count] };
        loop {
            let first = |rule| {
                let label = First { tokens: sets.label(rule), is_nullable: false };
                sets.first_of_any(&grammar.rules[rule].alternatives).or(label)
            };
            let first: Vec<_> = (0..count).map(first).collect();
            if std::mem::replace(&mut sets.first, first) == sets.first {
                break;
            }
        }
        grammar.entries().for_each(|entry| sets.add_follow(entry, bit(END)));
        sets
    }

    /// What stands for `rule` among the tokens that start it, if it has a `#[name]`.
    pub fn label(&self, rule: usize) -> Set {
        if self.grammar.rules[rule].marks.name {
            bit(END + 1 + rule)
        } else {
            0
        }
    }

    /// The tokens and labels that the labels in `set` stand for.
    pub fn covered(&self, set: Set) -> Set {
        let covered =
            members(set >> (END + 1)).map(|rule| self.first[rule].tokens & !self.label(rule));
        covered.fold(0, |all, each| all | each)
    }

    /// How an error spells a token or a label.
    pub fn spelling(&self, member: usize) -> String {
        match member.checked_sub(END + 1).map(|rule| (rule, &self.grammar.rules[rule].template)) {
            Some((_, &Some((rule, _))) | (rule, None)) => format!("rule {rule}"),
            None if member == END => "end of input".to_owned(),
            None if member == tokens::NUM => tokens::NUM_SPELLING.to_owned(),
            None => ALL[member].spelling(),
        }
    }

    pub fn first(&self, item: &Item) -> First {
        match &item.kind {
            Kind::Token(token) => First { tokens: bit(*token), is_nullable: false },
            Kind::Call(rule, _) => self.first[*rule],
            Kind::Action(_) => First::EMPTY,
            Kind::Group(alternatives) => self.first_of_any(alternatives),
            Kind::Optional(inner) => self.first(inner).or(First::EMPTY),
            Kind::List(list) => {
                let some = self.first(&list.element).then(self.after_element(list));
                if list.at_least_one {
                    some
                } else {
                    some.or(First::EMPTY)
                }
            }
        }
    }

    pub fn first_of(&self, items: &[Item]) -> First {
        items.iter().fold(First::EMPTY, |first, item| first.then(self.first(item)))
    }

    pub fn first_of_any(&self, alternatives: &[Alternative]) -> First {
        any(alternatives.iter().map(|each| self.first_of(&each.items)))
    }

    pub fn after_element(&self, list: &List) -> First {
        let separator = list.separator.as_ref().map_or(First::EMPTY, |item| self.first(item));
        separator.then(self.first(&list.element).or(First::EMPTY)).or(First::EMPTY)
    }

    pub fn after_separator(&self, list: &List) -> First {
        let more = self.first(&list.element).then(self.after_element(list));
        if list.trailing {
            more.or(First::EMPTY)
        } else {
            more
        }
    }

    pub fn follow(&self, rule: usize) -> Set {
        self.follow[rule].unwrap_or(0)
    }

    fn add_follow(&mut self, rule: usize, more: Set) {
        let follow = self.follow(rule) | more;
        if self.follow[rule].replace(follow) != Some(follow) {
            let states = self.cycle(rule).into_iter().map(Some).chain([None]);
            let paths: Vec<_> = states.flat_map(|state| self.paths(rule, state)).collect();
            paths.into_iter().for_each(|path| self.follow_in(path, follow));
        }
    }

    fn follow_in(&mut self, mut path: Path<'g>, follow: Set) {
        for guard in path.guards {
            if let Guard::Peek { alternatives, .. } = guard {
                alternatives.iter().for_each(|each| self.follow_in(Path::of(each), 0));
            }
        }
        while let Some(item) = path.next() {
            // Precedence, not the next token, ends an operand.
            let is_operand = path.lowest_in_next().is_some();
            path.values.push(String::new());
            if !is_operand {
                self.follow_item(item, path.first(self).before(follow));
            }
        }
    }

    fn follow_item(&mut self, item: &'g Item, follow: Set) {
        match &item.kind {
            Kind::Token(_) | Kind::Action(_) => {}
            Kind::Call(rule, _) => self.add_follow(*rule, follow),
            Kind::Group(all) => all.iter().for_each(|each| self.follow_in(Path::of(each), follow)),
            Kind::Optional(inner) => self.follow_item(inner, follow),
            Kind::List(list) => {
                self.follow_item(&list.element, self.after_element(list).before(follow));
                if let Some(separator) = &list.separator {
                    self.follow_item(separator, self.after_separator(list).before(follow));
                }
            }
        }
    }
}
