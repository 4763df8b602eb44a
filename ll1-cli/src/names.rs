//! Makes up names that are free, for helper rules and for notations that lack some character.

use std::collections::HashSet;

/// The names that are in use.
#[derive(Clone, Default)]
pub struct Names(HashSet<String>);

impl<S: Into<String>> FromIterator<S> for Names {
    fn from_iter<I: IntoIterator<Item = S>>(names: I) -> Self {
        Self(names.into_iter().map(Into::into).collect())
    }
}

impl Names {
    pub fn contains(&self, name: &str) -> bool {
        self.0.contains(name)
    }

    /// `E'`, `E''`, and then as [`Self::numbered`].
    pub fn primed(&mut self, name: &str) -> String {
        let mut primed = ["'", "''"].map(|primes| suffixed(name, primes)).into_iter();
        let free = primed.find(|name| !name.contains("''''") && self.0.insert(name.clone()));
        free.unwrap_or_else(|| self.numbered(name))
    }

    /// `list_1`, `list_2` and so on.
    pub fn numbered(&mut self, name: &str) -> String {
        let stem = name.replace('\'', "");
        let mut numbered = (1..).map(|number| suffixed(&stem, &format!("_{number}")));
        numbered.find(|name| self.0.insert(name.clone())).unwrap_or_default()
    }

    /// `wanted` if it is free, and else a numbered form of it.
    pub fn claim(&mut self, wanted: String) -> String {
        match self.0.insert(wanted.clone()) {
            true => wanted,
            false => self.numbered(&wanted),
        }
    }

    /// `name` if a `grammar!` can use it. Otherwise a free name like it: `E2` for `E'`.
    pub fn identifier(&mut self, name: &str) -> String {
        let words = name.split(|char| !unicode_ident::is_xid_continue(char));
        let mut spelled = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_");
        let primes = name.matches('\'').count();
        match spelled.ends_with(|char: char| char.is_ascii_digit()) {
            _ if primes == 0 => {}
            true => spelled += &"_tail".repeat(primes),
            false => spelled += &(primes + 1).to_string(),
        }
        let starts_well = spelled.starts_with(|c| c == '_' || unicode_ident::is_xid_start(c));
        if !starts_well || ["_", "mut", "self", "Self", "super", "crate"].contains(&&*spelled) {
            spelled.insert_str(0, "r_");
        }
        if spelled == name {
            return spelled;
        }
        self.claim(spelled)
    }
}

/// The suffix of `<a name>` goes inside the brackets.
fn suffixed(name: &str, suffix: &str) -> String {
    match name.strip_suffix('>').filter(|_| name.starts_with('<')) {
        Some(open) => format!("{open}{suffix}>"),
        None => format!("{name}{suffix}"),
    }
}

/// `text` as a Rust raw string.
pub fn raw_string(text: &str) -> String {
    let hashes_after_quote =
        text.split('"').skip(1).map(|s| s.len() - s.trim_start_matches('#').len());
    let hashes = "#".repeat(hashes_after_quote.max().map_or(0, |most| most + 1));
    format!("r{hashes}\"{text}\"{hashes}")
}
