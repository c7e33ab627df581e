//! Polylines.

use embedded_graphics::{
    prelude::*,
    primitives::{Line, Polyline, PrimitiveStyle, Styled},
};

use super::{Rasterise, Surface, io, line::thin_line, spans::visible};
use crate::shapes::{
    area::{self, Area},
    path::{Path, PathSpans},
    span::{NOTHING, Stack},
    stroke,
};

#[io(AFIT)]
impl<C: PixelColor> Rasterise for Styled<Polyline<'_>, PrimitiveStyle<C>> {
    #[inline]
    async fn rasterise<T: Surface<Color = C>>(&self, target: &mut T) -> Result<(), T::Error> {
        let (vertices, shift) = (self.primitive.vertices, self.primitive.translate);
        let ([first, others @ ..], Some(color), width @ 1..) =
            (vertices, self.style.stroke_color, self.style.stroke_width)
        else {
            return Ok(());
        };
        let around = Area::around(*first, others);
        if !(stroke::is_in_range(around, width) && area::is_near(shift)) {
            return Ok(());
        }
        if width > 1 {
            return thick(target, Path { vertices, width }, around, shift, color).await;
        }
        let view = Area::of(target.view()).moved(-shift);
        if around.within(view).is_some() {
            for (index, (start, end)) in vertices.iter().zip(others).enumerate() {
                let line = Line::new(*start, *end).translate(shift);
                thin_line(target, line, index > 0, color).await?;
            }
        }
        Ok(())
    }
}

/// Joints are rounded as seen from the vertices' own origin, so `shift` is added last.
#[io(AFIT)]
async fn thick<T: Surface>(
    target: &mut T,
    path: Path<'_>,
    around: Area,
    shift: Point,
    color: T::Color,
) -> Result<(), T::Error> {
    let Some(visible) = visible(target, path.bounds(around).moved(shift)) else {
        return Ok(());
    };
    let mut spans = PathSpans::new(path, around, visible.moved(-shift));
    while let Some((rows, top)) = spans.next() {
        let mut stack = Stack::default();
        for index in 0..rows.len() + 1 {
            let span = rows.get(index).copied().unwrap_or(NOTHING);
            if let Some(area) = stack.push(top + index as i32, span) {
                let area = area.moved(shift).rectangle();
                target.fill_solid(&area, color).await?;
            }
        }
    }
    Ok(())
}
