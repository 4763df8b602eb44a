//! Mistakes in the `mod` line, in parameters and in types.

use super::Finding;
use crate::model::Location;
use proc_macro2::{Ident, Span};

pub(crate) fn keyword_module(name: &Ident) -> Finding {
    Finding::error(name.span(), format!("`{name}` is a Rust keyword, so it can't name a module"))
        .help(format!("choose another name, such as `{name}_`"))
}

pub(crate) fn module_with_braces(name: &Ident) -> Finding {
    Finding::error(name.span(), "the module of a grammar has no braces")
        .help(format!("write `mod {name};`, and the declarations after it"))
}

pub(crate) fn where_clause(at: Span) -> Finding {
    Finding::error(at, "a grammar takes no `where` clause").help(
        "write the bounds in place, as in `mod name<'a, 'input: 'a, T: FromStr<Err: Display>>`",
    )
}

pub(crate) fn unclosed_angle(at: Span) -> Finding {
    Finding::error(at, "this `<` is never closed").help("add the `>`")
}

pub(crate) fn repeated_parameter(name: &Ident, first: &Ident) -> Finding {
    Finding::error(name.span(), format!("two parameters are named `{name}`"))
        .label(first.span(), "first declared here")
        .help("rename one")
}

pub(crate) fn opaque_value(at: Span) -> Finding {
    Finding::error(at, "the type of a value can't hold `impl Trait`")
        .help("name the type, or use `Box<dyn Trait>`")
}

pub(crate) fn unsized_value(at: Location) -> Finding {
    Finding::error(at, "this type has no size, so it can't be a value")
        .help("put it behind `&` or in a `Box`")
}

pub(crate) fn borrowing_error(at: Span) -> Finding {
    Finding::error(at, "`type Error` can't borrow: a parse error owns its data")
        .help("keep a `String`, a `&'static str` or an `ll1::Span` instead")
}

pub(crate) fn generic_error(name: &Ident) -> Finding {
    Finding::error(name.span(), format!("`type Error` can't depend on the generic `{name}`"))
        .help("convert to one type for all, such as `Box<dyn std::error::Error + Send + Sync>`")
}

pub(crate) fn generic_rule(at: Span) -> Finding {
    Finding::error(at, "a rule's `<...>` names the items of a template, with no lifetime or bound")
        .help("the input lives for `'input`; declare other generics as in `mod name<'a, T: Clone>`")
}
