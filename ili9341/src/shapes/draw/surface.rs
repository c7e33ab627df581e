//! The traits between a shape and what it is drawn on.

use core::hash::Hash;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::{Target, io};
use crate::shapes::{area::Area, rows::Rows, stencil};

/// What the rasterisers draw on. They may pass `fill_solid` an area that is partly outside.
#[io(AFIT)]
#[allow(async_fn_in_trait)]
pub trait Surface: Target {
    /// Whether drawing a pixel twice is cheap, and never seen.
    const MAY_OVERDRAW: bool = false;

    /// The part in which drawing has an effect.
    #[inline]
    fn view(&self) -> Rectangle {
        self.bounding_box()
    }

    /// The part to which a shape within `bounds` is clipped before it is cut into rectangles.
    #[inline]
    fn view_of(&self, bounds: &Rectangle) -> Rectangle {
        let _ = bounds;
        self.view()
    }

    /// Whether it hashes what is drawn, so that [`begin_keyed`](Self::begin_keyed) saves time.
    #[inline]
    fn wants_keys(&self) -> bool {
        false
    }

    /// Hashes a shape of one colour by a key for each tile's part of `visible`, or `None` where it
    /// has no pixel. Returns whether the shape has to be drawn too; if so, call
    /// [`end_keyed`](Self::end_keyed) after that.
    #[inline]
    fn begin_keyed<K: Hash>(
        &mut self,
        visible: Area,
        color: Self::Color,
        key_of: impl Fn(Area) -> Option<K>,
    ) -> bool {
        let _ = (visible, color, key_of);
        true
    }

    /// Goes back to hashing each fill.
    #[inline]
    fn end_keyed(&mut self) {}

    /// Fills `area`, which is within the view.
    #[inline]
    async fn fill_rows(
        &mut self,
        area: &Rectangle,
        rows: impl Rows<Item = Self::Color>,
    ) -> Result<(), Self::Error> {
        self.fill_contiguous(area, rows).await
    }

    /// Fills the pixels of a [`stencil`], which are within the view, and leaves it blank.
    #[inline]
    async fn fill_stencil(
        &mut self,
        top_left: Point,
        mut rows: &mut [u32],
        color: Self::Color,
    ) -> Result<(), Self::Error> {
        let Point { x: left, mut y } = top_left;
        while let Some(row) = rows.split_off_first_mut() {
            while let Some((x, width, height)) = stencil::take_rectangle(row, rows) {
                let area = Rectangle::new(Point::new(left + x, y), Size::new(width, height));
                self.fill_solid(&area, color).await?;
            }
            y += 1;
        }
        Ok(())
    }
}

#[io(AFIT)]
#[allow(async_fn_in_trait)]
pub trait Rasterise: Drawable {
    /// Has the same effect and result as `Drawable::draw`.
    async fn rasterise<T: Surface<Color = Self::Color>>(
        &self,
        target: &mut T,
    ) -> Result<Self::Output, T::Error>;
}
