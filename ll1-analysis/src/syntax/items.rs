//! The bodies of rules: alternatives, guards and items.

use super::attributes::{self, AlternativeMarks};
use super::cursor::Cursor;
use super::{literal, signature, Name, Parsed, RuleDeclaration};
use crate::findings::{syntax as found, Finding};
use crate::limits;
use crate::model::{Alternative, Binding, Guard, Item, ItemKind, Location, Rule, Separator, Site};
use crate::rust::unraw;
use proc_macro2::{Delimiter, Group, Span, TokenTree};
use std::collections::HashMap;

pub(super) fn read_bodies(
    rules: &mut [RuleDeclaration],
    unreadable: &[String],
    bodies: Vec<Option<Cursor>>,
    findings: &mut Vec<Finding>,
) {
    let known = rules.iter().map(|declared| &declared.rule);
    let known = known.map(|rule| (rule.name.clone(), !rule.signature.params.is_empty()));
    let has_params = unreadable.iter().map(|name| (name.clone(), true)).chain(known).collect();
    let mut reader = Reader { has_params, sites: 0, depth: 0, in_peek: false, findings };
    for (declared, body) in rules.iter_mut().zip(bodies) {
        (reader.depth, reader.in_peek) = (0, false);
        if let Some(Err(error)) = body.map(|mut body| reader.rule(&mut declared.rule, &mut body)) {
            reader.findings.push(error.local());
            declared.rule.alternatives.clear();
        }
    }
}

struct Reader<'a> {
    /// For each rule, whether parentheses after its name are arguments, not a group.
    has_params: HashMap<String, bool>,
    sites: usize,
    depth: usize,
    in_peek: bool,
    findings: &'a mut Vec<Finding>,
}

type Marked = (AlternativeMarks, Alternative<Name>);

