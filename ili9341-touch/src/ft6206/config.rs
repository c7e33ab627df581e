use crate::{Calibration, Orientation, Rotation, ft6206::regs::DEFAULT_THRESHOLD};

/// The settings. The default suits the capacitive version of Adafruit's 2.8-inch TFT touch shield.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Config {
    /// The touch detection threshold. Lower is more sensitive.
    pub threshold: u8,
    /// The panel's width and height in its upright portrait.
    pub panel_size: (u16, u16),
    /// How the touch sensor is mounted. The chip reports the screen coordinates of this
    /// orientation. On the shield it is upside down.
    pub sensor: Orientation,
    /// Whether to refuse a chip whose ID is not a known [`Model`](super::regs::Model) or
    /// [`Relative`](super::regs::Relative). Turn it off for another chip with these registers.
    pub check_id: bool,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            threshold: DEFAULT_THRESHOLD,
            panel_size: (240, 320),
            sensor: Rotation::Deg180.into(),
            check_id: true,
        }
    }
}

impl Config {
    pub(crate) fn calibration(&self) -> Calibration {
        let steps = self.sensor.screen_size(self.panel_size);
        Calibration::for_sensor(self.sensor, steps, self.panel_size)
    }
}
