//! Simulated display and touch controllers behind the embedded-hal traits.
//!
//! A [`Simulator`] is any panel that a spec describes, on a board. Give its bus, pins and
//! delay to any driver, then look at the [`glass`](Simulator::glass) and at the datasheet rules
//! that were broken. Time is virtual, so delays cost nothing and every run is the same.
//!
//! ```
//! use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
//! use ili9341::{Builder, bus::Spi, panels::Mi0283qt};
//!
//! let sim = ili9341_sim::Simulator::new("mi0283qt").unwrap();
//! let mut buffer = [0; 512];
//! let bus = Spi::new(sim.spi(), sim.dc(), &mut buffer);
//! let mut display = Builder::new(Mi0283qt, bus).init(&mut sim.delay()).unwrap();
//! Pixel(Point::new(10, 20), Rgb565::RED).draw(&mut display).unwrap();
//!
//! assert_eq!(sim.glass().pixel(10, 20), [255, 0, 0]);
//! sim.assert_no_errors();
//! ```
//!
//! [`Controller`] is the chip alone, for bytes that come from a file, and [`touch`] has the touch
//! controllers. All of it follows the datasheets and has not been compared with hardware;
//! `docs/simulator.md` lists what is modelled and what is not.

mod axes;
mod builder;
mod clock;
mod controller;
pub mod fake;
mod finding;
#[doc(hidden)]
pub mod frame;
mod hal;
mod image;
mod pace;
#[doc(hidden)]
pub mod register_file;
mod simulator;
pub mod touch;
#[cfg(feature = "window")]
pub mod window;

/// The crate whose chips and panels are simulated, and whose types some options take.
pub use ili9341_spec as spec;
use ili9341_spec::model::Link;

pub use crate::{
    builder::{Builder, SetupError},
    clock::{Clock, Delay},
    controller::{Controller, Interface, LoggedCommand, Modes, NvWrite, Register},
    finding::{Finding, Severity},
    hal::{
        Backlight, BusError, Counters, Fault, ParallelPins, ParallelPort, Pin, QspiPort, Spi,
        SpiBus, SpiTarget, TePin, Transaction,
    },
    image::{Difference, Image},
    simulator::Simulator,
};

#[cfg(doctest)]
#[doc = include_str!("../../docs/simulator.md")]
struct Page;

/// The longest side of a frame memory, and so of a PNG file that is worth decoding.
const MAX_SIDE: u16 = 4096;

/// Locks `mutex` even after a panic, so that one failed assertion gives one message.
fn lock<T: ?Sized>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex
        .lock()
        .unwrap_or_else(std::sync::PoisonError::into_inner)
}

#[track_caller]
fn checked_hz(hertz: u32) -> u32 {
    assert!(hertz > 0, "a bus clock must be above 0 Hz");
    hertz
}

/// The bytes that hold one word of the bus.
fn word_bytes(link: Option<Link>) -> usize {
    match link {
        Some(Link::Parallel18) => 3,
        Some(Link::Parallel9 | Link::Parallel16) => 2,
        _ => 1,
    }
}

/// One word of the bus as bytes, high byte first.
fn bytes_of(word: u32, link: Option<Link>) -> impl Iterator<Item = u8> {
    word.to_be_bytes().into_iter().skip(4 - word_bytes(link))
}
