//! Touch controllers at bus level, under a scripted [`Finger`].
//!
//! A chip's `for_panel` puts it on a simulated panel: on that clock and glass, with the sensor that
//! the panel's file states. Its `new` gives it a glass of 240 x 320 pixels. A chip takes
//! its registers from its spec, and its behaviour from the datasheet and from public drivers; none
//! of it has been compared with hardware.
//!
//! ```
//! use embedded_hal::i2c::I2c;
//! use ili9341_sim::{Clock, touch::Ft6206};
//!
//! let chip = Ft6206::new(&Clock::new());
//! chip.finger().press((10, 20));
//!
//! let mut count = [0];
//! chip.i2c().write_read(0x38, &[0x02], &mut count).unwrap();
//! assert_eq!(count, [1]);
//! ```

mod cst816s;
mod finger;
mod ft6206;
mod gt911;
pub(crate) mod i2c;
mod interrupt;
mod misuse;
mod mount;
mod output;
mod plates;
mod registers;
pub(crate) mod shared;
mod sheet;
pub(crate) mod spi;
mod stmpe610;
mod tsc2007;
pub(crate) mod wakers;
mod wires;
mod xpt2046;

pub use cst816s::Cst816s;
pub use finger::Finger;
pub use ft6206::Ft6206;
pub use gt911::Gt911;
pub use i2c::I2c;
pub use interrupt::InterruptPin;
pub use misuse::Misuse;
pub use output::ControlPin;
pub use plates::Plates;
pub use spi::Spi;
pub use stmpe610::Stmpe610;
pub use tsc2007::Tsc2007;
pub use wires::{WireError, Wires};
pub use xpt2046::Xpt2046;
