//! `ll1 sets`: nullable, FIRST, FOLLOW and PREDICT of the rules as written.

mod why;

use crate::args;
use crate::console::{Console, Failure, Outcome};
use crate::input::Written;
use crate::layout::write_aligned;
use crate::view::{View, END};
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::flow::ChoiceId;
use ll1_analysis::model::{RuleId, TokenId};
use serde_json::json;
use std::io::{self, Write};

/// A wider set makes a table unreadable, so each rule then gets lines of its own.
const WIDEST_COLUMN: usize = 48;

pub fn run(args: &args::Sets, written: &Written, console: &mut Console) -> Outcome {
    let view = View::as_written(&written.grammar)?;
    let out = &mut console.out;
    match &args.why[..] {
        [rule, word] => {
            let unknown = || Failure::usage(format!("the grammar has no token `{word}`"));
            let (rule, token) = (written.rule(rule)?, view.token(word).ok_or_else(unknown)?);
            why::explain(&view, ChoiceId::body(rule), token, out)?
        }
        _ if args.json => write_json(&view, out)?,
        _ => write_text(&view, out)?,
    }
    Ok(())
}

fn write_text(view: &View, out: &mut impl Write) -> io::Result<()> {
    let set = |set: &TokenSet| view.members(set).join(" ");
    let mut rules = vec![["rule", "nullable", "FIRST", "FOLLOW"].map(String::from).to_vec()];
    let mut productions = vec![["production", "PREDICT"].map(String::from).to_vec()];
    for id in view.nonterminals() {
        let nullable = if view.sets.is_nullable(id) { "yes" } else { "no" };
        let (first, follow) = (set(view.sets.first(id)), set(view.sets.follow(id)));
        rules.push(vec![view.name(id).to_owned(), nullable.to_owned(), first, follow]);
        let row = |arm| vec![view.production(id, arm), set(&view.predict(id, arm))];
        productions.extend(view.arms(id).iter().map(row));
    }
    let is_wide = |cell: &String| cell.chars().count() > WIDEST_COLUMN;
    if rules.iter().chain(&productions).flatten().any(is_wide) {
        return write_blocks(view, out);
    }
    write_aligned(out, &rules)?;
    writeln!(out)?;
    write_aligned(out, &productions)
}

fn write_blocks(view: &View, out: &mut impl Write) -> io::Result<()> {
    let set = |set: &TokenSet| view.members(set).join(" ");
    for id in view.nonterminals() {
        let nullable = if view.sets.is_nullable(id) { " (nullable)" } else { "" };
        writeln!(out, "{}{nullable}", view.name(id))?;
        writeln!(out, "  FIRST      {}", set(view.sets.first(id)))?;
        writeln!(out, "  FOLLOW     {}", set(view.sets.follow(id)))?;
        for arm in view.arms(id) {
            writeln!(out, "  {}", view.production(id, arm))?;
            writeln!(out, "    PREDICT  {}", set(&view.predict(id, arm)))?;
        }
        writeln!(out)?;
    }
    Ok(())
}

/// One rule to a line. The keys are written out, to keep them in the documented order.
fn write_json(view: &View, out: &mut impl Write) -> io::Result<()> {
    let set = |set: &TokenSet| json!(spellings(view, set));
    let rule = |rule: RuleId| {
        let id = ChoiceId::body(rule);
        let predict = |arm| json!({ "predict": set(&view.predict(id, arm)) });
        format!(
            r#"  {{"name":{},"nullable":{},"first":{},"follow":{},"alternatives":{}}}"#,
            json!(view.name(id)),
            view.sets.is_nullable(id),
            set(view.sets.first(id)),
            set(view.sets.follow(id)),
            json!(view.arms(id).iter().map(predict).collect::<Vec<_>>()),
        )
    };
    let rules: Vec<_> = view.grammar.rule_ids().map(rule).collect();
    writeln!(out, "{{\"rules\":[\n{}\n]}}", rules.join(",\n"))
}

/// As `expected()` spells and sorts them, but with `$` last for the end of input.
fn spellings<'g>(view: &View<'g>, set: &TokenSet) -> Vec<&'g str> {
    let tokens = set.iter().filter(|&token| token != TokenId::END);
    let mut spellings: Vec<_> = tokens.map(|token| view.grammar.token(token).spelling()).collect();
    spellings.sort_unstable();
    spellings.dedup();
    spellings.extend(set.contains(TokenId::END).then_some(END));
    spellings
}
