//! `ll1 table`: the predictive table. M[A, t] holds each production of A that t predicts.

mod formats;

use crate::args::{self, TableFormat};
use crate::console::{Console, Failure, Outcome};
use crate::input::Written;
use crate::layout::counted;
use crate::view::View;
use ll1_analysis::check::{Checked, Fault};
use ll1_analysis::flow::{Arm, Choice, ChoiceId};
use ll1_analysis::lexer::Lexer;
use ll1_analysis::model::{Grammar, RuleId, TokenId};

pub struct Table<'v> {
    pub view: &'v View<'v>,
    pub tokens: Vec<TokenId>,
    /// Each nonterminal, with a cell for each token.
    pub rows: Vec<(ChoiceId, Vec<Cell<'v>>)>,
    has_faults: bool,
}

pub struct Cell<'v> {
    /// The productions, each with its index among those of the nonterminal.
    pub arms: Vec<(usize, &'v Arm)>,
    pub clash: Option<Clash>,
}

/// Why the token of a cell doesn't pick a production by itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Clash {
    Conflict,
    /// A mark or a guard picks one.
    Settled,
}

impl Clash {
    pub fn sign(self) -> &'static str {
        match self {
            Self::Conflict => "!",
            Self::Settled => "~",
        }
    }

    pub fn word(self) -> &'static str {
        match self {
            Self::Conflict => "conflict",
            Self::Settled => "settled",
        }
    }
}

pub fn run(args: &args::Table, written: &Written, console: &mut Console) -> Outcome {
    let grammar = &written.grammar;
    let checked = checked(grammar);
    let view = match args.applied {
        false => View::as_written(grammar)?,
        true if checked.faults.is_empty() => {
            View::new(grammar, checked.flow.clone(), checked.sets.clone())?
        }
        true => return Err(Failure::grammar("the marks can't be applied; `ll1 check` shows why")),
    };
    let (table, out) = (Table::new(&view, &checked), &mut console.out);
    Ok(match args.format {
        TableFormat::Text => formats::text(&table, out),
        TableFormat::Markdown => formats::markdown(&table, out),
        TableFormat::Csv => formats::csv(&table, out),
    }?)
}

/// What the macro makes of the rules, whatever it finds in the patterns.
pub fn checked(grammar: &Grammar) -> Checked {
    Checked::of(grammar, &Lexer::build(grammar, &mut Vec::new()))
}

impl<'v> Table<'v> {
    pub fn new(view: &'v View, checked: &Checked) -> Self {
        let tokens = view.tokens();
        let row = |id| {
            let predicts: Vec<_> = view.arms(id).iter().map(|arm| view.predict(id, arm)).collect();
            let cell = |&token: &TokenId| {
                let arms = view.arms(id).iter().enumerate();
                let arms: Vec<_> =
                    arms.filter(|(index, _)| predicts[*index].contains(token)).collect();
                let clash = (arms.len() > 1).then(|| clash(view, checked, id, token));
                Cell { arms, clash }
            };
            (id, tokens.iter().map(cell).collect())
        };
        let rows = view.nonterminals().into_iter().map(row).collect();
        Self { view, tokens, rows, has_faults: !checked.is_clean() }
    }

    /// What the marked cells mean, and how many there are.
    pub fn legend(&self) -> Vec<String> {
        let cells = || self.rows.iter().flat_map(|(_, cells)| cells);
        let count = |clash| cells().filter(|cell| cell.clash == Some(clash)).count();
        let line = |clash: Clash, meaning: &str| {
            let count = Some(count(clash)).filter(|&count| count > 0)?;
            Some(format!("{} marks {} {meaning}.", clash.sign(), counted(count, "cell")))
        };
        let conflicts = line(Clash::Conflict, "with a conflict: the grammar is not LL(1)");
        let otherwise = match self.has_faults {
            true => "No cell has a conflict, but `ll1 check` finds another error.",
            false => "No cell has a conflict.",
        };
        let settled = line(Clash::Settled, "where a mark or a guard picks the production");
        [conflicts.unwrap_or_else(|| otherwise.to_owned())].into_iter().chain(settled).collect()
    }
}

/// Whether `choice` has some way out of a conflict.
pub fn is_marked(grammar: &Grammar, choice: &Choice) -> bool {
    let has_mark = |&rule: &RuleId| {
        let marks = &grammar.rule(rule).marks;
        marks.greedy.or(marks.factor).or(marks.left_recursive).or(marks.backtrack).is_some()
    };
    choice.rules.iter().any(has_mark) || choice.arms.iter().any(|arm| !arm.guards.is_empty())
}

/// An overlap is settled if the macro accepts the grammar, or has nothing against this marked rule.
fn clash(view: &View, checked: &Checked, id: ChoiceId, token: TokenId) -> Clash {
    let choice = view.flow.choice(id);
    let involves = |rules: &[RuleId]| rules.iter().any(|rule| choice.rules.contains(rule));
    let is_reported = checked.conflicts.iter().any(|conflict| {
        involves(&checked.flow.choice(conflict.choice).rules) && conflict.tokens[0].contains(token)
    });
    let is_faulty = checked.faults.iter().any(|fault| match fault {
        Fault::LeftRecursion(cycle) => involves(&checked.cycles.list[*cycle].rules),
        Fault::EmptyLoop(id) => involves(&checked.flow.choice(*id).rules),
        Fault::Operator(rule, ..) => involves(&[*rule]),
        _ => false,
    });
    match checked.is_clean() || is_marked(view.grammar, choice) && !is_reported && !is_faulty {
        true => Clash::Settled,
        false => Clash::Conflict,
    }
}
