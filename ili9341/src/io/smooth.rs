//! Drawing the shapes of the feature `smooth` on the display.

use embedded_graphics_core::prelude::*;

use super::{Display, Interface, io};
use crate::{
    ColorOn, Error, Panel,
    shapes::area::Area,
    smooth::{
        Blend, Shape,
        cover::{CELL_HEIGHT, Cells, Patch, Patches},
    },
};

/// # Smooth shapes
///
/// With the feature `smooth`.
#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link> + Blend> Display<'_, P, I, R, C> {
    /// Draws a [`smooth`](crate::smooth) shape in `color`, with its edges blended as if the screen
    /// showed `background` there.
    ///
    /// Pixels that a shape does not cover stay as they are. A [`Mask`](crate::smooth::Mask) fills
    /// its whole rectangle, so that a new glyph replaces an old one.
    ///
    #[doc = example! {
        "use ili9341::smooth::{Arc, Position};"
        ""
        "// A radius of 60 and a width of 8, from 135° through 270°."
        "let dial = Arc::new(Position::new(80, 80), 60, 135, 270, 8);"
        "display.draw_smooth(&dial, Rgb565::CYAN, Rgb565::BLACK)".await?;
    }]
    pub async fn draw_smooth<S: Shape>(
        &mut self,
        shape: &S,
        color: C,
        background: C,
    ) -> Result<(), Error<I::Error>> {
        let Some(patches) = Patches::new(shape, Area::of(self.bounding_box()), CELL_HEIGHT) else {
            return Ok(());
        };
        let mut cells = Cells::new();
        for patch in patches {
            match patch {
                Patch::Solid(area) => self.fill_solid(&area.rectangle(), color).await?,
                Patch::Cell(cell) => {
                    cells.begin(shape, cell);
                    for y in cell.top..cell.bottom {
                        let (left, levels) = cells.take_row(cell, y);
                        let pixels = (left..)
                            .zip(levels)
                            .filter(|&(_, &level)| level > 0 || S::HAS_BACKGROUND)
                            .map(|(x, &level)| {
                                Pixel(Point::new(x, y), color.over(background, level))
                            });
                        self.draw_iter(pixels).await?;
                    }
                }
            }
        }
        Ok(())
    }
}
