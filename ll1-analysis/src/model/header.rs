//! What a grammar says about itself as a whole.

use crate::rust::{mentions, unraw};
use proc_macro2::{Ident, TokenStream};

/// The options, the `mod` line, and the `use` and `type` declarations.
#[derive(Clone, Debug)]
pub struct Header {
    /// The `#![...]` lines.
    pub options: Options,
    /// Doc comments on the module, as attributes.
    pub docs: TokenStream,
    /// Lint levels and `cfg`s on the module, as attributes.
    pub attributes: TokenStream,
    /// The module's visibility.
    pub visibility: TokenStream,
    /// The module's name.
    pub name: Ident,
    /// The generic parameters of the state.
    pub generics: Vec<Generic>,
    /// The state that every action sees.
    pub state: Vec<Param>,
    /// The `use` declarations.
    pub uses: Vec<Import>,
    /// What the parser reads.
    pub input: Input,
    /// `type Error`.
    pub error: Option<TokenStream>,
}

/// A `use` declaration.
#[derive(Clone, Debug)]
pub struct Import {
    /// Its `#[allow(...)]` attributes.
    pub lints: TokenStream,
    /// The `use` and its path, without the `;`.
    pub declaration: TokenStream,
}

impl Header {
    /// Whether `code` uses some part of the state.
    pub fn is_state_in(&self, code: &TokenStream) -> bool {
        mentions(code, |name| self.state.iter().any(|param| unraw(&param.name) == name))
    }
}

/// The `#![...]` lines.
#[derive(Clone, Debug)]
pub struct Options {
    /// `#![crate = path]`.
    pub crate_path: Option<TokenStream>,
    /// `#![ignore_case]`.
    pub ignore_case: bool,
    /// `#![keep_bom]`.
    pub keep_bom: bool,
    /// `#![tree]`.
    pub tree: bool,
    /// `#![max_depth(N)]`.
    pub max_depth: usize,
    /// `#![max_stack(BYTES)]`.
    pub max_stack: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            crate_path: None,
            ignore_case: false,
            keep_bom: false,
            tree: false,
            max_depth: 1000,
            max_stack: 512 * 1024,
        }
    }
}

/// What a parser reads.
#[derive(Clone, Debug)]
pub enum Input {
    /// A `str`.
    Text,
    /// A `[u8]`.
    Bytes,
    /// The tokens of an outside lexer, of this type.
    Tokens(TokenStream),
}

impl Input {
    /// Whether an outside lexer makes the tokens.
    pub fn is_outside(&self) -> bool {
        matches!(self, Self::Tokens(_))
    }
}

/// A generic parameter of the module.
#[derive(Clone, Debug)]
pub struct Generic {
    /// The parameter with its bounds.
    pub declaration: TokenStream,
    /// The name of a type or constant; `None` for a lifetime.
    pub name: Option<Ident>,
}

/// A parameter of a rule, or a part of the state.
#[derive(Clone, Debug)]
pub struct Param {
    /// Whether it is declared `mut`.
    pub mutable: bool,
    /// Its name.
    pub name: Ident,
    /// Its type.
    pub ty: TokenStream,
}
