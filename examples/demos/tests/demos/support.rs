//! Fingers and the glass both use panel coordinates, so these checks need no orientation.

use std::{convert::Infallible, time::Duration};

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341_demos::{
    host::{self, Shield},
    paint::INKS,
};
use ili9341_sim::{Image, touch::Finger};
use ili9341_touch::Touchscreen;

/// Has no symmetry, and keeps clear of the toolbar on whichever side that is.
pub(crate) const PATH: [(u16, u16); 5] = [(50, 50), (188, 71), (188, 270), (97, 163), (55, 222)];
pub(crate) const LEG_TIME: Duration = Duration::from_millis(900);
const BRUSH_RADIUS: f64 = 2.5;

pub(crate) fn shown(color: Rgb565) -> [u8; 3] {
    Image::rgb565(color.into_storage())
}

/// The mean place of the pixels of one colour.
pub(crate) fn middle_of(color: Rgb565, glass: &Image) -> (u16, u16) {
    let (glass, wanted) = (glass.to_rgb565(), shown(color));
    let width = usize::from(glass.size().0);
    let found = glass
        .pixels()
        .iter()
        .enumerate()
        .filter(|(_, pixel)| **pixel == wanted);
    let (count, x, y) = found.fold((0, 0, 0), |(n, x, y), (i, _)| {
        (n + 1, x + i % width, y + i / width)
    });
    assert!(count > 0, "nothing has the colour {color:?}");
    ((x / count) as u16, (y / count) as u16)
}

/// Paints [`PATH`] with `finger` and checks where the ink is.
pub(crate) fn assert_stroke_follows_finger(
    shield: &mut Shield,
    touch: &mut impl Touchscreen<Error: Send + Sync + 'static>,
    finger: &Finger,
) {
    host::paint(shield, touch, finger, |finger| {
        finger.stroke(&PATH, LEG_TIME);
    })
    .unwrap();
    shield.sim.assert_no_errors();
    let strays = strays(&shield.sim.glass(), &[&PATH]);
    assert_eq!(strays, [], "in {:?}", shield.display.orientation());
}

/// The pixels that are wrong for a brush of the first ink within one pixel of each of `paths`.
pub(crate) fn strays(glass: &Image, paths: &[&[(u16, u16)]]) -> Vec<(u16, u16)> {
    let (glass, ink) = (glass.to_rgb565(), shown(INKS[0]));
    let legs: Vec<_> = paths.iter().flat_map(|path| path.windows(2)).collect();
    let canvas = (40..200).flat_map(|x| (40..280).map(move |y| (x, y)));
    let is_wrong = |&(x, y): &(u16, u16)| {
        let distances = legs.iter().map(|leg| distance((x, y), leg[0], leg[1]));
        let nearest = distances.fold(f64::INFINITY, f64::min);
        if glass.pixel(x, y) == ink {
            nearest > BRUSH_RADIUS + 1.0
        } else {
            nearest <= BRUSH_RADIUS - 1.0
        }
    };
    canvas.filter(is_wrong).collect()
}

fn distance(point: (u16, u16), start: (u16, u16), end: (u16, u16)) -> f64 {
    let from_start = |(x, y): (u16, u16)| {
        (
            f64::from(x) - f64::from(start.0),
            f64::from(y) - f64::from(start.1),
        )
    };
    let ((x, y), (dx, dy)) = (from_start(point), from_start(end));
    let along = ((x * dx + y * dy) / (dx * dx + dy * dy)).clamp(0.0, 1.0);
    (x - along * dx).hypot(y - along * dy)
}

/// A draw target with no driver behind it.
pub(crate) struct Plain(pub(crate) Image);

impl Plain {
    pub(crate) fn new(width: u16, height: u16) -> Self {
        Self(Image::new(width, height, [0; 3]))
    }
}

impl OriginDimensions for Plain {
    fn size(&self) -> Size {
        let (width, height) = self.0.size();
        Size::new(width.into(), height.into())
    }
}

impl DrawTarget for Plain {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let screen = self.bounding_box();
        for Pixel(at, color) in pixels.into_iter().filter(|pixel| screen.contains(pixel.0)) {
            self.0.set_pixel(at.x as u16, at.y as u16, shown(color));
        }
        Ok(())
    }
}
