//! Drivers for touch controllers. All give the same [`Event`]s through one trait, [`Touchscreen`],
//! and use the same [`Calibration`] and [`Filter`]. The module [`gesture`] turns events into taps,
//! drags and swipes. The drivers have been tested against simulated chips only.
//!
//! | Feature | Adds |
//! |---|---|
//! | `xpt2046`, `tsc2007`, `stmpe610`, `stmpe811` | The module for that resistive controller |
//! | `ft6206`, `gt911`, `cst816s` | The module for that capacitive controller |
//! | `all-chips` | All of those |
//! | `async` | A module `asynch` in each |
//! | `defmt` | `defmt::Format` for events, errors and options |
//!
//! A driver reports *panel* coordinates, those of the unrotated picture. The display's
//! [`Orientation`] turns them into the *screen* coordinates that the application draws in, so one
//! calibration serves every orientation.
//!
//! ```
//! use ili9341_touch::{PanelPoint, Rotation};
//!
//! let point = PanelPoint::new((10, 20), (240, 320));
//! assert_eq!(point.on_panel(), (10, 20));
//! assert_eq!(point.on_screen(Rotation::Deg90.into()), (20, 229));
//! ```
#![no_std]
#![forbid(unsafe_code)]
#![allow(clippy::duplicate_mod, reason = "see `twins`")]
#![cfg_attr(
    not(all(feature = "all-chips", feature = "async")),
    allow(
        dead_code,
        unused_imports,
        unused_macros,
        reason = "no driver uses all the shared code"
    )
)]

pub mod calibration;
mod error;
mod event;
mod filter;
pub mod gesture;
mod init_error;
mod point;
mod resistive;
mod sample;
mod sensor;
mod slow_device;
mod touches;
mod tracker;
mod twins;

#[cfg(feature = "cst816s")]
pub mod cst816s;
#[cfg(feature = "ft6206")]
pub mod ft6206;
#[cfg(feature = "gt911")]
pub mod gt911;
#[cfg(feature = "stmpe610")]
pub mod stmpe610;
#[cfg(feature = "stmpe811")]
pub mod stmpe811;
#[cfg(feature = "tsc2007")]
pub mod tsc2007;
#[cfg(feature = "xpt2046")]
pub mod xpt2046;

pub use calibration::Calibration;
pub use error::Error;
pub use event::{Event, Phase};
pub use filter::Filter;
pub use ili9341_regs::orientation::{Orientation, Rotation};
pub use init_error::InitError;
pub use point::PanelPoint;
pub use resistive::Detection;
pub use sample::Sample;
pub use slow_device::SlowDevice;
pub use touches::{Touch, Touches};

#[cfg(doctest)]
#[doc = include_str!("../../docs/touch.md")]
struct Page;

/// A source of touch events, for code that should run on any touch controller.
pub trait Touchscreen {
    /// The error type.
    type Error: core::error::Error;

    /// The next event, or `None` if nothing has changed. It never waits for a finger.
    ///
    /// Each finger gives one [`Phase::Press`], any number of [`Phase::Move`] and one
    /// [`Phase::Release`], in that order.
    fn poll(&mut self) -> Result<Option<Event>, Self::Error>;
}

impl<T: Touchscreen + ?Sized> Touchscreen for &mut T {
    type Error = T::Error;

    fn poll(&mut self) -> Result<Option<Event>, Self::Error> {
        T::poll(self)
    }
}

/// The async form of the trait.
#[cfg(feature = "async")]
pub mod asynch {
    use crate::Event;

    /// A source of touch events, for code that should run on any touch controller.
    pub trait Touchscreen {
        /// The error type.
        type Error: core::error::Error;

        /// The next event, as [`crate::Touchscreen::poll`] gives it.
        fn poll(&mut self) -> impl Future<Output = Result<Option<Event>, Self::Error>>;
    }

    impl<T: Touchscreen + ?Sized> Touchscreen for &mut T {
        type Error = T::Error;

        fn poll(&mut self) -> impl Future<Output = Result<Option<Event>, Self::Error>> {
            T::poll(self)
        }
    }
}
