//! Writes a grammar as the body of a `grammar!` call.

use super::tokens::{self, members, ALL};
use super::{Action, Alternative, Argument, Fixity, Grammar, Guard, Input, Item, Kind, List};

impl Grammar {
    pub fn source(&self, module: &str) -> String {
        let mut source =
            format!("{}mod {module}(log: &mut Log);\n", only(self.recovers, "#![tree] "));
        source += match self.input {
            Input::Text => "",
            Input::Bytes => "type Input = [u8];\n",
            Input::Outside => "type Token = Outside<'input>;\n",
        };
        if self.input != Input::Outside {
            source.extend(tokens::SKIPS.map(|skip| format!("skip r\"{skip}\"; ")));
        }
        source.extend(members(self.tokens).map(|token| self.declaration(token)));
        let entries: Vec<_> = self.entries().collect();
        for (id, rule) in self.rules.iter().enumerate() {
            if rule.template.as_ref().is_none_or(|&(first, _)| first == id) {
                source +=
                    &Printer { grammar: self, rule: id, depth: 0 }.rule(entries.contains(&id));
            }
        }
        source + "\n"
    }

    fn declaration(&self, id: usize) -> String {
        let token = &ALL[id];
        let mark = match id {
            tokens::NUM => format!("#[name = {:?}] ", tokens::NUM_SPELLING),
            _ => only(token.is_contextual, "#[contextual] ").to_owned(),
        };
        let matcher = match (self.input, token.pattern) {
            (Input::Outside, _) => format!(" -> &'input str = Outside({id}, text) {{ text }}"),
            (_, Some(pattern)) => format!(" = r\"{pattern}\""),
            (_, None) => String::new(),
        };
        format!("{mark}token {}{matcher}; ", token.spelling())
    }
}

fn only(is_wanted: bool, text: &str) -> &str {
    if is_wanted {
        text
    } else {
        ""
    }
}

struct Printer<'g> {
    grammar: &'g Grammar,
    rule: usize,
    /// How many groups are open. `#[factor]` doesn't share a group whose code seems to read a name
    /// that only some alternatives bind, so each level has names of its own.
    depth: usize,
}

impl Printer<'_> {
    fn rule(&self, is_entry: bool) -> String {
        let (id, rule) = (self.rule, &self.grammar.rules[self.rule]);
        [
            "\n",
            only(rule.marks.greedy, "#[greedy] "),
            only(rule.marks.factor, "#[factor] "),
            only(rule.marks.backtrack, "#[backtrack] "),
            only(rule.marks.left_recursive, "#[left_recursive] "),
            only(rule.marks.no_skip, "#[no_skip] "),
            only(rule.marks.name, &format!("#[name = \"rule {id}\"] ")),
            only(is_entry, "pub "),
            &format!("rule r{id}"),
            only(rule.template.is_some(), "<X>"),
            only(rule.has_parameter, "(n: usize)"),
            only(rule.has_value, " -> String"),
            " =\n    | ",
            &self.alternatives(&rule.alternatives, "\n    | "),
            only(rule.has_stand_in, "\n    | #[recover] { log.note(0, &[&span!()]) }"),
            ";",
        ]
        .concat()
    }

    fn alternatives(&self, all: &[Alternative], between: &str) -> String {
        all.iter().map(|each| self.alternative(each)).collect::<Vec<_>>().join(between)
    }

    fn alternative(&self, alternative: &Alternative) -> String {
        let mut parts: Vec<_> = alternative.precedence.map(precedence).into_iter().collect();
        parts.extend(alternative.guards.iter().map(|guard| self.guard(guard)));
        let mut seen = only(self.grammar.rules[self.rule].has_parameter, "&n, ").to_owned();
        for (index, item) in alternative.items.iter().enumerate() {
            let text = match item.kind {
                Kind::Action(block) => action(block, &seen),
                _ => self.item(item),
            };
            let name = format!("{}{index}", "v".repeat(self.depth + 1));
            parts.push(format!("{}{text}", only(item.is_bound, &format!("{name}:"))));
            seen += only(item.is_bound, &format!("&{name}, "));
        }
        parts.extend(alternative.items.is_empty().then(|| "()".to_owned()));
        parts.join(" ")
    }

    fn guard(&self, guard: &Guard) -> String {
        match guard {
            Guard::Peek { negative, alternatives } => {
                format!(
                    "{}({})",
                    if *negative { '!' } else { '&' },
                    self.alternatives(alternatives, " | ")
                )
            }
            Guard::Short(token) => format!("&(t:{} &{{ t.len() == 1 }})", ALL[*token].spelling()),
            Guard::Holds(condition) => format!("&{{ log.holds({condition}) }}"),
        }
    }

    fn item(&self, item: &Item) -> String {
        match &item.kind {
            _ if item.is_parameter => "X".to_owned(),
            Kind::Token(token) => ALL[*token].spelling(),
            Kind::Call(rule, argument) => self.callee(*rule) + argument.map_or("", passed),
            Kind::Action(_) => unreachable!("a block stands only in an alternative"),
            Kind::Group(alternatives) => format!(
                "({})",
                Self { depth: self.depth + 1, ..*self }.alternatives(alternatives, " | ")
            ),
            Kind::Optional(inner) => self.item(inner) + "?",
            Kind::List(list) => self.list(list),
        }
    }

    fn callee(&self, rule: usize) -> String {
        match &self.grammar.rules[rule].template {
            None => format!("r{rule}"),
            Some(_) if rule == self.rule => format!("r{rule}<X>"),
            Some((first, argument)) => format!("r{first}<{}>", self.item(argument)),
        }
    }

    fn list(&self, list: &List) -> String {
        let repeated = self.item(&list.element) + if list.at_least_one { "+" } else { "*" };
        match &list.separator {
            Some(separator) => {
                format!("{repeated} %{} {}", only(list.trailing, "%"), self.item(separator))
            }
            None => repeated,
        }
    }
}

fn precedence((fixity, level): (Fixity, u32)) -> String {
    let mark = match fixity {
        Fixity::Left => "left",
        Fixity::Right => "right",
        Fixity::Nonassoc => "nonassoc",
        Fixity::Unary => "prec",
    };
    format!("#[{mark}({level})]")
}

fn passed(argument: Argument) -> &'static str {
    match argument {
        Argument::Seven => "(7)",
        Argument::Same => "(n)",
        Argument::Next => "(n + 1)",
        Argument::SpanEnd => "(span!().end)",
    }
}

fn action(Action { number, uses_span, can_fail }: Action, seen: &str) -> String {
    let (method, end) = if can_fail { ("try_note", "?") } else { ("note", "") };
    format!("{{ log.{method}({number}, &[{seen}{}]){end} }}", only(uses_span, "&span!()"))
}
