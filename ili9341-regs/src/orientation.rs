//! The eight ways to put a picture on a panel, shared by the display and touch drivers.

/// How far the picture is turned clockwise from the panel's upright picture.
///
/// Most panels are portrait when upright. Some are landscape, such as those with an ILI9342C.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Upright.
    #[default]
    Deg0,
    /// A quarter turn, with the picture's top on the panel's right.
    Deg90,
    /// Upside down.
    Deg180,
    /// A quarter turn, with the picture's top on the panel's left.
    Deg270,
}

/// A rotation, of the picture or of its left-to-right mirror image.
///
/// *Panel* coordinates are those of the unrotated picture; *screen* coordinates are those that
/// the application draws in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Orientation {
    rotation: Rotation,
    mirrored: bool,
}

impl Orientation {
    /// The four rotations, then their mirror images.
    pub const ALL: [Self; 8] = [
        Self::new(Rotation::Deg0),
        Self::new(Rotation::Deg90),
        Self::new(Rotation::Deg180),
        Self::new(Rotation::Deg270),
        Self::new(Rotation::Deg0).mirror(),
        Self::new(Rotation::Deg90).mirror(),
        Self::new(Rotation::Deg180).mirror(),
        Self::new(Rotation::Deg270).mirror(),
    ];

    /// The picture turned by `rotation`, not mirrored.
    pub const fn new(rotation: Rotation) -> Self {
        Self {
            rotation,
            mirrored: false,
        }
    }

    /// This orientation with the screen's left and right swapped.
    #[must_use]
    pub const fn mirror(self) -> Self {
        Self {
            mirrored: !self.mirrored,
            ..self
        }
    }

    /// How far the picture is turned.
    pub const fn rotation(self) -> Rotation {
        self.rotation
    }

    /// Whether the screen's left and right are swapped.
    pub const fn is_mirrored(self) -> bool {
        self.mirrored
    }

    /// Whether the screen's x runs along the panel's y.
    #[inline]
    pub const fn swaps_axes(self) -> bool {
        matches!(self.rotation, Rotation::Deg90 | Rotation::Deg270)
    }

    /// Whether the screen's origin is on the panel's right.
    #[inline]
    pub const fn reverses_panel_x(self) -> bool {
        matches!(self.rotation, Rotation::Deg90 | Rotation::Deg180)
            != (self.mirrored && !self.swaps_axes())
    }

    /// Whether the screen's origin is at the panel's bottom.
    #[inline]
    pub const fn reverses_panel_y(self) -> bool {
        matches!(self.rotation, Rotation::Deg180 | Rotation::Deg270)
            != (self.mirrored && self.swaps_axes())
    }

    /// The width and height of the screen on a panel of `panel_size`.
    #[inline]
    pub const fn screen_size(self, panel_size: (u16, u16)) -> (u16, u16) {
        self.swap(panel_size)
    }

    /// Converts panel coordinates to screen coordinates, clamped to the screen.
    pub const fn to_screen(self, panel_point: (u16, u16), panel_size: (u16, u16)) -> (u16, u16) {
        self.swap(self.reverse(panel_point, panel_size))
    }

    /// Converts screen coordinates to panel coordinates, clamped to the panel.
    pub const fn to_panel(self, screen_point: (u16, u16), panel_size: (u16, u16)) -> (u16, u16) {
        self.reverse(self.swap(screen_point), panel_size)
    }

    #[inline]
    const fn swap(self, (x, y): (u16, u16)) -> (u16, u16) {
        if self.swaps_axes() { (y, x) } else { (x, y) }
    }

    const fn reverse(self, (x, y): (u16, u16), (width, height): (u16, u16)) -> (u16, u16) {
        const fn along(position: u16, length: u16, reversed: bool) -> u16 {
            let last = length.saturating_sub(1);
            let from_end = last.saturating_sub(position);
            if reversed { from_end } else { last - from_end }
        }
        (
            along(x, width, self.reverses_panel_x()),
            along(y, height, self.reverses_panel_y()),
        )
    }
}

impl From<Rotation> for Orientation {
    fn from(rotation: Rotation) -> Self {
        Self::new(rotation)
    }
}
