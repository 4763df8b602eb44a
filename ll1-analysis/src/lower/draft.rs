//! An alternative on its way to becoming an arm.

use crate::cycles::Cycle;
use crate::flow::{ChoiceId, Level, Var};
use crate::model::{Alternative, Guard, Item, ItemKind, Location, Part, RuleId, Site, Symbol};
use crate::rust::{needs_span, unraw};
use proc_macro2::Group;

/// What becomes of an alternative's value, and what comes after it.
#[derive(Clone, Copy)]
pub(super) struct Goal {
    pub(super) keep: Keep,
    pub(super) then: Then,
    /// Whether the function ends with it, and so may loop instead of calling itself.
    pub(super) is_last_act: bool,
    pub(super) operand: Option<Operand>,
    /// The `#[nonassoc]` level to bar after it.
    pub(super) bar: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Keep {
    Nothing,
    Value,
    Present,
    InList(Var),
}

#[derive(Clone, Copy)]
pub(super) enum Then {
    Done,
    Tail(ChoiceId),
    Again(ChoiceId),
    Reach(ChoiceId),
}

/// A call of `rule` at the end is an operand that may hold operators from `lowest` up.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Operand {
    pub(super) rule: RuleId,
    pub(super) lowest: u64,
}

/// How an alternative of a left-recursive cycle is entered.
#[derive(Clone, Copy)]
pub(super) struct Lead<'g> {
    pub(super) cycle: &'g Cycle,
    /// The rule whose value is in hand, if any is.
    pub(super) operand: Option<RuleId>,
    pub(super) left: Var,
    pub(super) start: Option<Var>,
}

impl Goal {
    pub(super) fn new(keep: Keep, then: Then) -> Self {
        Self { keep, then, is_last_act: false, operand: None, bar: None }
    }

    pub(super) fn value(is_wanted: bool) -> Self {
        Self::new(if is_wanted { Keep::Value } else { Keep::Nothing }, Then::Done)
    }
}

#[derive(Clone)]
pub(super) struct Draft<'g> {
    pub(super) rule: RuleId,
    /// `None` for an item that stands by itself, whose value is the draft's.
    pub(super) site: Option<Site>,
    pub(super) at: Location,
    pub(super) guards: &'g [Guard],
    pub(super) items: &'g [Item],
    pub(super) final_action: Option<&'g Group>,
    pub(super) level: Option<Level>,
    pub(super) goal: Goal,
    /// For each item that is parsed already, the variable that holds its value.
    pub(super) taken: Vec<Option<Var>>,
    /// How many of those have been given their names.
    pub(super) named: usize,
    pub(super) start: Option<Var>,
    /// Set if the first item holds a left operand, so that only some ways through it fit.
    pub(super) lead: Option<Lead<'g>>,
}

impl<'g> Draft<'g> {
    pub(super) fn of(rule: RuleId, written: &'g Alternative, goal: Goal) -> Self {
        let final_action = written.final_action();
        let items = &written.items[..written.items.len() - usize::from(final_action.is_some())];
        let site = Some(written.site);
        Self {
            site,
            guards: &written.guards,
            final_action,
            ..Self::bare(rule, items, written.at, goal)
        }
    }

    pub(super) fn bare(rule: RuleId, items: &'g [Item], at: Location, goal: Goal) -> Self {
        let (site, final_action, level, start) = (None, None, None, None);
        Self {
            rule,
            site,
            at,
            guards: &[],
            items,
            final_action,
            level,
            goal,
            taken: Vec::new(),
            named: 0,
            start,
            lead: None,
        }
    }

    /// The draft as `lead` enters it, unless it can't start that way.
    pub(super) fn led_by(&self, lead: Lead<'g>) -> Option<Self> {
        let openings = lead.cycle.openings(self.items);
        let mut draft = openings.contains(&lead.operand).then(|| self.clone())?;
        draft.start = lead.start;
        if draft.next().and_then(|first| lead.cycle.member(first)).is_some() {
            draft.taken.push(Some(lead.left));
        } else if openings.iter().any(Option::is_some) {
            draft.lead = Some(lead);
        }
        Some(draft)
    }

