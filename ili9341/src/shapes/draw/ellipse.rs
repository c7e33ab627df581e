//! Circles and ellipses. One quarter is worked out, and mirrored.

use embedded_graphics::{
    prelude::*,
    primitives::{Circle, Ellipse, PrimitiveStyle, Rectangle, Styled},
};

use super::{Rasterise, Surface, fall_back, io};
use crate::shapes::{
    area::{self, Area},
    curve::Curve,
    span::Stack,
};

/// An ellipse's stroke and fill.
struct Rings<C> {
    frame: Rectangle,
    outer: Curve,
    /// The stroke's colour and inner edge.
    stroke: Option<(C, Curve)>,
    fill: Option<C>,
}

impl<C: PixelColor> Rings<C> {
    /// `None` if the ellipse is too large.
    #[inline]
    fn new(ellipse: Ellipse, style: PrimitiveStyle<C>) -> Option<Self> {
        let Ellipse { top_left, size } = ellipse;
        if !(area::is_near(top_left) && area::is_small(size) && style.stroke_width <= area::LONGEST)
        {
            return None;
        }
        let styled = ellipse.into_styled(style);
        let stroke_color = style.stroke_color.filter(|_| style.stroke_width > 0);
        let inner = if style.stroke_width > 0 {
            styled.fill_area()
        } else {
            ellipse
        };
        let outer = if stroke_color.is_some() {
            styled.stroke_area()
        } else {
            inner
        };
        if !area::is_small(outer.size) {
            return None;
        }
        Some(Self {
            frame: outer.bounding_box(),
            outer: Curve::new(outer.size, outer.size),
            stroke: stroke_color.map(|color| (color, Curve::new(inner.size, outer.size))),
            fill: style.fill_color,
        })
    }
}

#[io(AFIT)]
impl<C: PixelColor> Rasterise for Styled<Circle, PrimitiveStyle<C>> {
    #[inline]
    async fn rasterise<T: Surface<Color = C>>(&self, target: &mut T) -> Result<(), T::Error> {
        let Circle { top_left, diameter } = self.primitive;
        match Rings::new(
            Ellipse::new(top_left, Size::new_equal(diameter)),
            self.style,
        ) {
            Some(mut rings) => draw(target, &mut rings).await,
            None => fall_back(self, target).await,
        }
    }
}

#[io(AFIT)]
impl<C: PixelColor> Rasterise for Styled<Ellipse, PrimitiveStyle<C>> {
    #[inline]
    async fn rasterise<T: Surface<Color = C>>(&self, target: &mut T) -> Result<(), T::Error> {
        match Rings::new(self.primitive, self.style) {
            Some(mut rings) => draw(target, &mut rings).await,
            None => fall_back(self, target).await,
        }
    }
}

#[io(AFIT)]
async fn draw<T: Surface>(target: &mut T, rings: &mut Rings<T::Color>) -> Result<(), T::Error> {
    let frame = Area::of(rings.frame);
    let Some(visible) = frame.within(Area::of(target.view_of(&rings.frame))) else {
        return Ok(());
    };
    // embedded-graphics stops at the first row without a pixel, which in a very thin ellipse is the
    // top one.
    let Size { width, height } = rings.frame.size;
    if width < height && 2 * rings.outer.widen(0) >= width as i32 {
        return Ok(());
    }
    // The rows of the upper half, counted from its top, that are visible there or mirrored below.
    let first = (visible.top - frame.top).min(frame.bottom - visible.bottom);
    let half_height = height.div_ceil(2) as i32;
    let end = half_height
        .min(visible.bottom - frame.top)
        .min(frame.bottom - visible.top);

    if first > 0 {
        rings.outer.seek(first);
        if let Some((_, edge)) = &mut rings.stroke {
            edge.seek(first);
        }
    }

    let across = |inset| (frame.left + inset, frame.right - inset);
    let (mut strokes, mut fills) = (Stack::default(), Stack::default());
    for row in first..end + 1 {
        let (mut stroke, mut fill) = ((0, 0), (0, 0));
        if row < end {
            let outer = rings.outer.widen(row);
            match &mut rings.stroke {
                None => fill = across(outer),
                Some((_, edge)) => match edge.widen(row).max(outer) {
                    inner if 2 * inner >= width as i32 => stroke = across(outer),
                    inner => {
                        (stroke, fill) = ((frame.left + outer, frame.left + inner), across(inner))
                    }
                },
            }
        }
        if let Some((color, _)) = rings.stroke
            && let Some(area) = strokes.push(frame.top + row, stroke)
        {
            fill_mirrored(target, area, &frame, color).await?;
        }
        if let Some(color) = rings.fill
            && let Some(area) = fills.push(frame.top + row, fill)
        {
            fill_mirrored(target, area, &frame, color).await?;
        }
    }
    Ok(())
}

/// Fills `area` and its mirror images in `frame`, joined where they meet. Each shares its columns
/// or its rows with the one before, so only one axis of the window has to be sent.
#[io(AFIT)]
#[inline]
async fn fill_mirrored<T: Surface>(
    target: &mut T,
    mut area: Area,
    frame: &Area,
    color: T::Color,
) -> Result<(), T::Error> {
    let (left, top) = (
        frame.left + frame.right - area.right,
        frame.top + frame.bottom - area.bottom,
    );
    let meets_below = top <= area.bottom;
    if meets_below {
        area.bottom = frame.top + frame.bottom - area.top;
    }
    let Rectangle { top_left, size } = area.rectangle();
    target
        .fill_solid(&Rectangle::new(top_left, size), color)
        .await?;
    if !meets_below {
        target
            .fill_solid(&Rectangle::new(Point::new(area.left, top), size), color)
            .await?;
    }
    if left != area.left {
        if !meets_below {
            target
                .fill_solid(&Rectangle::new(Point::new(left, top), size), color)
                .await?;
        }
        target
            .fill_solid(&Rectangle::new(Point::new(left, area.top), size), color)
            .await?;
    }
    Ok(())
}
