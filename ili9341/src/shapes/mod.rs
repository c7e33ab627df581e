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
//! Every primitive, in every style, is clipped to the screen or band and then filled as a few
//! rectangles. So is `Text` with a `MonoTextStyle`, and a [`RawImage`] is copied in rows.
//! [`AnyTarget`] brings all this to any other `DrawTarget`.
//!
//! # Large shapes
//!
//! embedded-graphics' arithmetic overflows on some shapes that fit a screen. It then panics or
//! draws wrong pixels, and `draw_shape` draws the true shape:
//!
//! | Shape | Overflows there when |
//! |---|---|
//! | `Ellipse`, or a `RoundedRectangle`'s corner | Width times height exceeds 46,340, as at 260 x 180 |
//! | Any straight stroke | Width times length exceeds 23,170 |
//! | A corner of a `Triangle` or thick `Polyline` | Its two sides span a triangle of more than 23,170 pixels |
//!
//! A line, polyline or triangle is not drawn if its stroke's width is above 32,767, or that width
//! times its longest extent is above 2²⁴, or a coordinate is beyond ±2²⁸. Nor is an arc or sector of
//! more than 32,767 pixels across.
//!
//! embedded-graphics draws an `Image`, a `Rectangle` (in five fills at most), a `RoundedRectangle`
//! whose corners overlap, and circles and ellipses of more than 32,767 pixels across.
//!
//! # The feature `fixed_point`
//!
//! With this feature, embedded-graphics rounds the angles of arcs and sectors to whole degrees.
//! `draw_shape` notices that and does the same, so the pixels still match.

mod any_target;
mod arc_keys;
pub(crate) mod area;
#[cfg(feature = "async")]
pub(crate) mod asynch;
pub(crate) mod blocking;
mod curve;
mod edge;
mod glyphs;
mod hull;
mod joint;
mod outline;
mod path;
mod pie;
pub(crate) mod ramp;
mod raw;
#[cfg(feature = "async")]
mod replay;
pub(crate) mod rows;
mod shape;
pub(crate) mod sine;
pub(crate) mod span;
mod stencil;
mod stroke;
mod text_rows;

pub use any_target::AnyTarget;
pub use raw::RawImage;
pub use shape::{Shape, ShapeTarget};
