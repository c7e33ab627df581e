//! The wires between a driver and the chip, as embedded-hal traits.

mod board;
mod fault;
mod fifo;
mod parallel;
mod pins;
mod qspi;
mod serial;
mod spi;
mod spi_job;
mod state;
mod supply;
mod target;
mod te;
mod traffic;

pub(crate) use self::{
    board::{Board, Shared},
    pins::Line,
    state::Framing,
};
pub use self::{
    fault::{BusError, Fault},
    parallel::{ParallelPins, ParallelPort},
    pins::{Backlight, Pin},
    qspi::QspiPort,
    spi::{Spi, SpiBus},
    target::SpiTarget,
    te::TePin,
    traffic::{Counters, Transaction},
};
