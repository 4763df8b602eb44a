//! Small random grammars over three tokens.

use ll1_analysis::model::Mark;

/// A seeded generator (SplitMix64).
pub struct Generator {
    state: u64,
    rules: usize,
    has_peeks: bool,
}

impl Generator {
    pub fn new(seed: u64) -> Self {
        Self { state: seed, rules: 0, has_peeks: false }
    }

    pub fn with_peeks(self) -> Self {
        Self { has_peeks: true, ..self }
    }

    fn below(&mut self, bound: usize) -> usize {
        self.state = self.state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.state ^ (self.state >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        (mixed >> 33) as usize % bound
    }

    /// Up to three rules, each with all of `marks`. The first is the entry.
    pub fn grammar(&mut self, marks: &[Mark]) -> String {
        self.rules = 1 + self.below(3);
        let marks: String = marks.iter().map(Mark::to_string).collect();
        let indices = 0..self.rules;
        let rule = |index| {
            let visibility = if index == 0 { "pub" } else { "" };
            format!("{marks} {visibility} rule r{index} = {};\n", self.alternatives(0))
        };
        indices.map(rule).collect()
    }

    fn alternatives(&mut self, depth: usize) -> String {
        let count = 1 + self.below(3 - depth.min(1));
        (0..count).map(|_| self.alternative(depth)).collect::<Vec<_>>().join(" | ")
    }

    fn alternative(&mut self, depth: usize) -> String {
        let peek = match self.has_peeks.then(|| self.below(8)) {
            Some(0) => format!("&({} {})", self.token(), self.token()),
            Some(1) => format!("&({})", self.item(1)),
            Some(2) => format!("!({} {})", self.token(), self.token()),
            _ => String::new(),
        };
        let items: Vec<_> = match [0, 1, 1, 1, 2, 2, 2, 3, 3][self.below(9)] {
            0 => vec!["()".to_owned()],
            count => (0..count).map(|_| self.item(depth)).collect(),
        };
        format!("{peek} {}", items.join(" "))
    }

    fn item(&mut self, depth: usize) -> String {
        let atom = match self.below(10) {
            0 if depth < 2 => format!("({})", self.alternatives(depth + 1)),
            1..=3 => format!("r{}", self.below(self.rules)),
            _ => self.token(),
        };
        match self.below(32) {
            0..=2 => format!("{atom}?"),
            3 | 4 => format!("{atom}*"),
            5 => format!("{atom}+"),
            6 | 7 => {
                let list = ["* %", "+ %", "* %%", "+ %%"][self.below(4)];
                let separator = self.token();
                let trap = if self.below(3) == 0 { format!("{separator}?") } else { String::new() };
                format!("{atom}{list} {separator} {trap}")
            }
            _ => atom,
        }
    }

    fn token(&mut self) -> String {
        [r#""a""#, r#""b""#, r#""c""#][self.below(3)].to_owned()
    }
}
