//! Images.

use embedded_graphics::{
    image::{Image, ImageRaw},
    pixelcolor::Rgb565,
    prelude::*,
    primitives::Rectangle,
};

use super::{Rasterise, Surface, fall_back, io};
use crate::{
    plan::screen::Clipped,
    shapes::{
        area,
        raw::{self, ImageRows, Order, RawImage},
    },
};

#[io(AFIT)]
impl<P: ImageDrawable> Rasterise for Image<'_, P> {
    #[inline]
    async fn rasterise<T: Surface<Color = P::Color>>(
        &self,
        target: &mut T,
    ) -> Result<(), T::Error> {
        fall_back(self, target).await
    }
}

#[io(AFIT)]
impl<'a, BO: Order> Rasterise for RawImage<'a, BO>
where
    ImageRaw<'a, Rgb565, BO>: ImageDrawable<Color = Rgb565>,
{
    async fn rasterise<T: Surface<Color = Rgb565>>(&self, target: &mut T) -> Result<(), T::Error> {
        let (Rectangle { top_left, size }, view) = (self.bounding_box(), target.view());
        let stride = (size.width as usize).saturating_mul(2);
        if !(area::is_near(top_left) && area::is_small(size) && raw::has_bytes(self.image, stride))
        {
            return fall_back(self, target).await;
        }
        let Some(part) = Clipped::new(&Rectangle::new(top_left - view.top_left, size), view.size)
        else {
            return Ok(());
        };
        let area = Rectangle::new(
            view.top_left + Point::new(part.x as i32, part.y as i32),
            Size::new(part.width, part.height),
        );
        target
            .fill_rows(&area, ImageRows::new(self.image, part))
            .await
    }
}
