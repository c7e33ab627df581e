//! Drawing the shapes of the feature `shapes` in memory.

use embedded_graphics_core::primitives::Rectangle;

use super::{Band, Framebuffer};
use crate::shapes::blocking::Surface;

impl Surface for Framebuffer<'_> {}

impl Surface for Band<'_> {
    fn view(&self) -> Rectangle {
        self.area()
    }
}
