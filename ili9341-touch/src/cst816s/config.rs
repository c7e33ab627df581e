use ili9341_regs::panel::{Panel, TouchChip};

use crate::{Orientation, sensor};

/// The settings. Start from [`for_panel`](Self::for_panel).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Config {
    /// The unrotated panel's width and height. The default is 240 x 320.
    pub panel_size: (u16, u16),
    /// How the touch sensor is mounted. The chip reports the screen coordinates of this
    /// orientation.
    pub sensor: Orientation,
    /// The sensor's width and height in its own coordinates, if known. A position that is neither
    /// on the sensor nor near the glass counts as garbled, and gives no event.
    pub sensor_size: Option<(u16, u16)>,
    /// Whether the chip may sleep between touches. On by default. Once a chip has been told to stay
    /// awake, a bus error of the kind `Other` is an error, and no longer a sign of sleep.
    pub auto_sleep: bool,
    /// Whether the chip resets itself after a long touch: of the module's own times, or else 5 to
    /// 10 s. That clears a false touch, such as a drop of water, but also ends a long drag. Off by
    /// default.
    pub auto_reset: bool,
    /// Whether to refuse a chip whose ID is not a known [`Model`](ili9341_regs::cst816s::Model).
    pub check_id: bool,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            panel_size: (240, 320),
            sensor: Orientation::default(),
            sensor_size: None,
            auto_sleep: true,
            auto_reset: false,
            check_id: true,
        }
    }
}

impl Config {
    /// The settings for the sensor of the panel `P`. If its file states none for this chip, the
    /// sensor is taken to lie upright, and to be the size of the glass.
    pub fn for_panel<P: Panel>() -> Self {
        let sensor = const { sensor::capacitive::<P>(TouchChip::Cst816s) };
        Self {
            panel_size: P::SIZE,
            sensor: sensor.orientation,
            sensor_size: sensor.size,
            ..Self::default()
        }
    }
}
