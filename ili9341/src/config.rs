//! The builder's options.

use core::{convert::Infallible, fmt};

use embedded_hal::digital::{ErrorType, OutputPin};
use ili9341_regs::{CommandOf, Reversible, panel::Panel};

use crate::plan::screen::Geometry;

/// The type of a reset pin that is not wired. It has no values.
#[derive(Debug)]
pub enum NoPin {}

impl ErrorType for NoPin {
    type Error = Infallible;
}

impl OutputPin for NoPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        match *self {}
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        match *self {}
    }
}

/// A step for [`Builder::settings`](crate::Builder::settings): any command that
/// [`Display::send`](crate::Display::send) takes, or a [`Pause`].
pub trait Setting<Chip>: sealed::Setting + fmt::Debug + Sync {}

impl<Chip, T: CommandOf<Chip> + Reversible + fmt::Debug + Sync> Setting<Chip> for T {}

/// A wait between two [settings](crate::Builder::settings).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Pause {
    ms: u16,
}

impl Pause {
    /// A pause of `ms` milliseconds.
    pub const fn ms(ms: u16) -> Self {
        Self { ms }
    }
}

impl<Chip> Setting<Chip> for Pause {}

mod sealed {
    pub trait Setting {
        /// The opcode and parameters, unless it is a pause.
        fn encoded(&self) -> Option<(u8, &[u8])> {
            None
        }

        fn pause_us(&self) -> u32 {
            0
        }
    }

    impl Setting for super::Pause {
        fn pause_us(&self) -> u32 {
            u32::from(self.ms) * 1000
        }
    }

    impl<T: super::Reversible> Setting for T {
        fn encoded(&self) -> Option<(u8, &[u8])> {
            Some((T::OPCODE, self.parameters()))
        }
    }
}

/// The options that every init applies.
#[derive(Debug)]
pub(crate) struct Config<Chip: 'static> {
    pub(crate) geometry: Geometry,
    pub(crate) inverted: bool,
    pub(crate) display_on: bool,
    pub(crate) short_window_writes: bool,
    pub(crate) power_up_wait_us: u32,
    pub(crate) settings: &'static [&'static dyn Setting<Chip>],
}

impl<Chip> Config<Chip> {
    pub(crate) fn of<P: Panel<Chip = Chip>>() -> Self {
        Self {
            geometry: Geometry::of::<P>(),
            inverted: P::INVERTED,
            display_on: true,
            short_window_writes: P::SHORT_WINDOW_WRITES,
            power_up_wait_us: P::POWER_UP_WAIT_US,
            settings: &[],
        }
    }
}
