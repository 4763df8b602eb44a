//! Each generated parser must agree with the interpreter, and with the Earley parser where no mark
//! picks a reading.

use crate::actions::Log;
use crate::compiled::{Entry, CASES};
use crate::inputs::inputs;
use crate::random::tokens::{members, CONTEXTUAL, END};
use crate::random::{tokens::bit, Input};
use crate::reference::earley::Earley;
use crate::reference::interpreter::{self, Failure, Offer};
use crate::reference::{lexer, sets::Sets};
use ll1::{ErrorKind, ParseError};
use std::collections::BTreeSet;

const SENTENCES: usize = 40;

/// How two parsers differ, if they do.
type Verdict = Result<(), String>;

#[derive(Debug, Default)]
struct Counts {
    accepted: usize,
    rejected: usize,
    /// Errors whose place and expected set leave no doubt.
    exact_errors: usize,
    failed_actions: usize,
    checked_by_earley: usize,
    given_up: usize,
}

#[test]
fn generated_parsers_agree_with_the_references() {
    let (mut counts, mut reports) = (Counts::default(), Vec::new());
    for case in CASES {
        let grammar = case.grammar();
        let (sets, earley) = (Sets::of(&grammar), Earley::of(&grammar));
        let mut runs = case.entries.iter().flat_map(|entry| {
            inputs(&grammar, entry.rule, case.seed, SENTENCES, &[1; 3])
                .into_iter()
                .map(move |text| (entry, text))
        });
        let verdict = runs.try_for_each(|(entry, text)| {
            let mut trial = Trial { sets: &sets, entry, text: &text, counts: &mut counts };
            trial.all(earley.as_ref()).map_err(|why| format!("r{} on {text:?}: {why}", entry.rule))
        });
        reports.extend(
            verdict.err().map(|why| format!("seed {}: {why}\n{}", case.seed, grammar.source("g"))),
        );
    }
    println!("{} grammars: {counts:?}", CASES.len());
    assert!(reports.is_empty(), "{} grammars differ\n\n{}", reports.len(), reports.join("\n"));
    assert!(CASES.len() < 10 || counts.accepted > counts.rejected / 4, "too few inputs are valid");
    assert!(CASES.len() < 10 || counts.given_up < counts.accepted / 50, "too few are compared");
}

struct Trial<'a> {
    sets: &'a Sets<'a>,
    entry: &'a Entry,
    text: &'a str,
    counts: &'a mut Counts,
}

impl Trial<'_> {
    fn all(&mut self, earley: Option<&Earley>) -> Verdict {
        earley.map_or(Ok(()), |earley| self.against_earley(earley))?;
        self.against_interpreter(true, None).map_err(|why| format!("as a prefix, {why}"))?;
        if self.against_interpreter(false, None)? {
            self.against_interpreter(false, Some(self.text.len() % 4))?;
        }
        Ok(())
    }

    fn against_earley(&mut self, earley: &Earley) -> Verdict {
        self.counts.checked_by_earley += 1;
        match (
            (self.entry.whole)(self.text, &mut Log::default()),
            earley.parse(self.entry.rule, self.text),
        ) {
            (Ok(_), Ok(())) => Ok(()),
            (Err(error), Err(offer)) => {
                self.same_error(&error, offer).map_err(|why| format!("for Earley, {why}"))
            }
            (parsed, _) => Err(format!("Earley differs from {parsed:?}")),
        }
    }

    /// Says whether both accept the input.
    fn against_interpreter(
        &mut self,
        is_prefix: bool,
        fails_from: Option<usize>,
    ) -> Result<bool, String> {
        let flags = self.text.bytes().map(usize::from).sum();
        let [mut log, mut right_log] =
            [(); 2].map(|()| Log { flags, fails_from, ..Log::default() });
        let parsed =
            if is_prefix { self.entry.prefix } else { self.entry.whole }(self.text, &mut log);
        let right =
            interpreter::parse(self.sets, self.entry.rule, self.text, &mut right_log, is_prefix);
        match (&parsed, right) {
            (_, Err(Failure::GaveUp)) => {
                self.counts.given_up += 1;
                return Ok(false);
            }
            (Ok(value), Ok(right)) if *value == right => self.counts.accepted += 1,
            (Err(error), Err(Failure::Action(span)))
                if matches!(error.kind(), ErrorKind::Action(_)) && error.span() == span =>
            {
                self.counts.failed_actions += 1;
            }
            (Err(error), Err(Failure::Syntax(offers))) => {
                offers
                    .iter()
                    .map(|&offer| self.same_error(error, offer))
                    .reduce(Result::or)
                    .unwrap()?;
                self.counts.rejected += 1;
                self.counts.exact_errors +=
                    usize::from(matches!(offers[..], [only] if only.surely == only.possibly));
                // A parser may see the error before it runs the actions of what is empty.
                right_log.lines.truncate(log.lines.len());
                // It may also enter an alternative on the first byte of a token that breaks off.
                if *error.kind() == ErrorKind::InvalidToken {
                    log.lines.truncate(right_log.lines.len());
                }
            }
            (_, Ok(right)) => return Err(format!("{parsed:?} should be {right:?}")),
            (_, Err(Failure::Action(span))) => {
                return Err(format!("{parsed:?} should fail in the action of {span:?}"))
            }
            (_, Err(Failure::Syntax(_))) => return Err(format!("{parsed:?} should be an error")),
        }
        match log.lines == right_log.lines {
            true => Ok(parsed.is_ok()),
            false => Err(format!("the actions {:?} should be {:?}", log.lines, right_log.lines)),
        }
    }

    fn same_error(&self, error: &ParseError, offer: Offer) -> Verdict {
        let (grammar, (end, may_skip)) = (self.sets.grammar, offer.place);
        let names =
            |set| members(set).map(|member| self.sets.spelling(member)).collect::<BTreeSet<_>>();
        let shown = |set| names(set & !self.sets.covered(set));
        let expected: BTreeSet<_> = error.expected().iter().map(|&name| name.to_owned()).collect();
        let named = members(offer.possibly)
            .filter(|&member| expected.contains(&self.sets.spelling(member)));
        let named = named.map(bit).sum();
        let allowed = named | self.sets.covered(named);
        let is_expected_right = match offer.surely == offer.possibly {
            true => expected == shown(offer.surely),
            false => expected == names(named) && offer.surely & (bit(END + 1) - 1) & !allowed == 0,
        };
        let found = lexer::next(
            self.text,
            end,
            grammar.tokens & (!CONTEXTUAL | allowed & offer.possibly),
            may_skip,
        );
        let start = if grammar.input == Input::Outside && found.token == Some(END) {
            end
        } else {
            found.start
        };
        let is_valid = found.token.is_some() || lexer::skipped(&self.text[start..]).is_some();
        let kind = if is_valid { ErrorKind::Unexpected } else { ErrorKind::InvalidToken };
        match is_expected_right && error.span().start == start && *error.kind() == kind {
            true => Ok(()),
            false => Err(format!(
                "{:?} at {} expecting {expected:?} should be {kind:?} at {start} expecting {:?}, or at most {:?}",
                error.kind(), error.span().start, shown(offer.surely), shown(offer.possibly),
            )),
        }
    }
}
