use crate::{Calibration, Detection};

/// Modules differ, most of all in the direction of their axes. These are LovyanGFX's figures for
/// the ESP32-2432S028, whose directions are also those of Paul Stoffregen's XPT2046_Touchscreen.
const TYPICAL: Calibration = match Calibration::from_range((3900, 300), (200, 3700), (240, 320)) {
    Ok(calibration) => calibration,
    // Evaluated by the compiler.
    Err(_) => unreachable!(),
};

/// The settings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Config {
    /// The map from readings to pixels. The default is typical of a 240 x 320 module: raw X falls
    /// from 3900 to 300 and Y rises from 200 to 3700.
    pub calibration: Calibration,
    /// What counts as a touch.
    pub detection: Detection,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            calibration: TYPICAL,
            detection: Detection::default(),
        }
    }
}
