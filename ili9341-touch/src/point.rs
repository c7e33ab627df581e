use core::hash::{Hash, Hasher};

use crate::Orientation;

/// A position on a panel. It knows the panel's size, so it can be mapped to any orientation.
///
/// Some sensors reach beyond the glass, as for the three buttons of the M5Stack Core2.
/// [`on_panel`](Self::on_panel), [`on_screen`](Self::on_screen), [`distance`](Self::distance) and
/// `==` use the nearest pixel of the glass; [`unclamped`](Self::unclamped) returns the true
/// position.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PanelPoint {
    position: (i32, i32),
    panel_size: (u16, u16),
}

impl PanelPoint {
    /// The point at `position` in the panel coordinates of a panel of `panel_size`.
    pub fn new(position: (u16, u16), panel_size: (u16, u16)) -> Self {
        Self::from_screen(position, Orientation::default(), panel_size)
    }

    /// The point at `position` on a screen in `orientation`, on a panel of `panel_size`.
    pub const fn from_screen(
        position: (u16, u16),
        orientation: Orientation,
        panel_size: (u16, u16),
    ) -> Self {
        let position = swap((position.0 as i32, position.1 as i32), orientation);
        Self::from_signed(reverse(position, orientation, panel_size), panel_size)
    }

    pub(crate) const fn from_signed(position: (i32, i32), panel_size: (u16, u16)) -> Self {
        Self {
            position,
            panel_size,
        }
    }

    /// Another point on the same panel.
    pub(crate) const fn moved_to(self, position: (i32, i32)) -> Self {
        Self::from_signed(position, self.panel_size)
    }

    /// Its x and y in the unrotated picture, clamped to the glass.
    pub const fn on_panel(self) -> (u16, u16) {
        (
            clamp(self.position.0, self.panel_size.0),
            clamp(self.position.1, self.panel_size.1),
        )
    }

    /// Its x and y on a screen in `orientation`, which the display driver's `orientation` gives,
    /// clamped to the glass.
    pub const fn on_screen(self, orientation: Orientation) -> (u16, u16) {
        orientation.to_screen(self.on_panel(), self.panel_size)
    }

    /// Whether it lies on the glass. On a resistive panel, a touch at the very edge may not.
    pub const fn is_on_panel(self) -> bool {
        let ((x, y), (width, height)) = (self.position, self.panel_size);
        0 <= x && x < width as i32 && 0 <= y && y < height as i32
    }

    /// Whether it lies no further beyond the glass than a `divisor`th of the glass's size.
    pub(crate) fn is_within_margin(self, divisor: u16) -> bool {
        let is_within = |position: i32, length: u16| {
            let margin = i32::from(length / divisor);
            (-margin..i32::from(length) + margin).contains(&position)
        };
        is_within(self.position.0, self.panel_size.0)
            && is_within(self.position.1, self.panel_size.1)
    }

    /// Its x and y in the unrotated picture, even if they are beyond the glass.
    pub const fn unclamped(self) -> (i32, i32) {
        self.position
    }

    /// Its x and y on a screen in `orientation`, even if they are beyond the glass.
    pub const fn unclamped_on_screen(self, orientation: Orientation) -> (i32, i32) {
        swap(
            reverse(self.position, orientation, self.panel_size),
            orientation,
        )
    }

    /// The larger of the horizontal and vertical distances to `other`, in pixels.
    pub fn distance(self, other: Self) -> u16 {
        let ((x, y), (other_x, other_y)) = (self.on_panel(), other.on_panel());
        x.abs_diff(other_x).max(y.abs_diff(other_y))
    }
}

impl PartialEq for PanelPoint {
    fn eq(&self, other: &Self) -> bool {
        (self.on_panel(), self.panel_size) == (other.on_panel(), other.panel_size)
    }
}

impl Eq for PanelPoint {}

impl Hash for PanelPoint {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.on_panel(), self.panel_size).hash(state);
    }
}

const fn clamp(position: i32, length: u16) -> u16 {
    match position {
        ..0 => 0,
        _ if position < length as i32 => position as u16,
        _ => length.saturating_sub(1),
    }
}

const fn swap((x, y): (i32, i32), orientation: Orientation) -> (i32, i32) {
    if orientation.swaps_axes() {
        (y, x)
    } else {
        (x, y)
    }
}

const fn reverse((x, y): (i32, i32), orientation: Orientation, size: (u16, u16)) -> (i32, i32) {
    const fn along(position: i32, length: u16, reversed: bool) -> i32 {
        match reversed {
            true => (length as i32 - 1).saturating_sub(position),
            false => position,
        }
    }
    (
        along(x, size.0, orientation.reverses_panel_x()),
        along(y, size.1, orientation.reverses_panel_y()),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_point_off_the_panel_is_clamped() {
        assert_eq!(
            PanelPoint::new((240, 9999), (240, 320)).on_panel(),
            (239, 319)
        );
    }

    #[test]
    fn one_point_has_eight_screen_positions() {
        let point = PanelPoint::new((10, 20), (240, 320));
        let expected = [
            (10, 20),
            (20, 229),
            (229, 299),
            (299, 10),
            (229, 20),
            (299, 229),
            (10, 299),
            (20, 10),
        ];
        for (orientation, position) in Orientation::ALL.into_iter().zip(expected) {
            assert_eq!(point.on_screen(orientation), position);
            assert_eq!(
                PanelPoint::from_screen(position, orientation, (240, 320)),
                point
            );
        }
    }

    #[test]
    fn a_point_below_the_glass_stays_beyond_it_in_every_orientation() {
        let point = PanelPoint::new((10, 330), (240, 320));
        let upright = [(10, 330), (330, 229), (229, -11), (-11, 10)];
        let mirrored = [(229, 330), (-11, 229), (10, -11), (330, 10)];
        let found = Orientation::ALL.map(|orientation| point.unclamped_on_screen(orientation));
        assert_eq!(found, [upright, mirrored].as_flattened());
        assert!(!point.is_on_panel());
        assert_eq!(point, PanelPoint::new((10, 319), (240, 320)));
    }

    #[test]
    fn distance_is_the_longer_leg() {
        let at = |position| PanelPoint::new(position, (240, 320));
        assert_eq!(at((10, 20)).distance(at((13, 15))), 5);
        assert_eq!(at((10, 20)).distance(at((3, 21))), 7);
    }
}
