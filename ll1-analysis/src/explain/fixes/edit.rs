//! Builds and changes parts of a rule, for trying a fix. None of it is ever emitted.

use crate::model::{Alternative, Guard, Item, ItemKind, Location, Site};

/// The site of all that a fix adds. No part of the source has it.
const ADDED: Site = Site(usize::MAX);

pub(super) fn item(kind: ItemKind, at: Location) -> Item {
    Item { site: ADDED, at, binding: None, kind, yields: false }
}

pub(super) fn alternative(items: Vec<Item>, at: Location) -> Alternative {
    Alternative { site: ADDED, at, precedence: None, guards: Vec::new(), items }
}

/// The items that match input, without their names.
pub(super) fn row(alternative: &Alternative) -> Vec<Item> {
    let matching = alternative.matching().filter(|each| !matches!(each.kind, ItemKind::Empty));
    matching.map(|each| Item { binding: None, ..each.clone() }).collect()
}

/// One item that matches any of `rows`, in parentheses only if it needs them.
pub(super) fn any_of(mut rows: Vec<Vec<Item>>, at: Location) -> Item {
    if let [only] = &mut rows[..] {
        if only.len() == 1 && only[0].operands().is_empty() {
            return only.remove(0);
        }
    }
    item(ItemKind::Group(rows.into_iter().map(|row| alternative(row, at)).collect()), at)
}

/// `element*`.
pub(super) fn any_number(element: Item) -> Item {
    let at = element.at;
    item(ItemKind::Repeat { element: Box::new(element), at_least_one: false, separator: None }, at)
}

/// Visits `alternatives`, and those of each group and peek in them, innermost first.
pub(super) fn each_choice(
    alternatives: &mut Vec<Alternative>,
    visit: &mut dyn FnMut(&mut Vec<Alternative>),
) {
    for alternative in alternatives.iter_mut() {
        for guard in &mut alternative.guards {
            if let Guard::Peek { alternatives, .. } = guard {
                each_choice(alternatives, visit);
            }
        }
        for item in &mut alternative.items {
            each_operand(item, &mut |item| {
                if let ItemKind::Group(alternatives) = &mut item.kind {
                    each_choice(alternatives, visit);
                }
            });
        }
    }
    visit(alternatives);
}

/// Changes each alternative of `body` for which `change` says that it did, and gives the last.
pub(super) fn change(
    body: &mut Vec<Alternative>,
    mut change: impl FnMut(&mut Alternative) -> bool,
) -> Option<Alternative> {
    let mut changed = None;
    each_choice(body, &mut |alternatives| {
        for alternative in alternatives {
            if change(alternative) {
                changed = Some(alternative.clone());
            }
        }
    });
    changed
}

/// Changes the item with this site, and gives the alternative that holds it.
pub(super) fn change_item(
    body: &mut Vec<Alternative>,
    site: Site,
    edit: impl Fn(&mut Item),
) -> Option<Alternative> {
    change(body, |alternative| {
        let mut is_found = false;
        for item in &mut alternative.items {
            each_operand(item, &mut |item| {
                if item.site == site {
                    edit(item);
                    is_found = true;
                }
            });
        }
        is_found
    })
}

/// Visits what the suffixes of `item` apply to, and then `item`.
fn each_operand(item: &mut Item, visit: &mut dyn FnMut(&mut Item)) {
    operands(item).into_iter().for_each(|inner| each_operand(inner, visit));
    visit(item);
}

/// As [`Item::operands`].
pub(super) fn operands(item: &mut Item) -> Vec<&mut Item> {
    match &mut item.kind {
        ItemKind::Optional(inner) => vec![inner],
        ItemKind::Repeat { element, separator, .. } => {
            let separator = separator.iter_mut().map(|each| &mut *each.item);
            [&mut **element].into_iter().chain(separator).collect()
        }
        _ => Vec::new(),
    }
}
