//! Tells those who call `.draw()` on the async display what to use instead.
//!
//! The compiler takes no message for another crate's trait. So the display has a `DrawTarget` impl
//! with a bound that nothing meets, and that bound has the message.

use core::convert::Infallible;

use embedded_graphics_core::prelude::*;

use super::Display;
use crate::Panel;

#[diagnostic::on_unimplemented(
    message = "the async display is not a `DrawTarget`, since embedded-graphics cannot await",
    label = "`draw` needs a blocking target",
    note = "with the feature `shapes`, write `display.draw_shape(&shape).await` for a primitive, text or image",
    note = "for other drawing, write `display.render(&mut bands, |band| thing.draw(band)).await`, or draw on a `Framebuffer` and await `display.flush`"
)]
pub trait BlockingDisplay {}

#[doc(hidden)]
impl<P: Panel, I, R, C: PixelColor> DrawTarget for Display<'_, P, I, R, C>
where
    Self: BlockingDisplay,
{
    type Color = C;
    type Error = Infallible;

    fn draw_iter<T: IntoIterator<Item = Pixel<C>>>(&mut self, _: T) -> Result<(), Infallible> {
        Ok(())
    }
}
