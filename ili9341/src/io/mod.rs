//! The code that does I/O, written once and compiled twice.
//!
//! Items marked `#[io(AFIT)]` are written as async, and the blocking build strips each `async` and
//! `.await`. `blocking.rs` and `asynch.rs` both include this module, and each supplies its own
//! `hal` traits and its own `io` attribute from maybe-async. `AFIT`, "async fn in trait", tells
//! that crate to keep plain `async fn` rather than box the futures.

/// An example for a method's docs, with a string for each line. The blocking build leaves out the
/// `async` and `.await` between them. It runs on the simulator, with `display` and `delay` at hand.
macro_rules! example {
    ($($line:literal $(, async $closure:literal)? $(.await $question_mark:tt;)?)*) => {
        concat!(
            "```
# use embedded_graphics::{pixelcolor::*, prelude::*, primitives::*};
# use ili9341::{", if_async!("asynch::"), "Builder, bus::Spi, panels::GenericIli9341};
# let sim = ili9341_sim::Simulator::builder(\"generic-ili9341\").unwrap().bus_hz(6_000_000).build();
# let (mut delay, mut buffer) = (sim.delay(), [0; 512]);
# sim.block_on(async {
# let bus = Spi::new(sim.spi(), sim.dc(), &mut buffer);
# let mut display = Builder::new(GenericIli9341, bus).init(&mut delay)", if_async!(".await"), "?;
",
            $(
                $line,
                $(if_async!("async "), $closure,)?
                $(if_async!(".await"), stringify!($question_mark), ";",)?
                "\n",
            )*
            "# Ok::<(), Box<dyn std::error::Error>>(()) }).unwrap();
# sim.assert_no_errors();
```"
        )
    };
}

// Rustdoc lists the methods of `Display` in the order of these modules, and the blank lines keep
// rustfmt from sorting them.
mod power;

mod draw;
#[cfg(feature = "shapes")]
mod shapes;
#[cfg(feature = "smooth")]
mod smooth;

mod blit;
mod buffered;
mod render;

mod orientation;
mod scroll;
mod tearing;

mod modes;
mod vendor;

mod display;

mod read;

mod identify;
mod nv;

// These add no public method to `Display`.
mod builder;
mod controls;
mod either;
mod interface;
mod parallel;
mod pixels;
mod qspi;
mod reset;
mod spi;
mod write;

use super::{hal, io};

pub use builder::Builder;
pub use display::{Display, SpiDisplay};
pub use either::EitherDisplay;
pub use interface::{Interface, ReadInterface};
pub use qspi::QspiDevice;
pub use reset::hard_reset;
