//! The command against generated parsers, on seeded samples and their mutations.

use crate::grammars::{self, Parser};
use crate::support::{file, ll1, path, rounds, shown};
use fastrand::Rng;

const SOURCE: &str = "tests/command/grammars.rs";

/// Samples, which the parser must accept, and two mutations of each.
fn inputs(name: &str, parser: Parser, count: usize) -> Vec<String> {
    let count = rounds(count).to_string();
    let samples = shown(&["sample", &path(SOURCE), "-g", name, "-n", &count, "--null"], "");
    let samples: Vec<_> = samples.split_terminator('\0').collect();
    assert_eq!(samples.len().to_string(), count);
    let (mut inputs, mut rng) = (Vec::new(), Rng::with_seed(1));
    for sample in &samples {
        assert_eq!(parser(sample), Ok(()), "{name}: {sample:?}");
        inputs.push(sample.to_string());
        inputs.extend([" ", ""].map(|unit| mutated(sample, unit, &samples, &mut rng)));
    }
    inputs
}

/// Replaces a few words or characters of `sample` by some of another.
fn mutated(sample: &str, between: &str, others: &[&str], rng: &mut Rng) -> String {
    let mut units: Vec<_> = sample.split(between).collect();
    let donor: Vec<_> = others[rng.usize(..others.len())].split(between).collect();
    let mut stretch = |length: usize| {
        let start = rng.usize(..length);
        start..length.min(start + rng.usize(..3))
    };
    units.splice(stretch(units.len()), donor[stretch(donor.len())].iter().copied());
    units.join(between)
}

/// How the command's verdict must start.
fn verdict(parsed: Result<(), ll1::ParseError>) -> String {
    let Err(error) = parsed else { return "accepted".to_owned() };
    let reason = match error.expected() {
        [] => "the input nests too deep".to_owned(),
        [only] => format!("expected {only}, found"),
        [others @ .., last] => format!("expected {} or {last}, found", others.join(", ")),
    };
    format!("rejected at {}:{}: {reason}", error.line(), error.column())
}

#[test]
fn trace_agrees_on_acceptance_error_position_and_expected_tokens() {
    for (name, parser) in grammars::ALL {
        let inputs = inputs(name, parser, 12);
        for input in &inputs {
            let traced = ll1(&["trace", &path(SOURCE), "-g", name, "-q", "-"], input).out;
            let expected = verdict(parser(input));
            assert!(traced.starts_with(&expected), "{name}: {input:?}\n{traced}{expected}");
        }
        assert!(inputs.iter().any(|input| parser(input).is_err()), "{name}");
    }
}

#[test]
fn a_rewritten_grammar_accepts_what_the_generated_parser_does() {
    for (name, parser) in grammars::ALL {
        let rewritten = shown(&["rewrite", &path(SOURCE), "-g", name], "");
        assert!(rewritten.contains("}\n\n// The result is LL(1)"), "{rewritten}");
        let grammar = file(&format!("rewritten-{name}.rs"), &rewritten);
        for input in inputs(name, parser, 6) {
            let traced = ll1(&["trace", &grammar, "-q", "-"], &input);
            assert_eq!(traced.status == 0, parser(&input).is_ok(), "{input:?}\n{rewritten}");
        }
    }
}

#[test]
fn backtracking_agrees_where_no_mark_is_needed() {
    for input in inputs("lists", grammars::lists::start, 10) {
        let traced =
            ll1(&["trace", &path(SOURCE), "-g", "lists", "--backtrack", "-q", "-"], &input);
        let expected = verdict(grammars::lists::start(&input));
        assert_eq!(traced.out.split(": ").next(), expected.split(": ").next(), "{input:?}");
    }
}
