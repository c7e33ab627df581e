//! A panel as constants: chip, size, wiring and init table.

use crate::display::DisplayChip;
pub use crate::init_table::{InitTable, Step};

/// A controller chip with one kind of glass (the LCD itself), and their init sequence. Generated
/// from a panel file, as a unit struct.
pub trait Panel {
    /// Its controller.
    type Chip: DisplayChip;
    /// Visible columns and pages.
    const SIZE: (u16, u16);
    /// The column and page of frame memory at which the visible part starts.
    const OFFSET: (u16, u16);
    /// The order of its colour filters.
    const COLOR_ORDER: ColorOrder;
    /// Whether column 0 is on the right.
    const MIRROR_X: bool;
    /// Whether page 0 is at the bottom.
    const MIRROR_Y: bool;
    /// Whether it needs display inversion on to show true colours.
    const INVERTED: bool;
    /// Whether the chip keeps a window's end when only its start is sent.
    const SHORT_WINDOW_WRITES: bool;
    /// How long after power-on the board may still hold the chip in reset, in microseconds.
    const POWER_UP_WAIT_US: u32 = 0;
    /// The commands that set up a chip which has just been reset.
    const INIT: InitTable;
}

/// The order of a pixel's colour filters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ColorOrder {
    /// Red first.
    Rgb,
    /// Blue first.
    Bgr,
}
