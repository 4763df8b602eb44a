//! One parser in a race.

use std::hint::black_box;

use anyhow::Result;

/// A parser, seen in the three ways that a race needs.
pub struct Contestant {
    pub name: &'static str,
    /// The result in a form that all contestants of the race share; `None` for a rejection.
    pub outcome: fn(&str) -> Result<Option<String>>,
    /// Parses once, drops the result, and says whether the text was accepted.
    pub parse: fn(&str) -> bool,
    /// One timed sample, in seconds a parse.
    pub sample: fn(&Contestant, &str) -> Result<f64>,
}

impl Contestant {
    /// A parser that runs in this process.
    pub fn new(
        name: &'static str,
        parse: fn(&str) -> bool,
        outcome: fn(&str) -> Result<Option<String>>,
    ) -> Self {
        let sample =
            |this: &Self, text: &str| Ok(crate::timing::seconds_per_parse(this.parse, text));
        Contestant { name, outcome, parse, sample }
    }
}

/// Whether there is a value, which the optimiser must assume is read.
pub fn built<T>(value: Option<T>) -> bool {
    black_box(value).is_some()
}

/// A contestant from a function that says whether the text is valid.
macro_rules! validator {
    ($name:literal, $parse:expr) => {
        $crate::contestant::Contestant::new(
            $name,
            $parse,
            |text| Ok($parse(text).then(String::new)),
        )
    };
}

/// A contestant from a function that builds a value. Values are compared by their `Debug` form,
/// after `$common` where the contestants build different types.
macro_rules! builder {
    ($name:literal, $parse:expr) => {
        builder!($name, $parse, std::convert::identity)
    };
    ($name:literal, $parse:expr, $common:expr) => {
        $crate::contestant::Contestant::new(
            $name,
            |text| $crate::contestant::built($parse(text)),
            |text| Ok($parse(text).map(|value| format!("{:?}", $common(&value)))),
        )
    };
}

pub(crate) use {builder, validator};
