//! `ll1 sets --why`: a shortest chain of productions that puts a token in a set.

use crate::layout::write_aligned;
use crate::view::View;
use ll1_analysis::flow::{Arm, ChoiceId, Symbol};
use ll1_analysis::model::TokenId;
use std::collections::{HashMap, VecDeque};
use std::io::{self, Write};

/// The claim that the token is in one set.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Claim {
    First(ChoiceId),
    Follow(ChoiceId),
}

/// One reason for a claim.
#[derive(Clone)]
struct Link {
    production: String,
    reason: String,
    /// The claim that it rests on, unless the token itself is in sight.
    rests_on: Option<Claim>,
}

struct Search<'v> {
    view: &'v View<'v>,
    token: TokenId,
}

pub fn explain(view: &View, id: ChoiceId, token: TokenId, out: &mut impl Write) -> io::Result<()> {
    let (search, terminal, name) = (Search { view, token }, view.terminal(token), view.name(id));
    for (set, claim) in [("FIRST", Claim::First(id)), ("FOLLOW", Claim::Follow(id))] {
        let Some(chain) = search.chain(claim) else {
            writeln!(out, "{terminal} is not in {set}({name})")?;
            continue;
        };
        writeln!(out, "{terminal} is in {set}({name}):")?;
        let row = |link: Link| vec![format!("  {}", link.production), link.reason];
        write_aligned(out, &chain.into_iter().map(row).collect::<Vec<_>>())?;
    }
    for arm in view.arms(id).iter().filter(|arm| view.predict(id, arm).contains(token)) {
        let reason = match view.sets.first_of(&arm.symbols).contains(token) {
            true => "can start with it".to_owned(),
            false => format!("can be empty, and it is in FOLLOW({name})"),
        };
        writeln!(out, "{terminal} predicts {}, which {reason}", view.production(id, arm))?;
    }
    Ok(())
}

impl Search<'_> {
    fn holds(&self, claim: Claim) -> bool {
        match claim {
            Claim::First(id) => self.view.sets.first(id).contains(self.token),
            Claim::Follow(id) => self.view.sets.follow(id).contains(self.token),
        }
    }

    /// The links from `goal` down to the token, breadth first.
    fn chain(&self, goal: Claim) -> Option<Vec<Link>> {
        let mut supports: HashMap<Claim, (Claim, Link)> = HashMap::new();
        let mut queue = VecDeque::from_iter(self.holds(goal).then_some(goal));
        while let Some(mut claim) = queue.pop_front() {
            for link in self.links(claim) {
                let Some(next) = link.rests_on else {
                    let mut chain = vec![link];
                    while let Some((supported, link)) = supports.remove(&claim) {
                        chain.push(link);
                        claim = supported;
                    }
                    chain.reverse();
                    return Some(chain);
                };
                if next != goal && self.holds(next) && !supports.contains_key(&next) {
                    supports.insert(next, (claim, link));
                    queue.push_back(next);
                }
            }
        }
        None
    }

    fn links(&self, claim: Claim) -> Vec<Link> {
        let view = self.view;
        match claim {
            Claim::First(id) => {
                let phrase = |next: &str| format!("{} can start with {next}", view.name(id));
                let links = |arm| self.leading(id, arm, 0, &phrase);
                view.arms(id).iter().flat_map(links).collect()
            }
            Claim::Follow(id) => self.follow_links(id),
        }
    }

    fn follow_links(&self, id: ChoiceId) -> Vec<Link> {
        let (view, name) = (self.view, self.view.name(id));
        let is_entry = view.grammar.entries().any(|rule| ChoiceId::body(rule) == id);
        if is_entry && self.token == TokenId::END {
            let reason = format!("{name} is a start symbol, so the input can end after it");
            return vec![Link { production: name.to_owned(), reason, rests_on: None }];
        }
        let mut links = Vec::new();
        let reachable = &view.sets.reachable;
        let counts = |user: &ChoiceId| reachable.contains(*user) || !reachable.contains(id);
        for user in view.flow.choice_ids().filter(counts) {
            for arm in view.arms(user) {
                let uses =
                    (0..arm.symbols.len()).filter(|&at| arm.symbols[at].choice() == Some(id));
                for at in uses {
                    let phrase = |next: &str| format!("{next} can come after {name}");
                    links.extend(self.leading(user, arm, at + 1, &phrase));
                    links.extend(self.ending(user, arm, at));
                }
            }
        }
        links
    }

    /// A link for each symbol that can come first in `arm` from `start` on.
    fn leading(
        &self,
        id: ChoiceId,
        arm: &Arm,
        start: usize,
        phrase: &dyn Fn(&str) -> String,
    ) -> Vec<Link> {
        let leading = self.view.sets.leading(&arm.symbols[start..]);
        let link = |(index, &symbol): (usize, &Symbol)| {
            let rests_on = symbol.choice().map(Claim::First);
            (rests_on.is_some() || symbol == Symbol::Token(self.token)).then(|| {
                let reason = phrase(self.view.symbol(symbol)) + &self.since(&leading[..index]);
                Link { production: self.view.production(id, arm), reason, rests_on }
            })
        };
        leading.iter().enumerate().filter_map(link).collect()
    }

    /// The link to what follows `user`, if the symbol at `at` can end `arm`.
    fn ending(&self, user: ChoiceId, arm: &Arm, at: usize) -> Option<Link> {
        let (view, rest) = (self.view, &arm.symbols[at + 1..]);
        view.sets.are_nullable(rest).then(|| {
            let (outer, inner) = (view.name(user), view.symbol(arm.symbols[at]));
            Link {
                production: view.production(user, arm),
                reason: format!("what follows {outer} follows {inner}{}", self.since(rest)),
                rests_on: Some(Claim::Follow(user)),
            }
        })
    }

    fn since(&self, empties: &[Symbol]) -> String {
        match empties {
            [] => String::new(),
            _ => format!(", since {} can be empty", self.view.symbols(empties)),
        }
    }
}
