//! Walks a grammar as written, and runs its actions. It remembers nothing and fuses nothing.

use super::lexer;
use super::paths::{Meaning, Path};
use super::sets::{any, First, Sets};
use crate::actions::{tuple, Log, Show};
use crate::random::tokens::{bit, Set, CONTEXTUAL, END};
use crate::random::{Action, Argument, Fixity, Item, Kind, List, Marks};
use ll1::Span;

/// With nothing remembered, nested attempts take exponential time. Past this many it gives up.
const MOST_ATTEMPTS: usize = 1000;

pub enum Failure {
    /// The places at which the error may be reported.
    Syntax(Vec<Offer>),
    Action(Span),
    GaveUp,
}

pub(super) type Step<T> = Result<T, Failure>;

/// Where a token was looked for: after which offset, and whether past skipped text.
pub type Place = (usize, bool);

/// The tokens that could stand at a place. A peek can leave a doubt about some.
#[derive(Clone, Copy)]
pub struct Offer {
    pub place: Place,
    pub surely: Set,
    pub possibly: Set,
}

/// What can come after the part being parsed.
#[derive(Clone, Copy, Default)]
pub(super) struct Follow {
    /// At this call site.
    pub here: Set,
    pub anywhere: Set,
}

impl Follow {
    fn after(self, first: First) -> Self {
        Self { here: first.before(self.here), anywhere: first.before(self.anywhere) }
    }
}

/// A call of a rule.
#[derive(Clone, Copy)]
struct Frame {
    rule: usize,
    parameter: usize,
    /// How many tokens came before it.
    since: usize,
}

pub struct Interpreter<'g, 'a> {
    pub(super) sets: &'a Sets<'g>,
    text: &'a str,
    pub(super) log: &'a mut Log,
    pub(super) offers: Vec<Offer>,
    taken: Vec<Span>,
    /// The subtrees that have no parent yet.
    subtrees: Vec<String>,
    frames: Vec<Frame>,
    /// For each alternative under way, how many tokens came before it.
    starts: Vec<usize>,
    /// Each `#[nonassoc]` operation so far: its rule, its level, and how many tokens it ended after.
    ended: Vec<(usize, u32, usize)>,
    attempts: usize,
    runs_actions: bool,
    failed_at: Place,
}

/// The value of `rule`, and for a prefix, its length.
pub fn parse(
    sets: &Sets,
    rule: usize,
    text: &str,
    log: &mut Log,
    is_prefix: bool,
) -> Step<(String, Option<usize>)> {
    let mut parser = Interpreter::new(sets, text, log);
    let parsed = parser.call(rule, 0, 0, 0).and_then(|value| match is_prefix {
        true => Ok((value, Some(parser.end()))),
        false => parser.take(END).map(|_| (value, None)),
    });
    parser.unless_given_up(parsed).map_err(|failure| match failure {
        Failure::Syntax(_) => Failure::Syntax(parser.furthest_offers()),
        action => action,
    })
}

/// The tree of a valid `text`: a rule as `name(children)`, and a token as its span.
pub fn tree(sets: &Sets, rule: usize, text: &str, log: &mut Log) -> Step<String> {
    let mut parser = Interpreter::new(sets, text, log);
    let parsed = parser.call(rule, 0, 0, 0);
    parser.unless_given_up(parsed).map(|_| parser.subtrees.concat())
}

impl<'g, 'a> Interpreter<'g, 'a> {
    fn new(sets: &'a Sets<'g>, text: &'a str, log: &'a mut Log) -> Self {
        let (offers, taken, subtrees, frames, starts, ended) = Default::default();
        let (runs_actions, failed_at) = (true, (0, false));
        Self {
            sets,
            text,
            log,
            offers,
            taken,
            subtrees,
            frames,
            starts,
            ended,
            attempts: 0,
            runs_actions,
            failed_at,
        }
    }

    fn unless_given_up<T>(&self, outcome: Step<T>) -> Step<T> {
        match self.attempts {
            MOST_ATTEMPTS.. => Err(Failure::GaveUp),
            _ => outcome,
        }
    }

    fn frame(&self) -> Frame {
        *self.frames.last().unwrap()
    }

    pub(super) fn marks(&self) -> Marks {
        self.sets.grammar.rules[self.frame().rule].marks
    }

    fn end(&self) -> usize {
        self.taken.last().map_or(0, |span| span.end)
    }

    /// A gap belongs to the innermost rule that holds the token before it.
    fn may_skip(&self) -> bool {
        let owner = self.frames.iter().rfind(|frame| frame.since < self.taken.len());
        !owner.is_some_and(|frame| self.sets.grammar.rules[frame.rule].marks.no_skip)
    }

    fn place(&self) -> Place {
        (self.end(), self.may_skip() && lexer::skipped(&self.text[self.end()..]).is_some())
    }

