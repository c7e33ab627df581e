//! Filled triangles. A row reaches from the first to the last pixel that the sides have in it.

use embedded_graphics::{
    prelude::*,
    primitives::{PrimitiveStyle, StrokeAlignment, Styled, Triangle},
};

use super::{Rasterise, Surface, fall_back, io};
use crate::shapes::{
    area::{self, Area, Stack},
    edge::Edge,
};

#[io(AFIT)]
impl<C: PixelColor> Rasterise for Styled<Triangle, PrimitiveStyle<C>> {
    #[inline]
    async fn rasterise<T: Surface<Color = C>>(&self, target: &mut T) -> Result<(), T::Error> {
        let (triangle, style) = (&self.primitive, &self.style);
        // With `Inside`, embedded-graphics may treat all of a thin triangle as stroke, even if the
        // stroke has no width.
        if let Some(color) = style.fill_color
            && style.stroke_width == 0
            && style.stroke_alignment != StrokeAlignment::Inside
            && triangle
                .vertices
                .iter()
                .all(|&vertex| area::is_near(vertex))
            && area::is_small(triangle.bounding_box().size)
        {
            fill(target, triangle, color).await
        } else {
            fall_back(self, target).await
        }
    }
}

#[inline(always)]
fn hull(a: (i32, i32), b: (i32, i32)) -> (i32, i32) {
    (a.0.min(b.0), a.1.max(b.1))
}

#[io(AFIT)]
async fn fill<T: Surface>(
    target: &mut T,
    triangle: &Triangle,
    color: T::Color,
) -> Result<(), T::Error> {
    let bounds = triangle.bounding_box();
    let Some(visible) = Area::of(bounds).within(Area::of(target.view_of(&bounds))) else {
        return Ok(());
    };
    let ordered = |a: Point, b: Point| {
        if (a.y, a.x) < (b.y, b.x) {
            (a, b)
        } else {
            (b, a)
        }
    };
    let [a, b, c] = triangle.vertices;
    let (a, b) = ordered(a, b);
    let (top, c) = ordered(a, c);
    let (middle, bottom) = ordered(b, c);
    // Three points on a line are drawn as that one line.
    let (to_middle, to_bottom) = (middle - top, bottom - top);
    let middle = match to_middle.x * to_bottom.y == to_middle.y * to_bottom.x {
        true => bottom,
        false => middle,
    };

    let mut long = Edge::new(top, bottom, visible.top);
    let mut short = match visible.top <= middle.y {
        true => Edge::new(top, middle, visible.top),
        false => Edge::new(middle, bottom, visible.top),
    };
    let mut stack = Stack::default();
    for y in visible.top..visible.bottom + 1 {
        let mut span = (0, 0);
        if y < visible.bottom {
            span = hull(long.next_row(), short.next_row());
            if y == middle.y {
                short = Edge::new(middle, bottom, y);
                span = hull(span, short.next_row());
            }
            span = (span.0.max(visible.left), span.1.min(visible.right));
        }
        if let Some(area) = stack.push(y, span) {
            target.fill_solid(&area.rectangle(), color).await?;
        }
    }
    Ok(())
}
