//! The rasterisers. They are written as async, and the blocking build strips each `await`.
//!
//! Each one works out which part of its shape is visible, and fills that with as few rectangles as
//! it can, since a window costs more than several pixels.

mod ellipse;
mod image;
mod line;
mod polyline;
mod rounded;
mod sector;
mod spans;
mod surface;
mod text;
mod triangle;

use super::{Target, fall_back, io};

pub(crate) use surface::{Rasterise, Surface};