    /// How the next item is entered, if it holds a left operand.
    pub(super) fn next_lead(&self) -> Option<Lead<'g>> {
        self.lead.filter(|_| self.taken.is_empty())
    }

    /// Whether a first item that holds a left operand has code that needs to know its start.
    pub(super) fn opening_needs_start(&self, cycle: &Cycle) -> bool {
        let needs_start = |first: &Item| first.code().iter().any(|code| needs_span(&code.stream()));
        cycle.openings(self.items).iter().any(Option::is_some) && needs_start(&self.items[0])
    }

    pub(super) fn next(&self) -> Option<&'g Item> {
        self.items.get(self.taken.len())
    }

    /// Whether the item at `index` is part of the value that the goal wants.
    pub(super) fn yields(&self, index: usize) -> bool {
        let is_wanted = self.goal.keep != Keep::Nothing && self.final_action.is_none();
        is_wanted && (self.items[index].yields || self.site.is_none())
    }

    pub(super) fn wants_next(&self) -> bool {
        self.yields(self.taken.len()) || self.next().and_then(Item::named_binding).is_some()
    }

    /// The operand that the next item is or ends in, if nothing but blocks comes after it.
    pub(super) fn next_operand(&self) -> Option<Operand> {
        let after = &self.items[self.taken.len() + 1..];
        self.goal
            .operand
            .filter(|_| after.iter().all(|item| matches!(item.kind, ItemKind::Action(_))))
    }

    /// Whether the function has nothing left to do after the next item but to pass its value on.
    pub(super) fn next_is_last_act(&self) -> bool {
        let index = self.taken.len();
        let passes_on = match self.goal.keep {
            Keep::Nothing => true,
            _ => (0..=index).all(|each| self.yields(each) == (each == index)),
        };
        let is_last = index + 1 == self.items.len() && self.final_action.is_none();
        self.goal.is_last_act && is_last && passes_on && self.items[index].named_binding().is_none()
    }

    /// Whether an action or an argument needs to know where the alternative starts.
    pub(super) fn action_needs_start(&self) -> bool {
        let own = self.items.iter().flat_map(own_code);
        own.chain(self.final_action).any(|code| needs_span(&code.stream()))
    }

    /// Whether a condition in the middle of a peek does.
    pub(super) fn condition_needs_start(&self) -> bool {
        let late_guards = self.items.iter().filter(|item| is_late_guard(item));
        late_guards.flat_map(Item::code).any(|code| needs_span(&code.stream()))
    }

    /// Whether the next item is a group of one alternative whose guards can decide on the arm.
    /// That is how an operator, which follows its left operand, gets a guard.
    pub(super) fn next_guards_can_lead(&self) -> bool {
        let Some(item @ Item { kind: ItemKind::Group(inner), .. }) = self.next() else {
            return false;
        };
        let ([only], true) = (&inner[..], is_guarded(item)) else { return false };
        let unnamed = self.unnamed();
        let is_unnamed = |name: &str| unnamed.iter().flatten().any(|(_, bound)| bound == name);
        let spans_earlier_items = is_late_guard(item) && self.start.is_some();
        !spans_earlier_items && !only.guards.iter().any(|guard| guard.reads(&is_unnamed))
    }

    /// Whether both drafts can parse their next item as one.
    pub(super) fn shares_next_with(&self, other: &Self) -> bool {
        let (Some(mine), Some(theirs)) = (self.next(), other.next()) else { return false };
        let is_unguarded = self.guards.is_empty() && other.guards.is_empty();
        let operand =
            |draft: &Self| draft.next_operand().filter(|operand| mine.ends_in(operand.rule));
        let is_alike = self.level == other.level
            && operand(self) == operand(other)
            && self.next_lead().is_some() == other.next_lead().is_some();
        is_unguarded
            && is_alike
            && outline(mine) == outline(theirs)
            && self.reads_alike(other, mine)
    }

    /// Whether the names that `item`'s code uses mean the same in both drafts.
    fn reads_alike(&self, other: &Self, item: &Item) -> bool {
        let (mine, theirs) = (self.unnamed(), other.unnamed());
        let is_bound =
            |name: &str| mine.iter().chain(&theirs).flatten().any(|(_, bound)| bound == name);
        mine == theirs || !item.reads(&is_bound)
    }

    /// The bindings of the items that are parsed and not yet named.
    pub(super) fn unnamed(&self) -> Vec<Option<(bool, String)>> {
        self.items[self.named..self.taken.len()].iter().map(binding_of).collect()
    }
}

fn binding_of(item: &Item) -> Option<(bool, String)> {
    item.named_binding().map(|binding| (binding.mutable, unraw(&binding.name)))
}

/// The code that belongs to the alternative in which `item` stands, not to a group in it.
fn own_code(item: &Item) -> Vec<&Group> {
    match &item.kind {
        ItemKind::Action(code) | ItemKind::Symbol(Symbol::Call(_, Some(code))) => vec![code],
        ItemKind::Optional(inner) => own_code(inner),
        ItemKind::Repeat { element, separator, .. } => {
            let separator = separator.iter().flat_map(|separator| own_code(&separator.item));
            own_code(element).into_iter().chain(separator).collect()
        }
        _ => Vec::new(),
    }
}

pub(super) fn is_guarded(item: &Item) -> bool {
    matches!(&item.kind, ItemKind::Group(inner) if inner.iter().any(|each| !each.guards.is_empty()))
}

pub(super) fn is_late_guard(item: &Item) -> bool {
    matches!(&item.kind, ItemKind::Group(inner) if inner.len() == 1 && inner[0].items.is_empty())
}

/// Equal for items that match the same input and give the same value, whatever they are bound to.
fn outline(item: &Item) -> Vec<String> {
    let mut parts = Vec::new();
    item.walk(&mut |part| match part {
        Part::Code(code) => parts.push(code.to_string()),
        Part::Item(inner) => {
            if !std::ptr::eq(inner, item) {
                parts.push(format!("{:?} {}", binding_of(inner), inner.yields));
            }
            parts.push(shape(&inner.kind));
        }
    });
    parts
}

fn shape(kind: &ItemKind) -> String {
    match kind {
        ItemKind::Symbol(Symbol::Token(token)) => format!("{token:?}"),
        ItemKind::Symbol(Symbol::Call(rule, _)) => format!("{rule:?}"),
        ItemKind::Empty => "()".to_owned(),
        ItemKind::Action(_) => "{}".to_owned(),
        ItemKind::Optional(_) => "?".to_owned(),
        ItemKind::Repeat { at_least_one, separator, .. } => {
            format!("{at_least_one} {:?}", separator.as_ref().map(|separator| separator.trailing))
        }
        ItemKind::Group(alternatives) => group_shape(alternatives),
    }
}

fn group_shape(alternatives: &[Alternative]) -> String {
    let guard = |guard: &Guard| match guard {
        Guard::Peek { negative, alternatives, .. } => {
            format!("{negative} {}", group_shape(alternatives))
        }
        Guard::Condition(_) => "&{}".to_owned(),
    };
    let each = |inner: &Alternative| {
        (inner.guards.iter().map(guard).collect::<Vec<_>>(), inner.items.len())
    };
    format!("{:?}", alternatives.iter().map(each).collect::<Vec<_>>()).replace(['"', '\\'], "")
}
