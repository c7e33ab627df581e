//! Drawing the shapes of the feature `shapes` on the display.

use embedded_graphics_core::primitives::Rectangle;

use super::{
    super::shapes::{Rasterise, Surface},
    Display, Interface, io,
    pixels::Streamed,
};
use crate::{
    ColorOn, Error, Panel,
    plan::screen::Clipped,
    shapes::{
        Shape,
        rows::{InBulk, Rows},
    },
};

/// # Shapes and text
///
/// With the feature `shapes`.
#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Draws the pixels that embedded-graphics draws for `shape`, in less time, and returns what
    /// its `draw` returns. See [`shapes`](crate::shapes).
    ///
    #[doc = example! {
        "use embedded_graphics::{mono_font::{MonoTextStyle, ascii::FONT_10X20}, text::Text};"
        ""
        "let ring = PrimitiveStyle::with_stroke(Rgb565::RED, 3);"
        "display.draw_shape(&Circle::new(Point::new(20, 20), 80).into_styled(ring))".await?;
        "let white = MonoTextStyle::new(&FONT_10X20, Rgb565::WHITE);"
        r#"display.draw_shape(&Text::new("km/h", Point::new(40, 65), white))"#.await?;
    }]
    #[inline]
    pub async fn draw_shape<S: Shape<Color = C>>(
        &mut self,
        shape: &S,
    ) -> Result<S::Output, Error<I::Error>> {
        Rasterise::rasterise(shape, self).await
    }
}

#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Surface for Display<'_, P, I, R, C> {
    async fn fill_rows(
        &mut self,
        area: &Rectangle,
        rows: impl Rows<Item = C>,
    ) -> Result<(), Error<I::Error>> {
        match Clipped::new(area, self.screen.size) {
            Some(area) => {
                self.write(self.screen.block(area), Streamed::new(InBulk(rows)))
                    .await
            }
            None => Ok(()),
        }
    }
}
