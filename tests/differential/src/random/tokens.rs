//! The tokens that grammars pick from. Some are known by their first byte, some share it, some can
//! break off, and one can start inside skipped text.

/// One bit for each token of [`ALL`], then [`END`], then one for each rule with a `#[name]`.
pub type Set = u64;

pub struct Token {
    /// The text of a literal, or else a name.
    pub name: &'static str,
    pub pattern: Option<&'static str>,
    pub is_contextual: bool,
    pub samples: &'static [&'static str],
}

const fn literal(text: &'static [&'static str; 1]) -> Token {
    Token { name: text[0], pattern: None, is_contextual: false, samples: text }
}

const fn pattern(
    name: &'static str,
    pattern: &'static str,
    samples: &'static [&'static str],
) -> Token {
    Token { name, pattern: Some(pattern), is_contextual: false, samples }
}

const fn contextual(token: Token) -> Token {
    Token { is_contextual: true, ..token }
}

/// Of two that match the same text, the earlier wins.
pub const ALL: [Token; 24] = [
    contextual(literal(&["on"])),
    contextual(literal(&[">>"])),
    contextual(pattern("PAD", " *~", &["~", "  ~"])),
    literal(&["if"]),
    pattern("NAME", "[a-z]+", &["a", "bc", "on", "only"]),
    pattern("NUM", "[0-9]+", &["1", "23"]),
    pattern("STR", "'[a-z]*'", &["''", "'s'"]),
    literal(&[">"]),
    literal(&["<"]),
    literal(&["<="]),
    literal(&["-"]),
    literal(&["--|"]),
    literal(&["::"]),
    literal(&["→"]),
    literal(&["("]),
    literal(&[")"]),
    literal(&["["]),
    literal(&["]"]),
    literal(&[","]),
    literal(&[";"]),
    literal(&["+"]),
    literal(&["*"]),
    literal(&["!"]),
    literal(&["."]),
];

pub const SOFT_KEYWORD: usize = 0;
pub const NAME: usize = 4;
pub const NUM: usize = 5;
pub const NUM_SPELLING: &str = "a number";
pub const CONTEXTUAL: Set = 0b111;
pub const END: usize = ALL.len();

/// What every grammar of text skips.
pub const SKIPS: [&str; 2] = [" +", "#[a-z]*#"];

pub fn bit(token: usize) -> Set {
    1 << token
}

pub fn members(set: Set) -> impl Iterator<Item = usize> {
    (0..Set::BITS as usize).filter(move |&token| set & bit(token) != 0)
}

impl Token {
    /// How a rule writes it.
    pub fn spelling(&self) -> String {
        match self.pattern {
            Some(_) => self.name.to_owned(),
            None => format!("{:?}", self.name),
        }
    }
}
