//! `ll1 sample`: random sentences. Marks and longest match can rule out some of what the rules
//! derive, so where the grammar has a parser, only sentences that it accepts are printed.

mod derive;

use crate::args;
use crate::console::{Console, Failure, Outcome};
use crate::input::Written;
use crate::trace::{self, Text, Verdict};
use crate::view::View;
use derive::{below, Deriver, Piece};
use fastrand::Rng;
use ll1_analysis::flow::ChoiceId;
use ll1_analysis::lexer::Lexer;
use ll1_analysis::model::{RuleId, TokenId};
use ll1_analysis::plan::Plan;
use std::collections::BTreeSet;
use std::io::Write;

/// How many derivations the parser may reject in a row.
const ATTEMPTS: usize = 2_000;

/// How many of those go to finding a sentence that reaches no condition.
const SURE_ATTEMPTS: usize = 20;

struct Sampler<'s> {
    view: &'s View<'s>,
    start: RuleId,
    plan: Option<Plan>,
    /// `None` spells tokens by name.
    lexer: Option<Lexer>,
    separator: String,
    rng: Rng,
    /// What the user should know about the sentences.
    caveats: BTreeSet<&'static str>,
}

pub fn run(args: &args::Sample, written: &Written, console: &mut Console) -> Outcome {
    let (grammar, start) = (&written.grammar, written.starting_at(args.start.as_deref())?);
    let view = View::as_written(grammar)?;
    let by_name = args.tokens || grammar.header.input.is_outside();
    let is_usable = |token: TokenId| by_name || grammar.token(token).scanner.is_none();
    let deriver = Deriver::new(&view, &is_usable);
    if !deriver.can_derive(ChoiceId::body(start)) {
        return Err(no_sentence(&view, start));
    }
    let lexer = (!by_name).then(|| written.lexer(console)).transpose()?;
    let separator =
        lexer.as_ref().map_or(Some(" ".to_owned()), Lexer::separator).unwrap_or_default();
    let (plan, rng, caveats) = (written.analyse().0, Rng::with_seed(args.seed), BTreeSet::new());
    let mut sampler = Sampler { view: &view, start, plan, lexer, separator, rng, caveats };
    if !view.tokens().into_iter().all(is_usable) {
        sampler
            .caveats
            .insert("Rust code decides where a token with a scanner ends, so those are left out");
    }
    if trace::has_failing_actions(grammar) {
        sampler.caveats.insert("no action is run, and one of them could reject a sentence");
    }
    for _ in 0..args.count {
        let sentence = sampler.sentence(&deriver, args.size as usize)?;
        if !args.null && sentence.contains(&b'\n') {
            sampler.caveats.insert("some sentences take several lines; --null tells them apart");
        }
        console.out.write_all(&sentence)?;
        console.out.write_all(if args.null { b"\0" } else { b"\n" })?;
    }
    sampler.caveats.iter().for_each(|caveat| console.note(caveat));
    Ok(())
}

fn no_sentence(view: &View, start: RuleId) -> Failure {
    let name = &view.grammar.rule(start).name;
    match Deriver::new(view, &|_| true).can_derive(ChoiceId::body(start)) {
        true => Failure::usage(format!(
            "every sentence of `{name}` has a token with a scanner, and Rust code decides where that \
             ends; pass --tokens for names instead of text"
        )),
        false => Failure::grammar(format!("`{name}` has no sentence of under a million steps")),
    }
}

impl Sampler<'_> {
    /// A sentence on which Rust code would decide is the last resort.
    fn sentence(&mut self, deriver: &Deriver, mut size: usize) -> Outcome<Vec<u8>> {
        for attempt in 1..=ATTEMPTS {
            let length = below(size + 1, &mut self.rng);
            let pieces = deriver.derive_near(ChoiceId::body(self.start), length, &mut self.rng);
            let sentence = self.spell(&pieces);
            match self.verdict(&sentence)? {
                Verdict::Accepted => return Ok(sentence),
                Verdict::NeedsCondition(..) if attempt > SURE_ATTEMPTS => {
                    self.caveats
                        .insert("Rust code in a condition decides whether some sentences parse");
                    return Ok(sentence);
                }
                Verdict::NeedsCondition(..) => {
                    self.caveats.insert("sentences on which a condition would decide are avoided");
                }
                // A short sentence has fewer chances to break a rule that derivations don't know.
                _ if attempt % 4 == 0 && size > 16 => size /= 2,
                _ => {}
            }
        }
        Err(Failure::grammar(format!(
            "the parser rejects {ATTEMPTS} derivations in a row: a mark rules them out, or their \
             tokens run together"
        )))
    }

    fn spell(&mut self, pieces: &[Piece]) -> Vec<u8> {
        let mut sentence = Vec::new();
        for (index, &(token, is_tight)) in pieces.iter().enumerate() {
            if index > 0 && (!is_tight || self.lexer.is_none()) {
                sentence.extend(self.separator.bytes());
            }
            sentence.extend(self.text_of(token));
        }
        sentence
    }

    /// A text of `token`, with no control character if it can do without.
    fn text_of(&mut self, token: TokenId) -> Vec<u8> {
        let Some(lexer) = &self.lexer else { return self.view.terminal(token).into() };
        let is_plain = |text: &Vec<u8>| {
            std::str::from_utf8(text).is_ok_and(|text| !text.contains(char::is_control))
        };
        let mut random = |bound| below(bound, &mut self.rng);
        let texts: Vec<_> =
            (0..4).filter_map(|_| lexer.random_sample(token, &mut random)).collect();
        let plain = texts.iter().find(|text| is_plain(text)).cloned();
        let shortest = || lexer.sample(token).map(String::into_bytes);
        plain.or_else(shortest).or(texts.into_iter().next()).unwrap_or_default()
    }

    fn verdict(&self, sentence: &[u8]) -> Outcome<Verdict> {
        let Some(plan) = &self.plan else { return Ok(Verdict::Accepted) };
        let names = String::from_utf8_lossy(sentence);
        let text = match &self.lexer {
            Some(lexer) => Text::lexed(sentence, self.view.grammar, lexer),
            None => Text::named(&names, self.view)?,
        };
        Ok(trace::parse(plan, &text, self.start).verdict)
    }
}
