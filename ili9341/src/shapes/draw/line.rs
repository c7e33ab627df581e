//! Lines, and the shapes that embedded-graphics draws pixel by pixel.

use embedded_graphics::{
    prelude::*,
    primitives::{Arc, Line, Polyline, PrimitiveStyle, Rectangle, Sector, Styled},
};

use super::{Rasterise, Surface, fall_back, io};
use crate::shapes::{
    area::{self, Area},
    edge::LineRuns,
};

/// On a longer line, embedded-graphics' test of the stroke's thickness overflows.
const LONGEST: u32 = 11_585;

#[inline]
fn is_in_range(start: Point, end: Point) -> bool {
    let length = start.x.abs_diff(end.x).max(start.y.abs_diff(end.y));
    area::is_near(start) && length <= LONGEST
}

#[io(AFIT)]
async fn thin_line<T: Surface>(
    target: &mut T,
    start: Point,
    end: Point,
    color: T::Color,
) -> Result<(), T::Error> {
    let view = target.view_of(&Rectangle::with_corners(start, end));
    if let Some(runs) = LineRuns::new(start, end, Area::of(view)) {
        for run in runs {
            target.fill_solid(&run, color).await?;
        }
    }
    Ok(())
}

#[io(AFIT)]
impl<C: PixelColor> Rasterise for Styled<Line, PrimitiveStyle<C>> {
    #[inline]
    async fn rasterise<T: Surface<Color = C>>(&self, target: &mut T) -> Result<(), T::Error> {
        let Line { start, end } = self.primitive;
        match (self.style.stroke_color, self.style.stroke_width) {
            (None, _) | (_, 0) => Ok(()),
            (Some(color), 1) if is_in_range(start, end) => {
                thin_line(target, start, end, color).await
            }
            _ => target.draw_iter(self.pixels()).await,
        }
    }
}

#[io(AFIT)]
impl<C: PixelColor> Rasterise for Styled<Polyline<'_>, PrimitiveStyle<C>> {
    async fn rasterise<T: Surface<Color = C>>(&self, target: &mut T) -> Result<(), T::Error> {
        let (vertices, shift) = (self.primitive.vertices, self.primitive.translate);
        let segments = vertices.iter().zip(vertices.iter().skip(1));
        match (self.style.stroke_color, self.style.stroke_width) {
            (Some(color), 1)
                if area::is_near(shift) && segments.clone().all(|(&a, &b)| is_in_range(a, b)) =>
            {
                for (&start, &end) in segments {
                    thin_line(target, start + shift, end + shift, color).await?;
                }
                Ok(())
            }
            _ => fall_back(self, target).await,
        }
    }
}

#[io(AFIT)]
impl<C: PixelColor> Rasterise for Styled<Arc, PrimitiveStyle<C>> {
    async fn rasterise<T: Surface<Color = C>>(&self, target: &mut T) -> Result<(), T::Error> {
        target.draw_iter(self.pixels()).await
    }
}

#[io(AFIT)]
impl<C: PixelColor> Rasterise for Styled<Sector, PrimitiveStyle<C>> {
    async fn rasterise<T: Surface<Color = C>>(&self, target: &mut T) -> Result<(), T::Error> {
        target.draw_iter(self.pixels()).await
    }
}
