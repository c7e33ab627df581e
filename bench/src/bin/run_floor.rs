//! The scenes on a target that only consumes the pixels: the rasteriser's own cost.
#![no_std]
#![no_main]

use core::convert::Infallible;

use bench::hal::count_bytes;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

struct Floor;

/// Makes the compiler work out `value`, at no cost of its own.
#[inline(always)]
fn consume(value: u32) {
    // SAFETY: the assembly is a comment.
    unsafe { core::arch::asm!("/* {} */", in(reg) value, options(nostack, nomem, preserves_flags)) }
}

impl OriginDimensions for Floor {
    fn size(&self) -> Size {
        Size::new(240, 320)
    }
}

impl DrawTarget for Floor {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let mut count = 0;
        for Pixel(point, color) in pixels {
            consume(point.x as u32);
            consume(point.y as u32);
            consume(color.into_storage().into());
            count += 2;
        }
        count_bytes(count);
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = Rgb565>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        for color in colors {
            consume(color.into_storage().into());
        }
        self.fill_solid(area, Rgb565::BLACK)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb565) -> Result<(), Infallible> {
        consume(area.top_left.x as u32);
        consume(area.top_left.y as u32);
        consume(color.into_storage().into());
        let visible = |start: i32, length: u32, limit| {
            ((start + length as i32).min(limit) - start.max(0)).max(0) as u32
        };
        let Rectangle { top_left, size } = *area;
        count_bytes(
            2 * visible(top_left.x, size.width, 240) * visible(top_left.y, size.height, 320),
        );
        Ok(())
    }
}

bench::program!({ bench::run_scenes(&mut Floor, |_| ()) });
