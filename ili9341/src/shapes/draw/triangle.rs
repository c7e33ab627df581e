//! Triangles.

use embedded_graphics::{
    prelude::*,
    primitives::{Line, PrimitiveStyle, StrokeAlignment, Styled, Triangle},
};

use super::{
    Rasterise, Surface, io,
    spans::{fill_scan, visible},
};
use crate::shapes::{
    area::Area,
    hull::Corners,
    joint::side_of,
    outline::{self, Outline},
    span::{self, NOTHING, Stack},
    stroke,
};

#[io(AFIT)]
impl<C: PixelColor> Rasterise for Styled<Triangle, PrimitiveStyle<C>> {
    #[inline]
    async fn rasterise<T: Surface<Color = C>>(&self, target: &mut T) -> Result<(), T::Error> {
        let (vertices @ [a, b, c], style) = (self.primitive.vertices, &self.style);
        let around = Area::around(a, &[b, c]);
        let is_inside = style.stroke_alignment == StrokeAlignment::Inside;
        if !stroke::is_in_range(around, style.stroke_width) {
            Ok(())
        } else if style.stroke_width > 0 {
            outlined(target, vertices, around, style).await
        } else if is_inside && side_of(&Line::new(a, b), &c) == 0 {
            // An inner stroke takes up all of a flat triangle, even if it has no width to draw.
            Ok(())
        } else {
            filled(target, vertices, around, style.fill_color).await
        }
    }
}

#[io(AFIT)]
async fn outlined<T: Surface>(
    target: &mut T,
    vertices: [Point; 3],
    around: Area,
    style: &PrimitiveStyle<T::Color>,
) -> Result<(), T::Error> {
    let (width, alignment) = (style.stroke_width, style.stroke_alignment);
    let is_inside = alignment == StrokeAlignment::Inside;
    let bounds = outline::bounds(vertices, around, width, is_inside);
    if bounds.within(Area::of(target.view())).is_none() {
        return Ok(());
    }
    let Some(outline) = &mut Outline::new(vertices, width, alignment, style.fill_color.is_some())
    else {
        return filled(target, vertices, around, style.stroke_color).await;
    };
    let (top, bottom) = (outline.rows.start, outline.rows.end);
    let Some(visible) = visible(
        target,
        Area {
            top,
            bottom,
            ..bounds
        },
    ) else {
        return Ok(());
    };
    outline.rows.end = visible.bottom;
    fill_scan(target, outline, visible, style).await
}

#[io(AFIT)]
async fn filled<T: Surface>(
    target: &mut T,
    vertices @ [a, b, c]: [Point; 3],
    around: Area,
    color: Option<T::Color>,
) -> Result<(), T::Error> {
    /// The rows that are traced at a time.
    const STRIP: usize = 16;
    let (Some(visible), Some(color)) = (visible(target, around), color) else {
        return Ok(());
    };
    let corners = Corners::new(vertices, side_of(&Line::new(a, b), &c) == 0);
    let (mut rows, mut stack) = ([(0, 0); STRIP], Stack::default());
    for y in visible.top..visible.bottom + 1 {
        let index = (y - visible.top) as usize % STRIP;
        let mut span = NOTHING;
        if y < visible.bottom {
            if index == 0 {
                corners.trace(&mut rows[..STRIP.min((visible.bottom - y) as usize)], y);
            }
            span = span::common(rows[index], (visible.left, visible.right));
        }
        if let Some(area) = stack.push(y, span) {
            target.fill_solid(&area.rectangle(), color).await?;
        }
    }
    Ok(())
}
