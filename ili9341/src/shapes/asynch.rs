//! The async build of the rasterisers.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use maybe_async::must_be_async as io;

use super::replay::{Colors, Recording};

#[allow(clippy::duplicate_mod)]
#[path = "draw/mod.rs"]
mod draw;

pub(crate) use draw::{Rasterise, Surface};

/// `DrawTarget` with `async` methods.
#[allow(async_fn_in_trait)]
pub trait Target: Dimensions {
    type Color: PixelColor;
    type Error;

    async fn draw_iter(
        &mut self,
        pixels: impl IntoIterator<Item = Pixel<Self::Color>>,
    ) -> Result<(), Self::Error>;

    async fn fill_contiguous(
        &mut self,
        area: &Rectangle,
        colors: impl IntoIterator<Item = Self::Color>,
    ) -> Result<(), Self::Error>;

    async fn fill_solid(&mut self, area: &Rectangle, color: Self::Color)
    -> Result<(), Self::Error>;
}

/// Draws `drawable` with embedded-graphics' own code, a few calls at a time.
async fn fall_back<D: Drawable, T: Target<Color = D::Color>>(
    drawable: &D,
    target: &mut T,
) -> Result<D::Output, T::Error> {
    let screen = target.bounding_box();
    let mut recording = Recording::new(screen);
    loop {
        let output = recording.record_next(drawable);
        for (area, color) in recording.fills() {
            target.fill_solid(area, *color).await?;
        }
        if let Some((call, area)) = recording.picture() {
            let colors = Colors::new(drawable, screen, call);
            target.fill_contiguous(&area, colors).await?;
        }
        if let Some(output) = output {
            return Ok(output);
        }
    }
}
