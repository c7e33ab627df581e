use super::Docs;

/// A touch controller that has a driver.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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

impl TouchChip {
    /// The name of its spec, and of its driver's module.
    pub fn name(self) -> &'static str {
        let found = crate::keys::words::TOUCH_CHIPS
            .iter()
            .find(|word| word.1 == self);
        found.expect("every chip has a word").0
    }

    /// Whether it measures a resistive sensor, and not a capacitive one.
    pub fn is_resistive(self) -> bool {
        !matches!(self, Self::Cst816s | Self::Ft6206 | Self::Gt911)
    }
}

/// A touch sensor, and how it lies on a panel's glass.
///
/// The chip's X and Y run as x and y do on a screen of this `rotation` and `mirrored`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sensor {
    /// Its controller.
    pub chip: TouchChip,
    /// Its description.
    pub docs: Docs,
    /// Which boards have it, if not all do.
    pub revision: Option<String>,
    /// The clockwise turn in degrees: 0, 90, 180 or 270.
    pub rotation: u16,
    /// Whether X is reversed after that turn.
    pub mirrored: bool,
    /// A capacitive sensor's pixels along X and Y, if it is not the size of the glass.
    pub size: Option<(u16, u16)>,
    /// A resistive sensor's lowest and highest X on the glass.
    pub x_range: Option<(u16, u16)>,
    /// Its lowest and highest Y. It is present exactly if `x_range` is.
    pub y_range: Option<(u16, u16)>,
    /// A FocalTech chip's touch threshold, if the module's own does not do.
    pub threshold: Option<u8>,
    /// A FocalTech chip's I2C address, if that is not the usual one.
    pub address: Option<u8>,
}
