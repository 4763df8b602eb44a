//! The one emitter of rules. A [`Mode`] says what a function does with what it matches; the
//! choices and steps are written the same way in all of them, for text and for outside tokens.

mod attempts;
mod choices;
mod entries;
mod expected;
mod functions;
mod growth;
mod recovery;
mod steps;
mod tokens;
mod values;

use super::lexer::Lexed;
use super::names::Names;
use super::sets::Sets;
use ll1_analysis::bitset::TokenSet;
use ll1_analysis::flow::{ChoiceId, Var};
use ll1_analysis::model::{Header, RuleId};
use ll1_analysis::plan::map::{Map, Point, RETURN};
use ll1_analysis::plan::Plan;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet};

/// What a function does with what it matches.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Mode {
    /// Runs the actions, and gives the value.
    Values,
    /// Nothing: it only says whether the input matches, for peeks and backtracking.
    Matches,
    /// Runs no actions, builds a tree, and goes on after errors.
    Tree,
    /// Runs the actions, and goes on after errors.
    Recovering,
}

impl Mode {
    /// The type whose associated functions are the rules in this mode.
    fn owner(self) -> TokenStream {
        match self {
            Self::Values => quote!(__Values),
            Self::Matches => quote!(__Matches),
            Self::Tree => quote!(__Tree),
            Self::Recovering => quote!(__Recovering),
        }
    }

    fn runs_actions(self) -> bool {
        matches!(self, Self::Values | Self::Recovering)
    }

    fn is_tolerant(self) -> bool {
        matches!(self, Self::Tree | Self::Recovering)
    }
}

/// What the runtime must be ready for.
#[derive(Clone, Copy, Default)]
pub struct Attempts {
    pub are_made: bool,
    pub are_remembered: bool,
}

pub struct Emitter<'a> {
    plan: &'a Plan,
    names: &'a Names,
    header: &'a Header,
    pub sets: Sets<'a>,
    pub lexed: Lexed,
    pub attempts: Attempts,
    /// The map for recovery, once a function needs it.
    pub map: OnceCell<Map>,
    /// The number of each remembered attempt, by its choice and its arm.
    attempt_numbers: BTreeMap<(ChoiceId, Option<usize>), usize>,
    /// The functions that are called, and those of them that are still to be written.
    called: BTreeSet<(Mode, RuleId)>,
    pending: Vec<(Mode, RuleId)>,
    /// The outside tokens whose values are used.
    valued: TokenSet,
    /// The function being written, and the mode at this point in it.
    function: RuleId,
    mode: Mode,
    /// Whether the loop being written has counted the level of its call.
    has_descended: bool,
    /// The starts of alternatives that are in scope.
    starts: Vec<Var>,
    /// The variables in scope whose types are known.
    expected: Vec<(Var, TokenStream)>,
    /// The locals that give the copies of a group one type.
    witnesses: BTreeSet<Ident>,
    /// The names in scope that hold the position of an outside token.
    held: Vec<Ident>,
    /// The names in scope that hold the text of a token that may only be supposed.
    supposable: Vec<Ident>,
    /// Where the step being written starts and ends on the map, if the mode has one.
    points: (Point, Point),
}

impl<'a> Emitter<'a> {
    pub fn new(plan: &'a Plan, names: &'a Names) -> Self {
        Self {
            plan,
            names,
            header: &plan.grammar.header,
            sets: Sets::new(names, plan.labels.len()),
            lexed: Lexed::default(),
            attempts: Attempts::default(),
            map: OnceCell::new(),
            attempt_numbers: BTreeMap::new(),
            called: BTreeSet::new(),
            pending: Vec::new(),
            valued: TokenSet::new(),
            function: RuleId(0),
            mode: Mode::Values,
            has_descended: false,
            starts: Vec::new(),
            expected: Vec::new(),
            witnesses: BTreeSet::new(),
            held: Vec::new(),
            supposable: Vec::new(),
            points: (RETURN, RETURN),
        }
    }

    /// The entry points, and each function that they lead to.
    pub fn all(&mut self) -> TokenStream {
        let entries = self.entries();
        let mut modes: BTreeMap<Mode, BTreeMap<RuleId, TokenStream>> = BTreeMap::new();
        while let Some((mode, rule)) = self.pending.pop() {
            (self.mode, self.function) = (mode, rule);
            modes.entry(mode).or_default().insert(rule, self.rule_function());
        }
        self.mode = Mode::Values;
        let (token_values, lints) = (self.token_values(), values::lints(self.header));
        let modes = modes.into_iter().map(|(mode, functions)| {
            let (owner, functions) = (mode.owner(), functions.into_values());
            quote! {
                struct #owner {}

                #lints
                impl #owner { #(#functions)* }
            }
        });
        quote!(#(#modes)* #token_values #entries)
    }

    fn set(&mut self, set: &TokenSet) -> TokenStream {
        self.sets.set(set, &self.names.rules[self.function.0])
    }

    fn slot(&mut self, set: &TokenSet) -> TokenStream {
        self.sets.slot(set, &self.names.rules[self.function.0])
    }
}