    fn lex(&self, acceptable: Set) -> lexer::Lexeme {
        let competing = self.sets.grammar.tokens & (!CONTEXTUAL | acceptable);
        lexer::next(self.text, self.end(), competing, self.may_skip())
    }

    /// The next token as a set, which is empty if there is no valid one.
    pub(super) fn ahead(&self, acceptable: Set) -> Set {
        self.lex(acceptable).token.map_or(0, bit)
    }

    pub(super) fn take(&mut self, token: usize) -> Step<&'a str> {
        let lexer::Lexeme { token: found, start, end } = self.lex(bit(token));
        if found != Some(token) {
            return self.fail(bit(token));
        }
        self.taken.push(Span { start, end });
        self.subtrees.push(Span { start, end }.show());
        Ok(&self.text[start..end])
    }

    pub(super) fn offer(&mut self, surely: Set, possibly: Set) {
        self.offers.push(Offer { place: self.place(), surely, possibly });
    }

    pub(super) fn fail<T>(&mut self, expected: Set) -> Step<T> {
        self.offer(expected, expected);
        self.failed_at = self.place();
        Err(Failure::Syntax(Vec::new()))
    }

    /// What is offered at each place from the last that a reading surely got to.
    fn furthest_offers(&self) -> Vec<Offer> {
        let sure = self
            .offers
            .iter()
            .filter(|offer| offer.surely != 0 && offer.place.0 > self.failed_at.0);
        let least = sure.map(|offer| offer.place).fold(self.failed_at, Place::max);
        let mut merged: Vec<Offer> = Vec::new();
        for offer in self.offers.iter().filter(|offer| offer.place >= least) {
            match merged.iter_mut().find(|other| other.place == offer.place) {
                Some(other) => {
                    (other.surely, other.possibly) =
                        (other.surely | offer.surely, other.possibly | offer.possibly)
                }
                None => merged.push(*offer),
            }
        }
        merged
    }

    /// Runs `matches` with no actions, and goes back.
    pub(super) fn attempt(&mut self, matches: impl FnOnce(&mut Self) -> bool) -> bool {
        let lengths = (self.taken.len(), self.frames.len(), self.starts.len(), self.ended.len());
        let runs_actions = std::mem::replace(&mut self.runs_actions, false);
        let subtrees = std::mem::take(&mut self.subtrees);
        self.attempts += 1;
        let outcome = self.attempts < MOST_ATTEMPTS && matches(self);
        self.subtrees = subtrees;
        self.runs_actions = runs_actions;
        self.taken.truncate(lengths.0);
        self.frames.truncate(lengths.1);
        self.starts.truncate(lengths.2);
        self.ended.truncate(lengths.3);
        outcome
    }

    /// Parses `goal`: an alternative with no left operand, then any number that have one.
    fn call(&mut self, goal: usize, parameter: usize, lowest: u32, here: Set) -> Step<String> {
        self.frames.push(Frame { rule: goal, parameter, since: self.taken.len() });
        self.starts.push(self.taken.len());
        self.offer(self.sets.label(goal), self.sets.label(goal));
        let follow = Follow { here, anywhere: self.sets.follow(goal) };
        let (mut state, mut value, first_child) = (None, String::new(), self.subtrees.len());
        loop {
            let mut paths = self.sets.paths(goal, state);
            for path in &mut paths {
                path.values.fill(value.clone());
                path.is_open = path.level.is_none_or(|(fixity, level)| {
                    let is_chained = self.ended.contains(&(goal, level, self.taken.len()));
                    level >= lowest && !(fixity == Fixity::Nonassoc && is_chained)
                });
            }
            let path = self.choose(paths, follow, self.marks().factor)?;
            let Meaning::Rule(rule) = path.meaning else { break };
            if let Some((Fixity::Nonassoc, level)) = path.level {
                self.ended.push((rule, level, self.taken.len()));
            }
            self.add_node(rule, first_child);
            let has_value = self.sets.grammar.rules[rule].has_value;
            (state, value) = (Some(rule), if has_value { self.value(&path) } else { ().show() });
        }
        self.starts.pop();
        self.frames.pop();
        Ok(value)
    }

    /// The uses of a template go by its name.
    fn add_node(&mut self, rule: usize, first_child: usize) {
        let name =
            self.sets.grammar.rules[rule].template.as_ref().map_or(rule, |&(first, _)| first);
        let children = self.subtrees.split_off(first_child);
        self.subtrees.push(format!("r{name}{}", tuple(&children)));
    }

    /// Parses the rest of one path, or of one of several that share their next item.
    pub(super) fn run(&mut self, mut paths: Vec<Path<'g>>, follow: Follow) -> Step<Path<'g>> {
        while let Some(item) = paths[0].next() {
            let (lowest, before) = (paths[0].lowest_in_next(), paths[0].clone());
            paths.iter_mut().for_each(|path| path.values.push(String::new()));
            let rest = follow.after(any(paths.iter().map(|path| path.first(self.sets))));
            let value = match item.kind {
                Kind::Action(action) => self.act(action, &before)?,
                _ => self.item(item, lowest.unwrap_or(0), rest)?,
            };
            paths.iter_mut().for_each(|path| path.values[before.values.len()].clone_from(&value));
            if paths.len() > 1 {
                let level = before.level;
                paths.iter_mut().for_each(|path| path.level = None);
                return Ok(Path { level, ..self.choose(paths, follow, true)? });
            }
        }
        Ok(paths.remove(0))
    }

    fn item(&mut self, item: &'g Item, lowest: u32, follow: Follow) -> Step<String> {
        Ok(match &item.kind {
            Kind::Token(token) => self.take(*token)?.show(),
            Kind::Call(rule, argument) => {
                let parameter = argument.map_or(0, |argument| self.argument(argument));
                self.call(*rule, parameter, lowest, follow.here)?
            }
            Kind::Action(_) => unreachable!("a block stands only in an alternative"),
            Kind::Group(_) => self.one_of(Path::through(item), false, follow)?.unwrap(),
            Kind::Optional(inner) => self.one_of(Path::through(inner), true, follow)?.show(),
            Kind::List(list) => self.list(list, follow)?.show(),
        })
    }

    fn one_of(
        &mut self,
        mut paths: Vec<Path<'g>>,
        may_stop: bool,
        follow: Follow,
    ) -> Step<Option<String>> {
        let is_group = paths[0].meaning == Meaning::Group;
        paths.extend(may_stop.then(Path::stop));
        self.starts.push(if is_group { self.taken.len() } else { *self.starts.last().unwrap() });
        let path = self.choose(paths, follow, self.marks().factor)?;
        self.starts.pop();
        Ok((path.meaning != Meaning::Stop).then(|| self.value(&path)))
    }

    fn list(&mut self, list: &'g List, follow: Follow) -> Step<Vec<String>> {
        let (mut values, mut may_stop) = (Vec::new(), !list.at_least_one);
        while let Some(value) = self.element(list, may_stop, follow)? {
            values.push(value);
            may_stop = list.separator.is_none() || list.trailing;
            if let Some(separator) = &list.separator {
                let (after, list) =
                    (self.sets.after_separator(list), (!list.trailing).then_some(list));
                let paths =
                    Path::through(separator).into_iter().map(|path| Path { after, list, ..path });
                if self.one_of(paths.collect(), true, follow)?.is_none() {
                    break;
                }
            }
        }
        Ok(values)
    }

    pub(super) fn element(
        &mut self,
        list: &'g List,
        may_stop: bool,
        follow: Follow,
    ) -> Step<Option<String>> {
        let (paths, after) = (Path::through(&list.element), self.sets.after_element(list));
        match may_stop {
            true => self.one_of(
                paths.into_iter().map(|path| Path { after, ..path }).collect(),
                true,
                follow,
            ),
            false => self.one_of(paths, false, follow.after(after)),
        }
    }

    fn span(&self) -> Span {
        let first = self.taken.get(*self.starts.last().unwrap());
        Span { start: first.map_or(self.end(), |span| span.start), end: self.end() }
    }

    fn argument(&self, argument: Argument) -> usize {
        match argument {
            Argument::Seven => 7,
            Argument::Same => self.frame().parameter,
            Argument::Next => self.frame().parameter + 1,
            Argument::SpanEnd => self.end(),
        }
    }

    fn act(&mut self, action: Action, path: &Path) -> Step<String> {
        let (frame, span) = (self.frame(), self.span());
        let mut seen: Vec<&dyn Show> = Vec::new();
        seen.extend(
            self.sets.grammar.rules[frame.rule]
                .has_parameter
                .then_some(&frame.parameter as &dyn Show),
        );
        let bound = path.items.iter().zip(&path.values).filter(|(item, _)| item.is_bound);
        seen.extend(bound.map(|(_, value)| value as &dyn Show));
        seen.extend(action.uses_span.then_some(&span as &dyn Show));
        match action.can_fail {
            _ if !self.runs_actions => Ok(String::new()),
            true => self.log.try_note(action.number, &seen).map_err(|_| Failure::Action(span)),
            false => Ok(self.log.note(action.number, &seen)),
        }
    }

    fn value(&self, path: &Path) -> String {
        let counts = |item: &Item| {
            let has_no_value =
                item.callee().is_some_and(|rule| !self.sets.grammar.rules[rule].has_value);
            !(item.is_bound
                || item.is_action()
                || has_no_value
                || item.is_literal() && path.items.len() > 1)
        };
        let parts = path.items.iter().zip(&path.values).filter(|(item, _)| counts(item));
        let parts: Vec<_> = parts.map(|(_, value)| value.clone()).collect();
        match (path.items.last(), &parts[..]) {
            (Some(last), _) if last.is_action() => path.values[path.values.len() - 1].clone(),
            (_, [only]) => only.clone(),
            _ => tuple(&parts),
        }
    }
}
