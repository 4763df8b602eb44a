//! What the actions of random grammars do: write down all that they see.

use ll1::Span;

/// The state of a parse.
#[derive(Default)]
pub struct Log {
    pub lines: Vec<String>,
    /// Which conditions hold.
    pub flags: usize,
    /// Whether the conditions are blind to actions, as they are in a tree.
    pub is_steady: bool,
    /// An action that can fail does so once there are this many lines.
    pub fails_from: Option<usize>,
}

impl Log {
    pub fn note(&mut self, action: usize, seen: &[&dyn Show]) -> String {
        let line = format!("{action}{{{}}}", joined(seen.iter().copied()));
        self.lines.push(line.clone());
        line
    }

    pub fn try_note(&mut self, action: usize, seen: &[&dyn Show]) -> Result<String, &'static str> {
        match self.fails_from {
            Some(count) if self.lines.len() >= count => Err("failed"),
            _ => Ok(self.note(action, seen)),
        }
    }

    /// Condition 0 changes with each action that runs.
    pub fn holds(&self, condition: usize) -> bool {
        let changes = condition == 0 && !self.is_steady;
        ((self.flags + self.lines.len() % 2 * usize::from(changes)) >> condition) & 1 == 1
    }
}

/// Spells a value the same way for text, bytes and outside tokens.
pub trait Show {
    fn show(&self) -> String;
}

fn joined<'a>(values: impl Iterator<Item = &'a dyn Show>) -> String {
    values.map(Show::show).collect::<Vec<_>>().join(" ")
}

pub fn tuple(parts: &[String]) -> String {
    format!("({})", parts.join(" "))
}

macro_rules! show {
    ($($ty:ty: |$value:pat_param| $text:expr;)*) => {
        $(impl Show for $ty { fn show(&self) -> String { let $value = self; $text } })*
    };
}

macro_rules! show_tuples {
    ($(($($part:ident $index:tt),*))*) => {
        $(impl<$($part: Show),*> Show for ($($part,)*) {
            fn show(&self) -> String { tuple(&[$(self.$index.show()),*]) }
        })*
    };
}

show! {
    String: |text| text.clone();
    &str: |text| format!("`{text}`");
    &[u8]: |bytes| String::from_utf8_lossy(bytes).as_ref().show();
    usize: |number| number.to_string();
    Span: |span| format!("{}..{}", span.start, span.end);
    (): |()| tuple(&[]);
}

show_tuples! { (A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3) }

impl<T: Show> Show for Option<T> {
    fn show(&self) -> String {
        self.as_ref().map_or("None".to_owned(), |value| format!("Some({})", value.show()))
    }
}

impl<T: Show> Show for Vec<T> {
    fn show(&self) -> String {
        format!("[{}]", joined(self.iter().map(|value| value as &dyn Show)))
    }
}
