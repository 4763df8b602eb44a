//! Seeded random token sets, over so few characters that their tokens often compete.

use ll1_analysis::findings::Finding;
use ll1_analysis::lexer::Lexer;

/// The characters of literals, and of most inputs.
pub const LETTERS: [&str; 12] = ["a", "b", "a", "b", "c", "A", "0", "-", " ", "é", "è", "→"];

const CLASSES: [&str; 16] = [
    "[ab]",
    "[a-c]",
    "[a-zA-Z]",
    "[^a]",
    "[^b ]",
    "[0-9]",
    ".",
    r"\s",
    "(?i:a)",
    "(?i:abc)",
    "ab0",
    "[acegikmoqsuwy02468]",
    "(?u:[é→])",
    "(?u:[^é])",
    r"(?u:\p{Greek})",
    "(?u:[a-c𝒜])",
];

const REPETITIONS: [&str; 11] = ["*", "+", "?", "*", "+", "{2}", "{1,3}", "{2,}", "*?", "+?", "??"];

/// The SplitMix64 generator.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ mixed >> 31) % bound as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    fn pattern(&mut self, depth: usize, is_bytes: bool) -> String {
        let part = |random: &mut Self| random.pattern(depth - 1, is_bytes);
        match if depth == 0 { self.below(2) } else { self.below(8) } {
            0 => self.pick(&LETTERS).to_owned(),
            1 if !is_bytes && self.below(8) == 0 => r"\w".to_owned(),
            1 => self.pick(&CLASSES).to_owned(),
            2..=4 => part(self) + &part(self),
            5 => format!("(?:{}|{})", part(self), part(self)),
            _ => format!("(?:{}){}", part(self), self.pick(&REPETITIONS)),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Contextual,
    Ordinary,
    Skip,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub role: Role,
    pub is_literal: bool,
    pub has_scanner: bool,
    pub text: String,
}

/// Token `i` is named `Ti`, and has the id `i + 1`.
#[derive(Clone, Debug)]
pub struct Set {
    pub is_bytes: bool,
    pub ignore_case: bool,
    pub tokens: Vec<Token>,
}

impl Set {
    /// A set that compiles: each random token stays only if it brings no error.
    pub fn random(seed: u64) -> Self {
        let random = &mut Random(seed);
        let (is_bytes, ignore_case) = (random.below(4) == 0, random.below(4) == 0);
        let mut set = Self { is_bytes, ignore_case, tokens: Vec::new() };
        let size = 1 + random.below(8);
        while set.tokens.len() < size {
            let token = set.random_token(random);
            set.tokens.push(token);
            if set.lexer().is_none() {
                set.tokens.pop();
            }
        }
        set
    }

    fn random_token(&self, random: &mut Random) -> Token {
        let role = match random.below(6) {
            0 if !self.tokens.is_empty() => Role::Skip,
            1 if !self.tokens.is_empty() => Role::Contextual,
            _ => Role::Ordinary,
        };
        let is_literal = role != Role::Skip && random.below(5) < 2;
        let text = match random.below(8) {
            length if is_literal => (0..=length / 2).map(|_| random.pick(&LETTERS)).collect(),
            0 => format!("{}+", random.pick(&CLASSES)),
            depth => random.pattern(1 + depth / 2, self.is_bytes),
        };
        Token { role, is_literal, has_scanner: random.below(12) == 0, text }
    }

    /// The indices of the tokens in this role.
    pub fn with_role(&self, role: Role) -> impl Iterator<Item = usize> + '_ {
        (0..self.tokens.len()).filter(move |&index| self.tokens[index].role == role)
    }

    /// A grammar with these tokens, up to its rules.
    pub fn declarations(&self, name: &str) -> String {
        let option = if self.ignore_case { "#![ignore_case]" } else { "" };
        let (input, scanner) =
            if self.is_bytes { ("type Input = [u8];", "scan_bytes") } else { ("", "scan_text") };
        let mut source = format!("{option} pub mod {name}; {input}\n");
        for (index, Token { role, is_literal, has_scanner, text }) in self.tokens.iter().enumerate()
        {
            let keyword = match role {
                Role::Contextual => "#[contextual] token",
                Role::Ordinary => "token",
                Role::Skip => "skip",
            };
            let raw = if *is_literal { "" } else { "r" };
            let with = if *has_scanner { format!(" with {scanner}") } else { String::new() };
            source += &format!("{keyword} T{index} = {raw}\"{text}\"{with};\n");
        }
        source
    }

    /// The set's lexer, unless the set is in error.
    pub fn lexer(&self) -> Option<Lexer> {
        let source = self.declarations("set") + "pub rule start = T0;";
        let (grammar, mut findings) = ll1_analysis::read(source.parse().unwrap());
        let lexer = Lexer::build(&grammar?, &mut findings);
        (!findings.iter().any(Finding::is_error)).then_some(lexer)
    }
}

/// The number in the environment variable `name`, for longer runs.
pub fn count(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |count| count.parse().expect("a count is a number"))
}
