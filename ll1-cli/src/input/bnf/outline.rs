//! Gathers lines into productions and declarations, and decides what each `;` and `#` is.

use super::notation::{Clause, Kind, Line, Word};
use super::{is_epsilon, Doubts};
use crate::diagnostic::{Diagnostic, Level};

/// A file as its statements.
#[derive(Default)]
pub struct Outline<'a> {
    /// Each `%token` name, with its pattern if it has one.
    pub tokens: Vec<(Word<'a>, Option<Word<'a>>)>,
    /// The patterns of `%skip`, or `None` if the file doesn't say what to skip.
    pub skips: Option<Vec<Word<'a>>>,
    pub starts: Vec<Word<'a>>,
    pub productions: Vec<Production<'a>>,
}

/// A left side, and all that stands after its arrow.
pub struct Production<'a> {
    pub left: Word<'a>,
    pub arrow: Word<'a>,
    pub words: Vec<Word<'a>>,
    /// Whether another rule follows its last `;` on the same line.
    is_cut_off: bool,
}

impl<'a> Outline<'a> {
    pub fn of(lines: Vec<Line<'a>>, text: &str, doubts: &mut Doubts) -> Self {
        let mut gatherer = Gatherer { outline: Self::default(), text, doubts };
        for line in lines {
            match line {
                Line::Directive(name, arguments) => gatherer.directive(&name, arguments),
                Line::Clauses(first, more) => {
                    gatherer.first_clause(first);
                    more.into_iter().for_each(|(end, clause)| gatherer.later_clause(end, clause));
                }
            }
        }
        gatherer.settle_semicolons();
        gatherer.outline
    }
}

struct Gatherer<'a, 'g> {
    outline: Outline<'a>,
    text: &'g str,
    doubts: &'g mut Doubts,
}

