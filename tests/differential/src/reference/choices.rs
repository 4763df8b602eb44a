//! How the interpreter picks among paths: guards first, then what `#[backtrack]` tries, then by
//! the next token.

use super::interpreter::{Follow, Interpreter, Step};
use super::paths::Path;
use super::sets::{any, First};
use crate::random::tokens::{bit, Set, END, NAME, SOFT_KEYWORD};
use crate::random::Guard;

/// Paths that start with the same item, or else one path.
struct Family<'g> {
    paths: Vec<Path<'g>>,
    guards: Vec<&'g Guard>,
    first: First,
}

/// `set`, and the tokens that can be the same text as one in it.
fn with_lookalikes(set: Set) -> Set {
    let alike = bit(NAME) | bit(SOFT_KEYWORD);
    if set & alike == 0 {
        set
    } else {
        set | alike
    }
}

fn overlap(a: Set, b: Set) -> bool {
    with_lookalikes(a) & b & (bit(END) - 1) != 0
}

impl<'g> Interpreter<'g, '_> {
    /// Parses one of `paths` to its end.
    pub(super) fn choose(
        &mut self,
        paths: Vec<Path<'g>>,
        follow: Follow,
        may_share: bool,
    ) -> Step<Path<'g>> {
        let families = self.families(paths, may_share);
        let (guarded, unguarded): (Vec<_>, Vec<_>) =
            families.iter().partition(|each| !each.guards.is_empty());
        let conflicts = |family: &Family, others: &[&Family]| {
            self.marks().backtrack
                && others.iter().any(|other| self.conflict(family.first, other.first, follow))
        };
        let (mut trials, mut plain) =
            (Vec::from_iter(guarded.into_iter().map(|each| (each, false))), Vec::new());
        for (index, &family) in unguarded.iter().enumerate() {
            match conflicts(family, &unguarded[index + 1..]) {
                true => trials.push((family, true)),
                false => plain.push((family, conflicts(family, &unguarded[..index]))),
            }
        }
        let all = any(families.iter().map(|each| each.first)).tokens;
        for (family, is_attempt) in trials.into_iter().filter(|(each, _)| each.paths[0].is_open) {
            if self.may_take(family, all, follow) && (!is_attempt || self.matches(family, follow)) {
                return self.run(family.paths.clone(), follow);
            }
        }
        let (family, is_last_resort) = match plain[..] {
            [only] if families.len() == 1 && only.0.paths[0].is_open => only,
            _ => self.by_token(&plain, follow)?,
        };
        // No action runs for an alternative that `#[backtrack]` can't finish.
        if is_last_resort && !family.first.is_nullable && !self.matches(family, follow) {
            return self.fail(0);
        }
        self.run(family.paths.clone(), follow)
    }

    fn families(&self, paths: Vec<Path<'g>>, may_share: bool) -> Vec<Family<'g>> {
        let mut families: Vec<Family> = Vec::new();
        for path in paths {
            let first = path.first(self.sets);
            match families
                .iter_mut()
                .find(|family| may_share && family.paths[0].shares_next_with(&path))
            {
                Some(family) => {
                    (family.first, family.guards) = (family.first.or(first), Vec::new());
                    family.paths.push(path);
                }
                None => {
                    families.push(Family { guards: path.all_guards(), paths: vec![path], first })
                }
            }
        }
        families
    }

    /// Whether one token can't tell the two apart, and `#[greedy]` doesn't either.
    fn conflict(&self, a: First, b: First, follow: Follow) -> bool {
        let may_follow = |one: First, other: First| {
            one.is_nullable
                && (other.is_nullable
                    || !self.marks().greedy && overlap(other.tokens, follow.anywhere))
        };
        overlap(a.tokens, b.tokens) || may_follow(a, b) || may_follow(b, a)
    }

    fn by_token<'f>(
        &mut self,
        plain: &[(&'f Family<'g>, bool)],
        follow: Follow,
    ) -> Step<(&'f Family<'g>, bool)> {
        let first = any(plain.iter().map(|(each, _)| each.first));
        let mut competing = first.before(follow.here);
        let solid =
            any(plain.iter().map(|(each, _)| each.first).filter(|each| !each.is_nullable)).tokens;
        if self.marks().greedy && first.is_nullable && follow.anywhere & bit(SOFT_KEYWORD) != 0 {
            competing &= !(with_lookalikes(solid) & !solid);
        }
        let next = self.ahead(competing);
        let open = || plain.iter().copied().filter(|(each, _)| each.paths[0].is_open);
        if let Some(picked) =
            open().find(|(each, _)| !each.first.is_nullable && each.first.tokens & next != 0)
        {
            return Ok(picked);
        }
        let offered =
            any(open().map(|(each, _)| each.first).filter(|each| !each.is_nullable)).tokens;
        self.offer(offered, offered);
        open().find(|(each, _)| each.first.is_nullable).map_or_else(|| self.fail(0), Ok)
    }

    /// Whether the next token suits `family`, and its guards hold. `all` can start some family.
    fn may_take(&mut self, family: &Family<'g>, all: Set, follow: Follow) -> bool {
        let mut conditions =
            family.guards.iter().take_while(|guard| matches!(guard, Guard::Holds(_)));
        if !conditions.all(|guard| self.holds(guard)) {
            return false;
        }
        let surely = family
            .guards
            .iter()
            .fold(family.first.tokens, |tokens, guard| tokens & self.sure_to_pass(guard));
        self.offer(surely, family.first.tokens);
        let next = self.ahead(family.first.before(follow.here));
        let suits = family.first.before(follow.anywhere | !all) & next != 0
            || family.first.is_nullable && next == 0;
        let offers = self.offers.len();
        let is_taken = suits && family.guards.iter().all(|guard| self.holds(guard));
        // Where the next token may rule the guards out, a parser need not run them.
        if surely & next == 0 {
            self.offers[offers..].iter_mut().for_each(|offer| offer.surely = 0);
        }
        is_taken
    }

    /// The tokens that `guard` doesn't rule out by themselves.
    fn sure_to_pass(&self, guard: &Guard) -> Set {
        match guard {
            Guard::Holds(condition) if self.log.holds(*condition) => !0,
            Guard::Holds(_) => 0,
            Guard::Short(token) => bit(*token),
            Guard::Peek { negative: false, alternatives } => {
                self.sets.first_of_any(alternatives).before(!0)
            }
            Guard::Peek { alternatives, .. } => !self.sets.first_of_any(alternatives).before(!0),
        }
    }

    fn holds(&mut self, guard: &'g Guard) -> bool {
        let offers = self.offers.len();
        let (negative, matches) = match guard {
            Guard::Holds(condition) => return self.log.holds(*condition),
            Guard::Short(token) => {
                (false, self.attempt(|ahead| ahead.take(*token).is_ok_and(|text| text.len() == 1)))
            }
            Guard::Peek { negative, alternatives } => {
                let paths = alternatives.iter().map(Path::of).collect();
                (
                    *negative,
                    self.attempt(|ahead| ahead.choose(paths, Follow::default(), true).is_ok()),
                )
            }
        };
        // Only a peek that should have matched says what is missing.
        if negative || matches {
            self.offers.truncate(offers);
        }
        matches != negative
    }

    fn matches(&mut self, family: &Family<'g>, follow: Follow) -> bool {
        self.attempt(|ahead| match ahead.run(family.paths.clone(), follow) {
            Ok(Path { list: Some(list), .. }) => ahead.element(list, false, follow).is_ok(),
            ran => ran.is_ok(),
        })
    }
}
