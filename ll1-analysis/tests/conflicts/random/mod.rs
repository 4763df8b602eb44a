//! Properties of seeded random grammars, judged by a general parser and a naive LL(1) test.
//! `LL1_SEEDS` sets how many grammars each property tries.

mod bnf;
mod descent;
mod earley;
mod generate;

use crate::Case;
use bnf::Bnf;
use descent::Descent;
use earley::Earley;
use generate::Generator;
use ll1_analysis::check::Fault;
use ll1_analysis::explain::{problems, Example, Fix, Problem, Remedy, Report, Start};
use ll1_analysis::flow::ChoiceId;
use ll1_analysis::model::{Mark, Role, TokenId};
use std::collections::{BTreeSet, HashMap};

/// Languages are compared on all inputs up to this length.
const LENGTH: usize = 5;

/// Checks `property` on grammars whose rules are all used. It gives a name for each thing that it
/// checked, and each of `wanted` must come up, so that no property holds for want of cases.
fn for_all(
    generate: impl Fn(Generator) -> String,
    wanted: &[&str],
    property: impl Fn(&Case) -> Vec<&'static str>,
) {
    let seeds = std::env::var("LL1_SEEDS").map_or(600, |count| count.parse().unwrap());
    let mut counts: HashMap<_, usize> = HashMap::new();
    for seed in 0..seeds {
        let declarations = generate(Generator::new(seed));
        let _shown = ShownOnFailure(&declarations);
        let case = Case::whole(&format!(r#"mod g; skip " "; {declarations}"#));
        let written = ll1_analysis::lower::as_written(&case.grammar);
        let used = ll1_analysis::sets::Sets::of(&case.grammar, &written).reachable;
        if case.grammar.rule_ids().all(|rule| used.contains(ChoiceId::body(rule))) {
            property(&case).into_iter().for_each(|name| *counts.entry(name).or_default() += 1);
        }
    }
    println!("{counts:?}");
    assert!(wanted.iter().all(|name| counts.contains_key(name)), "{counts:?}");
}

struct ShownOnFailure<'a>(&'a str);

impl Drop for ShownOnFailure<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            println!("{}", self.0);
        }
    }
}

impl Case {
    fn alphabet(&self) -> Vec<TokenId> {
        let is_ordinary = |&id: &TokenId| self.grammar.token(id).role == Role::Ordinary;
        self.grammar.token_ids().filter(is_ordinary).collect()
    }

    fn sentences(&self, bnf: &Bnf) -> BTreeSet<Vec<TokenId>> {
        Earley::new(bnf, 0).sentences(&self.alphabet(), LENGTH)
    }

    fn language(&self) -> BTreeSet<Vec<TokenId>> {
        self.sentences(&Bnf::of(&self.grammar))
    }

    fn parses(&self, tokens: &[TokenId]) -> bool {
        Descent::parse(&self.checked, tokens).is_some()
    }
}

fn examples(report: &Report) -> impl Iterator<Item = &Example> {
    report.readings.iter().flat_map(|reading| &reading.example)
}

#[test]
fn a_grammar_is_clean_if_and_only_if_it_is_ll1() {
    for_all(
        |mut random| random.grammar(&[]),
        &["clean", "faulty"],
        |case| {
            let is_ll1 = Bnf::of(&case.grammar).is_ll1();
            assert_eq!(case.checked.is_clean(), is_ll1);
            assert_eq!(case.findings().is_empty(), is_ll1);
            vec![if is_ll1 { "clean" } else { "faulty" }]
        },
    );
}

#[test]
fn examples_are_sentences_and_ambiguous_ones_have_two_derivations() {
    let check = |case: &Case| {
        let bnf = Bnf::of(&case.grammar);
        let mut checked = Vec::new();
        for report in case.reports() {
            for example in examples(&report).chain(&report.ambiguity) {
                assert!(Earley::new(&bnf, start(example)).accepts(&example.tokens), "{example:?}");
                assert_spelled(case, example);
                checked.push("example");
            }
            if let Some(shared) = report.ambiguity.as_ref().filter(|each| each.tokens.len() < 7) {
                assert!(bnf.is_ambiguous_on(start(shared), &shared.tokens), "{shared:?}");
                checked.push("ambiguity");
            }
            let is_sound = case.checked.faults.is_empty();
            assert!(!is_sound || examples(&report).count() >= 2, "{report:#?}");
        }
        checked
    };
    for marks in [&[][..], &[Mark::Factor, Mark::LeftRecursive]] {
        for_all(|mut random| random.grammar(marks), &["example", "ambiguity"], check);
    }
}

fn start(example: &Example) -> usize {
    let Start::Rule(rule) = example.start else { unreachable!("no peeks") };
    rule.0
}

fn assert_spelled(case: &Case, example: &Example) {
    let name = |&token| case.grammar.token(token).name.trim_matches('"');
    let mut words: Vec<_> = example.tokens.iter().map(name).collect();
    words.insert(example.dot, "•");
    assert_eq!(example.text, words.join(" "));
}

#[test]
fn each_fix_removes_its_problem_and_keeps_what_it_promises() {
    let check = |case: &Case| {
        let reports = case.reports();
        let offers =
            reports.iter().flat_map(|report| report.fixes.iter().map(move |fix| (report, fix)));
        offers.map(|(report, fix)| check_fix(case, report, fix)).collect()
    };
    let wanted =
        ["factor", "left_recursive", "greedy", "precedence", "trailing", "peek", "item", "rewrite"];
    for_all(|mut random| random.grammar(&[]), &wanted, check);
    for_all(|mut random| random.grammar(&[Mark::Factor, Mark::LeftRecursive]), &["peek"], check);
}

