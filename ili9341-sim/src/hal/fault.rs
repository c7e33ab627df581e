//! Injected failures.

use std::fmt;

use embedded_hal::{digital, pwm, spi};

/// A bus or pin failure, for [`Simulator::inject`](crate::Simulator::inject).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fault {
    pub(super) operation: u64,
    pub(super) bytes: usize,
}

impl Fault {
    /// Fails one operation, after `operations` others have succeeded.
    ///
    /// Every call that can fail counts: an SPI transaction, a call on a parallel port, and
    /// setting, reading or awaiting a pin. A pin that fails keeps its level.
    pub const fn at(operations: u64) -> Self {
        Self {
            operation: operations,
            bytes: 0,
        }
    }

    /// Lets up to `bytes` of the failing transfer through first; on a parallel port, words.
    #[must_use]
    pub const fn after_bytes(self, bytes: usize) -> Self {
        Self { bytes, ..self }
    }
}

/// The error of every simulated bus and pin. Only a [`Fault`] causes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BusError;

impl fmt::Display for BusError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("injected bus fault")
    }
}

impl std::error::Error for BusError {}

impl spi::Error for BusError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl digital::Error for BusError {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl pwm::Error for BusError {
    fn kind(&self) -> pwm::ErrorKind {
        pwm::ErrorKind::Other
    }
}