impl<'a> Gatherer<'a, '_> {
    fn directive(&mut self, name: &Word, mut words: Vec<Word<'a>>) {
        words.retain(|word| !matches!(word.kind, Kind::Remark | Kind::Semicolon));
        let is_name = |word: &Word| matches!(word.kind, Kind::Name | Kind::Angled);
        let is_pattern = |word: &Word| word.kind == Kind::Quoted;
        match (name.text, &words[..]) {
            ("%%", []) => {}
            ("%start", [_, ..]) if words.iter().all(is_name) => self.outline.starts.extend(words),
            ("%skip", [only]) if only.text == "none" => self.outline.skips = Some(Vec::new()),
            ("%skip", [_, ..]) if words.iter().all(is_pattern) => {
                self.outline.skips.get_or_insert_default().extend(words)
            }
            ("%token", [first, ..]) if is_name(first) => self.tokens(words),
            _ => self.doubts.push(bad_directive(name)),
        }
    }

    fn tokens(&mut self, words: Vec<Word<'a>>) {
        for word in words {
            match (word.kind, self.outline.tokens.last_mut()) {
                (Kind::Name | Kind::Angled, _) => self.outline.tokens.push((word, None)),
                (Kind::Quoted, Some((_, pattern @ None))) => *pattern = Some(word),
                _ => return self.doubts.push(bad_directive(&word)),
            }
        }
    }

    fn first_clause(&mut self, Clause { head, mut words }: Clause<'a>) {
        match (head, words.first_mut()) {
            (Some((left, arrow)), _) => self.start(left, arrow),
            (None, None) => return,
            (None, Some(first)) if first.kind == Kind::Remark => return,
            (None, Some(first)) if !self.goes_on_with(first) => {
                return self.doubts.push(no_rule(first))
            }
            // An arrow under an arrow starts another alternative.
            (None, Some(first)) if first.kind == Kind::Arrow => first.kind = Kind::Bar,
            (None, Some(first)) if first.kind == Kind::Bar && self.awaits_first_bar() => {
                self.doubts.push(leading_bar(&words.remove(0)))
            }
            (None, Some(_)) => {}
        }
        self.extend(words);
    }

    fn later_clause(&mut self, semicolon: Word<'a>, Clause { head, words }: Clause<'a>) {
        let Some(current) = self.outline.productions.last_mut() else {
            return self.doubts.push(no_rule(&semicolon));
        };
        current.words.push(semicolon);
        match head {
            // In `S -> a ; label : S`, the colon is a terminal.
            Some((left, arrow)) if arrow.text == ":" && current.arrow.text != ":" => {
                current.words.extend([left, arrow])
            }
            Some((left, arrow)) => {
                current.is_cut_off = true;
                self.start(left, arrow);
            }
            None => {}
        }
        self.extend(words);
    }

    fn start(&mut self, left: Word<'a>, arrow: Word<'a>) {
        let production = Production { left, arrow, words: Vec::new(), is_cut_off: false };
        self.outline.productions.push(production);
    }

    /// Whether a line that starts with `first` belongs to the rule above it.
    fn goes_on_with(&self, first: &Word) -> bool {
        self.outline.productions.last().is_some_and(|above| {
            matches!(first.kind, Kind::Bar | Kind::Arrow)
                || above.words.last().is_none_or(|last| last.kind == Kind::Bar)
                || self.before(first).len() > self.before(&above.left).len()
        })
    }

    /// Whether the rule above is only `A ->`, so that a bar merely lines its alternatives up.
    /// In yacc, `A :` on a line of its own has an empty alternative.
    fn awaits_first_bar(&self) -> bool {
        let above = self.outline.productions.last();
        above.is_some_and(|above| above.words.is_empty() && above.arrow.text != ":")
    }

    /// The part of its line that stands before `word`.
    fn before(&self, word: &Word) -> &str {
        self.text[..word.at.start].rsplit('\n').next().unwrap_or_default()
    }

    fn extend(&mut self, words: Vec<Word<'a>>) {
        let Some(current) = self.outline.productions.last_mut() else { return };
        for word in words {
            let is_ended = current.words.last().is_some_and(|last| last.kind == Kind::Semicolon);
            match word.kind {
                Kind::Remark if is_ended => {}
                Kind::Remark if word.text.trim_end() == "#" => {
                    current.words.push(Word { kind: Kind::Sign, text: "#", ..word })
                }
                Kind::Remark => self.doubts.push(
                    Diagnostic::new(Level::Note, &word.at, "this is read as a comment")
                        .help("quote the `#` if it is a terminal, or start the comment with `//`"),
                ),
                _ => current.words.push(word),
            }
        }
    }

    /// Removes each `;` that ends a rule. The others are terminals.
    fn settle_semicolons(&mut self) {
        let mut productions = std::mem::take(&mut self.outline.productions);
        let is_yacc_style = productions.iter().all(Production::may_be_terminated);
        for production in &mut productions {
            let is_yacc_rule = production.arrow.text == ":";
            if let [before @ .., last @ Word { kind: Kind::Semicolon, .. }] = &production.words[..]
            {
                let stands_apart = self.before(last).trim().is_empty()
                    || before.last().is_some_and(|word| is_epsilon(word.text));
                match is_yacc_rule || is_yacc_style || stands_apart || production.is_cut_off {
                    true => _ = production.words.pop(),
                    false => self.doubts.push(final_semicolon(last)),
                }
            }
            let inner = production.words.iter().find(|word| word.kind == Kind::Semicolon);
            self.doubts.extend(inner.filter(|_| is_yacc_rule).map(|word| {
                Diagnostic::error(&word.at, "this `;` ends the rule, but more of it follows")
                    .help("quote it if it is a terminal, and leave out any yacc actions")
            }));
        }
        self.outline.productions = productions;
    }
}

impl Production<'_> {
    /// Whether its last alternative, and no other, ends in `;`.
    fn may_be_terminated(&self) -> bool {
        let mut alternatives = self.words.rsplit(|word| word.kind == Kind::Bar);
        let is_ended = |words: &[Word]| words.last().is_some_and(|w| w.kind == Kind::Semicolon);
        alternatives.next().is_some_and(is_ended) && !alternatives.any(is_ended)
    }
}

fn bad_directive(word: &Word) -> Diagnostic {
    Diagnostic::error(&word.at, "this is no directive that ll1 knows").help(
        "write `%token NAME 'pattern'`, `%token NAME`, `%start NAME`, `%skip 'pattern'` or \
         `%skip none`",
    )
}

fn no_rule(first: &Word) -> Diagnostic {
    Diagnostic::error(&first.at, "expected a rule: one name, then `->`, `→`, `::=` or `:`").help(
        "indent a line that goes on with the rule above, and start a comment with `//` or `#`",
    )
}

fn final_semicolon(word: &Word) -> Diagnostic {
    Diagnostic::new(Level::Note, &word.at, "this `;` is read as a terminal")
        .help("quote it to say so, or end every rule with one `;` to make it a terminator")
}

fn leading_bar(word: &Word) -> Diagnostic {
    Diagnostic::new(Level::Note, &word.at, "no empty alternative is read before this `|`")
        .help("write `ε` after the arrow if there is one, or else leave this `|` out")
}
