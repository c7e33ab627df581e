//! Pixels that fill one window.

use crate::{bus::PixelFormat, color::sealed::Color, plan::source::Source};

/// The colours of a rectangle, row by row, that can also be written to a buffer in bulk.
pub trait Rows: Iterator {
    /// As [`Source::stage`].
    fn stage(&mut self, format: PixelFormat, buffer: &mut [u8]) -> usize
    where
        Self::Item: Color;
}

/// Makes [`Rows`] a [`Source`].
pub(crate) struct InBulk<R>(pub(crate) R);

impl<R: Rows<Item: Color>> Source for InBulk<R> {
    #[inline]
    fn stage(&mut self, format: PixelFormat, buffer: &mut [u8]) -> usize {
        self.0.stage(format, buffer)
    }
}
