//! The command line, with its help.

use clap::{Args, Parser, Subcommand, ValueEnum};
use std::ffi::OsString;
use std::path::PathBuf;

/// See a grammar's conflicts, sets, table and parses without compiling it
#[derive(Parser)]
#[command(name = "ll1", version, after_help = OVERVIEW)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

const OVERVIEW: &str = "\
A grammar is a `grammar!` call in a Rust file, or a .bnf file in textbook notation:
  E  -> T E'
  E' -> + T E' | ε
  T  -> ( E ) | id

Examples:
  ll1 check src/parser.rs
  ll1 sets expr.bnf
  ll1 trace expr.bnf 'id + id'
  echo 'S -> S a | b' | ll1 rewrite -

Exit status: 0 on success, 1 for a faulty grammar or a rejected input, 2 for anything else.";

#[derive(Subcommand)]
pub enum Command {
    /// Report conflicts and other mistakes, as the macro would
    #[command(after_help = "Examples:
  ll1 check src/parser.rs
  ll1 check grammars/*.bnf

Exit status: 0 when clean, 1 on errors or warnings, 2 on a usage or I/O error.")]
    Check(Check),
    /// Print nullable, FIRST, FOLLOW and PREDICT
    #[command(after_help = "Examples:
  ll1 sets expr.bnf
  ll1 sets expr.bnf --why T ')'
  ll1 sets src/parser.rs --json")]
    Sets(Sets),
    /// Print the predictive table M[rule, token]
    #[command(after_help = "Examples:
  ll1 table expr.bnf
  ll1 table src/parser.rs --format csv > table.csv")]
    Table(Table),
    /// Parse an input step by step
    #[command(after_help = "Examples:
  ll1 trace expr.bnf 'id + id * id'
  ll1 trace src/parser.rs --tree - < input.txt
  ll1 trace cad.bnf --backtrack 'c a d'
  ll1 trace src/parser.rs --tokens 'NAME = NUM ;'

Exit status: 0 if the input is accepted, 1 if it or the grammar is faulty, 2 with no verdict.")]
    Trace(Trace),
    /// Eliminate left recursion and factor prefixes
    #[command(after_help = "Examples:
  ll1 rewrite expr.bnf
  ll1 rewrite expr.bnf --format macro > src/expr.rs")]
    Rewrite(Rewrite),
    /// Print seeded random sentences
    #[command(after_help = "Examples:
  ll1 sample expr.bnf --count 100 --seed 7
  ll1 sample src/parser.rs --null | xargs -0 -n 1 ./parse")]
    Sample(Sample),
    /// Write an HTML page with diagrams, sets, table and conflicts
    #[command(after_help = "Examples:
  ll1 report src/parser.rs --output grammar.html")]
    Report(Report),
}

/// Where to find one grammar.
#[derive(Args)]
pub struct Grammar {
    /// A Rust file or a .bnf file, or - for standard input
    pub file: PathBuf,
    /// The module name of the `grammar!` call, if the file has several
    #[arg(long = "grammar", short = 'g', value_name = "NAME")]
    pub name: Option<String>,
}

#[derive(Args)]
pub struct Check {
    /// Rust files or .bnf files, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Check only the `grammar!` call with this module name
    #[arg(long = "grammar", short = 'g', value_name = "NAME")]
    pub name: Option<String>,
}

#[derive(Args)]
pub struct Sets {
    #[command(flatten)]
    pub grammar: Grammar,
    /// Show the chain that puts TOKEN in the sets of RULE; $ is the end of input
    #[arg(long, num_args = 2, value_names = ["RULE", "TOKEN"], allow_hyphen_values = true)]
    #[arg(action = clap::ArgAction::Set)]
    pub why: Vec<String>,
    /// Print JSON
    #[arg(long, conflicts_with = "why")]
    pub json: bool,
}

#[derive(Args)]
pub struct Table {
    #[command(flatten)]
    pub grammar: Grammar,
    /// How to lay it out
    #[arg(long, short, value_enum, default_value_t = TableFormat::Text)]
    pub format: TableFormat,
    /// Apply #[factor] and #[left_recursive] first, as the parser does
    #[arg(long)]
    pub applied: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum TableFormat {
    Text,
    #[value(alias = "md")]
    Markdown,
    Csv,
}

#[derive(Args)]
pub struct Trace {
    #[command(flatten)]
    pub grammar: Grammar,
    /// The text to parse, or - for standard input
    #[arg(allow_hyphen_values = true)]
    pub input: OsString,
    /// The rule to start with [default: the first entry point]
    #[arg(long, value_name = "RULE")]
    pub start: Option<String>,
    /// Print the leftmost derivation instead of the steps
    #[arg(long)]
    pub derivation: bool,
    /// Print the parse tree instead of the steps
    #[arg(long)]
    pub tree: bool,
    /// Print only the verdict
    #[arg(long, short, conflicts_with_all = ["derivation", "tree"])]
    pub quiet: bool,
    /// Read INPUT as names of tokens with spaces between them
    #[arg(long)]
    pub tokens: bool,
    /// Use recursive descent with full backtracking, which needs no LL(1) grammar
    #[arg(long)]
    pub backtrack: bool,
    /// Stop backtracking after this many steps
    #[arg(long, value_name = "N", default_value_t = 10_000, requires = "backtrack")]
    pub max_steps: usize,
}

#[derive(Args)]
pub struct Rewrite {
    #[command(flatten)]
    pub grammar: Grammar,
    /// The notation to print [default: that of FILE]
    #[arg(long, short, value_enum)]
    pub format: Option<Notation>,
}

/// How a grammar is written.
#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Notation {
    /// Textbook notation
    #[value(alias = "textbook")]
    Bnf,
    /// A `grammar!` call
    #[value(alias = "rust")]
    Macro,
}

#[derive(Args)]
pub struct Sample {
    #[command(flatten)]
    pub grammar: Grammar,
    /// How many sentences to print
    #[arg(long, short = 'n', value_name = "N", default_value_t = 10)]
    pub count: usize,
    /// The same seed gives the same sentences
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub seed: u64,
    /// Past this many tokens, a sentence heads for its end
    #[arg(long, value_name = "TOKENS", default_value_t = 20)]
    #[arg(value_parser = clap::value_parser!(u32).range(..=100_000))]
    pub size: u32,
    /// The rule to start with [default: the first entry point]
    #[arg(long, value_name = "RULE")]
    pub start: Option<String>,
    /// Print names of tokens instead of text
    #[arg(long)]
    pub tokens: bool,
    /// End each sentence with a NUL byte instead of a line break
    #[arg(long, short = '0')]
    pub null: bool,
}

#[derive(Args)]
pub struct Report {
    #[command(flatten)]
    pub grammar: Grammar,
    /// Where to write the page [default: standard output]
    #[arg(long, short, value_name = "FILE")]
    pub output: Option<PathBuf>,
}
