use crate::Orientation;

/// The settings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Config {
    /// The panel's width and height in its upright portrait. The default is 240 x 320.
    pub panel_size: (u16, u16),
    /// How the touch sensor is mounted. The chip reports the screen coordinates of this
    /// orientation.
    pub sensor: Orientation,
    /// Whether the chip may sleep between touches. On by default.
    pub auto_sleep: bool,
    /// Whether the chip resets itself after a touch of 5 to 10 s. That clears a false touch, such
    /// as a drop of water, but also ends a long drag. Off by default.
    pub auto_reset: bool,
    /// Whether to refuse a chip whose ID is not a known [`Model`](ili9341_regs::cst816s::Model).
    pub check_id: bool,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            panel_size: (240, 320),
            sensor: Orientation::default(),
            auto_sleep: true,
            auto_reset: false,
            check_id: true,
        }
    }
}
