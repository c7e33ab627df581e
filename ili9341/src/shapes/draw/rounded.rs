//! Rectangles, with square and with rounded corners.

use embedded_graphics::{
    prelude::*,
    primitives::{PrimitiveStyle, Rectangle, RoundedRectangle, Styled},
};

use super::{Rasterise, Surface, fall_back, io};
use crate::shapes::{
    area::{self, Area},
    curve::Rounded,
    span::Stack,
};

#[io(AFIT)]
impl<C: PixelColor> Rasterise for Styled<Rectangle, PrimitiveStyle<C>> {
    /// embedded-graphics already fills the inside and each side as one rectangle.
    #[inline]
    async fn rasterise<T: Surface<Color = C>>(&self, target: &mut T) -> Result<(), T::Error> {
        fall_back(self, target).await
    }
}

/// The shape's outer edge, and the inner edge of its stroke if it has one. `None` if it is too
/// large, or has corners for which embedded-graphics does not keep to their ellipses.
fn edges<C: PixelColor>(
    styled: &Styled<RoundedRectangle, PrimitiveStyle<C>>,
) -> Option<(Rounded, Option<Rounded>)> {
    let (RoundedRectangle { rectangle, corners }, style) = (&styled.primitive, &styled.style);
    let sizes = [
        rectangle.size,
        corners.top_left,
        corners.top_right,
        corners.bottom_left,
        corners.bottom_right,
    ];
    // The stroke adds to each size, and `confine_radii` multiplies them.
    let growth = Size::new_equal(style.stroke_width.saturating_mul(2));
    let is_small = |size: &Size| area::is_small(size.saturating_add(growth));
    if !(area::is_near(rectangle.top_left) && sizes.iter().all(is_small)) {
        return None;
    }
    let inner = Rounded::new(&styled.fill_area())?;
    let (mut outer, inner) = match style.stroke_color.is_some() && style.stroke_width > 0 {
        true => (Rounded::new(&styled.stroke_area())?, Some(inner)),
        false => (inner, None),
    };
    (!outer.has_empty_rows()).then_some((outer, inner))
}

#[io(AFIT)]
impl<C: PixelColor> Rasterise for Styled<RoundedRectangle, PrimitiveStyle<C>> {
    async fn rasterise<T: Surface<Color = C>>(&self, target: &mut T) -> Result<(), T::Error> {
        let Some((mut outer, mut inner)) = edges(self) else {
            return fall_back(self, target).await;
        };
        let view = target.view_of(&outer.area.rectangle());
        let Some(visible) = outer.area.within(Area::of(view)) else {
            return Ok(());
        };
        // The left stroke, the fill and the right stroke.
        let (stroke, fill) = (self.style.stroke_color, self.style.fill_color);
        let mut stacks = [stroke, fill, stroke].map(|color| (Stack::default(), color));
        let mut y = visible.top;
        loop {
            let (spans, next) = match y < visible.bottom {
                true => spans(&mut outer, inner.as_mut(), y),
                false => Default::default(),
            };
            for ((stack, color), span) in stacks.iter_mut().zip(spans) {
                if let Some(color) = *color
                    && let Some(area) = stack.push(y, span)
                {
                    target.fill_solid(&area.rectangle(), color).await?;
                }
            }
            if y == visible.bottom {
                return Ok(());
            }
            y = next.min(visible.bottom);
        }
    }
}

/// The left stroke, fill and right stroke of row `y`, and the next row that may differ.
fn spans(outer: &mut Rounded, inner: Option<&mut Rounded>, y: i32) -> ([(i32, i32); 3], i32) {
    const NONE: (i32, i32) = (0, 0);
    let (whole, outer_next) = outer.row(y);
    let whole @ (left, right) = whole.unwrap_or(NONE);
    let Some(inner) = inner else {
        return ([NONE, whole, NONE], outer_next);
    };
    let (fill, inner_next) = inner.row(y);
    let spans = match fill.map(|(from, to)| (from.max(left), to.min(right))) {
        None => [whole, NONE, NONE],
        Some((from, to)) if from < to => [(left, from), (from, to), (to, right)],
        // If the fill has no pixel in this row, embedded-graphics fills the whole row.
        Some(_) => [NONE, whole, NONE],
    };
    (spans, outer_next.min(inner_next))
}
