//! Options and marks: `#![...]` and `#[...]`.

use super::cursor::Cursor;
use super::{literal, Parsed};
use crate::findings::{syntax as found, Finding};
use crate::model::{Assoc, Marks, Options, Precedence};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};

const OPTIONS: &[&str] = &["crate", "ignore_case", "keep_bom", "max_depth", "max_stack", "tree"];
const RULE_MARKS: &[&str] = &["backtrack", "factor", "greedy", "left_recursive", "name", "no_skip"];
const TOKEN_MARKS: &[&str] = &["contextual", "name"];
const ALTERNATIVE_MARKS: &[&str] = &["left", "nonassoc", "prec", "recover", "right"];
const PLACES: [(&str, &[&str]); 4] = [
    (found::ON_RULE, RULE_MARKS),
    (found::ON_TOKEN, TOKEN_MARKS),
    (found::ON_ALTERNATIVE, ALTERNATIVE_MARKS),
    (found::ON_GRAMMAR, OPTIONS),
];

/// One `#[name ...]`.
pub(super) struct Attribute {
    name: Ident,
    /// What follows the name.
    rest: Cursor,
    /// The whole, as an outer attribute.
    tokens: [TokenTree; 2],
}

/// The attributes that belong to Rust, to be passed on.
#[derive(Default)]
pub(super) struct Passed {
    pub(super) docs: TokenStream,
    pub(super) lints: TokenStream,
    pub(super) may_be_unused: bool,
}

/// Takes the attributes that come next: `#![...]` if `inner`, else `#[...]`.
pub(super) fn take(cursor: &mut Cursor, inner: bool) -> Parsed<Vec<Attribute>> {
    let mut attributes = Vec::new();
    while cursor.is_punct(0, '#') && cursor.is_punct(1, '!') == inner {
        let hash = cursor.next();
        cursor.eat_punct('!');
        let (Some(hash), Some(group)) = (hash, cursor.eat_group(Delimiter::Bracket)) else {
            return Err(cursor.expected("`[` after `#`"));
        };
        let mut rest = Cursor::inside(&group);
        let name = rest.ident("the name of a mark")?;
        attributes.push(Attribute { name, rest, tokens: [hash, group.into()] });
    }
    Ok(attributes)
}

/// Gives each attribute of the grammar's own to `accept`, which says whether it knows it.
fn sort(
    attributes: Vec<Attribute>,
    place: &'static str,
    findings: &mut Vec<Finding>,
    mut accept: impl FnMut(&str, &mut Attribute) -> Parsed<bool>,
) -> Passed {
    let mut passed = Passed::default();
    let mut seen = Vec::new();
    for mut attribute in attributes {
        let name = attribute.name.to_string();
        if passed.keep(&name, &attribute, place) {
            continue;
        }
        let outcome = accept(&name, &mut attribute).and_then(|known| match known {
            true if seen.contains(&name) => Err(found::repeated_mark(&attribute.name).into()),
            true => attribute.rest.finish("`]`"),
            false => Err(found::unknown_mark(&attribute.name, place, &PLACES).into()),
        });
        findings.extend(outcome.err().map(|error| *error));
        seen.push(name);
    }
    passed
}

impl Passed {
    fn keep(&mut self, name: &str, attribute: &Attribute, place: &str) -> bool {
        let tokens = attribute.tokens.clone();
        match name {
            "doc" => self.docs.extend(tokens),
            "cfg" if place == found::ON_GRAMMAR => self.lints.extend(tokens),
            "allow" if place != found::ON_ALTERNATIVE => {
                let lints = attribute.rest.clone().rest();
                self.may_be_unused |=
                    crate::rust::mentions(&lints, |lint| lint == "unused" || lint == "dead_code");
                self.lints.extend(tokens);
            }
            _ => return false,
        }
        true
    }
}

