//! The parts of the report, as HTML.

use super::{diagram, escape, rule_anchor, token_anchor};
use crate::table::{Cell, Clash, Table};
use crate::view::View;
use ll1_analysis::bitset::{BitSet, TokenSet};
use ll1_analysis::flow::{Arm, ChoiceId};
use ll1_analysis::model::{Grammar, Matcher, Role, RuleId, TokenId};

/// With more tokens than this, the cells of the table hold numbers instead of productions.
const MOST_SPELLED_OUT: usize = 10;

pub fn rules(table: &Table) -> String {
    let grammar = table.view.grammar;
    let link = |rule| {
        format!("<a href=\"#{}\">{}</a>", rule_anchor(rule), escape(&grammar.rule(rule).name))
    };
    let mut users = vec![BitSet::<RuleId>::new(); grammar.rules.len()];
    for user in grammar.rule_ids() {
        grammar.rule(user).callees().iter().for_each(|used| _ = users[used.0].insert(user));
    }
    let article = |id: RuleId| {
        let (rule, users) = (grammar.rule(id), users[id.0].iter().map(link).collect::<Vec<_>>());
        let users =
            if users.is_empty() { String::new() } else { format!("Used in {}.", users.join(", ")) };
        format!(
            "<article id=\"{}\"><h3>{}{}</h3>\n<div class=\"scroll\" tabindex=\"0\">{}</div>\n\
             <pre>{}</pre>\n<p>{users} <a href=\"#sets-{}\">Its sets</a></p></article>\n",
            rule_anchor(id),
            escape(&rule.name),
            badges(table, id),
            diagram::of(grammar, rule),
            escape(&grammar.printer().rule(rule)),
            id.0,
        )
    };
    let index: Vec<_> = grammar.rule_ids().map(link).collect();
    let articles: String = grammar.rule_ids().map(article).collect();
    format!("<p class=\"index\">{}</p>\n<div class=\"rules\">\n{articles}</div>\n", index.join(" "))
}

fn badges(table: &Table, id: RuleId) -> String {
    let (view, rule) = (table.view, table.view.grammar.rule(id));
    let rows = table.rows.iter().filter(|(choice, _)| view.flow.choice(*choice).function == id);
    let mut cells = rows.flat_map(|(_, cells)| cells);
    let badges = [
        ("entry point", rule.signature.is_entry()),
        ("greedy", rule.marks.greedy.is_some()),
        ("factor", rule.marks.factor.is_some()),
        ("left_recursive", rule.marks.left_recursive.is_some()),
        ("backtrack", rule.marks.backtrack.is_some()),
        ("no_skip", rule.marks.no_skip.is_some()),
        ("conflict", cells.any(|cell| cell.clash == Some(Clash::Conflict))),
    ];
    let badge = |(text, _): &(&str, bool)| {
        format!(
            " <span class=\"badge{}\">{text}</span>",
            if *text == "conflict" { " error" } else { "" }
        )
    };
    badges.iter().filter(|(_, is_shown)| *is_shown).map(badge).collect()
}

pub fn tokens(grammar: &Grammar) -> String {
    let row = |id: TokenId| {
        let token = grammar.token(id);
        let matches = match &token.matcher {
            Matcher::Pattern { regex, .. } => regex.clone(),
            Matcher::Literal(text) => ll1_analysis::syntax::spell_literal(text),
            Matcher::Outside { pattern, .. } => pattern.to_string(),
            Matcher::End => return None,
        };
        let role = match token.role {
            Role::Skip => Some("skipped"),
            Role::Contextual => Some("contextual"),
            Role::Ordinary | Role::End => None,
        };
        let notes: Vec<_> =
            role.into_iter().chain(token.scanner.as_ref().map(|_| "scanner")).collect();
        (token.is_named || !notes.is_empty()).then(|| {
            let cells = [escape(&matches), notes.join(", ")].map(|cell| format!("<td>{cell}</td>"));
            format!(
                "<tr id=\"{}\"><th>{}</th>{}</tr>\n",
                token_anchor(id),
                escape(&token.name),
                cells.concat()
            )
        })
    };
    let fragments = grammar.fragments.iter().map(|fragment| {
        let (name, regex) = (escape(&fragment.name), escape(&fragment.regex));
        format!("<tr><th>{name}</th><td>{regex}</td><td>fragment</td></tr>\n")
    });
    let rows: String = grammar.token_ids().filter_map(row).chain(fragments).collect();
    if rows.is_empty() {
        return rows;
    }
    grid("tokens", &["Token", "Matches", "Kind"].map(String::from), &rows)
}

