use core::{convert::Infallible, fmt};

use crate::Error;

/// Why a render failed whose closure has an error type `E` of its own. `B` is the bus's error.
///
/// After either, the next render sends a whole frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum RenderError<B, E> {
    /// The display failed.
    Display(Error<B>),
    /// The closure returned this.
    Closure(E),
}

impl<B> RenderError<B, Infallible> {
    pub(crate) fn into_display(self) -> Error<B> {
        let Self::Display(error) = self;
        error
    }
}

impl<B, E> From<Error<B>> for RenderError<B, E> {
    fn from(error: Error<B>) -> Self {
        Self::Display(error)
    }
}

impl<B: fmt::Debug, E: fmt::Debug> fmt::Display for RenderError<B, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Display(error) => fmt::Display::fmt(error, f),
            Self::Closure(error) => write!(f, "a closure of the render failed: {error:?}"),
        }
    }
}

impl<B: fmt::Debug, E: fmt::Debug> core::error::Error for RenderError<B, E> {}
