use ili9341_regs::panel::{Panel, Sensor, TouchChip};

use crate::{Calibration, Detection, Orientation, Rotation, sensor};

/// Modules differ, most of all in the direction of their axes. These are LovyanGFX's figures for
/// the ESP32-2432S028, whose directions are also those of Paul Stoffregen's XPT2046_Touchscreen.
const TYPICAL: Sensor = sensor::resistive(
    TouchChip::Xpt2046,
    Orientation::new(Rotation::Deg0).mirror(),
    [(300, 3900), (200, 3700)],
);

/// The settings. Start from [`for_panel`](Self::for_panel).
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
            calibration: const { sensor::calibration(TYPICAL, (240, 320)) },
            detection: Detection::default(),
        }
    }
}

impl Config {
    /// The settings for the sensor of the panel `P`, with a typical calibration. If its file states
    /// none for this chip, the default's readings are spread over its glass.
    ///
    /// ```
    /// use ili9341::panels::Waveshare35a;
    ///
    /// let config = ili9341_touch::xpt2046::Config::for_panel::<Waveshare35a>();
    /// assert_eq!(config.calibration.panel_size(), (320, 480));
    /// ```
    pub fn for_panel<P: Panel>() -> Self {
        Self {
            calibration: const {
                sensor::calibration(sensor::of::<P>(TouchChip::Xpt2046, TYPICAL), P::SIZE)
            },
            ..Self::default()
        }
    }
}
