//! Counts and records of what crossed the bus.

use std::time::Duration;

/// Totals since the simulator was made or its counters were reset.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counters {
    /// Bytes clocked in either direction. A parallel word counts as the bytes that hold it.
    pub bytes: u64,
    /// SPI transactions, calls on a bus or port, and strobes on GPIO pins.
    pub transactions: u64,
    /// The bytes in the longest of them.
    pub largest_transaction: usize,
    /// Transfers of no bytes, on which some HALs hang.
    pub empty_writes: u64,
    /// Opcodes that the chip received.
    pub commands: u64,
    /// Bytes that followed a memory write.
    pub pixel_bytes: u64,
    /// Transactions that read.
    pub reads: u64,
    /// Calls that a [`Fault`](crate::Fault) could have failed.
    pub operations: u64,
    /// The time for which the bus was clocking, without the cost of each transaction.
    pub busy: Duration,
}

/// One transaction as a logic analyser would see it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transaction {
    /// When it began.
    pub time: Duration,
    /// How long it took.
    pub duration: Duration,
    /// Whether D/C was high, or on QSPI whether the data were on four lines.
    pub data: bool,
    /// What the host wrote. Parallel words are here high byte first.
    pub written: Vec<u8>,
    /// What the host read.
    pub read: Vec<u8>,
}
