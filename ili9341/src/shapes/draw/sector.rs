//! Arcs and sectors.

use embedded_graphics::{
    prelude::*,
    primitives::{Arc, PrimitiveStyle, Sector, Styled},
};

use super::{
    Rasterise, Surface, io,
    spans::{fill_scan, visible},
};
use crate::shapes::{
    arc_keys::ArcKeys,
    area::Area,
    pie::{Pie, Slice},
};

#[io(AFIT)]
impl<C: PixelColor> Rasterise for Styled<Arc, PrimitiveStyle<C>> {
    #[inline]
    async fn rasterise<T: Surface<Color = C>>(&self, target: &mut T) -> Result<(), T::Error> {
        let (arc, style) = (&self.primitive, &self.style);
        if let Some(color) = style.stroke_color
            && let Some(slice) = Slice::new(
                Sector::from_circle(arc.to_circle(), arc.angle_start, arc.angle_sweep),
                style,
            )
            && let Some(visible) = slice.frame.within(Area::of(target.view()))
        {
            if target.wants_keys() {
                let keys = ArcKeys::new(&slice);
                if !target.begin_keyed(visible, color, |part| keys.of(part)) {
                    return Ok(());
                }
            }
            fill_scan(target, &mut Pie::arc(&slice, visible.top), visible, style).await?;
            target.end_keyed();
        }
        Ok(())
    }
}

#[io(AFIT)]
impl<C: PixelColor> Rasterise for Styled<Sector, PrimitiveStyle<C>> {
    #[inline]
    async fn rasterise<T: Surface<Color = C>>(&self, target: &mut T) -> Result<(), T::Error> {
        let style = &self.style;
        if let Some(slice) = Slice::new(self.primitive, style)
            && let Some(visible) = visible(target, slice.frame)
        {
            fill_scan(
                target,
                &mut Pie::sector(&slice, visible.top),
                visible,
                style,
            )
            .await?;
        }
        Ok(())
    }
}
