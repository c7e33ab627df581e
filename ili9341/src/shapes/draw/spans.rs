//! Sending a shape's spans to a surface.

use embedded_graphics::primitives::PrimitiveStyle;

use super::{Surface, io};
use crate::shapes::{
    area::Area,
    span::{Paint, Rectangles, Scan},
};

/// The part of `bounds` to which a shape within them is clipped.
#[inline]
pub(super) fn visible(target: &impl Surface, bounds: Area) -> Option<Area> {
    bounds.within(Area::of(target.view_of(&bounds.rectangle())))
}

/// Draws the rows of `shape` that are `visible`, in the colours of `style`.
#[io(AFIT)]
pub(super) async fn fill_scan<T: Surface>(
    target: &mut T,
    shape: &mut impl Scan,
    visible: Area,
    style: &PrimitiveStyle<T::Color>,
) -> Result<(), T::Error> {
    let mut rectangles = Rectangles::new(visible);
    while let Some((area, paint)) = rectangles.next(shape) {
        let color = match paint {
            Paint::Stroke => style.stroke_color,
            Paint::Fill => style.fill_color,
        };
        if let Some(color) = color {
            target.fill_solid(&area.rectangle(), color).await?;
        }
    }
    Ok(())
}
