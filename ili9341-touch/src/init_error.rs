use core::fmt;

/// The error of a driver's `new`. It contains the bus, for another try.
pub struct InitError<I, E> {
    /// What went wrong.
    pub error: E,
    /// The bus that was passed to `new`.
    pub bus: I,
}

// By hand, since many HALs' buses are neither `Debug` nor `Format`.
impl<I, E: fmt::Debug> fmt::Debug for InitError<I, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("InitError")
            .field("error", &self.error)
            .finish_non_exhaustive()
    }
}

#[cfg(feature = "defmt")]
impl<I, E: defmt::Format> defmt::Format for InitError<I, E> {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.error.format(f);
    }
}

impl<I, E: fmt::Display> fmt::Display for InitError<I, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.error.fmt(f)
    }
}

impl<I, E: core::error::Error> core::error::Error for InitError<I, E> {}