impl Reader<'_> {
    fn rule(&mut self, rule: &mut Rule<Name>, cursor: &mut Cursor) -> Parsed<()> {
        for (marks, alternative) in self.alternatives(cursor)? {
            let Some(mark) = marks.recover else {
                rule.alternatives.push(Alternative { precedence: marks.precedence, ..alternative });
                continue;
            };
            let is_plain = alternative.guards.is_empty() && marks.precedence.is_none();
            rule.recover = match alternative.items.as_slice() {
                _ if rule.recover.is_some() => return Err(found::second_recover(mark).into()),
                [Item { kind: ItemKind::Action(block), .. }] if is_plain => Some(block.clone()),
                _ => return Err(found::recover_with_items(alternative.at).into()),
            };
        }
        if rule.alternatives.is_empty() {
            return Err(found::only_recover(&rule.signature.ident).into());
        }
        Ok(())
    }

    fn alternatives(&mut self, cursor: &mut Cursor) -> Parsed<Vec<Marked>> {
        skip_docs(cursor);
        cursor.eat_punct('|');
        let mut alternatives = vec![self.alternative(cursor)?];
        while cursor.eat_punct('|') {
            alternatives.push(self.alternative(cursor)?);
        }
        Ok(alternatives)
    }

    /// The alternatives of a group or a peek, which take no marks.
    fn inner(&mut self, group: &Group) -> Parsed<Vec<Alternative<Name>>> {
        let marked =
            self.nested(group.span(), |reader| reader.alternatives(&mut Cursor::inside(group)))?;
        let unmarked = |(marks, alternative): Marked| match marks
            .recover
            .or(marks.precedence.map(|precedence| precedence.span))
        {
            Some(mark) => Err(found::mark_in_group(mark).into()),
            None => Ok(alternative),
        };
        marked.into_iter().map(unmarked).collect()
    }

    fn alternative(&mut self, cursor: &mut Cursor) -> Parsed<Marked> {
        let marks = attributes::alternative_marks(attributes::take(cursor, false)?, self.findings);
        let first = cursor.span();
        let mut guards = Vec::new();
        while let Some(guard) = self.guard(cursor)? {
            guards.push(guard);
        }
        let mut items = Vec::new();
        while !cursor.is_done() && !cursor.is_punct(0, '|') {
            items.push(self.bound_item(cursor, items.last())?);
            skip_docs(cursor);
        }
        if items.is_empty() && guards.is_empty() {
            return Err(found::blank_alternative(first).into());
        }
        let (site, at) = (self.site(), cursor.since(first));
        Ok((marks, Alternative { site, at, precedence: None, guards, items }))
    }

    fn guard(&mut self, cursor: &mut Cursor) -> Parsed<Option<Guard<Name>>> {
        let (first, negative) = (cursor.span(), cursor.is_punct(0, '!'));
        if !cursor.eat_punct('!') && !cursor.eat_punct('&') {
            return Ok(None);
        }
        if let Some(block) = cursor.eat_group(Delimiter::Brace) {
            return match negative {
                true => Err(found::negated_condition(cursor.since(first)).into()),
                false => Ok(Some(Guard::Condition(block))),
            };
        }
        let wanted = r#"parentheses around what to peek at, as in `&(NAME "=")`"#;
        let group =
            cursor.eat_group(Delimiter::Parenthesis).ok_or_else(|| cursor.expected(wanted))?;
        let was_in_peek = std::mem::replace(&mut self.in_peek, true);
        let alternatives = self.inner(&group)?;
        self.in_peek = was_in_peek;
        Ok(Some(Guard::Peek { negative, alternatives, at: cursor.since(first) }))
    }

    fn bound_item(
        &mut self,
        cursor: &mut Cursor,
        before: Option<&Item<Name>>,
    ) -> Parsed<Item<Name>> {
        let first = cursor.span();
        if let Some(guard) = self.guard(cursor)? {
            return self.late_guard(guard, cursor.since(first));
        }
        if cursor.is_group(0, Delimiter::Parenthesis) && cursor.is_punct(1, ':') {
            return Err(found::pattern_binding(first).into());
        }
        let mutable = cursor.eat_word("mut");
        let mut binding = None;
        if mutable || (cursor.is_ident(0) && cursor.is_punct(1, ':')) {
            let name = signature::value_name(cursor, "a name to bind")?;
            cursor.punct(':', "`:` and the item to bind")?;
            binding = Some(Binding { mutable, name });
        }
        let may_be_arguments = binding.is_none() && cursor.is_group(0, Delimiter::Parenthesis);
        let item = self.item(cursor).map_err(|error| match before.map(|item| &item.kind) {
            Some(ItemKind::Symbol(Name::Path { ident, arguments: None, .. }))
                if may_be_arguments =>
            {
                found::perhaps_arguments(*error, ident).into()
            }
            _ => error,
        })?;
        Ok(Item { binding, ..item })
    }

    /// A guard after the start of an alternative, which only a peek allows.
    fn late_guard(&mut self, guard: Guard<Name>, at: Location) -> Parsed<Item<Name>> {
        if !self.in_peek {
            return Err(found::late_guard(at).into());
        }
        let (site, guards) = (self.site(), vec![guard]);
        let only = Alternative { site, at, precedence: None, guards, items: Vec::new() };
        Ok(self.new_item(at, ItemKind::Group(vec![only])))
    }

    fn item(&mut self, cursor: &mut Cursor) -> Parsed<Item<Name>> {
        let first = cursor.span();
        let kind = self.primary(cursor)?;
        let item = self.new_item(cursor.since(first), kind);
        self.suffixes(item, cursor)
    }

    fn suffixes(&mut self, item: Item<Name>, cursor: &mut Cursor) -> Parsed<Item<Name>> {
        let (first, at_least_one) = (item.at.first, cursor.is_punct(0, '+'));
        let is_suffixed = ['?', '*', '+'].iter().any(|&suffix| cursor.is_punct(0, suffix));
        if is_suffixed && matches!(item.kind, ItemKind::Action(_)) {
            return Err(found::suffixed_block(cursor.span()).into());
        }
        if ['*', '+'].iter().any(|&sign| cursor.is_punct(0, sign) && cursor.is_punct(1, sign)) {
            return Err(found::doubled_repetition(cursor.span()).into());
        }
        let kind = if cursor.eat_punct('?') {
            ItemKind::Optional(Box::new(item))
        } else if cursor.eat_punct('*') || cursor.eat_punct('+') {
            let separator = self.separator(cursor)?;
            ItemKind::Repeat { element: Box::new(item), at_least_one, separator }
        } else if cursor.is_punct(0, '%') {
            return Err(found::separator_without_list(cursor.span()).into());
        } else {
            return Ok(item);
        };
        let item = self.new_item(cursor.since(first), kind);
        self.nested(cursor.previous(), |reader| reader.suffixes(item, cursor))
    }

    fn separator(&mut self, cursor: &mut Cursor) -> Parsed<Option<Separator<Name>>> {
        if !cursor.eat_punct('%') {
            return Ok(None);
        }
        let trailing = cursor.eat_punct('%');
        let item = self.nested(cursor.previous(), |reader| reader.item(cursor))?;
        Ok(Some(Separator { item: Box::new(item), trailing }))
    }

    fn primary(&mut self, cursor: &mut Cursor) -> Parsed<ItemKind<Name>> {
        if let Some(literal) = literal::eat_quoted(cursor) {
            return Ok(ItemKind::Symbol(Name::Literal(literal)));
        }
        if let Some(block) = cursor.eat_group(Delimiter::Brace) {
            return match self.in_peek {
                true => Err(found::action_in_peek(block.span()).into()),
                false => Ok(ItemKind::Action(block)),
            };
        }
        if let Some(group) = cursor.eat_group(Delimiter::Parenthesis) {
            return match group.stream().is_empty() {
                true => Ok(ItemKind::Empty),
                false => self.inner(&group).map(ItemKind::Group),
            };
        }
        let ident =
            cursor.ident("an item").map_err(|_| found::no_item(cursor.span(), cursor.peek(0)))?;
        let mut template = Vec::new();
        if cursor.eat_punct('<') {
            while !cursor.eat_punct('>') {
                template.push(self.nested(cursor.span(), |reader| reader.item(cursor))?);
                if !cursor.is_punct(0, '>') {
                    cursor.punct(',', "`,` or `>`; put several items in parentheses")?;
                }
            }
        }
        let arguments = self.arguments(&unraw(&ident), cursor);
        Ok(ItemKind::Symbol(Name::Path { ident, template, arguments }))
    }

    /// Takes the arguments after `name`. Any rule may have `()`, so `name()*` repeats the rule.
    fn arguments(&self, name: &str, cursor: &mut Cursor) -> Option<Group> {
        let is_empty =
            matches!(cursor.peek(0), Some(TokenTree::Group(it)) if it.stream().is_empty());
        let has_params = *self.has_params.get(name)?;
        let group = (has_params || is_empty).then(|| cursor.eat_group(Delimiter::Parenthesis))?;
        group.filter(|_| has_params)
    }

    fn nested<T>(&mut self, at: Span, read: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == limits::NESTING {
            return Err(found::too_nested(at).into());
        }
        self.depth += 1;
        let value = read(self)?;
        self.depth -= 1;
        Ok(value)
    }

    fn new_item(&mut self, at: Location, kind: ItemKind<Name>) -> Item<Name> {
        Item { site: self.site(), at, binding: None, kind, yields: false }
    }

    fn site(&mut self) -> Site {
        self.sites += 1;
        Site(self.sites)
    }
}

/// Doc comments inside a body document nothing, and are passed over like other comments.
fn skip_docs(cursor: &mut Cursor) {
    while cursor.is_punct(0, '#') {
        match cursor.peek(1) {
            Some(TokenTree::Group(group)) if Cursor::inside(group).is_word(0, "doc") => {
                cursor.next();
                cursor.next();
            }
            _ => return,
        }
    }
}
