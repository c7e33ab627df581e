use ili9341_regs::tsc2007::I2C_ADDRESS;

use crate::{Calibration, Detection};

/// The settings. The default suits revision E of Adafruit's 2.8-inch TFT touch shield.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Config {
    /// Whether address pin A1 is high.
    pub a1_high: bool,
    /// Whether address pin A0 is high.
    pub a0_high: bool,
    /// The map from readings to pixels.
    pub calibration: Calibration,
    /// What counts as a touch.
    pub detection: Detection,
}

impl Config {
    pub(crate) fn address(&self) -> u8 {
        I2C_ADDRESS | u8::from(self.a1_high) << 1 | u8::from(self.a0_high)
    }
}
