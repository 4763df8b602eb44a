//! Prints productions in textbook notation, in a form that reads back as the same grammar.

use super::rules::{Production, Rules};
use super::{note_lost_guards, printed, rule_text, Losses};
use crate::input::bnf;
use crate::names::Names;
use crate::view::{terminal, EMPTY};
use ll1_analysis::flow::{ChoiceId, Symbol};
use ll1_analysis::lexer;
use ll1_analysis::model::{Grammar, Input, Matcher, Role, Token};

pub fn print(rules: &Rules, losses: &mut Losses) -> String {
    let (grammar, ids) = (rules.view.grammar, printed(rules, |id| rules.used_by(id).collect()));
    let mut taken = rules.taken.clone();
    let spell =
        |name: &String| if bnf::is_name(name) { name.clone() } else { taken.identifier(name) };
    let names: Vec<_> = rules.list.iter().map(|nonterminal| &nonterminal.name).map(spell).collect();
    let mut lines = declarations(grammar, losses);
    let starts: Vec<_> = grammar.entries().map(ChoiceId::body).collect();
    if starts != ids[..1] {
        let starts: Vec<_> = starts.iter().map(|id| &*names[id.0]).collect();
        lines.push(format!("%start {}", starts.join(" ")));
    }
    if !lines.is_empty() {
        lines.push(String::new());
    }
    let width = ids.iter().map(|id| names[id.0].chars().count()).max().unwrap_or(0);
    for id in ids {
        let production = |symbols| production(grammar, symbols, &names, &taken);
        let alternatives: Vec<_> = rules.productions(id).iter().map(production).collect();
        let head = format!("{:width$} ->", names[id.0]);
        lines.push(rule_text(&head, &alternatives, &" ".repeat(width + 2)));
        note_lost_guards(rules, id, losses);
        let owner = grammar.rule(rules.list[id.0].owner);
        losses.extend(owner.marks.greedy.map(|_| format!("#[greedy] on `{}`", owner.name)));
        losses.extend(owner.marks.no_skip.map(|_| format!("#[no_skip] on `{}`", owner.name)));
    }
    lines.join("\n") + "\n"
}

fn production(grammar: &Grammar, symbols: &Production, names: &[String], taken: &Names) -> String {
    let word = |&symbol| match symbol {
        Symbol::Token(token) => terminal(grammar.token(token), taken),
        _ => symbol.choice().map(|id| names[id.0].clone()).unwrap_or_default(),
    };
    match &symbols[..] {
        [] if taken.contains(EMPTY) => "%empty".to_owned(),
        [] => EMPTY.to_owned(),
        _ => symbols.iter().map(word).collect::<Vec<_>>().join(" "),
    }
}

fn declarations(grammar: &Grammar, losses: &mut Losses) -> Vec<String> {
    let header = &grammar.header;
    losses.extend(matches!(header.input, Input::Bytes).then(|| "bytes as input".to_owned()));
    losses.extend(header.options.ignore_case.then(|| "#![ignore_case]".to_owned()));
    let (mut lines, mut skips) = (Vec::new(), Vec::new());
    for token in &grammar.tokens {
        let name = &token.name;
        losses.extend(token.scanner.as_ref().map(|_| format!("the scanner of `{name}`")));
        losses
            .extend((token.role == Role::Contextual).then(|| format!("#[contextual] on `{name}`")));
        match (token.role, pattern(grammar, token)) {
            (Role::Skip, pattern) => skips.extend(pattern),
            _ if !token.is_named => {}
            (_, Some(pattern)) if pattern != format!("'{name}'") => {
                lines.push(format!("%token {name} {pattern}"))
            }
            _ => lines.push(format!("%token {name}")),
        }
    }
    let is_default = matches!(&skips[..], [only] if only == r"'\s+'" || only == r"'\s'");
    if skips.is_empty() && !header.input.is_outside() {
        lines.push("%skip none".to_owned());
    } else if !is_default {
        lines.extend(skips.iter().map(|pattern| format!("%skip {pattern}")));
    }
    lines
}

/// The quoted pattern of `token`, on one line.
fn pattern(grammar: &Grammar, token: &Token) -> Option<String> {
    let regex = match &token.matcher {
        Matcher::Literal(text) => {
            let escape = |char: char| match char {
                '\'' | '\\' => format!("\\{char}"),
                _ if char.is_control() => format!("\\x{{{:X}}}", u32::from(char)),
                _ => char.to_string(),
            };
            return Some(format!(
                "'{}'",
                String::from_utf8_lossy(text).chars().map(escape).collect::<String>()
            ));
        }
        Matcher::Pattern { regex, span } => lexer::plain_pattern(grammar, regex, *span)?,
        Matcher::End | Matcher::Outside { .. } => return None,
    };
    // A single character would be read as a literal.
    let regex = if regex.chars().count() == 1 { format!("(?:{regex})") } else { regex };
    let (mut quoted, mut is_escaped) = (String::new(), false);
    for char in regex.chars() {
        quoted.extend((char == '\'' && !is_escaped).then_some('\\').into_iter().chain([char]));
        is_escaped = char == '\\' && !is_escaped;
    }
    Some(format!("'{quoted}'"))
}
