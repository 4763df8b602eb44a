//! `indentation FILE`: reads an outline that nests by indentation, and prints it with braces.
//!
//! No regular expression can compare one line's indentation with another's. So a small iterator
//! turns it into `Indent` and `Dedent` tokens, and the grammar takes those as its brackets.

mod support;

use std::ops::Range;
use std::process::ExitCode;

use support::{Operand, Program};

const SAMPLE: &str = "\
breakfast:
    coffee
    toast:
        butter

        jam
lunch:
  soup
";

ll1::grammar! {
    mod outline;
    type Token = Token<'input>;
    type Error = &'static str;

    #[name = "an item"]           token ITEM -> &'input str = Token::Item(text) { text };
    #[name = "a heading"]         token HEADING -> &'input str = Token::Heading(text) { text };
    #[name = "an indented line"]  token INDENT = Token::Indent;
    #[name = "the end of a list"] token DEDENT = Token::Dedent;

    pub rule document -> Vec<String> = entry*;

    rule entry -> String =
        | item:ITEM                                    { item.to_owned() }
        | heading:HEADING INDENT entries:entry+ DEDENT { format!("{heading} {{ {} }}", entries.join("; ")) };
}

enum Token<'a> {
    Item(&'a str),
    /// A line that ends in a colon.
    Heading(&'a str),
    Indent,
    Dedent,
}

struct Tokens<'a> {
    source: &'a str,
    /// The start of the line that the next token comes from.
    position: usize,
    /// The indentation of each open list. Each is a prefix of the next.
    open: Vec<&'a str>,
}

impl<'a> Tokens<'a> {
    fn new(source: &'a str) -> Self {
        let position = source.len() - source.strip_prefix('\u{FEFF}').unwrap_or(source).len();
        Tokens { source, position, open: Vec::new() }
    }

    /// Moves to the next line that isn't blank, and gives its indentation and its text.
    fn line(&mut self) -> Option<(&'a str, &'a str)> {
        for line in self.source[self.position..].split_inclusive(['\n', '\r']) {
            let text = line.trim_start();
            if !text.is_empty() {
                return Some((&line[..line.len() - text.len()], text.trim_end()));
            }
            self.position += line.len();
        }
        None
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = (Result<Token<'a>, &'static str>, Range<usize>);

    fn next(&mut self) -> Option<Self::Item> {
        let Some((indentation, text)) = self.line() else {
            return self.open.pop().map(|_| (Ok(Token::Dedent), self.position..self.position));
        };
        let start = self.position + indentation.len();
        let span = start..start + text.len();
        let current = self.open.last().copied().unwrap_or("");
        let token = if indentation == current {
            self.position = span.end;
            Ok(text.strip_suffix(':').map_or(Token::Item(text), Token::Heading))
        } else if indentation.starts_with(current) {
            self.open.push(indentation);
            Ok(Token::Indent)
        } else if indentation.is_empty() || self.open.contains(&indentation) {
            self.open.pop();
            Ok(Token::Dedent)
        } else {
            self.position = span.end;
            Err("this line's indentation matches no list that is open")
        };
        Some((token, span))
    }
}

fn main() -> ExitCode {
    let program =
        Program { name: "indentation", flags: &[], operand: Operand::File, sample: SAMPLE };
    program.run(|input, out| {
        let entries = input.parse(|text| outline::document(Tokens::new(text)))?;
        Ok(entries.iter().try_for_each(|entry| writeln!(out, "{entry}"))?)
    })
}

/// The grammar takes any iterator, so tokens can stand in for a file that would fill a disk.
#[test]
fn a_million_levels_are_an_error() {
    let opening = (0..1_000_000).flat_map(|_| [Token::Heading("a"), Token::Indent]);
    let closing = (0..1_000_000).map(|_| Token::Dedent);
    let error = outline::document(opening.chain([Token::Item("b")]).chain(closing)).unwrap_err();
    assert_eq!(error.kind(), &ll1::ErrorKind::TooDeep);
}
