//! A panel as constants: chip, size, wiring and init table.

pub use crate::init_table::{InitTable, Step};
use crate::{display::DisplayChip, orientation::Orientation};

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
    /// The SPI mode that its display needs, from 0 to 3. Set your HAL's bus to it.
    const SPI_MODE: u8 = 0;
    /// Whether shift registers on the board turn SPI into the chip's 16-bit parallel bus.
    const SHIFT_REGISTERS: bool = false;
    /// The touch sensors that it comes with, one for each chip that has been fitted. A touch
    /// driver's `Config::for_panel` reads them.
    const TOUCH: &'static [Sensor] = &[];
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

/// A touch controller that has a driver.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TouchChip {
    /// The CST816S and its relatives.
    Cst816s,
    /// The FT6206 and its relatives.
    Ft6206,
    /// The GT911 and its relatives.
    Gt911,
    /// The STMPE610.
    Stmpe610,
    /// The STMPE811.
    Stmpe811,
    /// The TSC2007 and NS2009.
    Tsc2007,
    /// The XPT2046 and its relatives.
    Xpt2046,
}

/// A touch sensor, and how it lies on a panel's glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Sensor {
    /// Its controller.
    pub chip: TouchChip,
    /// The chip's X and Y run as x and y do on a screen in this orientation.
    pub orientation: Orientation,
    /// A capacitive sensor's pixels along X and Y, if it is not the size of the glass.
    pub size: Option<(u16, u16)>,
    /// A resistive sensor's lowest and highest X on the glass.
    pub x_range: Option<(u16, u16)>,
    /// Its lowest and highest Y.
    pub y_range: Option<(u16, u16)>,
    /// A FocalTech chip's touch threshold, if the module's own does not do.
    pub threshold: Option<u8>,
    /// A FocalTech chip's I2C address, if that is not the usual one.
    pub address: Option<u8>,
}

impl Sensor {
    /// A sensor of which only this is known. Set the other fields afterwards.
    pub const fn new(chip: TouchChip, orientation: Orientation) -> Self {
        Self {
            chip,
            orientation,
            size: None,
            x_range: None,
            y_range: None,
            threshold: None,
            address: None,
        }
    }
}