pub(super) fn options(list: Vec<Attribute>, findings: &mut Vec<Finding>) -> (Options, Passed) {
    let mut options = Options::default();
    let passed = sort(list, found::ON_GRAMMAR, findings, |name, attribute| {
        match name {
            "crate" => options.crate_path = Some(attribute.path()?),
            "ignore_case" => options.ignore_case = true,
            "keep_bom" => options.keep_bom = true,
            "tree" => options.tree = true,
            "max_depth" => options.max_depth = attribute.number(literal::size)?,
            "max_stack" => options.max_stack = attribute.number(literal::size)?,
            _ => return Ok(false),
        }
        Ok(true)
    });
    (options, passed)
}

pub(super) fn rule_marks(list: Vec<Attribute>, findings: &mut Vec<Finding>) -> (Marks, Passed) {
    let mut marks = Marks::default();
    let passed = sort(list, found::ON_RULE, findings, |name, attribute| {
        let span = Some(attribute.name.span());
        match name {
            "greedy" => marks.greedy = span,
            "factor" => marks.factor = span,
            "left_recursive" => marks.left_recursive = span,
            "backtrack" => marks.backtrack = span,
            "no_skip" => marks.no_skip = span,
            "name" => marks.label = Some(attribute.label()?),
            _ => return Ok(false),
        }
        Ok(true)
    });
    (marks, passed)
}

/// The marks on a token.
#[derive(Default)]
pub(super) struct TokenMarks {
    pub(super) contextual: Option<Span>,
    pub(super) label: Option<String>,
    pub(super) may_be_unused: bool,
}

pub(super) fn token_marks(list: Vec<Attribute>, findings: &mut Vec<Finding>) -> TokenMarks {
    let mut marks = TokenMarks::default();
    let passed = sort(list, found::ON_TOKEN, findings, |name, attribute| {
        match name {
            "contextual" => marks.contextual = Some(attribute.name.span()),
            "name" => marks.label = Some(attribute.label()?),
            _ => return Ok(false),
        }
        Ok(true)
    });
    TokenMarks { may_be_unused: passed.may_be_unused, ..marks }
}

/// The marks on an alternative.
#[derive(Default)]
pub(super) struct AlternativeMarks {
    pub(super) precedence: Option<Precedence>,
    pub(super) recover: Option<Span>,
}

pub(super) fn alternative_marks(
    list: Vec<Attribute>,
    findings: &mut Vec<Finding>,
) -> AlternativeMarks {
    let mut marks = AlternativeMarks::default();
    sort(list, found::ON_ALTERNATIVE, findings, |name, attribute| {
        let span = attribute.name.span();
        let assoc = match name {
            "recover" => return Ok(marks.recover.insert(span)).map(|_| true),
            "left" => Some(Assoc::Left),
            "right" => Some(Assoc::Right),
            "nonassoc" => Some(Assoc::Neither),
            "prec" => None,
            _ => return Ok(false),
        };
        let level = attribute.number(literal::number)?;
        match marks.precedence.replace(Precedence { level, assoc, span }) {
            Some(_) => Err(found::second_precedence(span).into()),
            None => Ok(true),
        }
    });
    marks
}

/// For declarations that take no mark.
pub(super) fn none(list: Vec<Attribute>, findings: &mut Vec<Finding>) -> Passed {
    sort(list, found::ON_OTHER, findings, |_, _| Ok(false))
}

impl Attribute {
    fn number<T>(&mut self, read: fn(&mut Cursor, &str) -> Parsed<T>) -> Parsed<T> {
        let wanted = format!("a whole number, as in `{}(2)`", self.name);
        let group = self.rest.eat_group(Delimiter::Parenthesis);
        let mut inside = Cursor::inside(&group.ok_or_else(|| self.rest.expected(&wanted))?);
        let number = read(&mut inside, &wanted)?;
        inside.finish("`)`").map(|()| number)
    }

    fn label(&mut self) -> Parsed<String> {
        let wanted = r#"a string, as in `#[name = "a number"]`"#;
        self.rest.punct('=', wanted)?;
        literal::string(&mut self.rest, wanted)
    }

    fn path(&mut self) -> Parsed<TokenStream> {
        let wanted = "a path, as in `#![crate = ::my_ll1]`";
        self.rest.punct('=', wanted)?;
        if !self.rest.is_ident(0) && !self.rest.is_punct(0, ':') {
            return Err(self.rest.expected(wanted));
        }
        Ok(self.rest.rest())
    }
}
