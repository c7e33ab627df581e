//! The blocking build of the rasterisers.

use embedded_graphics::{Drawable, draw_target::DrawTarget as Target};
use maybe_async::must_be_sync as io;

#[path = "draw/mod.rs"]
mod draw;

pub(crate) use draw::{Rasterise, Surface};

/// Draws `drawable` with embedded-graphics' own code.
#[inline]
fn fall_back<D: Drawable, T: Target<Color = D::Color>>(
    drawable: &D,
    target: &mut T,
) -> Result<D::Output, T::Error> {
    drawable.draw(target)
}
