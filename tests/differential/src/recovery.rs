//! `tree::` and `recovering::` must agree with the strict parser as far as that gets, and lose
//! nothing after it. The tree of valid input must be the interpreter's.

use crate::actions::Log;
use crate::compiled::{Entry, Tolerant, CASES};
use crate::inputs::inputs;
use crate::outline::{tile, Outline};
use crate::random::Input;
use crate::reference::{interpreter, lexer, sets::Sets};
use ll1::{ErrorKind, ParseError, Span};

const SENTENCES: usize = 40;
const CHANGES: [usize; 6] = [1, 1, 1, 2, 4, 12];

/// What is wrong, if anything is.
type Verdict = Result<(), String>;

#[derive(Debug, Default)]
struct Counts {
    grammars: usize,
    valid: usize,
    broken: usize,
    with_several_errors: usize,
    failed_actions: usize,
    /// Of those, the ones that only the strict parser runs before it meets the next, bad token.
    forestalled_actions: usize,
    values_despite_errors: usize,
}

#[test]
fn recovery_agrees_with_the_strict_parser_and_loses_nothing() {
    let (mut counts, mut reports) = (Counts::default(), Vec::new());
    for case in CASES {
        let grammar = case.grammar();
        let sets = Sets::of(&grammar);
        counts.grammars += usize::from(grammar.recovers);
        let verdict = case.entries.iter().try_for_each(|entry| {
            let Some(tolerant) = &entry.tolerant else { return Ok(()) };
            inputs(&grammar, entry.rule, case.seed, SENTENCES, &CHANGES).iter().try_for_each(
                |text| {
                    let mut trial =
                        Trial { sets: &sets, entry, tolerant, text, counts: &mut counts };
                    trial.all().map_err(|why| format!("r{} on {text:?}: {why}", entry.rule))
                },
            )
        });
        reports.extend(
            verdict.err().map(|why| format!("seed {}: {why}\n{}", case.seed, grammar.source("g"))),
        );
    }
    println!("{counts:?}");
    assert!(reports.is_empty(), "{} grammars fail\n\n{}", reports.len(), reports.join("\n"));
    let rarest = [counts.valid, counts.with_several_errors, counts.values_despite_errors];
    assert!(CASES.len() < 10 || rarest.iter().all(|&count| count > counts.broken / 100));
}

struct Trial<'a> {
    sets: &'a Sets<'a>,
    entry: &'a Entry,
    tolerant: &'a Tolerant,
    text: &'a str,
    counts: &'a mut Counts,
}

impl Trial<'_> {
    fn all(&mut self) -> Verdict {
        self.tree().map_err(|why| format!("in the tree, {why}"))?;
        self.values(None)?;
        self.values(Some(self.text.len() % 4)).map_err(|why| format!("as actions fail, {why}"))
    }

    fn log(&self) -> Log {
        Log { flags: self.text.bytes().map(usize::from).sum(), ..Log::default() }
    }

    fn tree(&mut self) -> Verdict {
        let [mut log, mut strict_log, mut right_log] =
            [(); 3].map(|()| Log { is_steady: true, ..self.log() });
        let Outline { root, leaves, errors } = (self.tolerant.tree)(self.text, &mut log);
        let strict = (self.entry.whole)(self.text, &mut strict_log).err();
        let whole = Span { start: 0, end: self.length() };
        ensure(log.lines.is_empty(), || "an action runs".to_owned())?;
        ensure(root.span == whole && tile(&leaves, whole), || {
            format!("the leaves are {leaves:?}")
        })?;
        ensure(root.is_sound(), || format!("spans are wrong in {root:?}"))?;
        self.same_first_error(&errors, strict.as_ref())?;
        let starts = errors.iter().map(|error| error.span().start);
        ensure(starts.is_sorted_by(|a, b| a < b), || format!("{errors:?} repeat or go back"))?;
        if strict.is_some() {
            self.counts.broken += 1;
            self.counts.with_several_errors += usize::from(errors.len() > 1);
            return Ok(());
        }
        self.counts.valid += 1;
        let right = match interpreter::tree(self.sets, self.entry.rule, self.text, &mut right_log) {
            Err(interpreter::Failure::GaveUp) => return Ok(()),
            right => right.ok(),
        };
        ensure(Some(root.shape()) == right, || format!("{} should be {right:?}", root.shape()))
    }

    fn values(&mut self, fails_from: Option<usize>) -> Verdict {
        let [mut log, mut strict_log] = [(); 2].map(|()| Log { fails_from, ..self.log() });
        let (value, errors) = (self.tolerant.recovering)(self.text, &mut log);
        let strict = (self.entry.whole)(self.text, &mut strict_log);
        match (&strict, errors.first()) {
            (Err(error), Some(first)) if is_action(error) && is_foreseen(first, error) => {
                self.counts.forestalled_actions += 1;
            }
            _ => self.same_first_error(&errors, strict.as_ref().err())?,
        }
        let Err(error) = strict else {
            ensure(log.lines == strict_log.lines, || format!("the actions are {:?}", log.lines))?;
            return ensure(value == strict.ok().map(|it| it.0), || format!("it gives {value:?}"));
        };
        self.counts.failed_actions += usize::from(is_action(&error));
        self.counts.values_despite_errors += usize::from(value.is_some());
        let has_stand_in = self.sets.grammar.rules[self.entry.rule].has_stand_in;
        ensure(value.is_some() || !has_stand_in, || "`#[recover]` gives no value".to_owned())
    }

    /// So there are no errors exactly when the strict parser accepts.
    fn same_first_error(&self, errors: &[ParseError], strict: Option<&ParseError>) -> Verdict {
        ensure(errors.first() == strict, || format!("{errors:?} should start with {strict:?}"))?;
        let is_calm = |error: &ParseError| {
            error.span().end <= self.text.len() && *error.kind() != ErrorKind::TooMany
        };
        ensure(errors.iter().all(is_calm), || format!("it runs wild: {errors:?}"))
    }

    /// An outside lexer says nothing of the text after its last token.
    fn length(&self) -> usize {
        match self.sets.grammar.input {
            Input::Outside => {
                lexer::all(self.text, self.sets.grammar.tokens).last().map_or(0, |last| last.end)
            }
            Input::Text | Input::Bytes => self.text.len(),
        }
    }
}

fn is_action(error: &ParseError) -> bool {
    matches!(error.kind(), ErrorKind::Action(_))
}

/// Recovery may mend a bad token, and so make longer what the strict parser ends before it.
fn is_foreseen(first: &ParseError, action: &ParseError) -> bool {
    !is_action(first) && first.span().start >= action.span().end
}

fn ensure(holds: bool, why: impl FnOnce() -> String) -> Verdict {
    holds.then_some(()).ok_or_else(why)
}
