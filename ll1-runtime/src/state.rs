//! State that an entry point takes by value. A rule sees a copy if it is `Copy`, and else a
//! reference. The macro can't know which, so method lookup decides.

use core::ops::Deref;

/// A part of the state, for a rule to `get`.
#[inline(always)]
pub fn lent<T>(state: &T) -> Copied<'_, T> {
    Copied(Borrowed(state))
}

/// What lookup tries first.
pub struct Copied<'a, T>(Borrowed<'a, T>);

/// What lookup falls back to.
pub struct Borrowed<'a, T>(&'a T);

impl<T: Copy> Copied<'_, T> {
    /// A copy of the state.
    #[inline(always)]
    pub fn get(&self) -> T {
        *self.0 .0
    }
}

impl<'a, T> Borrowed<'a, T> {
    /// A reference to the state.
    #[inline(always)]
    pub fn get(&self) -> &'a T {
        self.0
    }
}

impl<'a, T> Deref for Copied<'a, T> {
    type Target = Borrowed<'a, T>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}
