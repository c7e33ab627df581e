//! Smooth drawing on the display and in bands. It links only if none of it can panic.
#![no_std]
#![no_main]

use core::{convert::Infallible, hint::black_box};

use bench::{contenders::Ours, size::any};
use embedded_graphics::{pixelcolor::Gray8, prelude::*};
use ili9341::{Band, Bands, panels::Mi0283qt, smooth::*};

bench::refuse_to_link_panics!();

fn draw(display: &mut Ours<Mi0283qt>, shape: &impl Shape) {
    let _ = display.draw_smooth(shape, any(), any());
    let _ = display.render(&mut Bands::new(any()), |band| {
        band.draw_smooth(shape, any())
    });
}

fn shades(band: &mut Band) -> Result<(), Infallible> {
    let mut ink = Ink::new(band, any());
    ink.draw_iter([Pixel(any(), any())])?;
    ink.fill_contiguous(&any(), any::<&[Gray8]>().iter().copied())?;
    ink.fill_solid(&any(), any())
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut buffer = [0; _];
    if let Some(display) = &mut bench::contenders::ours(Mi0283qt, &mut buffer) {
        let (at, number) = (any::<Position>, any::<Fixed>);
        draw(display, &Line::new(at(), at(), number()));
        draw(display, &Polyline::new(any::<&[Point]>(), number()));
        draw(display, &Circle::new(at(), number()).outline(number()));
        draw(display, &RoundedRectangle::new(any(), number()));
        draw(
            display,
            &Arc::new(at(), number(), number(), number(), number()),
        );
        draw(display, black_box(&Mask::bits4(any(), any(), any())));
        let _ = display.render(&mut Bands::new(any()), shades);
    }
    bench::size::halt()
}