fn check_fix(case: &Case, report: &Report, fix: &Fix) -> &'static str {
    let fixed = case.with(fix);
    assert!(!has_problem(&fixed, case, &report.problem), "{fix:#?}");
    assert_eq!(as_printed(&fixed).checked.is_clean(), fixed.checked.is_clean());
    let name = match fix.remedy {
        Remedy::Mark(Mark::Factor) => "factor",
        Remedy::Mark(Mark::LeftRecursive) => "left_recursive",
        Remedy::Mark(Mark::Greedy) => "greedy",
        Remedy::Mark(Mark::Backtrack) | Remedy::Reorder => "backtrack",
        Remedy::Precedence => "precedence",
        Remedy::Trailing(_) => "trailing",
        Remedy::Peek(..) => "peek",
        Remedy::Item(_) => "item",
        Remedy::Rewrite => "rewrite",
    };
    if matches!(name, "item" | "rewrite") {
        assert_eq!(fixed.language(), case.language(), "{name}");
    }
    let kept = match name {
        _ if !fixed.checked.is_clean() => BTreeSet::new(),
        "greedy" | "backtrack" | "trailing" | "precedence" => {
            examples(report).map(|example| example.tokens.clone()).collect()
        }
        _ => case.language(),
    };
    assert_eq!(kept.iter().find(|tokens| !fixed.parses(tokens)), None, "{name}");
    name
}

fn has_problem(fixed: &Case, before: &Case, problem: &Problem) -> bool {
    let rules = |case: &Case, cycle: usize| case.checked.cycles.list[cycle].rules.clone();
    let site = |case: &Case, id| {
        (case.checked.flow.choice(id).rules[0], case.checked.flow.choice(id).site)
    };
    problems(&fixed.checked).iter().any(|left| match (left, problem) {
        (Problem::Conflict(new), Problem::Conflict(old)) => {
            new.overlap == old.overlap
                && new.ways.iter().filter(|way| old.ways.contains(way)).count() > 1
        }
        (Problem::Fault(new), Problem::Fault(old)) => match (new, old) {
            (
                Fault::LeftRecursion(new) | Fault::UnmarkedInfix(new),
                Fault::LeftRecursion(old) | Fault::UnmarkedInfix(old),
            ) => rules(fixed, *new).iter().any(|rule| rules(before, *old).contains(rule)),
            (Fault::EmptyLoop(new), Fault::EmptyLoop(old)) => {
                site(fixed, *new) == site(before, *old)
            }
            _ => false,
        },
        _ => false,
    })
}

/// The grammar that a user has after copying the fix from the message.
fn as_printed(case: &Case) -> Case {
    let print = |rule: &ll1_analysis::model::Rule| {
        let marks = [Mark::Greedy, Mark::Factor, Mark::LeftRecursive, Mark::Backtrack].into_iter();
        let marks: String = marks
            .filter(|&mark| rule.marks.get(mark).is_some())
            .map(|mark| mark.to_string())
            .collect();
        format!("{marks} {} rule {}", rule.signature.visibility, case.grammar.printer().rule(rule))
    };
    Case::whole(&format!("mod g; {}", case.grammar.rules.iter().map(print).collect::<String>()))
}

#[test]
fn factoring_and_left_recursion_keep_the_language() {
    let generate = |mut random: Generator| random.grammar(&[Mark::Factor, Mark::LeftRecursive]);
    for_all(generate, &["factored", "looped", "parsed"], |case| {
        let Case { checked, .. } = case;
        if !checked.cycles.list.iter().all(|cycle| cycle.can_loop()) {
            return Vec::new();
        }
        let language = case.language();
        assert_eq!(case.sentences(&Bnf::of_flow(&checked.flow)), language);
        assert!(!checked.is_clean() || language.iter().all(|tokens| case.parses(tokens)));
        let facts = [
            (!checked.flow.factored.is_empty(), "factored"),
            (!checked.cycles.list.is_empty(), "looped"),
            (checked.is_clean(), "parsed"),
        ];
        facts.into_iter().filter_map(|(holds, name)| holds.then_some(name)).collect()
    });
}

#[test]
fn no_parse_takes_what_is_said_to_be_dead() {
    let check = |case: &Case| {
        let faults = case.checked.faults.iter().filter(|_| case.checked.conflicts.is_empty());
        let dead = faults.filter_map(|fault| match *fault {
            Fault::Preempted { loser, .. } => Some((vec![loser], "pre-empted")),
            Fault::AcceptsNothing(id) => {
                let rule = case.checked.flow.choice(id).function;
                let all = case.grammar.rule(rule).alternatives.iter();
                Some((all.map(|each| (rule, each.site)).collect(), "starved"))
            }
            _ => None,
        });
        let check = |(dead, name): (Vec<_>, _)| {
            for tokens in case.language() {
                let taken = Descent::parse(&case.checked, &tokens).unwrap_or_default();
                assert!(!taken.iter().any(|each| dead.contains(each)), "{name} {tokens:?}");
            }
            name
        };
        dead.map(check).collect()
    };
    for_all(|random| random.with_peeks().grammar(&[Mark::Backtrack]), &["pre-empted"], check);
    for_all(|mut random| random.grammar(&[Mark::Greedy, Mark::Backtrack]), &["starved"], check);
}
