//! The message of a failed action, whatever its error implements. The macro can't know what that
//! is, so method lookup decides.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::{Debug, Display};
use core::ops::Deref;

/// An action's error, to ask for its `message`.
pub fn raised<E>(error: &E) -> Displayed<'_, E> {
    Displayed(Debugged(error))
}

/// What lookup tries first.
pub struct Displayed<'a, E>(Debugged<'a, E>);

/// What it tries next.
pub struct Debugged<'a, E>(&'a E);

/// What it falls back to.
pub struct Opaque;

impl<E: Display> Displayed<'_, E> {
    /// The error as it displays.
    pub fn message(&self) -> String {
        self.0 .0.to_string()
    }
}

impl<E: Debug> Debugged<'_, E> {
    /// The error as `Debug` shows it.
    pub fn message(&self) -> String {
        format!("{:?}", self.0)
    }
}

impl Opaque {
    /// All that is known of the error.
    pub fn message(&self) -> String {
        "an action failed".into()
    }
}

impl<'a, E> Deref for Displayed<'a, E> {
    type Target = Debugged<'a, E>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<E> Deref for Debugged<'_, E> {
    type Target = Opaque;

    fn deref(&self) -> &Opaque {
        &Opaque
    }
}
