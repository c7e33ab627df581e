//! Draws embedded-graphics' shapes, text and images: the same pixels, in less time.
//!
//! Where you wrote `shape.draw(&mut target)`, write `target.draw_shape(&shape)`.
//!
//! ```
//! use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
//! use ili9341::shapes::ShapeTarget;
//!
//! fn ball<D: ShapeTarget<Color = Rgb565>>(target: &mut D) -> Result<(), D::Error> {
//!     let style = PrimitiveStyle::with_fill(Rgb565::RED);
//!     target.draw_shape(&Circle::new(Point::new(20, 20), 50).into_styled(style))
//! }
//! ```
//!
//! | Object | Our own code draws |
//! |---|---|
//! | `Line`, `Polyline` | Strokes one pixel wide |
//! | `Circle`, `Ellipse`, `RoundedRectangle` | Every style |
//! | `Triangle` | A fill without a stroke |
//! | `Text` with a `MonoTextStyle` | Every style |
//! | [`RawImage`] | RGB565 in either byte order |
//!
//! embedded-graphics draws the rest: other styles, `Arc`, `Sector`, `Image`, and `Rectangle`,
//! which it already draws in five fills at most. It also gets the shapes that are large enough to
//! overflow its arithmetic, so these come out as they do there, or panic there in a debug build.

mod area;
#[cfg(feature = "async")]
pub(crate) mod asynch;
pub(crate) mod blocking;
mod curve;
mod edge;
mod glyphs;
mod raw;
#[cfg(feature = "async")]
mod replay;
pub(crate) mod rows;
mod shape;
mod stencil;
mod text_rows;

pub use raw::RawImage;
pub use shape::{Shape, ShapeTarget};
