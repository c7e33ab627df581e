use ili9341_regs::panel::{Panel, TouchChip};
use ili9341_regs::tsc2007::I2C_ADDRESS;

use crate::{Calibration, Detection, sensor};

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
    /// The settings for the sensor of the panel `P`, with a typical calibration. If its file states
    /// none for this chip, the default's readings are spread over its glass.
    pub fn for_panel<P: Panel>() -> Self {
        Self {
            calibration: const {
                sensor::calibration(sensor::of::<P>(TouchChip::Tsc2007, sensor::SHIELD), P::SIZE)
            },
            ..Self::default()
        }
    }

    pub(crate) fn address(&self) -> u8 {
        I2C_ADDRESS | u8::from(self.a1_high) << 1 | u8::from(self.a0_high)
    }
}
