use ili9341_regs::panel::{Panel, TouchChip};

use crate::{Calibration, Orientation, Rotation, ft6206::regs::I2C_ADDRESS, sensor};

/// The settings. Start from [`for_panel`](Self::for_panel); the default has the size and
/// orientation of Adafruit's 2.8-inch TFT touch shield.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Config {
    /// The chip's 7-bit I2C address. The default is 38h; some FT6336 modules have 48h.
    pub address: u8,
    /// The touch detection threshold. Lower is more sensitive.
    ///
    /// The default, 0, keeps the value that the module's maker has tuned to its glass. A module
    /// that has none gets [`DEFAULT_THRESHOLD`](super::regs::DEFAULT_THRESHOLD).
    pub threshold: u8,
    /// The unrotated panel's width and height.
    pub panel_size: (u16, u16),
    /// How the touch sensor is mounted. The chip reports the screen coordinates of this
    /// orientation. On the shield it is upside down.
    pub sensor: Orientation,
    /// The sensor's width and height in its own coordinates, if known. A position that is neither
    /// on the sensor nor near the glass counts as garbled, and gives no event.
    pub sensor_size: Option<(u16, u16)>,
    /// Whether to refuse a chip whose ID is not a known [`Model`](super::regs::Model),
    /// [`Relative`](super::regs::Relative) or [`OtherRelative`](super::regs::OtherRelative). Turn
    /// it off for another chip with these registers.
    pub check_id: bool,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            address: I2C_ADDRESS,
            threshold: 0,
            panel_size: (240, 320),
            sensor: Rotation::Deg180.into(),
            sensor_size: None,
            check_id: true,
        }
    }
}

impl Config {
    /// The settings for the sensor of the panel `P`. If its file states none for this chip, the
    /// sensor is taken to lie upright, and to be the size of the glass.
    ///
    /// ```
    /// use ili9341::panels::M5stackCore2;
    ///
    /// let config = ili9341_touch::ft6206::Config::for_panel::<M5stackCore2>();
    /// assert_eq!((config.panel_size, config.sensor_size), ((320, 240), Some((320, 280))));
    /// ```
    pub fn for_panel<P: Panel>() -> Self {
        let sensor = const { sensor::capacitive::<P>(TouchChip::Ft6206) };
        let default = Self::default();
        Self {
            address: sensor.address.unwrap_or(default.address),
            threshold: sensor.threshold.unwrap_or(default.threshold),
            panel_size: P::SIZE,
            sensor: sensor.orientation,
            sensor_size: sensor.size,
            ..default
        }
    }

    pub(crate) fn calibration(&self) -> Calibration {
        let steps = self.sensor.screen_size(self.panel_size);
        Calibration::for_sensor(self.sensor, steps, self.panel_size)
    }
}
