//! The two public traits.

use embedded_graphics::prelude::*;

#[cfg(feature = "async")]
use super::asynch::Rasterise as RasteriseAsync;
#[cfg(not(feature = "async"))]
use super::blocking::Rasterise as RasteriseAsync;
use super::blocking::{Rasterise, Surface};

/// What [`draw_shape`](ShapeTarget::draw_shape) takes: any primitive with a `PrimitiveStyle`,
/// `Text` with a `MonoTextStyle`, `Image` and [`RawImage`](super::RawImage).
///
/// Other crates cannot implement it.
pub trait Shape: Drawable + Rasterise + RasteriseAsync {}

impl<S: Rasterise + RasteriseAsync> Shape for S {}

/// A draw target that takes [`Shape`]s: the blocking display, the framebuffers and a band.
///
/// The async display has a method of the same name.
pub trait ShapeTarget: DrawTarget {
    /// Draws the pixels that `shape.draw(self)` would, and returns what it would.
    fn draw_shape<S: Shape<Color = Self::Color>>(
        &mut self,
        shape: &S,
    ) -> Result<S::Output, Self::Error>;
}

impl<T: Surface> ShapeTarget for T {
    #[inline]
    fn draw_shape<S: Shape<Color = T::Color>>(&mut self, shape: &S) -> Result<S::Output, T::Error> {
        Rasterise::rasterise(shape, self)
    }
}
