//! Fixes for lists and optionals.

use super::edit;
use crate::explain::{Fix, Place, Remedy};
use crate::model::{Alternative, Grammar, Item, ItemKind, Separator};

/// `x+ %% s` for `x+ % s s?`, or for `x (s x)* s?`.
pub(super) fn trailing(grammar: &Grammar, place: Place) -> Option<Fix> {
    let mut body = grammar.rule(place.rule).alternatives.clone();
    let changed = edit::change(&mut body, |alternative| {
        let mut row = edit::row(alternative);
        let index = row.iter().position(|item| Some(item.site) == place.site);
        let is_trap = index.and_then(|index| allow_trailing(grammar, &mut row, index)).is_some();
        if is_trap {
            alternative.items = row;
        }
        is_trap
    })?;
    Some(Fix::replacing(Remedy::Trailing(changed), place.rule, body))
}

fn allow_trailing(grammar: &Grammar, row: &mut Vec<Item>, index: usize) -> Option<()> {
    let printer = grammar.printer();
    let ItemKind::Optional(last) = row.get(index + 1)?.kind.clone() else { return None };
    let ItemKind::Repeat { element, at_least_one, separator } = row[index].kind.clone() else {
        return None;
    };
    let (start, element, at_least_one, written) = match (separator, &element.kind) {
        (Some(separator), _) => (index, element, at_least_one, *separator.item),
        (None, ItemKind::Group(group)) if group.len() == 1 && !at_least_one => {
            let mut repeated = edit::row(&group[0]);
            let written = (repeated.len() > 1).then(|| repeated.remove(0))?;
            let start = index.checked_sub(repeated.len())?;
            (printer.items(&row[start..index]) == printer.items(&repeated)).then_some(())?;
            (start, Box::new(edit::any_of(vec![repeated], element.at)), true, written)
        }
        _ => return None,
    };
    (printer.item(&written) == printer.item(&last)).then_some(())?;
    let separator = Some(Separator { item: last, trailing: true });
    let kind = ItemKind::Repeat { element, at_least_one, separator };
    let list = Item { kind, ..row[index].clone() };
    row.splice(start..index + 2, [list]);
    Some(())
}

/// An item that matches the same as the list or optional at `place`, in only one way.
pub(super) fn without_empty(grammar: &Grammar, place: Place) -> Option<Fix> {
    let written = place.item(grammar)?;
    let kind = match written.kind.clone() {
        ItemKind::Optional(inner) => bare(*inner).kind,
        ItemKind::Repeat { element, separator: Some(separator), .. } => {
            let separator = Some(Separator { trailing: false, ..separator });
            ItemKind::Repeat { element, at_least_one: true, separator }
        }
        ItemKind::Repeat { element, .. } => {
            let rows = Some(pieces(&element)).filter(|rows| !rows.is_empty())?;
            edit::any_number(edit::any_of(rows, written.at)).kind
        }
        _ => return None,
    };
    let new = Item { kind, ..written.clone() };
    let mut body = grammar.rule(place.rule).alternatives.clone();
    edit::change_item(&mut body, written.site, |item| *item = new.clone())?;
    Some(Fix::replacing(Remedy::Item(new), place.rule, body))
}

/// The item without parentheses that only hold it.
fn bare(item: Item) -> Item {
    match &item.kind {
        ItemKind::Group(group) if group.len() == 1 && group[0].guards.is_empty() => {
            <[Item; 1]>::try_from(edit::row(&group[0])).map_or(item, |[only]| only)
        }
        _ => item,
    }
}

/// Rows that give the same when repeated as `item` does, and that aren't plainly empty.
fn pieces(item: &Item) -> Vec<Vec<Item>> {
    let of_alternative = |alternative: &Alternative| match edit::row(alternative) {
        row if row.iter().all(is_plainly_optional) => row.iter().flat_map(pieces).collect(),
        row => vec![row],
    };
    match &item.kind {
        ItemKind::Empty | ItemKind::Action(_) => Vec::new(),
        ItemKind::Optional(inner) | ItemKind::Repeat { element: inner, separator: None, .. } => {
            pieces(inner)
        }
        ItemKind::Group(group) if group.iter().all(|each| each.guards.is_empty()) => {
            group.iter().flat_map(of_alternative).collect()
        }
        _ => vec![vec![item.clone()]],
    }
}

fn is_plainly_optional(item: &Item) -> bool {
    matches!(item.kind, ItemKind::Optional(_) | ItemKind::Repeat { at_least_one: false, .. })
}
