//! Smooth drawing: anti-aliased shapes, and masks for fonts and icons.
//!
//! Each is blended in one colour with what a [`Framebuffer`](crate::Framebuffer) or
//! [`Band`](crate::Band) already holds. A display cannot be read that fast, so its `draw_smooth`
//! takes the background's colour as well.
//!
//! ```
//! use core::convert::Infallible;
//! use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
//! use ili9341::smooth::{Arc, Circle, Fixed, Line, Position, SmoothTarget};
//!
//! fn gauge(target: &mut impl SmoothTarget, percent: i32) -> Result<(), Infallible> {
//!     let (center, sweep) = (Position::new(80, 80), Fixed::ratio(270 * percent, 100));
//!     target.draw_smooth(&Arc::new(center, 60, 135, sweep, 8), Rgb565::CYAN)?;
//!     let tip = center.toward(Fixed::from(135) + sweep, 50);
//!     target.draw_smooth(&Line::new(center, tip, Fixed::ratio(5, 2)), Rgb565::WHITE)?;
//!     target.draw_smooth(&Circle::new(center, 6), Rgb565::WHITE)
//! }
//! ```
//!
//! A pixel's coverage is the share of 8 x 8 points in it that lie inside the shape, so a shape that
//! overlaps itself is still blended once. The arithmetic is all in integers, and takes 3 KiB of
//! stack.

mod arc;
mod chord;
pub(crate) mod cover;
mod fixed;
mod ink;
mod line;
mod mask;
pub(crate) mod mix;
mod round;
mod samples;
pub(crate) mod target;

pub use arc::Arc;
pub use cover::Shape;
pub use fixed::{Fixed, Position};
pub use ink::Ink;
pub use line::{Line, Polyline};
pub use mask::Mask;
pub use mix::Blend;
pub use round::{Circle, RoundedRectangle};
pub use target::SmoothTarget;
