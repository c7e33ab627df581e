use core::marker::PhantomData;

use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};

/// A picture that shows a wrong setting at a glance.
///
/// | It should have | If not, change |
/// |---|---|
/// | A black background | [`inverted`](crate::Builder::inverted) |
/// | `R` on red, `G` on green and `B` on blue | [`color_order`](crate::Builder::color_order) |
/// | Letters that read properly, and a white triangle in the top left corner | [`mirror_x`](crate::Builder::mirror_x), [`mirror_y`](crate::Builder::mirror_y) |
/// | A white line along all four edges | [`visible_area`](crate::Builder::visible_area) |
/// | An even ramp from black to white | The bus, the panel or its gamma |
#[derive(Clone, Copy, Debug, Default)]
pub struct TestPicture<C>(PhantomData<C>);

impl<C> TestPicture<C> {
    /// The picture, which fills whatever it is drawn on.
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

/// Letters of 4 x 5 dots, a nibble per row.
const BARS: [(Rgb888, u32); 3] = [
    (Rgb888::RED, 0xE9EA9),
    (Rgb888::GREEN, 0x78B97),
    (Rgb888::BLUE, 0xE9E9E),
];
const RAMP_STEPS: u32 = 16;

impl<C: PixelColor + From<Rgb888>> Drawable for TestPicture<C> {
    type Color = C;
    type Output = ();

    fn draw<D: DrawTarget<Color = C>>(&self, target: &mut D) -> Result<(), D::Error> {
        let Rectangle {
            top_left,
            size: Size { width, height },
        } = target.bounding_box();
        let mut fill = |x: u32, y: u32, width, height, color: Rgb888| {
            let corner = Point::new(
                top_left.x.wrapping_add_unsigned(x),
                top_left.y.wrapping_add_unsigned(y),
            );
            target.fill_solid(
                &Rectangle::new(corner, Size::new(width, height)),
                color.into(),
            )
        };
        fill(0, 0, width, height, Rgb888::WHITE)?;
        fill(
            1,
            1,
            width.saturating_sub(2),
            height.saturating_sub(2),
            Rgb888::BLACK,
        )?;
        let corner = width.min(height) / 6;
        for row in 0..corner {
            fill(0, row, corner - row, 1, Rgb888::WHITE)?;
        }

        let (left, bar_width, bar_top, bar_height) = (width / 8, width / 4, height / 4, height / 3);
        let dot = bar_width.min(bar_height) / 7;
        for (index, (color, letter)) in (0..).zip(BARS) {
            let x = left + index * bar_width;
            fill(x, bar_top, bar_width, bar_height, color)?;
            let (x, y) = (
                x + (bar_width - 4 * dot) / 2,
                bar_top + (bar_height - 5 * dot) / 2,
            );
            for bit in (0..20).filter(|bit| letter >> (19 - bit) & 1 == 1) {
                fill(
                    x + bit % 4 * dot,
                    y + bit / 4 * dot,
                    dot,
                    dot,
                    Rgb888::WHITE,
                )?;
            }
        }

        let step_width = bar_width * 3 / RAMP_STEPS;
        for step in 0..RAMP_STEPS {
            let level = (step * 255 / (RAMP_STEPS - 1)) as u8;
            fill(
                left + step * step_width,
                height / 3 * 2,
                step_width,
                height / 8,
                Rgb888::new(level, level, level),
            )?;
        }
        Ok(())
    }
}
