//! The words and lines of textbook notation. What a word stands for depends on the whole file, and
//! is settled later.

use std::ops::Range;

#[derive(Clone)]
pub struct Word<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub at: Range<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Name,
    /// `<a name>`.
    Angled,
    Quoted,
    /// Punctuation, or `%empty`.
    Sign,
    Arrow,
    Bar,
    Semicolon,
    /// From `#` to the end of the line.
    Remark,
    /// `%token` and the like.
    Keyword,
}

pub enum Line<'a> {
    Directive(Word<'a>, Vec<Word<'a>>),
    /// A clause, and those that follow a semicolon on the same line.
    Clauses(Clause<'a>, Vec<(Word<'a>, Clause<'a>)>),
}

pub struct Clause<'a> {
    /// The left side and the arrow, if a rule starts here.
    pub head: Option<(Word<'a>, Word<'a>)>,
    pub words: Vec<Word<'a>>,
}

ll1::grammar! {
    pub mod textbook;

    skip r"[[\s\u{FEFF}\u{200B}]--\n]+";
    skip r"//[^\n]*";
    #[name = "a comment"]
    skip COMMENT = r"/\*" with comment_end;

    fragment letter = r"[\w\p{No}]";
    fragment prime = r"['’′]";
    // These may join one another, as in `==` or `**`.
    fragment mark = r#"[^\w\p{No}\s\p{C}'"‘’“”′|;,()\[\]{}<→⟶/\#:-]"#;

    #[name = "a line break"] token NEWLINE = "\n";
    #[name = "a name"]       token NAME = r"(?&letter)+(-(?&letter)+)*(?&prime)*";
    #[name = "a <name>"]     token ANGLED = r"<\w([\w '’′-]*[\w'’′])?>";
    #[name = "a quoted terminal"]
    token QUOTED = r#"'([^'\\\n]|\\.)*'|"([^"\\\n]|\\.)*"|‘[^’\n]*’|“[^”\n]*”"#;
    #[name = "an arrow"]     token ARROW = r"->|→|⟶|::=|:";
    #[name = "a directive"]  token KEYWORD = r"%[a-z]+|%%";
    #[name = "a `#` comment"] token REMARK = r"#[^\n]*";
    #[name = "a sign"]
    token SIGN = r"(?&mark)+|[,()\[\]{}]|<[<=>-]*|-[-=]?|/=?|:[:=]|\|\|";

    pub rule file -> Vec<Line<'input>> = line+ % NEWLINE;

    rule line -> Line<'input> =
        | name:keyword arguments:(word | semicolon)*  { Line::Directive(name, arguments) }
        | first:clause more:(semicolon clause)*       { Line::Clauses(first, more) };

    rule clause -> Clause<'input> = head:(&(head) head)? words:word* { Clause { head, words } };

    rule head -> (Word<'input>, Word<'input>) = name _:NEWLINE* arrow;

    #[name = "a symbol"]
    pub rule word -> Word<'input> =
        | name
        | arrow
        | QUOTED            { word(Kind::Quoted, text!(), span!()) }
        | (SIGN | "%empty") { word(Kind::Sign, text!(), span!()) }
        | "|"               { word(Kind::Bar, text!(), span!()) }
        | REMARK            { word(Kind::Remark, text!(), span!()) };

    rule name -> Word<'input> =
        | NAME   { word(Kind::Name, text!(), span!()) }
        | ANGLED { word(Kind::Angled, text!(), span!()) };

    rule arrow -> Word<'input> = ARROW { word(Kind::Arrow, text!(), span!()) };
    rule keyword -> Word<'input> = KEYWORD { word(Kind::Keyword, text!(), span!()) };
    rule semicolon -> Word<'input> = ";" { word(Kind::Semicolon, text!(), span!()) };
}

fn word(kind: Kind, text: &str, span: ll1::Span) -> Word<'_> {
    Word { kind, text, at: span.into() }
}

fn comment_end(_opening: &str, rest: &str) -> Option<usize> {
    rest.find("*/").map(|start| start + "*/".len())
}

impl Word<'_> {
    /// The text, with every kind of prime as `'`.
    pub fn name(&self) -> String {
        self.text.replace(['’', '′'], "'")
    }

    /// What stands between the quotes or brackets.
    pub fn inside(&self) -> &str {
        let mut chars = self.text.chars();
        (_, _) = (chars.next(), chars.next_back());
        chars.as_str()
    }
}
