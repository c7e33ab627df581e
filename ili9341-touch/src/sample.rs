/// One uncalibrated measurement. Only an STMPE can be set to leave X or Y out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Sample {
    /// The position on the X axis: up to 4095 on a resistive panel, the sensor's own pixels on a
    /// capacitive one.
    pub x: Option<u16>,
    /// The position on the Y axis, likewise.
    pub y: Option<u16>,
    /// The resistance of the touch on a resistive panel: the harder the press, the lower. On an
    /// XPT2046 or TSC2007 it counts in sixteenths of the X plate's resistance.
    pub z: Option<u8>,
}

impl Sample {
    /// X and Y, if it has both.
    pub fn position(&self) -> Option<(u16, u16)> {
        self.x.zip(self.y)
    }

    pub(crate) fn at((x, y): (u16, u16)) -> Self {
        Self {
            x: Some(x),
            y: Some(y),
            z: None,
        }
    }

    /// The larger of the X and Y distances to `other`, in ADC counts; `u16::MAX` if either has no
    /// position.
    pub(crate) fn step_to(&self, other: &Self) -> u16 {
        let positions = self.position().zip(other.position());
        positions.map_or(u16::MAX, |(from, to)| {
            from.0.abs_diff(to.0).max(from.1.abs_diff(to.1))
        })
    }
}
