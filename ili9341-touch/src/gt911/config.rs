use ili9341_regs::gt911::{I2C_ADDRESS_INT_HIGH, I2C_ADDRESS_INT_LOW};
use ili9341_regs::panel::{Panel, TouchChip};

use crate::{Orientation, sensor};

/// The I2C address, as the level of INT at the end of a reset chooses it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Address {
    /// [`I2C_ADDRESS_INT_LOW`].
    IntLow,
    /// [`I2C_ADDRESS_INT_HIGH`].
    IntHigh,
}

impl Address {
    pub(crate) const fn number(self) -> u8 {
        match self {
            Self::IntLow => I2C_ADDRESS_INT_LOW,
            Self::IntHigh => I2C_ADDRESS_INT_HIGH,
        }
    }
}

/// The settings. By default the driver finds the address and takes the sizes from the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Config {
    /// The chip's address, or `None` to try both.
    pub address: Option<Address>,
    /// The panel's width and height in panel coordinates, or `None` if the chip counts in pixels.
    pub panel_size: Option<(u16, u16)>,
    /// The steps that the chip counts across the glass along its X and Y, or `None` to ask it.
    /// Set it if the sensor reaches beyond the glass.
    pub resolution: Option<(u16, u16)>,
    /// How the touch sensor is mounted. The chip reports the screen coordinates of this
    /// orientation.
    pub sensor: Orientation,
    /// The sensor's width and height in its own coordinates, if known. A position that is neither
    /// on the sensor nor near the glass counts as garbled, and gives no event.
    pub sensor_size: Option<(u16, u16)>,
    /// Whether to refuse a chip whose product ID does not start with three digits, as in "911".
    pub check_id: bool,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            address: None,
            panel_size: None,
            resolution: None,
            sensor: Orientation::default(),
            sensor_size: None,
            check_id: true,
        }
    }
}

impl Config {
    /// The settings for the sensor of the panel `P`. If its file states none for this chip, the
    /// sensor is taken to lie upright, and to be the size of the glass.
    ///
    /// The chip's own resolution is scaled to the glass, unless the sensor is of another size.
    pub fn for_panel<P: Panel>() -> Self {
        let sensor = const { sensor::capacitive::<P>(TouchChip::Gt911) };
        let glass = sensor.orientation.screen_size(P::SIZE);
        let other_size = sensor.size.filter(|&size| size != glass);
        Self {
            panel_size: Some(P::SIZE),
            resolution: other_size.and(Some(glass)),
            sensor: sensor.orientation,
            sensor_size: other_size,
            ..Self::default()
        }
    }
}
