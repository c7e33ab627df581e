//! How a screen's or a sensor's axes lie on the glass.

/// A position in pixels, whose whole part is the pixel.
pub(crate) type Place = (f64, f64);

/// Axes that start in one corner of a glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Axes {
    /// The width and height of the upright glass.
    pub(crate) glass: (u16, u16),
    /// Whether the first axis is vertical on the upright glass.
    pub(crate) swapped: bool,
    pub(crate) from_right: bool,
    pub(crate) from_bottom: bool,
}

impl Axes {
    pub(crate) fn upright(glass: (u16, u16)) -> Self {
        Self {
            glass,
            ..Self::default()
        }
    }

    /// These axes turned clockwise about themselves, by quarters.
    pub(crate) fn turned(mut self, quarter_turns: u16) -> Self {
        for _ in 0..quarter_turns % 4 {
            self = self.mirrored();
            self.swapped = !self.swapped;
        }
        self
    }

    /// These axes with the first reversed.
    pub(crate) fn mirrored(mut self) -> Self {
        self.from_right ^= !self.swapped;
        self.from_bottom ^= self.swapped;
        self
    }

    /// The glass's pixels along each axis.
    pub(crate) fn size(self) -> (u16, u16) {
        self.swap(self.glass)
    }

    /// A place on the upright glass, along these axes.
    pub(crate) fn along(self, on_glass: Place) -> Place {
        self.swap(self.reverse(on_glass))
    }

    /// A place along these axes, on the upright glass.
    pub(crate) fn on_glass(self, place: Place) -> Place {
        self.reverse(self.swap(place))
    }

    fn swap<T>(self, (x, y): (T, T)) -> (T, T) {
        if self.swapped { (y, x) } else { (x, y) }
    }

    fn reverse(self, (x, y): Place) -> Place {
        let (width, height) = (f64::from(self.glass.0), f64::from(self.glass.1));
        (
            if self.from_right { width - x } else { x },
            if self.from_bottom { height - y } else { y },
        )
    }
}

/// The centre of a pixel.
pub(crate) fn center((x, y): (u16, u16)) -> Place {
    (f64::from(x) + 0.5, f64::from(y) + 0.5)
}
