//! Masks, and the shades that other crates draw.

use embedded_graphics::{
    pixelcolor::{Gray8, Rgb565},
    prelude::*,
    primitives::Rectangle,
};
use ili9341::smooth::{Ink, Mask, SmoothTarget};
use proptest::{collection::vec, prelude::*};

use crate::{
    check::check,
    figure::{color, picture, points},
};

#[derive(Clone, Debug)]
pub(crate) struct Glyph {
    pub(crate) top_left: Point,
    pub(crate) bytes: Vec<u8>,
    width: u32,
    has_nibbles: bool,
}

impl Glyph {
    pub(crate) fn mask(&self) -> Mask<'_> {
        match self.has_nibbles {
            true => Mask::bits4(self.top_left, &self.bytes, self.width),
            false => Mask::bits8(self.top_left, &self.bytes, self.width),
        }
    }

    fn stride(&self) -> u32 {
        self.width.div_ceil(1 + u32::from(self.has_nibbles))
    }

    pub(crate) fn area(&self) -> Rectangle {
        let height = (self.bytes.len() as u32).checked_div(self.stride());
        Rectangle::new(self.top_left, Size::new(self.width, height.unwrap_or(0)))
    }

    fn shade(&self, at: Point) -> Gray8 {
        if !self.area().contains(at) {
            return Gray8::BLACK;
        }
        let Point { x, y } = at - self.top_left;
        let row = &self.bytes[y as usize * self.stride() as usize..];
        Gray8::new(match (self.has_nibbles, x % 2) {
            (false, _) => row[x as usize],
            (true, 0) => row[x as usize / 2] / 16 * 17,
            (true, _) => row[x as usize / 2] % 16 * 17,
        })
    }

    /// Draws the same shades through `Ink`, in one of the three ways of a `DrawTarget`.
    pub(crate) fn ink(&self, target: &mut impl SmoothTarget, color: Rgb565, way: usize) {
        let (mut ink, area) = (Ink::new(target, color), self.area());
        let mut pixels = area.points().map(|at| Pixel(at, self.shade(at)));
        let Ok(()) = match way % 3 {
            0 => ink.draw_iter(pixels),
            1 => ink.fill_contiguous(&area, pixels.map(|pixel| pixel.1)),
            _ => pixels.try_for_each(|Pixel(at, shade)| {
                ink.fill_solid(&Rectangle::new(at, Size::new(1, 1)), shade)
            }),
        };
    }
}

pub(crate) fn glyph() -> impl Strategy<Value = Glyph> {
    let bytes = vec(prop_oneof![any::<u8>(), Just(0), Just(255)], 0..500);
    ((-30..70, -15..40), bytes, 0..90_u32, any::<bool>()).prop_map(
        |(top_left, bytes, width, has_nibbles)| Glyph {
            top_left: top_left.into(),
            bytes,
            width,
            has_nibbles,
        },
    )
}

#[test]
fn a_mask_mixes_each_pixel_by_its_shade() {
    check(200, (glyph(), color(), color()), |(glyph, color, under)| {
        let pixels = picture(under, |frame| {
            frame.draw_smooth(&glyph.mask(), color).unwrap()
        });
        for (at, pixel) in points().zip(pixels) {
            match glyph.shade(at).luma() {
                0 => assert_eq!(pixel, under),
                255 => assert_eq!(pixel, color),
                shade => {
                    for channel in [Rgb565::r, Rgb565::g, Rgb565::b] {
                        let [ours, over, under] =
                            [pixel, color, under].map(|color| f64::from(channel(&color)));
                        let exact = under + (over - under) * f64::from(shade) / 255.0;
                        assert!((ours - exact).abs() <= 1.0, "at {at}");
                    }
                }
            }
        }
    });
}

#[test]
fn ink_gives_the_picture_of_a_mask() {
    check(
        150,
        (glyph(), color(), 0..3_usize),
        |(glyph, color, way)| {
            let masked = picture(Rgb565::BLUE, |frame| {
                frame.draw_smooth(&glyph.mask(), color).unwrap()
            });
            assert!(picture(Rgb565::BLUE, |frame| glyph.ink(frame, color, way)) == masked);
        },
    );
}

#[test]
fn far_and_empty_masks_draw_nothing() {
    let far = [i32::MIN, -1 << 28, 1 << 28, i32::MAX];
    let pixels = picture(Rgb565::BLACK, |frame| {
        for at in far
            .into_iter()
            .flat_map(|far| [(far, 0), (0, far), (far, far)])
        {
            let Ok(()) = frame.draw_smooth(&Mask::bits4(at.into(), &[255; 8], 3), Rgb565::RED);
            let (mut ink, area) = (
                Ink::new(frame, Rgb565::RED),
                Rectangle::new(at.into(), Size::new(9, 9)),
            );
            let Ok(()) = ink.draw_iter([Pixel(at.into(), Gray8::WHITE)]);
            let Ok(()) = ink.fill_solid(&area, Gray8::new(99));
            let Ok(()) = ink.fill_contiguous(&area, [Gray8::WHITE; 81]);
        }
        for width in [0, 17, u32::MAX] {
            for mask in [Mask::bits4, Mask::bits8] {
                let Ok(()) = frame.draw_smooth(&mask(Point::zero(), &[255; 8], width), Rgb565::RED);
            }
        }
    });
    assert!(pixels.iter().all(|&pixel| pixel == Rgb565::BLACK));
}