pub fn sets(view: &View) -> String {
    let set = |set: &TokenSet| {
        let members =
            view.members(set).into_iter().map(|member| format!("<code>{}</code>", escape(member)));
        members.collect::<Vec<_>>().join(" ")
    };
    let row = |id: ChoiceId| {
        let production = |arm: &Arm| {
            format!(
                "<li>{}<div>{}</div></li>",
                escape(&view.production(id, arm)),
                set(&view.predict(id, arm))
            )
        };
        format!(
            "<tr id=\"sets-{}\">{}<td>{}</td><td>{}</td><td>{}</td><td><ol>{}</ol></td></tr>\n",
            id.0,
            heading(view, id, &rule_anchor(view.flow.choice(id).function)),
            if view.sets.is_nullable(id) { "yes" } else { "no" },
            set(view.sets.first(id)),
            set(view.sets.follow(id)),
            view.arms(id).iter().map(production).collect::<String>(),
        )
    };
    let titles = ["Rule", "Nullable", "FIRST", "FOLLOW", "Productions, with PREDICT"];
    grid(
        "sets",
        &titles.map(String::from),
        &view.nonterminals().into_iter().map(row).collect::<String>(),
    )
}

pub fn table(table: &Table) -> String {
    let (view, is_spelled_out) = (table.view, table.tokens.len() <= MOST_SPELLED_OUT);
    let cell = |id: ChoiceId, cell: &Cell| {
        let entry = |&(index, arm): &(usize, &Arm)| match escape(&view.production(id, arm)) {
            production if is_spelled_out => format!("<div>{production}</div>"),
            production => format!("<abbr title=\"{production}\">{}</abbr>", index + 1),
        };
        let entries = cell.arms.iter().map(entry).collect::<Vec<_>>().join(" ");
        match cell.clash {
            Some(clash) => {
                format!("<td class=\"{}\"><b>{}</b> {entries}</td>", clash.word(), clash.sign())
            }
            None => format!("<td>{entries}</td>"),
        }
    };
    let row = |(id, cells): &(ChoiceId, Vec<Cell>)| {
        let cells: String = cells.iter().map(|each| cell(*id, each)).collect();
        format!("<tr>{}{cells}</tr>\n", heading(view, *id, &format!("sets-{}", id.0)))
    };
    let terminals = table.tokens.iter().map(|&token| escape(view.terminal(token)));
    let titles: Vec<_> = ["Rule".to_owned()].into_iter().chain(terminals).collect();
    let numbering =
        if is_spelled_out { "" } else { " A number is that of a production under Sets." };
    let rows: String = table.rows.iter().map(row).collect();
    format!(
        "<p>{}{numbering}</p>\n{}",
        table.legend().join(" "),
        grid("predictive", &titles, &rows)
    )
}

fn heading(view: &View, id: ChoiceId, anchor: &str) -> String {
    format!("<th><a href=\"#{anchor}\">{}</a></th>", escape(view.name(id)))
}

fn grid(class: &str, titles: &[String], rows: &str) -> String {
    format!(
        "<div class=\"scroll {class}\" tabindex=\"0\"><table>\n<thead><tr><th>{}</th></tr></thead>\n\
         <tbody>\n{rows}</tbody></table></div>\n",
        titles.join("</th><th>"),
    )
}
