//! Rectangles, with square and with rounded corners.

use embedded_graphics::{
    prelude::*,
    primitives::{PrimitiveStyle, Rectangle, RoundedRectangle, Styled},
};

use super::{Rasterise, Surface, fall_back, io, spans::visible};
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
        let reach = reach(&self.style);
        let bounds = Area::near(&self.primitive).grown(reach, reach);
        match bounds.within(Area::of(target.view())) {
            Some(_) => fall_back(self, target).await,
            None => Ok(()),
        }
    }
}

/// How far a stroke can be outside its rectangle, which counts as two pixels across if it has none.
#[inline]
fn reach(style: &PrimitiveStyle<impl PixelColor>) -> i32 {
    style.stroke_width.min(1 << 28) as i32 + 1
}

/// An area that has all of the shape's pixels, unless it is too large for our own code.
#[inline]
fn bounds<C: PixelColor>(styled: &Styled<RoundedRectangle, PrimitiveStyle<C>>) -> Option<Area> {
    let (RoundedRectangle { rectangle, corners }, style) = (&styled.primitive, &styled.style);
    let radii = [
        corners.top_left,
        corners.top_right,
        corners.bottom_left,
        corners.bottom_right,
    ];
    // The stroke adds to each size, and `confine_radii` multiplies them.
    let bits = |bits, size: Size| bits | size.width | size.height;
    let largest = radii.into_iter().fold(bits(0, rectangle.size), bits);
    let grown = largest.saturating_add(style.stroke_width.saturating_mul(2));
    let reach = reach(style);
    (area::is_near(rectangle.top_left) && grown <= area::LONGEST)
        .then(|| Area::of(*rectangle).grown(reach, reach))
}

#[io(AFIT)]
impl<C: PixelColor> Rasterise for Styled<RoundedRectangle, PrimitiveStyle<C>> {
    #[inline]
    async fn rasterise<T: Surface<Color = C>>(&self, target: &mut T) -> Result<(), T::Error> {
        match bounds(self) {
            Some(bounds) if bounds.within(Area::of(target.view())).is_none() => Ok(()),
            Some(_) => draw(target, self).await,
            None => fall_back(self, target).await,
        }
    }
}

#[io(AFIT)]
#[inline(never)]
async fn draw<T: Surface>(
    target: &mut T,
    styled: &Styled<RoundedRectangle, PrimitiveStyle<T::Color>>,
) -> Result<(), T::Error> {
    let style = &styled.style;
    let has_stroke = style.stroke_color.is_some() && style.stroke_width > 0;
    // Moving an edge by nothing is not free.
    let mut outer = match style.stroke_width {
        0 => Rounded::new(&styled.primitive),
        _ if has_stroke => Rounded::new(&styled.stroke_area()),
        _ => Rounded::new(&styled.fill_area()),
    };
    let mut inner = None;
    if has_stroke {
        inner = Rounded::new(&styled.fill_area());
    }
    // embedded-graphics does not keep to the ellipses of corners that overlap or are very narrow.
    let (Some(outer), true) = (&mut outer, inner.is_some() == has_stroke) else {
        return fall_back(styled, target).await;
    };
    if outer.has_empty_rows() {
        return fall_back(styled, target).await;
    }
    let Some(visible) = visible(target, outer.area) else {
        return Ok(());
    };
    // The left stroke, the fill and the right stroke.
    let (stroke, fill) = (style.stroke_color, style.fill_color);
    let mut stacks = [stroke, fill, stroke].map(|color| (Stack::default(), color));
    let mut y = visible.top;
    loop {
        let (spans, next) = match y < visible.bottom {
            true => spans(outer, inner.as_mut(), y),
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
